import { sampleOf } from '../fields.js';
import { longestOf } from './column-layout.js';
import type { Grid } from './grid.js';

const ROWS_TO_READ = 20_000;
const TEXTS_TO_MEASURE = 50;

/** The width at which a column's title and its content are whole. */
export function fittingWidth(grid: Grid, column: number): number {
  const { fields, metrics } = grid.sheet;
  const field = fields[column];
  const cells = grid.cellsIn(column);
  const rows = grid.sheet.isCustom(column) ? [] : sampleOf(grid.rows, ROWS_TO_READ);
  const texts = longestOf(
    rows.map((row) => field.quietTextIn(row)),
    TEXTS_TO_MEASURE,
  );
  const textWidths = [...texts, ...cells.map(({ text }) => text)].map(
    (text) => metrics.widthOf(text) + metrics.padding,
  );
  const elements = cells.map(({ element }) => element);
  const title = metrics.widthOfTitle(field.column.title);
  // One more pixel, as a canvas and a layout round differently.
  return Math.ceil(Math.max(title, ...textWidths, ...naturalWidthsOf(elements))) + 1;
}

/** Only a layout knows about custom cells, and about what `configureCell` did. */
function naturalWidthsOf(elements: readonly HTMLElement[]): number[] {
  const widths = elements.map(({ style }) => style.width);
  for (const { style } of elements) style.width = 'max-content';
  const natural = elements.map(({ offsetWidth }) => offsetWidth);
  for (const [index, { style }] of elements.entries()) style.width = widths[index];
  return natural;
}
