import { expect } from '@open-wc/testing';
import '../../../src/features/pagination/index.js';
import { feedServer, idle, scrollUntil } from '../../support/feed.js';
import {
  addFeatures,
  at,
  boxOf,
  catchErrors,
  deferred,
  expectSeamless,
  fixedCell,
  idsOnScreen,
  isShown,
  makeCell,
  mount,
  onScreen,
  painted,
  parts,
  place,
  range,
  record,
  rows,
  scrollTo,
  unevenRows,
  until,
} from '../../support/view.js';

const Row = fixedCell();
const ids = (view) => view.items.map(({ id }) => id);
const shown = (view, name) => parts(view, name).filter(isShown);
const screenOf = (view) => onScreen(view).map(({ id }) => [id, ...place(view, id)]);

describe('a feed that goes both ways', () => {
  const inMiddle = (properties, cell = Row, items = rows(20, 80)) =>
    mount({
      build: (b) => b.cells(items, cell),
      options: { page: 5, hasNext: true },
      ...properties,
    });

  for (const [name, properties] of Object.entries({
    'a list': {},
    'a grid whose pages do not fill its lines': { columns: 3, dir: 'rtl' },
    'a list that the page scrolls': { style: 'height: auto' },
  })) {
    it(`moves nothing when an earlier page comes at offset 0, in ${name}`, async () => {
      const server = feedServer({ row: unevenRows });
      const gate = deferred();
      server.hold = (side) => side === 'previous' && gate.promise;
      const view = server.serve(await inMiddle(properties, makeCell(), unevenRows(20, 80)));
      await idle(view);
      const before = screenOf(view);
      view.hasPrevious = true;
      await until(() => shown(view, 'earlier').length);
      expect(screenOf(view), 'under the spinner').to.eql(before);
      gate.resolve();
      await idle(view);
      expect(ids(view)).to.include(60);
      for (const [id, ...box] of before) {
        place(view, id).forEach((it, i) => expect(it).to.be.closeTo(box[i], 0.11));
      }

      await scrollUntil(view, -700, () => !view.hasPrevious);
      await scrollTo(view, 0);
      expect(place(view, 0).slice(0, 2)).to.eql([0, 0]);
      expect(ids(view)).to.eql(range(0, view.items.length));
    });
  }

  it('follows the scroll exactly while earlier pages come in every few frames', async () => {
    const view = feedServer({ size: 10 }).serve(
      await mount({
        build: (b) => b.cells(rows(20, 400), Row),
        options: { page: 41, hasPrevious: true },
      }),
    );
    await idle(view);
    const offsetOf = () => idsOnScreen(view)[0] * 50 - onScreen(view)[0].top;
    for (let frame = 0; frame < 40; frame++) {
      const before = offsetOf();
      view.viewport.scrollTop -= 90;
      await painted();
      expect(offsetOf()).to.be.closeTo(before - 90, 0.1);
    }
  });

  it('gives each side its own failure and retry', async () => {
    const errors = catchErrors();
    const server = feedServer();
    server.hold = (side) => side === 'previous' && Promise.reject(new Error('Offline'));
    const view = server.serve(await inMiddle({ hasPrevious: true }));
    await until(() => errors.length);
    await idle(view);
    expect(server.asked).to.have.members(['next 6', 'previous 4']);
    expect(boxOf(view, 80).top).to.equal(0);
    server.hold = () => {};
    expect(shown(view, 'retry')).to.have.length(1);
    shown(view, 'retry')[0].click();
    await idle(view);
    expect([ids(view)[0], boxOf(view, 80).top, shown(view, 'error')]).to.eql([60, 0, []]);
  });

  it('opens empty in the middle, and puts earlier sections first', async () => {
    const view = await mount({
      build: () => {},
      options: { page: 2, hasNext: true, hasPrevious: true },
    });
    const answer = (page) => ({
      hasNext: page < 3,
      build(b) {
        b.section(`day ${page}`, () => b.cells(rows(10, page * 20), Row));
        b.section(`day ${page + 1}`, () => b.cells(rows(10, page * 20 + 10), Row));
      },
    });
    view.onNextRequest(({ nextPage }) => answer(nextPage));
    view.onPreviousRequest(({ previousPage }) => answer(previousPage));
    await idle(view);
    expect(boxOf(view, 60).top).to.equal(0);
    await scrollUntil(view, -400, () => !view.hasPrevious);
    expect(view.viewModel.sections.map(({ id, count }) => `${id}: ${count}`)).to.eql([
      'day 1: 10',
      'day 2: 20',
      'day 3: 20',
      'day 4: 10',
    ]);
    expect(ids(view)).to.eql(range(20, 80));
  });

  it('lets the app keep the pages of both sides, and counts them', async () => {
    const view = await mount({
      cell: Row,
      feedKey: 'a',
      items: rows(10),
      hasNext: true,
      hasPrevious: true,
    });
    const [next, previous] = ['next', 'previous'].map((side) => record(view, `ss-${side}-request`));
    await painted();
    view.items = [...rows(10, -10), ...view.items];
    await painted();
    expect([next.length, next[0].signal.aborted, boxOf(view, 0).top]).to.eql([1, false, 0]);
    view.items = [...view.items, ...rows(5, 10)];
    await painted();
    expect(previous.map((it) => it.previousPage)).to.eql([0, -1]);
    expect(next.map((it) => it.nextPage)).to.eql([2, 3]);
  });

  it('asks again on retry, although nobody answered', async () => {
    const view = await mount({ cell: Row, items: rows(3), hasNext: true });
    const requests = record(view, 'ss-next-request');
    await painted();
    view.retry();
    expect(requests.map(({ nextPage, signal }) => [nextPage, signal.aborted])).to.eql([
      [2, true],
      [2, false],
    ]);
  });
});

