import assert from 'node:assert/strict';
import { eventually } from './screen.js';

/** The text and the box of each link that shows in an element, in visual order. */
export function linksIn(page, selector) {
  return page.$eval(selector, (view) => {
    const frame = view.getBoundingClientRect();
    const shows = ({ top, bottom, left, right }) =>
      bottom > Math.max(frame.top, 0) + 1 &&
      top < Math.min(frame.bottom, innerHeight) - 1 &&
      // Either side may have a scrollbar.
      right > frame.left + 16 &&
      left < frame.right - 16;
    return [...view.querySelectorAll('a, h2')]
      .map((link) => [link.textContent.trim(), link.getBoundingClientRect()])
      .filter(([, box]) => shows(box))
      .map(([text, { top, left, width, height }]) => [
        text,
        ...[top, left, width, height].map((it) => Math.round(it) + 0),
      ])
      .sort((a, b) => a[1] - b[1] || a[2] - b[2]);
  });
}

/** Holds back every script of a page. `prepare` goes to `open`, and `release` lets them through. */
export function heldScripts() {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  async function prepare(page) {
    await page.setRequestInterception(true);
    page.on('request', async (request) => {
      if (request.resourceType() === 'script') await released;
      await request.continue().catch(() => {});
    });
  }
  return { prepare, release, isHeld: true };
}

/** Lets the scripts in, and asserts that the view takes over with nothing moved or replaced. */
export async function expectQuietHandover(page, selector, { release }) {
  const before = await restingLinks(page, selector);
  assert.ok(before.length > 0, 'the server sent something to see');
  await page.$eval(selector, (view) => {
    window.served = new Set(view.querySelectorAll('a, h2'));
    window.shift = 0;
    new PerformanceObserver((list) => {
      for (const { value } of list.getEntries()) window.shift += value;
    }).observe({ type: 'layout-shift', buffered: true });
  });
  release();
  await page.waitForFunction((it) => document.querySelector(it).hasUpdated, {}, selector);
  assert.deepEqual(await restingLinks(page, selector), before);
  const outcome = await page.$eval(
    selector,
    (view, texts) => ({
      shift: window.shift,
      replaced: [...view.querySelectorAll('a, h2')]
        .filter((link) => !window.served.has(link) && texts.includes(link.textContent.trim()))
        .map((link) => link.textContent),
    }),
    before.map(([text]) => text),
  );
  assert.deepEqual(outcome, { shift: 0, replaced: [] });
}

export async function restingLinks(page, selector) {
  let last;
  await eventually(async () => {
    const previous = JSON.stringify(last);
    await page.evaluate(async () => {
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    });
    last = await linksIn(page, selector);
    return JSON.stringify(last) === previous;
  }, true);
  return last;
}
