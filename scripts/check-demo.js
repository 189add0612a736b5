import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { withDemo } from './demo-checks/browser.js';
import { accessibilityFaults, waitForCells } from './demo-checks/page.js';
import { SCENARIOS } from './demo-checks/scenarios.js';
import { root } from './lib/run.js';

const allPages = readdirSync(join(root, 'demo')).filter((file) => file.endsWith('.html'));
const pages = process.argv.length > 2 ? process.argv.slice(2) : allPages;
const unknown = pages.find((name) => !allPages.includes(name));
if (unknown) {
  console.error(`There is no demo page "${unknown}". Choose from: ${allPages.join(', ')}.`);
  process.exit(1);
}

async function check(title, run) {
  try {
    await run();
    console.log(`ok    ${title}`);
  } catch (error) {
    console.error(`FAIL  ${title}\n${error.stack}`);
    process.exitCode = 1;
  }
}

await withDemo(async (open) => {
  for (const name of pages) {
    const { page, problems } = await open(name);
    await check(`${name} shows cells`, () => waitForCells(page));
    await check(`${name} passes axe-core in light and dark`, async () => {
      assert.deepEqual(await accessibilityFaults(page), []);
    });
    for (const [title, run] of Object.entries(SCENARIOS[name] ?? {})) {
      await check(`${name} ${title}`, () => run(page));
    }
    await check(`${name} has no error or failed request`, () => assert.deepEqual(problems, []));
    await page.close();
  }
});
