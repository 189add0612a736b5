import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withDemo } from './demo-checks/browser.js';
import { waitForCells } from './demo-checks/page.js';
import { root } from './lib/run.js';

const MOST_BYTES = 300_000;
const directory = join(root, 'docs/images');

await withDemo(async (open) => {
  const { page, problems } = await open('index.html', { width: 1360, height: 780 });
  await waitForCells(page);
  // The pointer holds the carousel on its first banner.
  await page.mouse.move(680, 280);
  await page.waitForNetworkIdle();
  const image = await page.screenshot();

  if (problems.length > 0) throw new Error(`The home page has faults:\n${problems.join('\n')}`);
  if (image.length > MOST_BYTES) {
    throw new Error(`The picture has ${image.length} bytes. Keep it under ${MOST_BYTES}.`);
  }
  mkdirSync(directory, { recursive: true });
  writeFileSync(join(directory, 'demo.png'), image);
  console.log(`Wrote docs/images/demo.png (${Math.round(image.length / 1000)} kB).`);
});
