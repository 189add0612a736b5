import { expect } from '@open-wc/testing';
import { cellInfo } from '../../src/core/index.js';
import {
  addFeatures,
  at,
  boxOf,
  expectSeamless,
  fixedCell,
  idsOnScreen,
  makeCell,
  mount,
  onScreen,
  painted,
  range,
  rows,
  scrollBy,
  scrollTo,
  unevenRows,
} from '../support/view.js';

/** Asserts that a change moves nothing, in any of the next frames. */
async function expectStill(view, change, cells = onScreen(view)) {
  await change();
  for (let frame = 0; frame < 6; frame++) {
    await painted();
    for (const { id, top } of cells) {
      expect(boxOf(view, id)?.top, `row ${id} in frame ${frame}`).to.be.closeTo(top, 0.1);
    }
  }
}

for (const [mode, style] of [
  ['its own scrollbar', ''],
  ['the page', 'height: auto'],
]) {
  describe(`keeping the reader's place, scrolled by ${mode}`, () => {
    let view, items, Cell;
    beforeEach(async () => {
      items = unevenRows(5000);
      Cell = makeCell();
      view = await mount({ cell: Cell, items, style });
      await view.scrollToItem({ section: 0, item: 2000 }, { offset: -13 });
    });
    afterEach(() => window.scrollTo(0, 0));

    it('moves nothing on a prepend', () =>
      expectStill(view, () => (view.items = [...unevenRows(700, -700), ...items])));

    it('moves nothing when rows above are deleted', () =>
      expectStill(view, () => (view.items = items.slice(1995))));

    it('moves nothing on a prepend in the middle of a scroll', async () => {
      await scrollBy(view, 40);
      await expectStill(view, () => (view.items = [...unevenRows(30, -30), ...items]));
    });

    it('keeps the next row still when the first visible one is deleted', () =>
      expectStill(
        view,
        () => addFeatures('edits').then(() => view.deleteItem({ section: 0, item: 2000 })),
        onScreen(view).slice(1),
      ));

    for (const item of [0, 4999]) {
      it(`does not follow the first visible row to index ${item}`, () =>
        expectStill(
          view,
          () => addFeatures('edits').then(() => view.moveItem(at(2000), at(item))),
          onScreen(view).slice(1),
        ));
    }

    it('moves nothing when a row above grows late', () =>
      expectStill(
        view,
        () => (view.cellAt({ section: 0, item: 1999 }).firstChild.style.height = '400px'),
      ));

    it('pushes the rows below down, with no overlap, when a visible row grows late', async () => {
      await expectStill(
        view,
        () => (boxOf(view, 2002).element.firstChild.style.height = '200px'),
        onScreen(view).slice(0, 3),
      );
      expect(boxOf(view, 2002).height).to.equal(200);
      expectSeamless(view);
    });

    it('does not judder on the way back up through unmeasured rows', async () => {
      for (let step = 0; step < 30; step++) {
        const [first] = onScreen(view);
        await scrollBy(view, -130);
        expect(boxOf(view, first.id).top - first.top, `step ${step}`).to.be.closeTo(130, 0.6);
        expectSeamless(view);
      }
    });

    it('shows 3 rows, then none, then all, with no phantom length', async () => {
      view.items = items.slice(0, 3);
      await painted();
      expect(idsOnScreen(view)).to.eql([0, 1, 2]);
      expect(view.viewport.scrollHeight).to.equal(view.viewport.clientHeight);
      view.items = [];
      await painted();
      expect(view.children).to.have.length(0);
      view.items = items;
      await painted();
      expect(idsOnScreen(view).slice(0, 3)).to.eql([0, 1, 2]);
    });
  });
}

describe("keeping the reader's place", () => {
  it('stays at the top when rows are prepended there', async () => {
    await addFeatures('edits');
    const Cell = fixedCell();
    const view = await mount({ cell: Cell, items: rows(100) });
    view.insertItems(
      rows(5, -5).map((row) => cellInfo(Cell, row)),
      { section: 0, item: 0 },
    );
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql(range(-5, 3));
  });

  it('arrives exactly at the top after estimates were wrong', async () => {
    const view = await mount({
      cell: makeCell(),
      items: rows(400, 0, (id) => ({ height: id < 20 ? 30 : 90 })),
    });
    await view.scrollToItem({ section: 0, item: 70 });
    for (let step = 0; step < 60 && boxOf(view, 0)?.top !== 0; step++) await scrollBy(view, -170);
    expect(boxOf(view, 0).top).to.equal(0);
    expect(view.viewport.scrollTop).to.equal(0);
  });

  it('keeps the first item when wrapping text is narrowed', async () => {
    const items = rows(2000, 0, (id) => ({ text: 'word '.repeat(5 + (id % 30)) }));
    const view = await mount({ cell: makeCell(), items, style: 'width: 700px' });
    await view.scrollToItem({ section: 0, item: 1000 });
    for (const width of [220, 600]) {
      view.style.width = `${width}px`;
      await painted();
      expect(onScreen(view)[0]).to.include({ id: 1000, width: view.viewport.clientWidth });
      expectSeamless(view);
    }
  });

  it('keeps the place when a section above is deleted or inserted', async () => {
    await addFeatures('edits');
    const Cell = makeCell();
    const view = await mount({
      build: (b) =>
        range(0, 40).forEach((s) =>
          b.section(`s${s}`, () => b.cells(unevenRows(30, s * 100), Cell)),
        ),
    });
    await view.scrollToItem({ section: 's30', item: 28 });
    await expectStill(view, () => view.deleteSection('s3'));
    await expectStill(view, () =>
      view.insertSection({ items: [cellInfo(Cell, { id: 'new' })] }, 0),
    );
  });

  it('keeps the offset when no item survives', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(1000) });
    await scrollTo(view, 5000);
    view.items = rows(1000, 10_000);
    await view.updateComplete;
    expect(idsOnScreen(view)[0]).to.equal(10_100);
  });
});
