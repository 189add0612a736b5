import axe from 'axe-core';

/** Waits until every view on the page has an item whose element is in the window. */
export async function waitForCells(page) {
  await page.waitForFunction(() => {
    const findViews = (root) =>
      [...root.querySelectorAll('*')].flatMap((element) => {
        if (element.visibleItems) return [element];
        return element.shadowRoot ? findViews(element.shadowRoot) : [];
      });
    const isInWindow = (element) => {
      const { top, bottom, width, height } = element?.getBoundingClientRect() ?? {};
      return width > 0 && height > 0 && bottom > 0 && top < innerHeight;
    };
    const showsCells = (view) =>
      view.visibleItems.some(({ indexPath }) => isInWindow(view.cellAt(indexPath)));
    const views = findViews(document).filter(isInWindow);
    return views.length > 0 && views.every(showsCells);
  });
}

/** Waits for a cell with this text to be wholly inside the view's scrolling area, and returns it. */
export function waitForCell(page, tag, text = '') {
  const find = (tag, text) => {
    const view = document.querySelector('ss-collection-view');
    const area = view.viewport.getBoundingClientRect();
    return [...view.querySelectorAll(tag)].find((cell) => {
      const { top, bottom, height } = cell.getBoundingClientRect();
      const isInside = height > 0 && top >= area.top - 1 && bottom <= area.bottom + 1;
      const isShown = cell.checkVisibility({ visibilityProperty: true });
      return isInside && isShown && cell.shadowRoot.textContent.includes(text);
    });
  };
  return page.waitForFunction(find, {}, tag, text);
}

/** Turns the wheel over the middle of the window until `isDone`, run in the page, holds. */
export async function wheelUntil(page, deltaY, isDone) {
  const { width, height } = page.viewport();
  const deadline = Date.now() + page.getDefaultTimeout();
  await page.mouse.move(width / 2, height / 2);
  while (!(await page.evaluate(isDone))) {
    if (Date.now() > deadline) throw new Error(`Scrolling never led to: ${isDone}`);
    await page.mouse.wheel({ deltaY });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
}

export async function replaceText(page, selector, text) {
  await page.click(selector, { count: 3 });
  await page.keyboard.press('Backspace');
  await page.keyboard.type(text);
}

/** What axe-core finds in the light theme and in the dark one. */
export async function accessibilityFaults(page) {
  const faults = [];
  await page.evaluate(axe.source);
  for (const theme of ['dark', 'light']) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: theme }]);
    const violations = await page.evaluate(async () => {
      // Text that is fading in has too little contrast.
      const finite = document
        .getAnimations()
        .filter(({ effect }) => effect.getComputedTiming().endTime < Infinity);
      await Promise.allSettled(finite.map(({ finished }) => finished));
      return (await window.axe.run({ resultTypes: ['violations'] })).violations;
    });
    for (const { id, nodes } of violations) {
      const [{ target, failureSummary }] = nodes;
      faults.push(`${theme}, ${id}, ${nodes.length} like ${target.flat()}: ${failureSummary}`);
    }
  }
  return faults;
}

/** Waits until the view's scroll position has been the same for ten frames. */
export function waitForRest(page) {
  return page.$eval('ss-collection-view', async ({ viewport }) => {
    for (let stillFrames = 0; stillFrames < 10;) {
      const before = viewport.scrollTop;
      await new Promise(requestAnimationFrame);
      stillFrames = viewport.scrollTop === before ? stillFrames + 1 : 0;
    }
  });
}
