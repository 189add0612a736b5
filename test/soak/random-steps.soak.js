import '../../src/index.js';
import '../../src/features/index-bar/index.js';
import '../../src/features/swipe/index.js';
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { carousel, centred, recordPages } from '../support/carousel.js';
import { actions, Simulation, stepOf } from '../support/simulation.js';
import { catchErrors, onScreen, parts, rows } from '../support/view.js';

const RUNS = 200;
const STEPS_PER_RUN = 500;

const poison = new Error('a cell that throws');
const outage = new Error('a load that fails');

const abuse = {
  poison(sim, { a, b }) {
    const [at, list] = sim.pick(a, b);
    if (at) {
      sim.view.updateItem(sim.info((list[at.item] = { ...list[at.item], error: poison })), at);
    }
  },
  /** Ends the request that is waiting, if there is one, and otherwise asks for one. */
  async load(sim, { a, b }) {
    const { view, request } = sim;
    sim.request = undefined;
    if (!request || request.signal.aborted) {
      view.hasNext = true;
      return view.retry();
    }
    const { id, rows: list } = sim.sections.at(-1);
    const added = sim.newRows(1 + (b % 20));
    if (a % 2) request.reject(outage);
    else {
      request.resolve({
        hasNext: false,
        build: (builder) =>
          builder.section(id, () => builder.cells([...list.slice(-2), ...added], sim.Cell)),
      });
    }
    // No frame passes meanwhile, so the request that ends is this one.
    for (let tick = 0; view.loading && tick < 50; tick++) await Promise.resolve();
    if (a % 2 === 0) list.push(...added);
  },
  turn({ banner }, { a, b }) {
    const animated = b % 4 === 0;
    const { view, ids } = banner;
    const steps = a % 2 ? 1 : -1;
    void (steps > 0 ? view.moveToNextPage({ animated }) : view.moveToPreviousPage({ animated }));
    banner.id = ids[(ids.indexOf(banner.id) + steps + ids.length) % ids.length];
    banner.isMoving = animated;
  },
  changeBanner({ banner }, { a, b }) {
    const others = rows(a % 6, 1 + (b % 50))
      .map(({ id }) => id)
      .filter((id) => id !== banner.id);
    banner.ids = others.toSpliced(b % (others.length + 1), 0, banner.id);
    banner.view.items = banner.ids.map((id) => ({ id }));
  },
};

/** Every second pair of runs has these on. */
const LIST_FEATURES = {
  selection: 'multiple',
  separators: true,
  indexBar: true,
  layout: ({ id }) => ({ indexTitle: id }),
  isDisabled: ({ id }) => id % 11 === 0,
  itemText: ({ id }) => String(id),
  swipeActions: () => ({ end: [{ action: 'flag', label: 'Flag' }] }),
};

const listActions = {
  press({ view }, { a, b }) {
    const keys = ['ArrowRight', 'ArrowDown', 'Escape', ' ', 'PageUp', '1'];
    const cells = onScreen(view);
    const init = { key: keys[b % keys.length], bubbles: true, cancelable: true, composed: true };
    cells[a % cells.length]?.element.dispatchEvent(new KeyboardEvent('keydown', init));
  },
  scrollToSection: ({ view, sections }, { a }) => void view.scrollToSection(a % sections.length),
};

const everyAction = { ...actions, ...abuse, ...listActions };
// Steps that wait for a frame are drawn less often, or the run would take an hour.
const { scroll, fling, jump, resize, ...quick } = everyAction;
const step = fc.oneof(
  { weight: 15, arbitrary: stepOf(quick) },
  stepOf({ scroll, fling, jump, resize }),
);

describe(`${RUNS * STEPS_PER_RUN} random steps`, () => {
  for (let run = 0; run < RUNS; run++) {
    it(`leave on screen what plain arrays hold, with seed ${run}`, async function () {
      this.timeout(300_000);
      const errors = catchErrors();
      const sim = await Simulation.start({ measured: run % 2 === 1 });
      if (run % 4 > 1) Object.assign(sim.view, LIST_FEATURES);
      sim.view.onNextRequest(
        ({ signal }) =>
          new Promise((resolve, reject) => (sim.request = { signal, resolve, reject })),
      );
      const view = await carousel('infinite align-center', {
        count: 0,
        share: 0.8,
        parentStyle: 'position: fixed; top: 650px',
      });
      const events = recordPages(view);
      const banner = (sim.banner = { view, ids: [0, 1, 2], id: 0 });
      view.items = rows(3);
      await view.updateComplete;

      for (const [index, next] of fc
        .sample(step, { seed: run, numRuns: STEPS_PER_RUN })
        .entries()) {
        try {
          await everyAction[next.action](sim, next);
          if (next.isBatched) continue;
          await sim.check();
          expect(parts(sim.view, 'swipe-action').length).to.be.at.most(1);
          await view.updateComplete;
          expect(banner.ids[view.currentPage]).to.equal(banner.id);
          if (!banner.isMoving) expect(centred(view)).to.equal(banner.id);
        } catch (error) {
          error.message = `Step ${index}, ${JSON.stringify(next)}: ${error.message}`;
          throw error;
        }
      }

      events
        .filter((entry) => entry.startsWith('did'))
        .forEach((entry, i) => expect(entry).to.match(i % 2 ? /^did-disappear/ : /^did-appear/));
      const isExpected = ({ error }) =>
        error === poison || error === outage || /added no items/.test(error.message);
      expect(errors.filter((detail) => !isExpected(detail)).map(({ error }) => error.stack)).to.eql(
        [],
      );
    });
  }
});
