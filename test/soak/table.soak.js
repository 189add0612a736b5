import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { rangeSource } from '../../src/features/range/index.js';
import { stepOf } from '../support/simulation.js';
import { catchErrors, nextFrame, range, until } from '../support/view.js';
import { gridOf, mountTable, rowsOnScreen } from '../table/helpers.js';

const RUNS = 8;
const STEPS_PER_RUN = 150;
/** Enough for a file's first rows to be shown before the rest. */
const LARGE = 60_000;

let generation = 0;

function makeRows(count) {
  const mark = generation++;
  return range(0, count).map((n) => ({
    id: `g${mark}r${n}`,
    size: String((n * 7919) % 100_003),
    kind: n % 5 ? ['pear', 'plum', 'fig'][n % 3] : '',
  }));
}

/** With a title, and with the empty fields at the ends of lines left out. */
const csvOf = (rows) =>
  ['Fruit', 'id,size,kind', ...rows.map((row) => Object.values(row).filter(Boolean))].join('\n');

function arrange(rows, sort, search) {
  const found = rows.filter(({ kind }) => kind.includes(search));
  const sign = sort?.direction === 'desc' ? -1 : 1;
  return sort ? found.sort((a, b) => sign * (a.size - b.size)) : found;
}

const countFrom = (a) => (a % 8 ? 3 + (a % 900) : LARGE);

const actions = {
  data(state, { a }) {
    state.table.data = state.rows = makeRows(countFrom(a));
  },
  async file(state, { a }) {
    await state.table.load(new Blob([csvOf((state.rows = makeRows(countFrom(a))))]));
  },
  async brokenFile({ table }, { a }) {
    await table.load(new Blob([csvOf(makeRows(countFrom(a))), '\n"open'])).catch(() => undefined);
  },
  source(state, { a, b }) {
    const rows = (state.rows = makeRows(countFrom(a)));
    state.table.source = rangeSource({
      async load({ start, end, sort, search }) {
        for (let frames = (start + b) % 3; frames; frames--) await nextFrame();
        const found = arrange(rows, sort, search);
        return { items: found.slice(start, end), count: found.length };
      },
    });
  },
  sort({ table }, { a }) {
    table.sort = a % 3 ? { column: 'size', direction: a % 2 ? 'asc' : 'desc' } : undefined;
  },
  search({ table }, { a }) {
    table.search = ['', '', 'pear', 'plum', 'quince'][a % 5];
  },
  scroll({ table }, { a }) {
    const grid = gridOf(table);
    if (grid) grid.scrollTop = (grid.scrollHeight * a) / 10_000;
  },
  layout({ table }, { a, b }) {
    table.textLayout = ['single-line', 'wrap', 'shrink'][a % 3];
    table.maxLines = b % 2 ? 2 : undefined;
    table.style.width = `${300 + (b % 300)}px`;
  },
};

/** Whether the screen is full of the right rows, each at the index that it claims. */
function isRight(table, expected) {
  const rows = rowsOnScreen(table);
  const first = Number(rows[0]?.ariaRowIndex ?? 2) - 2;
  const holds = (row, index) =>
    [...row.children].map((cell) => cell.textContent).join() ===
    Object.values(expected[first + index] ?? {}).join();
  const isFull = rows.length >= Math.min(expected.length, 5);
  return table.rowCount === expected.length && isFull && rows.every(holds);
}

describe(`${RUNS * STEPS_PER_RUN} random steps in a table`, () => {
  for (let run = 0; run < RUNS; run++) {
    it(`show the rows of a plain array, with seed ${run}`, async function () {
      this.timeout(300_000);
      const errors = catchErrors();
      const rows = makeRows(100);
      const table = await mountTable({ data: rows, resizable: true });
      const state = { table, rows };
      const steps = fc.sample(stepOf(actions), { seed: run, numRuns: STEPS_PER_RUN });
      for (const [index, step] of steps.entries()) {
        await actions[step.action](state, step);
        if (step.isBatched) continue;
        const expected = arrange(state.rows, table.sort, table.search);
        const last = steps.slice(Math.max(0, index - 5), index + 1).map(({ action }) => action);
        await until(() => isRight(table, expected), `step ${index}, after ${last}`);
      }
      expect(errors.filter(({ error }) => !error.message.includes('never closed'))).to.eql([]);
    });
  }
});
