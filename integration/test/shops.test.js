import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { open } from './support/browser.js';
import { expectQuietHandover, heldScripts, linksIn } from './support/hydration.js';
import { eventually, reads } from './support/screen.js';
import { startShop } from './support/shops.js';

const firstProduct = async (page) => Number(/\d+/.exec((await linksIn(page, '#shop'))[0])?.[0]);

for (const name of ['next', 'nuxt']) {
  describe(`the ${name} shop`, () => {
    let shop;
    before(async () => (shop = await startShop(name)));
    after(() => shop.stop());

    it('has every link with scripts off, and they work', async (test) => {
      const page = await open(test, shop.origin, {
        prepare: (it) => it.setJavaScriptEnabled(false),
      });
      assert.equal((await page.$$('#shop a[href^="/product/"]')).length, 54);
      assert.doesNotMatch(
        await page.$eval('#shop', (it) => it.innerText),
        /Nothing here|It failed/,
      );
      await Promise.all([page.waitForNavigation(), page.click('a[href="/product/1"]')]);
      await reads(page, 'h1', 'Product 1');
    });

    for (const [scroller, path] of [
      ['page', '/'],
      ['view', '/?framed'],
    ]) {
      it(`hydrates in place, loads on, and uses the router, where the ${scroller} scrolls`, async (test) => {
        const scripts = heldScripts();
        const page = await open(test, shop.origin + path, scripts);
        await expectQuietHandover(page, '#shop', scripts);
        await eventually(async () => {
          await page.$eval('#shop', ({ viewport }) => viewport.scrollBy(0, 400));
          return (await firstProduct(page)) > 100 && (await firstProduct(page)) < 8000;
        }, true);
        const id = (await firstProduct(page)) + 8;
        await page.click(`a[href="/product/${id}"]`);
        await reads(page, 'h1', `Product ${id}`);
        assert.ok(await page.evaluate(() => window.served), 'the page was not loaded again');
      });
    }
  });
}
