import { expect } from '@open-wc/testing';
import '../../../src/features/pagination/index.js';
import { cellInfo } from '../../../src/core/index.js';
import { carousel, centred } from '../../support/carousel.js';
import { sendMouse } from '../../support/commands.js';
import {
  addFeatures,
  boxOf,
  catchErrors,
  deferred,
  fixedCell,
  idsOnScreen,
  isShown,
  makeCell,
  middleOf,
  mount,
  painted,
  part,
  range,
  record,
  rows,
  scrollTo,
  still,
  until,
} from '../../support/view.js';

const ids = (view) => view.items.map(({ id }) => id);

/** A feed whose pages the test answers by hand. */
async function feed(count = 100, options = {}) {
  const Cell = fixedCell();
  const view = await mount({ cell: Cell, items: rows(count), ...options });
  const requests = [];
  view.onNextRequest((request) => {
    requests.push({ ...request, ...deferred() });
    return requests.at(-1).promise;
  });
  view.hasNext = true;
  await view.updateComplete;
  return { view, requests, Cell };
}

describe('pagination', () => {
  it('asks once, when the end is within two viewports, and appends with no jump', async () => {
    const { view, requests } = await feed();
    await scrollTo(view, 3750);
    expect(requests).to.have.length(0);
    await scrollTo(view, 3850);
    await scrollTo(view, 4600);
    expect(requests.map(({ nextPage }) => nextPage)).to.eql([2]);
    expect(view.loading).to.equal(true);
    requests[0].resolve({ hasNext: false, items: rows(50, 100) });
    await until(() => !view.loading);
    expect(view.viewModel).to.include({ page: 2, hasNext: false });
    expect(ids(view)).to.eql(range(0, 150));
    expect(boxOf(view, 92).top).to.equal(0);
  });

  it('follows next-request-distance', async () => {
    const { view, requests } = await feed(100, { attributes: { 'next-request-distance': 0 } });
    await scrollTo(view, 4550);
    expect(requests).to.have.length(0);
    await scrollTo(view, 4600);
    expect(requests).to.have.length(1);
  });

  it('goes on, with no scrolling, until the view is filled', async () => {
    const Cell = fixedCell();
    const view = await mount({ attributes: { 'has-next': '' } });
    const pages = [];
    view.onNextRequest(async ({ nextPage }) => {
      pages.push(nextPage);
      return {
        hasNext: true,
        build: (b) => b.section('feed', () => b.cells(rows(5, nextPage * 5), Cell)),
      };
    });
    await until(() => pages.length === 5);
    await still(view, 4);
    expect(pages).to.eql([1, 2, 3, 4, 5]);
    expect(idsOnScreen(view)).to.eql(range(5, 13));
  });

  it('waits for rows that have no height yet, as those that suspend', async () => {
    const view = await mount({ cell: makeCell({ show() {} }), hasNext: true });
    const pages = [];
    view.onNextRequest(({ nextPage }) => ({
      hasNext: true,
      items: rows(20, 20 * pages.push(nextPage)),
    }));
    for (const expected of [[1], [1, 2]]) {
      await until(() => view.items.length >= 20 * expected.length);
      for (let frame = 0; frame < 10; frame++) await painted();
      expect(pages).to.eql(expected);
      for (const cell of view.children) cell.innerHTML = '<div style="height: 30px"></div>';
    }
  });

  it('drops a late page when a new search replaces the model', async () => {
    const { view, requests, Cell } = await feed(5);
    view.buildViewModel((b) => b.cells(rows(2, 500), Cell), { hasNext: true });
    expect(requests[0].signal.aborted).to.equal(true);
    await view.updateComplete;
    requests[0].resolve({ hasNext: false, items: rows(5, 5) });
    await painted();
    expect(view.loading).to.equal(true);
    requests[1].resolve({ hasNext: false, items: rows(1, 502) });
    await until(() => !view.loading);
    expect(idsOnScreen(view)).to.eql([500, 501, 502]);
  });

  it('keeps its pages and its request when a template binds the same array again', async () => {
    const { view, requests } = await feed(5);
    const { items } = view;
    requests[0].resolve({ hasNext: true, items: rows(2, 5) });
    await until(() => requests.length === 2);
    view.items = items;
    expect(requests[1].signal.aborted).to.equal(false);
    expect(ids(view)).to.eql(range(0, 7));
  });

  it('lets its request run on while a new array edits an item, but not for all new objects', async () => {
    const { view, requests } = await feed(5);
    for (const page of [0, 1]) {
      view.items = view.items.with(1, { id: 1, text: `edit ${page}` });
      await view.updateComplete;
      expect([requests.length, requests[page].signal.aborted]).to.eql([page + 1, false]);
      requests[page].resolve({ hasNext: true, items: rows(1, 5 + page) });
      await until(() => requests.length === page + 2);
    }
    expect(requests.map(({ nextPage }) => nextPage)).to.eql([2, 3, 4]);
    expect(boxOf(view, 1).element.textContent).to.equal('edit 1');
    view.items = rows(7);
    expect(requests[2].signal.aborted).to.equal(true);
  });

  it('counts pages anew for a search that starts as the last did, but not for an edited list', async () => {
    const { view, requests } = await feed(4);
    requests[0].resolve({ hasNext: true, items: rows(4, 4) });
    await until(() => requests.length === 2);
    for (const items of [rows(8, -1), [{ id: -1 }, ...rows(3, 50)]]) {
      view.items = items;
      await view.updateComplete;
    }
    expect(requests.map(({ nextPage }) => nextPage)).to.eql([2, 3, 3, 2]);
  });

  it('counts pages anew for a search whose first page ends as two pages did', async () => {
    const { view, requests } = await feed(4);
    requests[0].resolve({ hasNext: true, items: rows(4, 4) });
    await until(() => requests.length === 2);
    view.items = rows(8).filter(({ id }) => id % 2);
    await view.updateComplete;
    expect(requests.map(({ nextPage }) => nextPage)).to.eql([2, 3, 2]);
  });

  it('asks for each page once when the handler sets state that is bound a task later', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(2), hasNext: true });
    const pages = [];
    view.onNextRequest(async ({ nextPage }) => {
      pages.push(nextPage);
      setTimeout(() => Object.assign(view, { items: rows(nextPage * 2), hasNext: nextPage < 4 }));
    });
    await until(() => !view.hasNext);
    expect([pages, view.loading]).to.eql([[2, 3, 4], false]);
  });

  it('shows no item twice when pages overlap', async () => {
    const { view, requests } = await feed(4);
    requests[0].resolve({ hasNext: false, items: [{ id: 3, text: 'newer' }, ...rows(2, 4)] });
    await until(() => !view.loading);
    expect(idsOnScreen(view)).to.eql(range(0, 6));
    expect(boxOf(view, 3).element.textContent).to.equal('newer');
  });

  it('continues a built section with its own cell and key', async () => {
    const Cell = fixedCell();
    const make = (...skus) => skus.map((sku) => ({ sku, id: sku }));
    const view = await mount({
      build: (b) =>
        b.section('s', () => b.cells(make(1, 2), Cell, { key: (row) => `k${row.sku}` })),
      options: { hasNext: true },
    });
    view.onNextRequest(() => ({ hasNext: false, items: make(2, 3) }));
    await until(() => !view.hasNext);
    expect(view.visibleItems.map(({ id }) => id)).to.eql(['k1', 'k2', 'k3']);
  });

  it('lets a handler change the model itself', async () => {
    await addFeatures('edits');
    const Cell = fixedCell();
    const view = await mount({ cell: Cell, items: rows(1), hasNext: true });
    const pages = [];
    view.onNextRequest(({ nextPage }) => {
      pages.push(nextPage);
      view.appendItem(cellInfo(Cell, { id: nextPage }));
      view.hasNext = nextPage < 4;
    });
    await until(() => !view.hasNext);
    expect(pages).to.eql([2, 3, 4]);
  });

  it('ends an unanswered request at the next model change', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(3), hasNext: true });
    const requests = record(view, 'ss-next-request');
    await still(view, 3);
    expect([requests.length, view.loading]).to.eql([1, true]);
    view.items = rows(6);
    await view.updateComplete;
    expect(requests.map(({ nextPage }) => nextPage)).to.eql([2, 3]);
    view.hasNext = false;
    expect(view.loading).to.equal(false);
  });

  it('aborts its request on leaving the page, and asks again on return', async () => {
    const { view, requests } = await feed(3);
    const parent = view.parentElement;
    view.remove();
    await until(() => requests[0].signal.aborted);
    parent.append(view);
    await until(() => requests.length === 2);
  });

  it('stops calling a handler that was removed', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(3) });
    let calls = 0;
    view.onNextRequest(() => void calls++)();
    view.hasNext = true;
    await view.updateComplete;
    expect(calls).to.equal(0);
  });
});

