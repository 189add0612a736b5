// Run by `npm run test:package`, which packs the tarball. The git URL gives what is committed.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { temporaryDirectory } from '../scripts/lib/pack.js';
import { root, runNode, runNpm } from '../scripts/lib/run.js';
import { integration, open, serve } from './test/support/browser.js';
import { examplesIn } from './test/support/examples.js';
import { orders, reorders, shows, tableShows } from './test/support/screen.js';

const template = join(integration, 'vite-app');
const { packages } = JSON.parse(readFileSync(join(integration, 'package-lock.json'), 'utf8'));
const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: root, encoding: 'utf8' }).trim();

const sources = {
  'npm pack': process.env.TARBALL,
  'a git URL': `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${commit}`,
};

function buildAppFrom(source) {
  const cwd = temporaryDirectory();
  const config = { build: { rolldownOptions: { input: readdirSync(template) } } };
  cpSync(template, cwd, { recursive: true });
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  writeFileSync(join(cwd, 'vite.config.js'), `export default ${JSON.stringify(config)};`);

  const vite = `vite@${packages['node_modules/vite'].version}`;
  runNpm(['install', '--no-audit', '--no-fund', '--prefer-offline', source, vite], { cwd });
  runNode(['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'warn'], { cwd });
  return cwd;
}

for (const [name, source] of Object.entries(sources)) {
  it(`a Vite app that installs it from ${name}`, async (test) => {
    const app = buildAppFrom(source);
    const origin = await serve(test, join(app, 'dist'));

    await test.test('gets no framework with it', () => {
      const installed = ['react', '@types/react', 'svelte', 'vue'].filter((it) =>
        existsSync(join(app, 'node_modules', it)),
      );
      assert.deepEqual(installed, []);
    });

    await test.test("runs the README's first example as pasted, and has the docs", async (test) => {
      const files = {
        '/readme.html': `<link rel="icon" href="data:,">${examplesIn('README.md', 'html')[0]}`,
      };
      const page = await open(test, `${await serve(test, app, { files })}/readme.html`);
      await page.waitForSelector('product-cell >>> button');
      assert.ok(existsSync(join(app, 'node_modules/ss-collection-view/docs/frameworks.md')));
    });

    await test.test('shows cells that it defines', async (test) => {
      await shows(await open(test, `${origin}/index.html`), '#orders', orders(0));
    });

    await test.test('keeps the element after tree-shaking a bare import', async (test) => {
      await shows(await open(test, `${origin}/bare.html`), '#orders', orders(0));
    });

    await test.test('keeps the add-ons too', async (test) => {
      const page = await open(test, `${origin}/add-ons.html`);
      await reorders(page);
      await tableShows(page, 'Oslo');
    });
  });
}