describe('feed-key', () => {
  async function search(properties) {
    const view = await mount({ cell: Row, feedKey: 'a', hasNext: true, ...properties });
    const asked = [];
    view.onNextRequest(({ nextPage, signal }) => {
      asked.push(`${view.feedKey} ${nextPage}`);
      const items = rows(20, (view.feedKey === 'a' ? 0 : 1000) + (nextPage - 1) * 20);
      return view.hold?.(signal) ?? { items, hasNext: nextPage < 4 };
    });
    await scrollUntil(view, 900, () => !view.hasNext);
    asked.length = 0;
    return [view, asked];
  }

  for (const [name, properties] of Object.entries({
    'no items': {},
    'a first page that is left bound': { items: rows(20) },
    'a view that the page scrolls': { style: 'height: auto' },
  })) {
    it(`starts again at the top from page 1, after the end, with ${name}`, async () => {
      const [view, asked] = await search(properties);
      view.setAttribute('feed-key', 'b');
      await idle(view);
      expect([asked[0], boxOf(view, 1000).top]).to.eql(['b 1', 0]);
      expect(ids(view)).to.eql(range(1000, 1000 + view.items.length));
    });
  }

  for (const order of [
    ['feedKey', 'items'],
    ['items', 'feedKey'],
  ]) {
    it(`takes items as page 1 when ${order.join(' and then ')} change together`, async () => {
      const [view, asked] = await search({ items: rows(20) });
      for (const name of order) view[name] = { feedKey: 'b', items: rows(20, 1000) }[name];
      await idle(view);
      expect([asked[0], boxOf(view, 1000).top, ids(view)]).to.eql(['b 2', 0, range(1000, 1040)]);
    });
  }

  it('fills the same section again after a search with no result', async () => {
    const build = (b) =>
      ['top', 'results'].forEach((id, i) => b.section(id, () => b.cells(rows(1 - i), Row)));
    const view = await mount({ build, options: { page: 0, hasNext: true }, feedKey: 0 });
    view.onNextRequest(() => ({ items: rows(view.feedKey), next: null }));
    for (const count of [0, 5, 0, 3]) {
      view.feedKey = count;
      await idle(view);
      expect(view.viewModel.sections.map((section) => section.count)).to.eql([1, count]);
    }
  });

  it('aborts the old request, and drops its late answer', async () => {
    const [view] = await search();
    const late = deferred();
    let signal;
    view.hold = (given) => ((signal = given), late.promise);
    view.feedKey = ['query', { q: 1 }];
    await until(() => signal);
    view.feedKey = ['query', { q: 1 }];
    expect(signal.aborted, 'for an equal key').to.equal(false);
    view.hold = undefined;
    view.feedKey = 'c';
    late.resolve({ items: rows(5, 5000), hasNext: false });
    await idle(view);
    expect([signal.aborted, ids(view)[0]]).to.eql([true, 1000]);
  });

  it('goes on through any new items while it is unchanged', async () => {
    const [view, asked] = await search({ items: rows(20) });
    view.items = rows(20, 0, () => ({ text: 'Edited' }));
    expect([view.items.length, view.items[0].text], 'its own pages stay').to.eql([80, 'Edited']);
    view.items = rows(3, 500);
    view.hasNext = true;
    await idle(view);
    expect(asked).to.eql(['a 5']);
  });
});