describe('a failing server', () => {
  it('shows the retry button over the slides of a carousel', async () => {
    await addFeatures('paging');
    const errors = catchErrors();
    const view = await carousel('paging controls', { count: 2 });
    view.onNextRequest(async () => {
      if (!errors.length) throw new Error('down');
      return { hasNext: false, items: rows(2, 2) };
    });
    view.hasNext = true;
    await until(() => isShown(part(view, 'retry')));
    expect(centred(view)).to.equal(0);
    await sendMouse({ type: 'click', position: middleOf(part(view, 'retry')) });
    await until(() => view.pageCount === 4 && !isShown(part(view, 'error')));
    expect(centred(view)).to.equal(0);
  });

  it('keeps the items, shows the error slot, and waits for the retry button', async () => {
    const errors = catchErrors();
    const { view, requests } = await feed(3, {
      children: '<p slot="error">Offline</p><p slot="loading">Wait</p>',
    });
    const [error, loading] = view.querySelectorAll('p');
    expect([isShown(loading), isShown(error)]).to.eql([true, false]);
    const cause = new Error('HTTP 500');
    requests[0].reject(cause);
    await until(() => isShown(error));
    await still(view, 4);
    expect(errors).to.eql([{ error: cause, phase: 'load' }]);
    expect([requests.length, view.loading, isShown(loading)]).to.eql([1, false, false]);
    expect(idsOnScreen(view)).to.eql([0, 1, 2]);

    await sendMouse({ type: 'click', position: middleOf(part(view, 'retry')) });
    expect(requests.map(({ nextPage }) => nextPage)).to.eql([2, 2]);
    requests[1].resolve({ hasNext: false, items: rows(1, 3) });
    await until(() => idsOnScreen(view).length === 4);
    expect([isShown(loading), isShown(error)]).to.eql([false, false]);
  });

  it('is not asked again because an item was edited', async () => {
    const errors = catchErrors();
    const { view, requests } = await feed(3);
    requests[0].reject(new Error('HTTP 500'));
    await until(() => errors.length);
    view.items = view.items.with(0, { id: 0, text: 'edited' });
    await view.updateComplete;
    expect([requests.length, isShown(part(view, 'retry'))]).to.eql([1, true]);
  });

  const stuck = {
    'no items': () => ({ hasNext: true, items: [] }),
    'the same items': () => ({ hasNext: true, items: rows(3) }),
    nothing: () => {},
    'state that holds the same items': (view) => void setTimeout(() => (view.items = rows(3))),
  };
  for (const [name, answer] of Object.entries(stuck)) {
    it(`starts no storm when it keeps answering with ${name}`, async () => {
      const errors = catchErrors();
      const view = await mount({ cell: fixedCell(), items: rows(3), hasNext: true });
      let calls = 0;
      view.onNextRequest(() => (calls++, answer(view)));
      await until(() => errors.length, 'the error', 15_000);
      await still(view, 5);
      expect(calls).to.equal(3);
      expect(errors[0].error.message).to.include('added no items');
    });
  }

  it('starts no storm when a listener keeps binding the same list', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(3), hasNext: true });
    let calls = 0;
    view.addEventListener('ss-next-request', () => (calls++, (view.items = rows(3))));
    await still(view, 5);
    expect(calls).to.equal(3);
  });

  for (const answer of [[], { items: [] }, { hasNext: true, items: 'abc' }, null]) {
    it(`names an answer of ${JSON.stringify(answer)}`, async () => {
      const errors = catchErrors();
      const { view, requests } = await feed(3);
      requests[0].resolve(answer);
      await until(() => errors.length);
      expect(errors[0].error.message).to.include('next page must be');
      expect(idsOnScreen(view)).to.eql([0, 1, 2]);
    });
  }
});

describe('the empty slot', () => {
  it('shows only when there are no items and none are coming', async () => {
    const { view, requests } = await feed(0, { children: '<p slot="empty">Nothing here</p>' });
    const empty = view.querySelector('p');
    expect([isShown(empty), isShown(part(view, 'spinner')), requests[0].nextPage]).to.eql([
      false,
      true,
      1,
    ]);
    requests[0].resolve({ hasNext: false, items: [] });
    await until(() => isShown(empty));
    view.items = rows(1);
    await view.updateComplete;
    expect(isShown(empty)).to.equal(false);
  });

  it('takes content that is added later', async () => {
    await addFeatures('html');
    const view = await mount({ cell: fixedCell(), items: [] });
    const empty = Object.assign(document.createElement('p'), { textContent: 'Nothing' });
    view.append(empty);
    await painted();
    empty.slot = 'empty';
    await until(() => isShown(empty));
  });
});
