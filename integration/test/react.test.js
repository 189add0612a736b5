// Every scene runs in StrictMode with React's development build, and any warning fails its test.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { integration, open, serve } from './support/browser.js';
import { eventually, flawsWhileScrolling, orders, press, reads } from './support/screen.js';
import { scrollTo, shows, textsIn } from './support/screen.js';

const logged = (page, key) => page.evaluate((key) => window.log[key], key);
const mounted = (page) => page.evaluate(() => [...window.log.mounted].sort((a, b) => a - b));

for (const major of [18, 19]) {
  async function openScene(test, scene, options) {
    const origin = await serve(test, join(integration, `dist/react-${major}`));
    const page = await open(test, `${origin}/scenes.html?${scene}`, options);
    assert.equal(parseInt(await logged(page, 'version')), major);
    return page;
  }

  describe(`reactCell in React ${major}`, () => {
    for (const scene of ['fixed', 'measured']) {
      it(`paints every frame of a scroll in full, with ${scene} rows`, async (test) => {
        const page = await openScene(test, scene);
        await page.waitForSelector('.order');
        assert.deepEqual(await flawsWhileScrolling(page, 730), []);
        assert.deepEqual(await flawsWhileScrolling(page, -170), []);
      });
    }

    it('has its content in the first frame of the view', async (test) => {
      const watch = () =>
        requestAnimationFrame(function look() {
          window.firstFrame = document.querySelector('#orders')?.textContent;
          if (window.firstFrame === undefined) requestAnimationFrame(look);
        });
      const prepare = (page) => page.evaluateOnNewDocument(watch);
      const page = await openScene(test, 'measured', { prepare });
      await page.waitForFunction(() => window.firstFrame !== undefined);
      assert.match(await page.evaluate(() => window.firstFrame), /Order 0.*Order 5/);
    });

    it("follows the app's context, and sends actions and React events up", async (test) => {
      const page = await openScene(test, 'themed');
      await shows(
        page,
        '#orders',
        orders(0).map((name) => `${name}light`),
      );
      await page.click('.order::-p-text(Order 2) button');
      await shows(
        page,
        '#orders',
        orders(0).map((name) => `${name}buy 2 of 2`),
      );
      assert.equal(await logged(page, 'clicks'), 1);
    });

    it('keeps its state for its item, and passes none to the next', async (test) => {
      const page = await openScene(test, 'growing');
      await page.locator('.order::-p-text(Order 0) input').click();
      await shows(page, '#orders', orders(0, 5));
      await press(page, 'Rename');
      await shows(page, '#orders', ['New 0', 'New 1', 'New 2', 'New 3', 'New 4']);

      await page.$eval('.order::-p-text(New 0)', (row) => (window.first = row.parentNode));
      await page.$eval('#orders', (view) => view.scrollToItem({ section: 0, item: 500 }));
      assert.match(await page.evaluate(() => window.first.textContent), /New (49|50)\d/);
      const heights = await page.$$eval('.order', (rows) => rows.map((row) => row.offsetHeight));
      assert.deepEqual([...new Set(heights)], [50]);
    });

    it('turns a throw into ss-error, shows the neighbours, and recovers', async (test) => {
      // React logs every error that a boundary catches.
      const expected = /Broken order|The above error occurred/;
      const page = await openScene(test, 'fragile', { expected });
      await shows(page, '#orders', orders(0).toSpliced(2, 1));
      assert.deepEqual(await logged(page, 'errors'), ['cell: Broken order']);
      await scrollTo(page, '#orders', 5000);
      await shows(page, '#orders', orders(100));
      await scrollTo(page, '#orders', 0);
      await shows(page, '#orders', orders(0).toSpliced(2, 1));
      await press(page, 'Mend');
      await shows(page, '#orders', orders(0));
    });

    it('keeps its content while it fades out', async (test) => {
      const page = await openScene(test, 'animated');
      await shows(page, '#orders', orders(0));
      await press(page, 'Delete');
      await page.waitForFunction(() => document.getAnimations().length);
      assert.ok((await textsIn(page, '#orders')).includes('Order 0'));
      await page.evaluate(() => document.getAnimations().forEach((each) => each.finish()));
      await shows(page, '#orders', orders(1));
      await eventually(async () => (await mounted(page))[0], 1);
    });

    it('suspends alone', async (test) => {
      const page = await openScene(test, 'late');
      await shows(page, '#orders', orders(0).with(1, ''));
      await page.evaluate(() => window.log.load());
      await shows(page, '#orders', orders(0));
    });

    it('ends its effects when its item leaves, and when the view does', async (test) => {
      const page = await openScene(test, 'removable');
      await shows(page, '#orders', orders(0));
      await scrollTo(page, '#orders', 5000);
      await shows(page, '#orders', orders(100));
      await scrollTo(page, '#orders', 0);
      await eventually(async () => (await mounted(page)).filter((id) => id > 20), []);
      await page.waitForSelector('#orders > [hidden]');
      await press(page, 'Toggle');
      await eventually(() => mounted(page), []);
      await press(page, 'Toggle');
      await shows(page, '#orders', orders(0));
    });

    it('ends the effects of cells that leave while it scrolls in every frame', async (test) => {
      const page = await openScene(test, 'removable');
      await shows(page, '#orders', orders(0));
      await page.$eval('#orders', async ({ viewport }) => {
        for (const top of [5000, 4950, 4900, 4850, 0]) {
          viewport.scrollTop = top;
          await new Promise(requestAnimationFrame);
        }
      });
      await shows(page, '#orders', orders(0));
      await eventually(async () => (await mounted(page)).filter((id) => id > 20), []);
    });

    it('names the way out when its view is not a CollectionView', async (test) => {
      const page = await openScene(test, 'orphan', { expected: /reactCell|JSHandle@error/ });
      await page.waitForFunction(() => window.log.errors.length);
      assert.match((await logged(page, 'errors'))[0], /Use <CollectionView> or <DataTable>/);
    });
  });

  describe(`DataTable in React ${major}`, () => {
    const firstName = (page) =>
      page.$$eval('#orders >>> .order', (cells) => {
        const topOf = (element) => element.getBoundingClientRect().top;
        const top = topOf(document.querySelector('#orders'));
        const shown = cells.filter((cell) => cell.checkVisibility() && topOf(cell) > top);
        return shown.sort((a, b) => topOf(a) - topOf(b))[0]?.textContent;
      });

    it('shows React cells with context and fresh state, and tells of a sort', async (test) => {
      const page = await openScene(test, 'table');
      await eventually(() => firstName(page), 'Order 0 light');
      await page.click('#orders >>> [aria-label="Order 0"]');
      await eventually(() => firstName(page), 'Order 0 marked');
      for (const direction of ['asc', 'desc']) {
        await page.click('#orders >>> [role=columnheader]');
        await reads(page, '#sort', direction);
      }
      await eventually(() => firstName(page), 'Order 999 light');
      await eventually(async () => (await mounted(page)).filter((id) => id < 900), []);
    });
  });

  describe(`CollectionView in React ${major}`, () => {
    it('can be queried from a layout effect', async (test) => {
      const page = await openScene(test, 'querying');
      await reads(page, '#visible', '6');
      await shows(page, '#orders', orders(0));
    });

    it('keeps loaded pages when the app renders again, and loads for new items', async (test) => {
      const page = await openScene(test, 'paged');
      await shows(page, '#orders', ['Order 0', 'Order 2', 'Order 3']);
      await press(page, 'Render');
      await reads(page, '#renders', '1');
      assert.deepEqual(await textsIn(page, '#orders'), ['Order 0', 'Order 2', 'Order 3']);
      assert.deepEqual(await logged(page, 'requests'), [2, 3]);
      await press(page, 'Search');
      await shows(page, '#orders', ['Order 100', 'Order 2', 'Order 3']);
    });
  });
}
