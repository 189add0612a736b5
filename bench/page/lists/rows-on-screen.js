import { heightOf } from '../data.js';
import { check, isNear, visibleCells } from '../screen.js';

export const VIEW = { width: 400, height: 800 };
const MAX_SCROLLBAR_WIDTH = 20;

export const visibleRows = (stage) => visibleCells(stage, 'row-cell');

export function hasBlankArea(stage) {
  let covered = 0;
  for (const { top, bottom } of visibleRows(stage)) {
    if (top > covered + 1) return true;
    covered = Math.max(covered, bottom);
  }
  return covered < VIEW.height - 1;
}

/** How far down the list the reader is, from the true heights of the rows above. */
export function contentOffset(stage, items) {
  const [first] = visibleRows(stage);
  check(first, 'No row is on screen.');
  const index = items.findIndex(({ title }) => title === first.title);
  check(index >= 0, `"${first.title}" is on screen but not in the list.`);
  const above = items.slice(0, index).reduce((sum, item) => sum + heightOf(item), 0);
  return { index, offset: above - first.top };
}

/** Throws unless consecutive items fill the view, each at its true size, with no gap or overlap. */
export function checkRows(stage, items) {
  const position = contentOffset(stage, items);
  const rows = visibleRows(stage);
  check(!hasBlankArea(stage), 'Part of the view is blank.');

  for (const [order, row] of rows.entries()) {
    const item = items[position.index + order];
    check(row.title === item?.title, `"${row.title}" is where "${item?.title}" should be.`);
    check(isNear(row.height, heightOf(item)), `"${row.title}" is ${row.height} px high.`);
    check(
      isNear(row.width, VIEW.width, MAX_SCROLLBAR_WIDTH),
      `"${row.title}" is ${row.width} px wide.`,
    );
    check(
      order === 0 || isNear(row.top, rows[order - 1].bottom),
      `"${row.title}" is out of place.`,
    );
  }
  return position;
}

export function checkRowsAt(stage, items, expected, tolerance = 1) {
  const { offset } = checkRows(stage, items);
  check(isNear(offset, expected, tolerance), `The list is at ${offset} px, not ${expected} px.`);
}
