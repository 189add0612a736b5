import { expect } from '@open-wc/testing';
import '../../../src/features/restore/index.js';
import { carousel, centred, recordPages } from '../../support/carousel.js';
import {
  addFeatures,
  boxOf,
  catchWarnings,
  deferred,
  fixedCell,
  idsOnScreen,
  makeCell,
  mount,
  onScreen,
  painted,
  range,
  rows,
  scrollTo,
  unevenRows,
  until,
} from '../../support/view.js';

/** What a page would put in storage before it goes. */
function leave(view) {
  const stored = JSON.stringify(view.scrollState);
  view.parentElement.replaceChildren();
  return JSON.parse(stored);
}

/** At the end of the page, this makes the browser scroll back, as a scrollbar that goes away does. */
async function shortenPage(view) {
  await painted();
  const before = scrollY;
  view.style.marginBottom = '-15px';
  view.parentElement.style.cssText = 'display: flow-root; overflow: clip';
  await until(() => scrollY < before);
  await painted();
}

describe('scrollState', () => {
  const Cell = makeCell();
  async function stateAt(item, offset = -17) {
    const view = await mount({ cell: Cell, items: unevenRows(5000) });
    await view.scrollToItem({ section: 0, item }, { offset });
    return leave(view);
  }

  it('restores the same item and offset in changed data, when set before it arrives', async () => {
    const view = await mount({ cell: Cell, scrollState: await stateAt(3000) });
    view.items = unevenRows(5500, -500);
    await view.updateComplete;
    expect(boxOf(view, 3000).top).to.be.closeTo(-17, 0.1);
  });

  it('reads format 1, and writes the same as format 2', async () => {
    await addFeatures('paging');
    const stored =
      '{"version":1,"place":{"section":"b","id":"x7","index":3,"offset":12},"rails":[{"section":"rail","id":20,"index":20,"offset":5}]}';
    const Tile = makeCell({ size: () => ({ width: 300, height: 100 }) });
    const view = await mount({
      build(b) {
        b.section('b', () =>
          b.cells(
            range(4, 9).map((n) => ({ id: `x${n}` })),
            Tile,
          ),
        );
        b.section('rail', { direction: 'horizontal' }, () => b.cells(rows(50), Tile));
        b.cells(rows(9, 100), Tile);
      },
    });
    view.scrollState = stored;
    await view.updateComplete;
    expect([boxOf(view, 'x7').top, boxOf(view, 20).start]).to.eql([-12, -5]);
    expect(view.scrollState).to.eql({ ...JSON.parse(stored), version: 2 });
  });

  it('loads pages until its item is there', async () => {
    await addFeatures('pagination');
    const view = await mount({ cell: Cell, scrollState: await stateAt(250), hasNext: true });
    view.onNextRequest(async ({ nextPage }) => ({
      hasNext: true,
      items: unevenRows(50, nextPage * 50 - 50),
    }));
    await until(() => boxOf(view, 250));
    expect(boxOf(view, 250).top).to.be.closeTo(-17, 0.1);
    expect(view.viewModel.page).to.equal(6);
  });

  it('goes on loading when the browser, and not the reader, moves the page that scrolls it', async () => {
    await addFeatures('pagination');
    const view = await mount({
      style: 'height: auto',
      cell: fixedCell(),
      items: rows(50),
      hasNext: true,
      scrollState: { version: 1, place: { section: 0, id: 120, index: 120, offset: 0 } },
    });
    const gate = deferred();
    view.onNextRequest(async ({ nextPage }) => {
      await gate.promise;
      return { hasNext: true, items: rows(50, nextPage * 50 - 50) };
    });
    await until(() => view.loading);
    await shortenPage(view);
    gate.resolve();
    await until(() => boxOf(view, 120));
  });

  it('holds on to an item that it could not reach yet, when the browser moves the page', async () => {
    const scrollState = { version: 1, place: { section: 0, id: 95, index: 95, offset: 0 } };
    const view = await mount({
      style: 'height: auto',
      cell: fixedCell(),
      items: rows(100),
      scrollState,
    });
    await shortenPage(view);
    view.items = rows(200);
    await view.updateComplete;
    expect(boxOf(view, 95).top).to.be.closeTo(0, 1);
  });

  it('falls back to the same index when its item is gone', async () => {
    const scrollState = await stateAt(3000);
    const view = await mount({
      cell: Cell,
      items: unevenRows(5000).toSpliced(3000, 1),
      scrollState,
    });
    expect(onScreen(view)[0].id).to.equal(3001);
    Object.assign(view, { items: unevenRows(20), scrollState });
    await view.updateComplete;
    expect(idsOnScreen(view).at(-1)).to.equal(19);
  });

  it('keeps an offset that is more than its item has until an image loads', async () => {
    const scrollState = { version: 1, place: { section: 0, id: 80, index: 80, offset: 100 } };
    const view = await mount({ cell: Cell, items: rows(400), scrollState });
    expect([idsOnScreen(view)[0], view.scrollState.place.id]).to.eql([80, 80]);
    view.insertAdjacentHTML('afterend', '<style>[data-id] { min-height: 160px }</style>');
    await painted();
    expect(boxOf(view, 80).top).to.equal(-100);
    await scrollTo(view, view.viewport.scrollTop + 10);
    expect(boxOf(view, 80).top).to.be.closeTo(-110, 0.5);
  });

  it('returns to the start', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(100) });
    const { scrollState } = view;
    await scrollTo(view, 900);
    view.scrollState = scrollState;
    await view.updateComplete;
    expect(view.viewport.scrollTop).to.equal(0);
  });

  it('returns to the end of a chat that has grown', async () => {
    await addFeatures('chat');
    const scrollState = leave(
      await mount({ stickToEnd: true, cell: Cell, items: unevenRows(100) }),
    );
    const view = await mount({ stickToEnd: true, cell: Cell, items: unevenRows(140), scrollState });
    expect(boxOf(view, 139).bottom).to.be.closeTo(400, 1);
  });

  it("restores a carousel's page, and announces only that one", async () => {
    await addFeatures('paging');
    const before = await carousel('infinite align-center', { share: 0.7 });
    await before.moveToPreviousPage({ animated: false });
    const scrollState = leave(before);
    const log = recordPages(document);
    const view = await carousel('infinite align-center', { share: 0.7, scrollState });
    expect([centred(view), log]).to.eql([4, ['will-appear 4', 'did-appear 4']]);
  });

  for (const state of [{ version: 99 }, 'not json', 5, { version: 1, place: { index: 'x' } }]) {
    it(`warns of ${JSON.stringify(state)}, and stays where it is`, async () => {
      const warnings = catchWarnings();
      const view = await mount({ cell: fixedCell(), items: rows(100) });
      await scrollTo(view, 500);
      view.scrollState = state;
      await view.updateComplete;
      expect([idsOnScreen(view)[0], warnings.length]).to.eql([10, 1]);
      expect(warnings[0]).to.include('scrollState');
    });
  }
});
