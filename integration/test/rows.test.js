// One app, written in each framework's own way. Any warning fails its test.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { integration, open, serve } from './support/browser.js';
import { expectQuietHandover, heldScripts, linksIn } from './support/hydration.js';
import { eventually, orders, press, reads, scrollTo, shows } from './support/screen.js';

const WITH_SECTIONS = ['react-18', 'react-19', 'vue', 'svelte'];
const row = (id, inside = '') => `.order:has([title$=" ${id}"]) ${inside}`;
const logged = (page, key) => page.evaluate((key) => window.log[key], key);
const dataOf = (page, id) =>
  page.$eval(row(id), ({ dataset: { theme, open } }) => ({ theme, open }));
const namesIn = async (page) => (await linksIn(page, '#shop')).map(([text]) => text);

async function openRows(test, name, scene, { files, ...options } = {}) {
  const origin = await serve(test, join(integration, 'dist', name), { files });
  const url = `${origin}/${name === 'angular' ? 'index' : 'rows'}.html?${scene}`;
  return open(test, url, { expected: /^Lit is in dev mode/, ...options });
}

for (const name of [...WITH_SECTIONS, 'angular']) {
  describe(`native rows in ${name}`, () => {
    it("have the app's context, state, styles and events, and keep their own through a render", async (test) => {
      const page = await openRows(test, name, 'list');
      await shows(page, '#orders', orders(0));
      await page.click(row(1, '[value=Open]'));
      await page.click(row(3, '[value=Buy]'));
      await reads(page, '#bought', 'Order 3 at 3');
      await scrollTo(page, '#orders', 50);
      await shows(page, '#orders', orders(1));
      await page.click(row(4));
      await reads(page, '#selected', 'Order 4');

      await page.$eval('#orders', (view) => view.updateComplete);
      await page.$$eval(
        '.order',
        (rows) => (window.rows = rows.filter((it) => it.checkVisibility())),
      );
      await press(page, 'Render');
      await eventually(() => dataOf(page, 1), { theme: 'dark', open: 'true' });
      await page.waitForSelector('[title="1 2"]');
      await shows(page, '#orders', orders(1));
      assert.ok(await page.evaluate(() => window.rows.slice(0, 8).every((it) => it.isConnected)));
      if (name.startsWith('react')) return;
      const colour = await page.$eval(row(2, '[title]'), (it) => getComputedStyle(it).color);
      assert.equal(colour, 'rgb(0, 128, 0)');
    });

    it('give their state to their item, through changes of the array', async (test) => {
      const page = await openRows(test, name, 'list');
      await page.locator(row(1, '[value=Open]')).click();
      await press(page, 'Add order');
      await shows(page, '#orders', orders(-1));
      await press(page, 'Remove order');
      await press(page, 'Remove order');
      await shows(page, '#orders', orders(1));
      assert.equal((await dataOf(page, 1)).open, 'true');
      await scrollTo(page, '#orders', 20_000);
      await shows(page, '#orders', orders(401));
      assert.equal(await page.$('[data-open=true]'), null);
      assert.ok((await page.$$('.order')).length < 25);
      assert.deepEqual(await logged(page, 'errors'), []);
    });

    it("keep the caret of a field that is bound to the app's state", async (test) => {
      const page = await openRows(test, name, 'list');
      await page.locator(row(2, '[title]')).click();
      await page.keyboard.type('ad');
      await page.keyboard.press('ArrowLeft');
      await page.keyboard.type('bc');
      assert.equal(await page.$eval(row(2, '[title]'), ({ value }) => value), 'abcd');
    });

    it('are blank when they throw, with one ss-error, and recover', async (test) => {
      // React logs every error that a boundary catches.
      const expected = name.startsWith('react')
        ? /dev mode|Broken order|The above error|JSHandle@error/
        : /dev mode/;
      const page = await openRows(test, name, 'list', { expected });
      await shows(page, '#orders', orders(0));
      await press(page, 'Break');
      await page.waitForFunction(() => window.log.errors.length);
      await press(page, 'Render');
      await page.waitForSelector('[title="1 1"]');
      const names = () => page.$$eval('.order', (rows) => rows.map((it) => it.textContent.trim()));
      assert.deepEqual(
        (await names()).filter((it) => !it.startsWith('Order') || it === 'Order 2'),
        [],
      );
      assert.deepEqual(await logged(page, 'errors'), ['cell: Broken order']);
      await press(page, 'Mend');
      await shows(page, '#orders', orders(0));
    });
  });
}

