import { html } from 'lit';
import { sendKeys } from './commands.js';
import { defineCell } from '../../src/core/index.js';
import { fixedCell, painted, uniqueTag } from './view.js';

export const focusedId = () =>
  document.activeElement.closest('[data-id]')?.item?.id ?? document.activeElement.data?.id;

/** The id that has the focus after each key. */
export async function walk(...keys) {
  const ids = [];
  for (const key of keys) {
    const [modifier, press] = key.includes('+') ? key.split('+') : [undefined, key];
    if (modifier) await sendKeys({ down: modifier });
    await sendKeys({ press });
    if (modifier) await sendKeys({ up: modifier });
    await painted();
    ids.push(focusedId());
  }
  return ids;
}

export function addButtons(view) {
  const [before, after] = [0, 1].map(() => document.createElement('button'));
  view.before(before);
  view.after(after);
  return [before, after];
}

export const inputCell = () =>
  fixedCell(50, {
    show: (cell) => cell.firstChild ?? cell.append(document.createElement('input')),
  });
export const buttonCell = (height = 50) =>
  defineCell(uniqueTag(), {
    size: () => ({ height }),
    render: ({ id }) => html`<button>${id}</button>`,
  });
