import { buildViewModel } from '../../src/model/index.js';

export const ROW = 'test-row';
export const SEEDED = { seed: 20240607, numRuns: 300 };

export const row = (data, id) => ({ cell: ROW, data, id });
export const at = (section, item) => ({ section, item });
export const dataOf = (section) => section.items.map((item) => item.data);
export const idsOf = (section) => section.items.map((item) => item.id);

/** `{a: [1, 2]}` gives a model whose section `a` shows 1 and 2. */
export function modelOf(lists, options) {
  return buildViewModel((b) => {
    for (const [id, list] of Object.entries(lists)) b.section(id, () => b.cells(list, ROW));
  }, options);
}

export const unnamed = (list, options) => buildViewModel((b) => b.cells(list, ROW, options));

/** Each section as `[id, ...data]`. */
export const contents = ({ sections }) =>
  sections.map((section) => [section.id, ...dataOf(section)]);

/** The first argument of each call that `run` makes to that console method. */
export function logged(method, run) {
  const original = console[method];
  const calls = [];
  console[method] = (first) => calls.push(first);
  try {
    run();
  } finally {
    console[method] = original;
  }
  return calls;
}
