import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { open } from './support/browser.js';
import { expectQuietHandover, heldScripts, linksIn, restingLinks } from './support/hydration.js';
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
      it(`hydrates in place, loads on, and comes back to the pixel, where the ${scroller} scrolls`, async (test) => {
        const scripts = heldScripts();
        const page = await open(test, shop.origin + path, scripts);
        await expectQuietHandover(page, '#shop', scripts);
        await eventually(async () => {
          await page.$eval('#shop', ({ viewport }) => viewport.scrollBy(0, 400));
          const first = await firstProduct(page);
          return first > 300 && first < 8000;
        }, true);
        const left = await restingLinks(page, '#shop');
        const id = (await firstProduct(page)) + 8;
        const asked = [];
        page.on('request', (request) =>
          asked.push(new URL(request.url()).searchParams.get('page')),
        );
        await page.click(`a[href="/product/${id}"]`);
        await reads(page, 'h1', `Product ${id}`);
        assert.ok(await page.evaluate(() => window.served), 'the page was not loaded again');

        const returns = {
          Back: () => page.goBack(),
          reload: () => page.reload(),
          async 'Forward and Back'() {
            await page.goForward();
            await reads(page, 'h1', `Product ${id}`);
            await page.goBack();
          },
        };
        for (const [way, go] of Object.entries(returns)) {
          asked.length = 0;
          await go();
          await page.waitForSelector(`a[href="/product/${id}"]`);
          await page.waitForFunction(() => !document.querySelector('#shop').loading);
          assert.deepEqual(await restingLinks(page, '#shop'), left, way);
          // Nuxt's page fetches its own first page.
          const pages = asked.filter((it) => it > 1);
          assert.equal(Number(pages[0]), Math.floor((id - 8) / 30) + 1, way);
          assert.ok(pages.length <= 6, `${way} asked for ${pages}`);
        }

        await page.click(`a[href="/product/${id}"]`);
        await page.locator('a[href="/"]').click();
        await page.waitForSelector('#shop a[href="/product/0"]');
        assert.equal((await restingLinks(page, '#shop'))[0][0].startsWith('Product 9000'), true);
      });
    }
  });
}
