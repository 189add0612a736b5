// Mounts tables, and reads them as a user would: from the boxes that are on screen.
import { fixture, html } from '@open-wc/testing';
import '../../src/table/index.js';
import { sendKeys, sendMouse } from '../support/commands.js';
import { focused, middleOf, painted, parts, range } from '../support/view.js';

export const ROW = 30;

/** A 400 × 300 table with no border and rows of 30 px. */
export async function mountTable({ style = '', dir = 'ltr', children = '', ...properties } = {}) {
  const parent = await fixture(html`<div dir=${dir}></div>`);
  const table = document.createElement('ss-data-table');
  table.style.cssText = `width: 400px; height: 300px; border: 0; font: 14px sans-serif;
    --ss-table-row-height: ${ROW}px; ${style}`;
  table.setAttribute('aria-label', 'Test');
  table.innerHTML = children;
  Object.assign(table, properties);
  parent.append(table);
  await table.updateComplete;
  return table;
}

/** Cells read "row:column", in columns of 100 px. */
export function matrix(rowCount, columnCount) {
  return {
    data: range(0, rowCount).map((id) => ({ id })),
    columns: range(0, columnCount).map((column) => ({
      title: `C${column}`,
      value: ({ id }) => `${id}:${column}`,
      width: 100,
    })),
  };
}

export const gridOf = (table) =>
  table.shadowRoot.querySelector('ss-collection-view').shadowRoot.querySelector('[role=grid]');

export async function scroll(table, position) {
  Object.assign(gridOf(table), position);
  await painted();
  await table.updateComplete;
}

export const box = (element) => element.getBoundingClientRect();

/** The rows below the header that can be seen, from the top. */
export function rowsOnScreen(table) {
  const top = Math.max(0, box(parts(table, 'header')[0] ?? table).bottom);
  const bottom = Math.min(innerHeight, box(table).bottom);
  return parts(table, 'row')
    .filter((row) => box(row).height && box(row).bottom > top + 1 && box(row).top < bottom - 1)
    .sort((a, b) => box(a).top - box(b).top);
}

const textsIn = (row) => [...row.children].map((cell) => cell.textContent);

export const shown = (table) => rowsOnScreen(table).map(textsIn);
export const column = (table, index = 0) => shown(table).map((texts) => texts[index]);
export const titles = (table) => textsIn(parts(table, 'header')[0]);

export const cell = (table, text) =>
  [...table.shadowRoot.querySelectorAll('[role=gridcell], [role=columnheader]')].find(
    (element) => element.textContent === text && box(element).height > 0,
  );

/** The text that is on top at a point, counted from the table's corner. */
export function textAt(table, x, y) {
  return table.shadowRoot.elementFromPoint(box(table).left + x, box(table).top + y).textContent;
}

export async function click(table, text, modifier) {
  if (modifier) await sendKeys({ down: modifier });
  await sendMouse({ type: 'click', position: middleOf(cell(table, text)) });
  if (modifier) await sendKeys({ up: modifier });
  await table.updateComplete;
}

/** Presses keys such as "Control+End", and returns the text that then has the focus. */
export async function press(table, ...chords) {
  for (const chord of chords) {
    const [key, ...modifiers] = chord.split('+').reverse();
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of modifiers) await sendKeys({ up });
    await table.updateComplete;
  }
  return focused().textContent;
}

export const allRows = (table) => range(0, table.rowCount).map((index) => table.rowAt(index));
export const messageOf = (table) => parts(table, 'error')[0].textContent;
