import '../../../src/features/reorder/index.js';
import { resetMouse, sendKeys, sendMouse, touch } from '../../support/commands.js';
import {
  boxOf,
  fixedCell,
  makeCell,
  mount,
  painted,
  part,
  rows,
  until,
} from '../../support/view.js';

let isButtonDown = false;

afterEach(async () => {
  // WebKit's driver does not let go of the button when it is reset.
  if (isButtonDown) await letGo();
  await resetMouse();
  scrollTo(0, 0);
});

export const at = (section, item) => ({ section, item });

/** A reorderable view, by default of 50 px rows. It stands clear of the window's edges. */
export function mountReorderable({ count = 6, style = '', ...options } = {}) {
  const hasContent = options.build ?? options.children ?? options.items;
  const content = hasContent ? {} : { cell: fixedCell(), items: rows(count) };
  return mount({
    reorderable: true,
    style: `margin: 100px; --ss-animation-duration: 0s; ${style}`,
    ...content,
    ...options,
  });
}

/** Builds a section with a 30 px header for each entry of `{id: [item ids]}`. */
export function sectionsOf(lists, layout = {}, Cell = fixedCell()) {
  const Header = fixedCell(30);
  return (b) => {
    for (const [id, ids] of Object.entries(lists)) {
      b.section(id, layout[id] ?? {}, () => {
        b.header({ id, text: `Day ${id}` }, Header);
        b.cells(
          ids.map((id) => ({ id })),
          Cell,
        );
      });
    }
  };
}

export const tileCell = () => makeCell({ size: () => ({ width: 100, height: 100 }) });

/** A row whose shadow tree has its text, a handle, a link and a field. */
export function shadowCell({ handle = true } = {}) {
  return fixedCell(50, {
    show(cell, { id }) {
      const root = cell.shadowRoot ?? cell.attachShadow({ mode: 'open' });
      root.innerHTML = `
        <style>:host { display: flex; gap: 20px; background: rgb(240, 240, 200) } b { color: rgb(0, 0, 139) }</style>
        ${handle ? '<button data-drag-handle aria-label="Move" style="width: 50px"></button>' : ''}
        <b>Row ${id}</b><a href="#followed">link</a><input aria-label="Note" size="4">`;
    },
  });
}

export const inside = (view, id, selector) =>
  boxOf(view, id).element.shadowRoot.querySelector(selector);

/** The ids in the model, by section. */
export const order = (view) =>
  view.viewModel.sections.map(({ items }) => items.map(({ id }) => id));

/** A point in a cell, by shares of its size from the top and from the reading start. */
export function pointIn(view, id, { down = 0.5, along = 0.5 } = {}) {
  const { left, top, width, height } = boxOf(view, id).element.getBoundingClientRect();
  const share = getComputedStyle(view).direction === 'rtl' ? 1 - along : along;
  return [Math.round(left + width * share), Math.round(top + height * down)];
}

export const above = (view, id) => pointIn(view, id, { down: 0.25 });
export const below = (view, id) => pointIn(view, id, { down: 0.75 });
export const before = (view, id) => pointIn(view, id, { along: 0.25 });
export const after = (view, id) => pointIn(view, id, { along: 0.75 });

export async function moveMouse(position) {
  await sendMouse({ type: 'move', position: position.map(Math.round) });
  await painted();
}

/** Presses the button, and moves far enough for a drag to begin. */
export async function grab([x, y]) {
  await moveMouse([x, y]);
  await sendMouse({ type: 'down' });
  isButtonDown = true;
  await moveMouse([x + 4, y + 4]);
  await moveMouse([x + 7, y + 7]);
}

export async function letGo() {
  await sendMouse({ type: 'up' });
  isButtonDown = false;
  await painted();
}

export async function dragMouse(from, to) {
  await grab(from);
  await moveMouse(to);
  await letGo();
}

export async function finger(type, [x, y] = []) {
  await touch({ type, x, y });
  await painted();
}

export async function longPress(view, point) {
  await finger('start', point);
  await until(() => previewOf(view), 'the long press');
}

export async function press(...keys) {
  for (const combination of keys) {
    const [key, modifier] = combination.split('+').reverse();
    if (modifier) await sendKeys({ down: modifier });
    await sendKeys({ press: key === 'Space' ? ' ' : key });
    if (modifier) await sendKeys({ up: modifier });
    await painted();
  }
}

export const previewOf = (view) => part(view, 'drag-preview');
export const indicatorBox = (view) => part(view, 'drop-indicator')?.getBoundingClientRect();
export const rectOf = (view, id) => boxOf(view, id).element.getBoundingClientRect();

export const markedIds = (view) =>
  [...view.querySelectorAll('[dragging]')].map(({ dataset }) => +dataset.id).sort((a, b) => a - b);

/** Whether nothing of a drag is left on screen. */
export const isClean = (view) => !previewOf(view) && !indicatorBox(view) && !markedIds(view).length;

export const spoken = (view) =>
  [...view.shadowRoot.querySelectorAll('[role=status]')]
    .map(({ textContent }) => textContent)
    .join('')
    .trim();

export const summary = ({ items, to }) => ({ ids: items.map(({ id }) => id), to });