describe('max-pages', () => {
  for (const [name, cursors, sides] of [
    ['numbers', false, undefined],
    ['cursors', true, undefined],
    ['numbers and no handler for earlier pages', false, ['next']],
    ['cursors and no handler for earlier pages', true, ['next']],
  ]) {
    it(`drops the farthest, and gets them back, with ${name}`, async () => {
      const server = feedServer({ cursors, pages: 9 });
      const view = server.serve(await mount({ cell: Row, hasNext: true, maxPages: 3 }), sides);
      const check = () => {
        expect(view.viewModel.pageCount).to.be.at.most(3);
        expect(ids(view)).to.eql(range(ids(view)[0], ids(view)[0] + view.items.length));
        expectSeamless(view);
      };
      await scrollUntil(view, 700, () => (check(), idsOnScreen(view).includes(179)));
      expect([view.hasNext, view.hasPrevious, server.asked.length]).to.eql([false, true, 9]);
      await scrollUntil(view, -700, () => (check(), idsOnScreen(view).includes(0)));
      expect([view.hasNext, view.hasPrevious, server.asked.length]).to.eql([true, false, 15]);
      await scrollUntil(view, 700, () => (check(), idsOnScreen(view).includes(179)));
      expect(view.hasNext).to.equal(false);
    });
  }

  it('keeps what is on screen, and does not ask for ever, however few pages it may keep', async () => {
    const server = feedServer({ size: 3 });
    const view = server.serve(await mount({ cell: Row, hasNext: true, maxPages: 1 }));
    await scrollUntil(view, 300, () => idsOnScreen(view)[0] > 30);
    const { length } = server.asked;
    for (let frame = 0; frame < 5; frame++) await painted();
    expectSeamless(view);
    expect([server.asked.length, view.items.length < 30]).to.eql([length, true]);
  });

  it('keeps a banner, a header and the columns, and goes straight back to page 1 above them', async () => {
    const server = feedServer();
    const build = (b) => {
      b.section('banner', () => b.cell({ id: 'banner' }, fixedCell(300)));
      b.section('all', { columns: 3 }, () => {
        b.header({ id: 'title' }, Row);
        b.cells(rows(20), Row);
      });
    };
    const view = server.serve(
      await mount({ build, options: { hasNext: true }, maxPages: 3, style: 'width: 315px' }),
    );
    await scrollUntil(view, 200, () => {
      const cells = onScreen(view).filter(({ id }) => id >= 0);
      expect(cells.map(({ start, width }) => Math.round(start / width))).to.eql(
        cells.map(({ id }) => id % 3),
      );
      return cells[0]?.id > 200;
    });
    server.asked.length = 0;
    await scrollTo(view, 0);
    await idle(view);
    expect([server.asked[0], ...idsOnScreen(view)]).to.eql(['next 1', 'banner', 'title', 0, 1, 2]);
  });

  it('keeps the selection of a dropped page', async () => {
    await addFeatures('selection');
    const view = feedServer().serve(
      await mount({ cell: Row, hasNext: true, maxPages: 3, selection: 'multiple' }),
    );
    await idle(view);
    view.selectItem(at(2));
    const changes = record(view, 'ss-selection-change');
    await scrollUntil(view, 900, () => ids(view)[0] > 40);
    expect(view.selectedItems.map(({ id }) => id)).to.eql([2]);
    await scrollUntil(view, -900, () => idsOnScreen(view).includes(2));
    expect([boxOf(view, 2).element.hasAttribute('selected'), changes]).to.eql([true, []]);
    await scrollUntil(view, 900, () => ids(view)[0] > 40);
    view.clearSelection();
    expect([view.selectedItems, changes.length]).to.eql([[], 1]);
  });
});