for (const name of WITH_SECTIONS) {
  describe(`sections in ${name}`, () => {
    it('follow the order of the markup, and keep loaded pages when another changes', async (test) => {
      const page = await openRows(test, name, 'shop');
      const top = ['Order 100', ...orders(200, 3), 'For you 0', ...orders(300, 4)];
      await eventually(async () => (await namesIn(page)).slice(0, 9), top);
      const counts = () =>
        page.$eval('#shop', ({ viewModel }) =>
          viewModel.sections.map(({ id, count }) => `${id} ${count}`),
        );
      await eventually(async () => {
        await scrollTo(page, '#shop', 1e5);
        return counts();
      }, ['offers 4', 'new 40', 'all 90']);
      await scrollTo(page, '#shop', 0);
      await press(page, 'Skip offer');
      await press(page, 'Swap');
      await eventually(
        async () => (await namesIn(page)).slice(0, 5),
        [...orders(200, 3), 'Order 101', 'For you 1'],
      );
      assert.deepEqual(await counts(), ['new 40', 'offers 3', 'all 90']);
      assert.deepEqual(await logged(page, 'requests'), [2, 3]);
    });
  });

  describe(`server HTML in ${name}`, () => {
    async function openServed(test, scene, options, dir = 'ltr') {
      const complaints = ['warn', 'error'].map((level) => test.mock.method(console, level).mock);
      const server = await import(
        pathToFileURL(join(integration, `dist/${name}-server/server.js`))
      );
      const app = await server.renderRows(scene);
      assert.deepEqual(
        complaints.flatMap(({ calls }) => calls),
        [],
      );
      const html = readFileSync(join(integration, 'dist', name, 'rows.html'), 'utf8')
        .replace('<body>', `<body dir="${dir}">`)
        .replace('<div id="app"></div>', () => `<div id="app">${app}</div>`);
      return openRows(test, name, scene, { files: { '/rows.html': html }, ...options });
    }

    it('has links that work with no script, and no state slot', async (test) => {
      const page = await openServed(test, 'shop', {
        prepare: (it) => it.setJavaScriptEnabled(false),
      });
      assert.equal((await page.$$('#shop a')).length, 4 + 24 + 24);
      assert.doesNotMatch(
        await page.$eval('#shop', (it) => it.innerText),
        /Nothing here|It failed/,
      );
      await page.click('a[href="#301"]');
      await eventually(() => new URL(page.url()).hash, '#301');
    });

    for (const scene of ['shop', 'slides', ...(name === 'react-19' ? ['layouts'] : [])]) {
      it(`is taken over as it stands, in the ${scene}`, async (test) => {
        const scripts = heldScripts();
        await expectQuietHandover(await openServed(test, scene, scripts), '#shop', scripts);
      });
    }

    for (const [scene, dir] of [
      ['shop', 'rtl'],
      ['page', 'ltr'],
    ]) {
      it(`keeps the scroll of the ${scene}, its rails and its focus, ${dir}`, async (test) => {
        const scripts = heldScripts();
        const page = await openServed(test, scene, scripts, dir);
        await page.$eval(
          '#shop',
          (view, sign) => {
            view.querySelector('[href="#303"]').focus({ preventScroll: true });
            const [banner, rail] = view.querySelectorAll('[data-ss-section] > [data-ss-flow]');
            banner.scrollLeft = sign * 2 * banner.clientWidth;
            rail.scrollLeft = sign * 470;
            view.scrollTop = document.documentElement.scrollTop = 25;
          },
          dir === 'rtl' ? -1 : 1,
        );
        await expectQuietHandover(page, '#shop', scripts);
        assert.equal((await namesIn(page))[0], 'Order 102');
        assert.equal(
          await page.evaluate(() => document.activeElement.textContent.trim()),
          'Order 303',
        );
      });
    }

    it('keeps a scroll far down, and a focus that it left behind', async (test) => {
      const scripts = heldScripts();
      const page = await openServed(test, 'page', scripts);
      await page.focus('[href="#201"]');
      await page.evaluate(() => window.scrollTo(0, 1000));
      await expectQuietHandover(page, '#shop', scripts);
      assert.equal(
        await page.evaluate(() => document.activeElement.textContent.trim()),
        'Order 201',
      );
    });
  });
}
