import '../../../src/features/outline/index.js';
import { sendMouse } from '../../support/commands.js';
import { boxOf, fixedCell, middleOf, mount, painted } from '../../support/view.js';

export const node = (id, ...children) => (children.length ? { id, children } : { id });

export const files = () => [
  node('a', node('a1', node('a1x'), node('a1y')), node('a2')),
  { id: 'b', children: [] },
  node('c', node('c1')),
];

export const nodeCell = (options) =>
  fixedCell(40, {
    show(cell, { id }, { depth, expanded }) {
      cell.innerHTML = '<span data-action="toggle" aria-hidden="true">+++</span>';
      cell.append(id);
      cell.shown = [depth, expanded];
    },
    ...options,
  });

export const Row = nodeCell();

export const outlineOf =
  (roots, options, cell = Row) =>
  (b) =>
    b.outline(roots, cell, { children: 'children', ...options });

export const mountOutline = (roots = files(), options = {}, properties = {}) =>
  mount({ build: outlineOf(roots, options), ...properties });

export const cellOf = (view, id) => boxOf(view, id).element;

export const aria = (element, ...names) =>
  names.map((name) => element.getAttribute(`aria-${name}`));

export async function click(element) {
  await sendMouse({ type: 'click', position: middleOf(element) });
  await painted();
}

export async function toggle(view, id, expanded) {
  view.toggleItem(id, expanded);
  await painted();
}

export async function rebuild(view, build) {
  view.buildViewModel(build);
  await painted();
}
