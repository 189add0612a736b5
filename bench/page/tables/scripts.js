// A table subject exports `mount(stage, rows, keys)`, which returns the handle `{scroller}`.
import { frames, MOUNT_FRAMES, nextPaint, settle } from '../frames.js';
import { check, createStage } from '../screen.js';
import { COLUMN_WIDTH, ROW_HEIGHT, VIEW } from './shape.js';

const SCROLL_FRAMES = 120;
// Vaadin Grid draws the columns that came into view 100 ms after scrolling, which is still its work.
const TRAILING_FRAMES = 12;

const textFor = (row, column) => `r${row} c${column}`;

function createTable({ rowCount, columnCount }) {
  const keys = Array.from({ length: columnCount }, (_, column) => `c${column}`);
  const rows = Array.from({ length: rowCount }, (_, row) =>
    Object.fromEntries(keys.map((key, column) => [key, textFor(row, column)])),
  );
  return { keys, rows };
}

function textAt(x, y) {
  let element = document.elementFromPoint(x, y);
  for (let inner; (inner = element.shadowRoot?.elementFromPoint(x, y)) && inner !== element;) {
    element = inner;
  }
  return element.textContent;
}

/** Throws unless the middle of every cell in view shows the text that belongs there. */
function checkCells(top, left) {
  for (let row = Math.ceil(top / ROW_HEIGHT); ; row++) {
    const y = (row + 1.5) * ROW_HEIGHT - top;
    if (y > VIEW.height - ROW_HEIGHT) return;
    for (let x = COLUMN_WIDTH / 2; x < VIEW.width - COLUMN_WIDTH / 2; x += COLUMN_WIDTH) {
      const expected = textFor(row, Math.floor((left + x) / COLUMN_WIDTH));
      const text = textAt(x, y);
      check(text === expected, `"${text.slice(0, 20)}" is where "${expected}" should be.`);
    }
  }
}

export function mount(subject, size) {
  const stage = createStage(VIEW.width, VIEW.height);
  const { rows, keys } = createTable(size);
  return {
    async run() {
      subject.mount(stage, rows, keys);
      await frames(MOUNT_FRAMES);
    },
    verify: () => checkCells(0, 0),
  };
}

export async function scroll(subject, { down, across, ...size }) {
  const { rows, keys } = createTable(size);
  const table = subject.mount(createStage(VIEW.width, VIEW.height), rows, keys);
  await settle();
  const { scroller } = table;
  return {
    async run() {
      for (let frame = 0; frame < SCROLL_FRAMES; frame++) {
        scroller.scrollBy(across, down);
        await nextPaint();
      }
      await frames(TRAILING_FRAMES);
    },
    verify: () => checkCells(SCROLL_FRAMES * down, SCROLL_FRAMES * across),
  };
}
