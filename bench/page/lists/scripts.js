// A list subject exports `mount(stage, items, {measured, keepsPlace})`, which returns the handle
// `{scroller, setItems(items, {prepended})}`.
import { createItems, edited } from '../data.js';
import { frames, MOUNT_FRAMES, nextPaint, settle } from '../frames.js';
import { createStage } from '../screen.js';
import {
  checkRows,
  checkRowsAt,
  contentOffset,
  hasBlankArea,
  VIEW,
  visibleRows,
} from './rows-on-screen.js';

const SCROLL_FRAMES = 120;
const SCROLL_STEP = 250;
const UPDATES = 30;
const PRICE_FRAMES = 60;
const EDITED_ROWS = 16;
// Work that a library puts off to a later frame is still its work.
const TRAILING_FRAMES = 3;

async function mounted(subject, items, options) {
  const stage = createStage(VIEW.width, VIEW.height);
  const list = subject.mount(stage, items, options);
  await settle();
  return { stage, list };
}

async function scrollDown({ scroller }, frameCount, step = SCROLL_STEP) {
  for (let frame = 0; frame < frameCount; frame++) {
    scroller.scrollTop += step;
    await nextPaint();
  }
}

export function mount(subject, { count }) {
  const stage = createStage(VIEW.width, VIEW.height);
  const items = createItems(count);
  return {
    async run() {
      subject.mount(stage, items, { measured: false });
      await frames(MOUNT_FRAMES);
    },
    verify: () => checkRowsAt(stage, items, 0),
  };
}

export async function scroll(subject, { count, measured, step = SCROLL_STEP }) {
  const distance = SCROLL_FRAMES * step;
  const items = createItems(count, { measured });
  const { stage, list } = await mounted(subject, items, { measured });
  return {
    async run() {
      await scrollDown(list, SCROLL_FRAMES, step);
      await frames(TRAILING_FRAMES);
    },
    // A library that guesses the heights of rows it has not yet seen may end a little way off.
    verify: () => checkRowsAt(stage, items, distance, measured ? distance / 50 : 1),
  };
}

export function update(subject, { count }) {
  const versions = [createItems(count)];
  for (let step = 0; step < UPDATES; step++) {
    const index = step % EDITED_ROWS;
    versions.push(versions[step].with(index, edited(versions[step][index])));
  }
  return showEach(subject, versions);
}

/** Each frame changes every hundredth row, starting one further on. */
export function livePrices(subject, { count }) {
  const versions = [createItems(count)];
  for (let frame = 0; frame < PRICE_FRAMES; frame++) {
    const isDue = (index) => index % 100 === frame % EDITED_ROWS;
    versions.push(versions[frame].map((item, index) => (isDue(index) ? edited(item) : item)));
  }
  return showEach(subject, versions);
}

async function showEach(subject, versions) {
  const { stage, list } = await mounted(subject, versions[0], { measured: false });
  return {
    async run() {
      for (const items of versions.slice(1)) {
        list.setItems(items);
        await nextPaint();
      }
      await frames(TRAILING_FRAMES);
    },
    verify: () => checkRowsAt(stage, versions.at(-1), 0),
  };
}

export async function blankFrames(subject, { count, measured }) {
  const items = createItems(count, { measured });
  const { stage, list } = await mounted(subject, items, { measured });
  const blank = { painted: 0, ahead: 0 };
  return {
    async run() {
      for (let frame = 0; frame < SCROLL_FRAMES; frame++) {
        list.scroller.scrollTop += SCROLL_STEP;
        // What the compositor shows when it scrolls a frame before the page hears of it.
        if (hasBlankArea(stage)) blank.ahead += 1;
        await nextPaint();
        if (hasBlankArea(stage)) blank.painted += 1;
      }
      await settle();
    },
    verify() {
      checkRows(stage, items);
      return blank;
    },
  };
}

export async function prepend(subject, { count, added }) {
  const items = createItems(count + added, { measured: true });
  const { stage, list } = await mounted(subject, items.slice(added), {
    measured: true,
    keepsPlace: true,
  });
  await scrollDown(list, 20);
  await settle();
  const before = contentOffset(stage, items).offset;
  let jump = 0;
  return {
    async run() {
      list.setItems(items, { prepended: true });
      for (let frame = 0; frame < 20; frame++) {
        await nextPaint();
        const isEmpty = visibleRows(stage).length === 0;
        const moved = isEmpty ? VIEW.height : contentOffset(stage, items).offset - before;
        jump = Math.max(jump, Math.abs(moved));
      }
    },
    verify() {
      checkRows(stage, items);
      return { jump };
    },
  };
}

export async function lastRow(subject, { count }) {
  const items = createItems(count);
  const { stage, list } = await mounted(subject, items, { measured: false });
  return {
    async run() {
      // More than once, since the scroll length may change as rows are measured.
      for (let attempt = 0; attempt < 3; attempt++) {
        list.scroller.scrollTop = list.scroller.scrollHeight;
        await settle();
      }
    },
    verify: () => ({ lastRow: contentOffset(stage, items).index + visibleRows(stage).length }),
  };
}
