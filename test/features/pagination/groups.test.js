import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { moveSection, replaceSection } from '../../../src/features/edits/section-edits.js';
import '../../../src/features/grouping/index.js';
import '../../../src/features/pagination/index.js';
import { prepend } from '../../../src/features/pagination/page-edits.js';
import { extend, loadPage, removePage } from '../../../src/features/pagination/pages.js';
import { buildViewModel } from '../../../src/model/index.js';
import { emptyViewModel } from '../../../src/model/view-model.js';
import { ROW, SEEDED } from '../../model/helpers.js';
import { idle, scrollUntil } from '../../support/feed.js';
import {
  fixedCell,
  mount,
  onScreen,
  place,
  range,
  record,
  rows,
  scrollTo,
} from '../../support/view.js';

const idsOf = ({ sections }) => sections.map(({ id }) => id).join(' ');
const addGroups = (b, keys, order, by = (key) => key) =>
  b.grouped(keys, { by, order }, (_, items) => b.cells(items, ROW));
const pageOf = (keys, order = 'asc') => buildViewModel((b) => addGroups(b, [...keys], order));

describe('groups of several pages', () => {
  it('come in the order of one build, however the pages arrive and leave', () => {
    const orders = fc.constantFrom('asc', 'desc', (a, b) => (a % 3) - (b % 3) || a - b);
    const pages = fc.array(fc.array(fc.nat(15), { maxLength: 4 }), { minLength: 4, maxLength: 4 });
    const arrivals = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });
    const check = (order, lists, arrival) => {
      const whole = (some) => idsOf(pageOf(some.flat(), order));
      const built = lists.map((list) => pageOf(list, order));
      const extended = built.reduce((model, page) => extend(model, page));
      const loaded = arrival.reduce((model, n) => loadPage(model, n + 1, built[n]), emptyViewModel);
      const prepended = built.reduce((model, page, n) => prepend(model, page, 1 - n, 0, false));
      const [n] = arrival;
      for (const model of [extended, loaded, prepended]) {
        expect(idsOf(model)).to.equal(whole(lists));
      }
      expect(idsOf(loadPage(loaded, n + 1, built[n]))).to.equal(whole(lists));
      expect(idsOf(removePage(loaded, n + 1))).to.equal(whole(lists.filter((_, i) => i !== n)));
      expect(idsOf({ sections: loaded.sectionsForPage(n + 1) })).to.equal(whole([lists[n]]));
    };
    fc.assert(fc.property(orders, pages, arrivals, check), SEEDED);
  });

  it('leave other sections, other groupings, edits and the order first seen alone', () => {
    const framed = buildViewModel((b) => {
      b.section('top', () => {});
      addGroups(b, ['B', 'D'], 'asc');
      b.section('end', () => {});
    });
    expect(idsOf(extend(framed, pageOf('AC')))).to.equal('top A B C D end');
    const loaded = loadPage(framed, 2, pageOf('AC'));
    expect(idsOf(loadPage(loaded, 1, framed))).to.equal('top A B C D end');

    const unsorted = (keys) => buildViewModel((b) => addGroups(b, keys, undefined));
    expect(idsOf(extend(unsorted(['A', 'C']), unsorted(['B'])))).to.equal('A C B');

    const two = (names, years) =>
      buildViewModel((b) => {
        addGroups(
          b,
          [...names].map((name) => ({ name })),
          'asc',
          'name',
        );
        addGroups(
          b,
          years.map((year) => ({ year })),
          'asc',
          'year',
        );
      });
    expect(idsOf(extend(two('AC', [1, 30]), two('B', [4])))).to.equal('A B C 1 4 30');
    expect(idsOf(extend(two('AC', []), two('', [4])))).to.equal('A C 4');

    const edited = replaceSection(moveSection(pageOf('ACEZ'), 'Z', 0), { id: 'C' }, 'C');
    expect(idsOf(extend(edited, pageOf('B')))).to.equal('Z A B C E');
    expect(idsOf(loadPage(edited, 2, pageOf('B')))).to.equal('Z A B C E');
  });
});

describe('a feed of groups', () => {
  const Row = fixedCell();
  const build = (page, keyOf) => (b) =>
    b.grouped(rows(20, page * 20), { by: ({ id }) => keyOf(page, id), order: 'asc' }, (_, items) =>
      b.cells(items, Row),
    );

  it('asks for each page once and keeps the reader still, wherever the pages sort', async () => {
    const keys = { 5: 'MY', 6: 'AZ', 4: 'CN', 3: 'DO', 2: 'EP', 1: 'FQ' };
    const keyOf = (page, id) => keys[page][id % 2];
    const view = await mount({ build: build(5, keyOf), options: { page: 5 } });
    const errors = record(view, 'ss-error');
    await scrollTo(view, 70);
    const screen = () => onScreen(view).map(({ id }) => [id, ...place(view, id)]);
    const before = screen();
    view.extendViewModel(build(6, keyOf));
    const asked = [];
    view.onPreviousRequest(({ previousPage }) => {
      asked.push(previousPage);
      return { build: build(previousPage, keyOf), hasPrevious: previousPage > 1 };
    });
    Object.assign(view, { nextRequestDistance: 50, hasPrevious: true });
    await scrollUntil(view, 0, () => !view.hasPrevious);
    expect(asked).to.eql([4, 3, 2, 1]);
    expect(idsOf(view.viewModel)).to.equal('A C D E F M N O P Q Y Z');
    expect(screen()).to.eql(before);
    expect(errors).to.eql([]);
  });

  for (const isBound of [false, true]) {
    it(`stays in order as max-pages drops pages and asks for them again (page 1 bound: ${isBound})`, async () => {
      // Each page has one group that belongs among those of the page before.
      const keyOf = (page, id) => page * 10 + [-7, 0, 0, 5][id % 4];
      const first = isBound ? build(1, keyOf) : () => {};
      const view = await mount({ build: first, options: { hasNext: true }, maxPages: 3 });
      const updates = record(view, 'ss-update');
      const answer = (page) => ({
        build: build(page, keyOf),
        hasNext: page < 7,
        hasPrevious: page > 1,
      });
      view.onNextRequest(({ nextPage }) => answer(nextPage));
      view.onPreviousRequest(({ previousPage }) => answer(previousPage));
      const held = () => view.items.map(({ id }) => id).sort((a, b) => a - b);
      await scrollUntil(view, 700, () => !view.hasNext);
      expect(held()).not.to.include(50);
      await scrollUntil(view, -700, () => !view.hasPrevious);
      await idle(view);
      expect(held().slice(0, 40)).to.eql(range(20, 60));
      for (const { viewModel } of updates) {
        const keys = viewModel.sections.map(({ id }) => Number(id));
        expect(keys).to.eql([...keys].sort((a, b) => a - b));
      }
    });
  }
});
