import { expect } from '@open-wc/testing';
import { rangeSource } from '../../../src/features/range/index.js';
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
  part,
  range,
  record,
  rows,
  scrollTo,
  unevenRows,
  until,
} from '../../support/view.js';

const Row = fixedCell();
const Skeleton = fixedCell(50, { show: (cell) => (cell.dataset.id = 'pending') });

async function open({ count = 1e6, cell = Row, placeholder, row = rows, ...properties } = {}) {
  const server = { requests: [], answer: ({ start, end }) => row(end - start, start) };
  const load = async (request) => (server.requests.push(request), server.answer(request));
  const source = rangeSource({ count, load });
  const view = await mount({ build: (b) => b.range(source, cell, { placeholder }), ...properties });
  await until(() => idsOnScreen(view).includes(0));
  return { view, source, server, starts: () => server.requests.map(({ start }) => start) };
}

describe('a range', () => {
  it('has a scrollbar for all its rows at once, and loads only those near the screen', async () => {
    const source = rangeSource({ count: 100_000, pageSize: 30, load: () => deferred().promise });
    const waiting = await mount({ build: (b) => b.range(source, Row) });
    expect([waiting.viewport.scrollHeight, waiting.loading]).to.eql([5e6, true]);

    const { view, starts } = await open();
    await view.scrollToItem(at(999_999));
    await until(() => idsOnScreen(view).includes(999_999));
    expect(starts()).to.eql([0, 999_900]);
  });

  it('shows placeholders, which fire no events, and keeps the place of measured rows', async () => {
    const { view, server } = await open({
      cell: makeCell(),
      row: unevenRows,
      placeholder: Skeleton,
    });
    const displayed = record(view, 'ss-will-display');
    const gate = deferred();
    server.answer = ({ start, end }) => gate.promise.then(() => unevenRows(end - start, start));
    await view.scrollToItem(at(500_000));
    expect([new Set(idsOnScreen(view)), displayed]).to.eql([new Set(['pending']), []]);
    gate.resolve();
    await until(() => boxOf(view, 500_000));
    expect([boxOf(view, 500_000).top, displayed[0].id]).to.eql([0, 500_000]);
    expectSeamless(view);
  });

  it('makes a handful of requests in a drag across a million rows, and aborts those left behind', async () => {
    const { view, server } = await open();
    server.answer = () => deferred().promise;
    await view.scrollToItem(at(5000));
    server.answer = ({ start, end }) => rows(end - start, start);
    const { viewport } = view;
    for (let step = 1; step <= 60; step++) {
      await scrollTo(view, (viewport.scrollHeight * step) / 60);
    }
    await until(() => idsOnScreen(view).includes(999_999));
    expect(server.requests.length).to.be.below(10);
    expect(server.requests.find(({ start }) => start === 5000).signal.aborted).to.equal(true);
  });

  it('forgets far pages, but not that of a selected row', async () => {
    await addFeatures('selection');
    const { view, source } = await open({ selection: 'single' });
    view.selectItem(at(3));
    for (const page of range(1, 40)) {
      await view.scrollToItem(at(page * 1000 + 50));
      await until(() => source.at(page * 1000));
    }
    expect(range(0, 10_000).filter((page) => source.at(page * 100)).length).to.be.below(25);
    expect(view.selectedItems.map(({ data }) => data)).to.eql([{ id: 3 }]);
  });

  it('retries a page that failed, while the rest works', async () => {
    const errors = catchErrors();
    const { view, server } = await open();
    const { answer } = server;
    server.answer = (request) =>
      request.start === 100 ? Promise.reject(new Error('Offline')) : answer(request);
    await view.scrollToItem(at(96));
    await until(() => isShown(part(view, 'retry')));
    expect([idsOnScreen(view), errors.map(({ phase }) => phase)]).to.eql([
      range(96, 100),
      ['load'],
    ]);
    expect(part(view, 'retry').getBoundingClientRect().bottom).to.be.within(0, 400);
    server.answer = answer;
    part(view, 'retry').click();
    await until(() => idsOnScreen(view).length === 8);
    expect(isShown(part(view, 'retry'))).to.equal(false);
  });

  for (const [answer, text] of [
    [rows(99), /rows 500 to 600 has 99 rows, and not 100/],
    [{ data: [] }, /must be an array, or \{items, count\}/],
    [undefined, /not undefined/],
  ]) {
    it(`names what is wrong with an answer: ${text}`, async () => {
      const errors = catchErrors();
      const { view, server } = await open();
      server.answer = () => answer;
      await view.scrollToItem(at(550));
      await until(() => errors.length);
      expect(errors[0].error.message).to.match(text);
    });
  }

  it('shows the old rows while it loads again, and stays on its row when they have moved', async () => {
    const { view, source, server } = await open();
    await view.scrollToItem(at(997), { offset: -10 });
    await until(() => onScreen(view).length === 9);
    const gate = deferred();
    server.answer = ({ start, end }) => gate.promise.then(() => rows(end - start, start + 2));
    source.invalidate({ count: 999_998 });
    await painted();
    expect([boxOf(view, 997).top, view.viewModel.sections[0].count]).to.eql([-10, 999_998]);
    gate.resolve();
    await until(() => view.indexPathFor(997).item === 995);
    await painted();
    expect(boxOf(view, 997).top).to.equal(-10);
  });

  it('learns its count from an answer, and can be empty and then grow', async () => {
    let count = 0;
    const source = rangeSource({
      load: ({ start, end }) => ({ count, items: rows(Math.min(end, count) - start, start) }),
    });
    const view = await mount({
      build: (b) => b.range(source, Row),
      children: '<p slot="empty">None</p>',
    });
    await until(() => isShown(part(view, 'empty')));
    count = 3;
    source.invalidate();
    await until(() => idsOnScreen(view).length === 3);
  });

  it('is restored, and reached by the End key', async () => {
    await addFeatures('restore', 'selection');
    const { view } = await open({ selection: 'single' });
    view.scrollState = { version: 1, place: { section: 0, id: 4321, index: 4321, offset: 7 } };
    await until(() => boxOf(view, 4321)?.top === -7);
    view.focus();
    document.activeElement.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'End', bubbles: true }),
    );
    await until(() => document.activeElement.dataset.id === '999999');
  });

  it('refuses bad options, and other items in its section', async () => {
    const load = () => [];
    expect(() => rangeSource({ count: -1, load })).to.throw(RangeError, /count of rangeSource/);
    expect(() => rangeSource({ count: 1 })).to.throw(TypeError, /load of rangeSource/);
    const view = await mount();
    expect(() => view.buildViewModel((b) => b.range([], Row))).to.throw(/made by rangeSource/);
    const mixed = (b) => (b.range(rangeSource({ count: 1, load }), Row), b.cell({}, Row));
    expect(() => view.buildViewModel(mixed)).to.throw(/alone in its section/);
  });
});
