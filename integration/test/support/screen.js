import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

const PATIENCE_MS = 15_000;

/** Reads until the result is the expected one. */
export async function eventually(read, expected) {
  const deadline = Date.now() + PATIENCE_MS;
  let actual = await read();
  while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline) {
    await sleep(20);
    actual = await read();
  }
  assert.deepEqual(actual, expected);
}

/** The text of each child that can be seen in a view, in visual order. */
export function textsIn(page, selector) {
  return page.evaluate((selector) => {
    const view = document.querySelector(selector);
    const frame = view?.getBoundingClientRect();
    const overlaps = ({ top, bottom, left, right }) =>
      Math.min(bottom, frame.bottom) - Math.max(top, frame.top) > 1 &&
      Math.min(right, frame.right) - Math.max(left, frame.left) > 1;
    return [...(view?.children ?? [])]
      .filter((child) => child.checkVisibility({ visibilityProperty: true }))
      .map((child) => ({
        text: (child.shadowRoot ?? child).textContent,
        box: child.getBoundingClientRect(),
      }))
      .filter(({ box }) => overlaps(box))
      .sort((a, b) => a.box.top - b.box.top || a.box.left - b.box.left)
      .map(({ text }) => text.trim());
  }, selector);
}

export const shows = (page, selector, texts) => eventually(() => textsIn(page, selector), texts);

export const reads = (page, selector, text) =>
  eventually(() => page.evaluate((it) => document.querySelector(it)?.textContent, selector), text);

export const press = (page, label) => page.locator(`button::-p-text(${label})`).click();

export const pressControl = (page, selector, part) =>
  page.locator(`${selector} >>> [part~=${part}]`).click();

export const scrollTo = (page, selector, top) =>
  page.$eval(selector, (view, top) => (view.viewport.scrollTop = top), top);

export const orders = (first, count = 6) =>
  Array.from({ length: count }, (_, index) => `Order ${first + index}`);

/** Scrolls `#orders` by `step` in each frame, and lists the frames that were painted with a flaw. */
export function flawsWhileScrolling(page, step, frames = 40) {
  return page.$eval(
    '#orders',
    async (view, step, frames) => {
      function flaw() {
        const { top, bottom } = view.getBoundingClientRect();
        let edge;
        for (const { indexPath, data } of view.visibleItems) {
          const row = view.cellAt(indexPath).querySelector('.order');
          if (row?.textContent !== data.name) return `${data.name} reads ${row?.textContent}`;
          const box = row.getBoundingClientRect();
          if (edge === undefined ? box.top > top + 0.5 : Math.abs(box.top - edge) > 0.5) {
            return `${data.name} is out of place`;
          }
          edge = box.bottom;
        }
        return edge >= bottom - 0.5 ? undefined : 'the view is not full';
      }

      // A resize observer is the last script to run before a paint.
      const beforePaint = () =>
        new Promise((resolve) => {
          const observer = new ResizeObserver(() => {
            observer.disconnect();
            resolve(flaw());
          });
          observer.observe(document.body);
        });

      const flaws = [];
      for (let frame = 0; frame < frames; frame++) {
        await new Promise((resolve) => setTimeout(resolve));
        view.viewport.scrollTop += step;
        const found = await beforePaint();
        if (found) flaws.push(`frame ${frame}: ${found}`);
      }
      return view.visibleItems[0].indexPath.item > frames ? flaws : ['it did not scroll'];
    },
    step,
    frames,
  );
}

/** Drags the first of the 50 px rows of `#orders` to the third place, and sees it stay there. */
export async function reorders(page) {
  await shows(page, '#orders', orders(0));
  const { x, y } = await (await page.$('#orders')).boundingBox();
  await page.mouse.move(x + 100, y + 25);
  await page.mouse.down();
  await page.mouse.move(x + 100, y + 140, { steps: 10 });
  await page.mouse.up();
  await shows(page, '#orders', ['Order 1', 'Order 2', 'Order 0', ...orders(3, 3)]);
}

export async function tableShows(page, text) {
  const look = () =>
    page.$$eval('ss-data-table >>> [role=gridcell]', (cells) =>
      cells.filter((cell) => cell.checkVisibility()).map((cell) => cell.textContent),
    );
  await eventually(async () => (await look())[0], text);
}
