import assert from 'node:assert/strict';
import { accessibilityFaults, waitForCell } from './page.js';

const hasCity = (name, isWanted) =>
  document.querySelector('ss-collection-view').items.some((city) => city.name === name) ===
  isWanted;

export const directory = {
  async 'removes a city by a swipe, and has it again after a refresh'(page) {
    const row = await waitForCell(page, 'directory-row');
    const name = await row.evaluate(({ data }) => data.name);
    const { x, y, width } = await row.boundingBox();
    await page.mouse.move(x + width - 60, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + 20, y + 20, { steps: 4 });
    await page.mouse.up();
    await page.waitForFunction(hasCity, {}, name, false);
    await page.focus('>>> [part~=refresh-button]');
    await page.keyboard.press('Enter');
    await page.waitForFunction(hasCity, {}, name, true);
  },

  async 'jumps by the index bar, and stars a city from its menu'(page) {
    await page.click('>>> [part~=index-title]:last-of-type');
    const row = await waitForCell(page, 'directory-row', 'Zagreb');
    await row.click({ button: 'right' });
    const star = await page.waitForSelector('.menu[open] ::-p-text(Star)');
    assert.deepEqual(await accessibilityFaults(page), []);
    await star.click();
    await row.waitForSelector('>>> .star');
  },
};

export const atlas = {
  async 'finds a country by typing, and opens it down to a city'(page) {
    await page.$eval('ss-collection-view', (view) => view.focus());
    await page.keyboard.type('portu');
    await page.keyboard.press('ArrowRight');
    await page.waitForSelector('place-row[aria-level="2"]');
    await page.keyboard.type('around lis');
    await page.keyboard.press('Enter');
    await page.$eval('ss-collection-view', (view) => view.viewport.scrollBy(0, 400));
    await waitForCell(page, 'place-row', 'Amadora');
    assert.deepEqual(await accessibilityFaults(page), []);
  },
};
