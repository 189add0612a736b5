import '../../src/index.js';
import '../../src/features/outline/index.js';
import '../../src/features/refresh/index.js';
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { stepOf } from '../support/simulation.js';
import { catchErrors, fixedCell, mount, nextFrame, onScreen, rows } from '../support/view.js';

const RUNS = 40;
const STEPS_PER_RUN = 500;
const MOST_DEPTH = 5;

const outage = new Error('a load that fails');
const Row = fixedCell(30);

/** An endless tree. A node's id is its path, and says how many children it has. */
const depthOf = (id) => id.split('.').length - 1;
const childCount = (id) =>
  depthOf(id) < MOST_DEPTH ? (Number(id.replaceAll('.', '')) * 7) % 9 : 0;
const childrenOf = ({ id }) =>
  rows(childCount(id)).map((child) => ({ id: `${id}.${child.id + 1}` }));

const nodesOn = (view) => onScreen(view).map(({ element }) => ({ id: element.item.id, element }));

/** The same tree in a view and in plain sets. */
class Forest {
  roots = rows(40, 1).map(({ id }) => ({ id: String(id) }));
  open = new Set();
  /** The ids whose children the view has been given. */
  loaded = new Set();
  requests = [];

  constructor(view, isLazy) {
    this.view = view;
    this.isLazy = isLazy;
    view.buildViewModel(this.build);
  }

  build = (b) =>
    b.outline(this.roots, Row, {
      hasChildren: ({ id }) => childCount(id) > 0,
      children: (node) =>
        this.isLazy
          ? new Promise((resolve, reject) => this.requests.push({ node, resolve, reject }))
          : childrenOf(node),
    });

  idsUnder(nodes) {
    const showsChildren = (id) => this.open.has(id) && (!this.isLazy || this.loaded.has(id));
    return nodes.flatMap((node) => [
      node.id,
      ...(showsChildren(node.id) ? this.idsUnder(childrenOf(node)) : []),
    ]);
  }

  async check() {
    const { view } = this;
    await view.updateComplete;
    const ids = this.idsUnder(this.roots);
    const cells = nodesOn(view);
    const first = ids.indexOf(cells[0].id);
    expect(view.viewModel.sections[0].items.length).to.equal(ids.length);
    expect(cells.map(({ id }) => id)).to.eql(ids.slice(first, first + cells.length));
    for (const { id, element } of cells) {
      const expanded = childCount(id) ? String(this.open.has(id)) : null;
      expect(element.getAttribute('aria-expanded'), id).to.equal(expanded);
      expect(element.context.depth, id).to.equal(depthOf(id));
    }
  }
}

const actions = {
  toggle({ view, open }, { a }) {
    const cells = nodesOn(view);
    const { id } = cells[a % cells.length];
    if (childCount(id) && !open.delete(id)) open.add(id);
    view.toggleItem(id);
  },
  async answer({ requests, loaded }, { a, b }) {
    const [request] = requests.splice(a % requests.length, 1);
    if (!request) return;
    if (b % 4) {
      loaded.add(request.node.id);
      request.resolve(childrenOf(request.node));
    } else request.reject(outage);
    await new Promise((resolve) => setTimeout(resolve));
  },
  /** New data asks for lazy children again, which the sets do not follow, so it fails there. */
  async refresh(forest, { a, b }) {
    const stop = forest.view.onRefresh(() => {
      if (forest.isLazy || b % 4 === 0) throw outage;
      forest.roots = [...forest.roots.slice(a % 40), ...forest.roots.slice(0, a % 40)];
      return { build: forest.build };
    });
    await forest.view.refresh();
    stop();
  },
  async scroll({ view }, { a }) {
    view.viewport.scrollTop += (a % 1200) - 600;
    await nextFrame();
  },
};

const { refresh, scroll, ...quick } = actions;
const step = fc.oneof({ weight: 10, arbitrary: stepOf(quick) }, stepOf({ refresh, scroll }));

describe(`${RUNS * STEPS_PER_RUN} random steps in an outline`, () => {
  for (let run = 0; run < RUNS; run++) {
    it(`show the nodes that plain sets say are open, with seed ${run}`, async function () {
      this.timeout(300_000);
      const errors = catchErrors();
      const forest = new Forest(await mount(), run % 2 === 1);
      await forest.check();
      const steps = fc.sample(step, { seed: run, numRuns: STEPS_PER_RUN });
      for (const [index, next] of steps.entries()) {
        try {
          await actions[next.action](forest, next);
          await forest.check();
        } catch (error) {
          error.message = `Step ${index}, ${JSON.stringify(next)}: ${error.message}`;
          throw error;
        }
      }
      expect(errors.filter(({ error }) => error !== outage)).to.eql([]);
      Row.log.length = 0;
    });
  }
});
