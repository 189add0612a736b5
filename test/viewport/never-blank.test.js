import { expect } from '@open-wc/testing';
import {
  addFeatures,
  afterTest,
  at,
  boxOf,
  expectSeamless,
  fixedCell,
  makeCell,
  mount,
  onScreen,
  painted,
  rows,
  scrollTo,
  unevenRows,
} from '../support/view.js';

// A scroll that script has not heard of yet is what the compositor shows on a busy page.
describe('a scroll that outruns the cells', () => {
  const Row = fixedCell();
  const cases = {
    'measured rows': { cell: makeCell(), items: unevenRows(5000) },
    'a view that the page scrolls': { cell: Row, items: rows(5000), style: 'height: auto' },
    'a view that a padded ancestor scrolls': {
      cell: Row,
      items: rows(5000),
      style: 'height: auto',
      parentStyle: 'height: 400px; overflow: auto; padding: 30px',
    },
    'a scaled view': {
      cell: Row,
      items: rows(5000),
      parentStyle: 'transform: scale(0.5); transform-origin: 0 0',
    },
    'content too long for an element': {
      cell: Row,
      items: Object.freeze(new Array(1e6).fill(0).map((_, id) => id)),
    },
  };

  for (const [name, properties] of Object.entries(cases)) {
    it(`shows rows, both ways, in ${name}`, async () => {
      const view = await mount(properties);
      afterTest(() => window.scrollTo(0, 0));
      await scrollTo(view, 70_000);
      for (const step of [900, 40_000, -900, -60_000]) {
        view.viewport.scrollTop += step;
        const [first, last] = [0, -1].map((index) => onScreen(view).at(index));
        expect(first.top, `the top, ${step} px on`).to.be.below(1);
        expect(last.bottom, `the bottom, ${step} px on`).to.be.above(
          name.includes('scaled') ? 199 : 399,
        );
        await painted();
        expectSeamless(view, { tolerance: 0.6 });
      }
    });
  }

  it('keeps a sticky header in place meanwhile', async () => {
    const view = await mount({
      build: (b) =>
        b.section(
          { stickyHeader: true },
          () => (b.header({ id: 'title' }, Row), b.cells(rows(5000), Row)),
        ),
    });
    await scrollTo(view, 9000);
    view.viewport.scrollTop += 3000;
    expect([boxOf(view, 'title').top, onScreen(view).at(-1).bottom >= 399]).to.eql([0, true]);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`shows cells in a rail, ${dir}`, async () => {
      await addFeatures('paging');
      const build = (b) =>
        b.section({ direction: 'horizontal', itemWidth: 100 }, () => b.cells(rows(500), Row));
      const view = await mount({ build, dir });
      await view.scrollToItem(at(200));
      const rail = view.shadowRoot.querySelector('[part~=rail]');
      for (const step of [2000, -4000]) {
        rail.scrollLeft += step;
        expect([onScreen(view)[0].start < 1, onScreen(view).at(-1).end > 399]).to.eql([true, true]);
        await painted();
      }
    });
  }

  it('leaves the rows where they are when a transform lies between them and the page', async () => {
    const view = await mount({
      cell: Row,
      items: rows(5000),
      style: 'height: auto',
      parentStyle: 'transform: translateY(900px)',
    });
    afterTest(() => window.scrollTo(0, 0));
    await scrollTo(view, 10_900);
    expect(boxOf(view, 200).top).to.be.closeTo(0, 1);
  });
});
