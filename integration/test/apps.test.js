import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { integration, open, serve } from './support/browser.js';
import { eventually, flawsWhileScrolling, orders, press, pressControl } from './support/screen.js';
import { reads, shows } from './support/screen.js';

async function openApp(test, name, { files, prepare } = {}) {
  const origin = await serve(test, join(integration, 'dist', name), { files });
  return open(test, `${origin}/index.html`, { prepare, expected: /^Lit is in dev mode/ });
}

async function turn(page, control, slide, index) {
  await pressControl(page, '#slides', control);
  await reads(page, '#page', String(index));
  await shows(page, '#slides', [`Slide ${slide}`]);
}

for (const name of ['react-18', 'react-19', 'vue', 'svelte', 'angular']) {
  describe(`the ${name} app`, () => {
    it('shows its items in cells of its own, follows a change and hears a click', async (test) => {
      const page = await openApp(test, name);
      await shows(page, '#orders', orders(0));
      await press(page, 'Add order');
      await shows(page, '#orders', orders(-1));
      await page.click('.order::-p-text(Order 3)');
      await reads(page, '#selected', 'Order 3');
    });

    it('paints no blank or stale cell while scrolling', async (test) => {
      const page = await openApp(test, name);
      await shows(page, '#orders', orders(0));
      assert.deepEqual(await flawsWhileScrolling(page, 730), []);
    });

    it('pages through children that it adds and removes', async (test) => {
      const page = await openApp(test, name);
      await shows(page, '#slides', ['Slide 1']);
      await press(page, 'Remove slide');
      await shows(page, '#slides', ['Slide 2']);
      await press(page, 'Add slide');
      await turn(page, 'next', 3, 1);
      await turn(page, 'next', 4, 2);
      assert.equal(await page.$eval('#slides', (view) => view.pageCount), 3);
    });

    it('turns paging options off with false, and on again', async (test) => {
      const page = await openApp(test, name);
      const options = () => page.$eval('#slides', (view) => [view.autoRolling, view.infinite]);
      await reads(page, '#page', '0');
      assert.deepEqual(await options(), [false, false]);
      const pause = await page.$('#slides >>> [part~=pause]');
      assert.ok(!(await pause?.isVisible()));
      await press(page, 'Toggle infinite');
      await turn(page, 'previous', 3, 2);
      await press(page, 'Toggle infinite');
      await eventually(options, [false, false]);
      await shows(page, '#slides', ['Slide 3']);
    });
  });
}

for (const name of ['react-18', 'react-19', 'vue']) {
  describe(`the ${name} app, rendered on a server`, () => {
    async function renderPage(test) {
      const complaints = ['warn', 'error'].map((level) => test.mock.method(console, level).mock);
      const server = await import(
        pathToFileURL(join(integration, `dist/${name}-server/server.js`))
      );
      if (server.version) assert.equal(`react-${parseInt(server.version)}`, name);
      const app = await server.render();
      assert.deepEqual(
        complaints.flatMap(({ calls }) => calls),
        [],
      );

      const shell = readFileSync(join(integration, 'dist', name, 'index.html'), 'utf8');
      const remember = `<script>served = [...document.querySelectorAll('.slide')]</script>`;
      const html = shell.replace('<div id="app"></div>', `<div id="app">${app}</div>${remember}`);
      return { '/index.html': html };
    }

    it('shows authored children before any script runs', async (test) => {
      const prepare = (page) => page.setJavaScriptEnabled(false);
      const page = await openApp(test, name, { files: await renderPage(test), prepare });
      await shows(page, '#slides', ['Slide 1']);
    });

    it('hydrates with no warning, and keeps the children that it was sent', async (test) => {
      const page = await openApp(test, name, { files: await renderPage(test) });
      await shows(page, '#orders', orders(0));
      await turn(page, 'next', 2, 1);
      const kept = await page.evaluate(() => window.served.map((slide) => slide.isConnected));
      assert.deepEqual(kept, [true, true, true]);
    });
  });
}
