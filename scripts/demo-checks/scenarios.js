import assert from 'node:assert/strict';
import { atlas, directory } from './lists.js';
import { accessibilityFaults, replaceText, waitForCell, waitForRest, wheelUntil } from './page.js';
import { table } from './table.js';

const SEARCH = '[type=search]';

async function waitForHeart(page, city, isPressed) {
  const card = await waitForCell(page, 'city-card', city);
  return card.waitForSelector(`>>> button[aria-pressed="${isPressed}"]`);
}

const home = {
  async 'logs the banners that were seen'(page) {
    // A click during an automatic turn would skip a banner, so it comes well before the first.
    await page.reload();
    await page.waitForSelector('.banner-log li');
    await page.click('>>> [part~=next]');
    await page.click('.banner-log summary');
    await page.waitForSelector('.banner-log li ::-p-text(Italy)', { visible: true });
    await page.waitForSelector('.banner-log li ::-p-text(Japan)', { visible: true });
    await page.click('.banner-log summary');
  },

  async 'loads further pages while scrolling'(page) {
    await wheelUntil(page, 900, () => {
      const { viewModel, visibleItems } = document.querySelector('ss-collection-view');
      // No city that small is on the first two pages.
      return viewModel.page >= 3 && visibleItems.some(({ data }) => data.population < 2_500_000);
    });
    await waitForCell(page, 'city-card');
  },

  async 'opens a city, and comes back to the same place'(page) {
    await waitForRest(page);
    const card = await waitForCell(page, 'city-card');
    const [name, top] = await card.evaluate((it) => [it.data.name, it.getBoundingClientRect().top]);
    await Promise.all([page.waitForNavigation(), (await card.$('>>> h3 a')).click()]);
    await page.waitForSelector('h1::-p-text(,)');
    await Promise.all([page.waitForNavigation(), page.click('[name=back]')]);
    await page.reload();
    const again = await waitForCell(page, 'city-card', name);
    await waitForRest(page);
    assert.ok(Math.abs((await again.boundingBox()).y - top) < 1);
  },

  async 'searches, and says when nothing matches'(page) {
    await replaceText(page, SEARCH, 'qqqq');
    await page.waitForSelector('[slot=empty]', { visible: true });
    await replaceText(page, SEARCH, 'sao paulo');
    await waitForCell(page, 'city-card', 'São Paulo');
    assert.deepEqual(await accessibilityFaults(page), []);
  },

  async 'keeps a favourite through recycling and a reload'(page) {
    await (await waitForHeart(page, 'São Paulo', false)).click();
    await waitForHeart(page, 'São Paulo', true);
    await replaceText(page, SEARCH, 'Japan');
    await waitForHeart(page, 'Tokyo', false);
    await replaceText(page, SEARCH, 'Brazil');
    await waitForHeart(page, 'São Paulo', true);
    await page.reload();
    await (await waitForHeart(page, 'São Paulo', true)).click();
    await waitForHeart(page, 'São Paulo', false);
  },
};

const million = {
  async 'jumps to a row'(page) {
    await replaceText(page, '[name=row]', '765432\n');
    await waitForCell(page, 'route-row', '765,432');
  },

  async 'reaches the last row with a few elements'(page) {
    await page.click('[name=last]');
    await waitForCell(page, 'route-row', '1,000,000');
    const { length } = await page.$$('route-row');
    assert.ok(length < 60, `${length} rows exist`);
    assert.equal(await page.$eval('#elements', (readout) => readout.textContent), String(length));
  },
};

const cities = {
  async 'loads only the last rows after a jump to the end'(page) {
    await page.$eval('ss-collection-view', ({ viewport }) => (viewport.scrollTop = 1e9));
    await waitForCell(page, 'city-row', await page.$eval('#rows', (it) => it.textContent));
    assert.ok((await page.$eval('#requests', (it) => Number(it.textContent))) <= 3);
  },
};

const chat = {
  async 'follows a sent message and its answer'(page) {
    await page.type('[name=question]', 'Where is Lisbon?\n');
    await waitForCell(page, 'chat-message', 'Where is Lisbon?');
    await waitForCell(page, 'chat-message', 'Lisbon is the capital of Portugal');
  },

  async 'loads older messages at the top, and offers the way to new ones'(page) {
    await wheelUntil(page, -600, () => {
      return document.querySelector('ss-collection-view').viewModel.sections[0].count > 60;
    });
    await page.type('[name=question]', 'Kyoto\n');
    await page.locator('.news::-p-text(2 new messages)').click();
    await waitForCell(page, 'chat-message', 'Kyoto is in Japan');
  },
};

const countries = {
  async 'regroups and collapses'(page) {
    await page.focus('select');
    await page.keyboard.type('Region');
    await waitForCell(page, 'country-row', 'Algeria');
    await page.locator('group-header >>> ::-p-text(Africa)').click();
    await waitForCell(page, 'country-row', 'Argentina');
  },

  async 'keeps its place over a reload'(page) {
    const firstCountry = () => document.querySelector('ss-collection-view').visibleItems[0]?.id;
    await wheelUntil(page, 400, () => {
      return document.querySelector('ss-collection-view').visibleItems[0].data.region === 'Asia';
    });
    await waitForRest(page);
    const before = await page.evaluate(firstCountry);
    await page.reload();
    await waitForCell(page, 'country-row');
    assert.equal(await page.evaluate(firstCountry), before);
  },
};

const guide = {
  async 'shows the units after an unknown one, and another country'(page) {
    await waitForCell(page, 'country-tile', 'Austria');
    await wheelUntil(page, 300, () => document.querySelector('place-card') !== null);
    await page.focus('select');
    await page.keyboard.type('Kenya');
    await waitForCell(page, 'country-hero', 'Republic of Kenya');
  },
};

const htmlOnly = {
  async 'follows Link headers to the last page'(page) {
    await wheelUntil(page, 1200, () => {
      const { hasNext, viewModel } = document.querySelector('.capitals');
      return !hasNext && viewModel.page > 1;
    });
  },
};

/** What a visitor does on each page, in order. */
export const SCENARIOS = {
  'index.html': home,
  'cities.html': cities,
  'million.html': million,
  'chat.html': chat,
  'countries.html': countries,
  'directory.html': directory,
  'atlas.html': atlas,
  'guide.html': guide,
  'table.html': table,
  'html-only.html': htmlOnly,
};
