import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse, wheel } from '../support/commands.js';
import {
  boxOf,
  catchErrors,
  expectSeamless,
  fixedCell,
  idsOnScreen,
  makeCell,
  middleOf,
  mount,
  onScreen,
  range,
  rows,
  scrollBy,
  scrollTo,
  still,
  unevenRows,
  until,
} from '../support/view.js';

const MILLION = rows(1_000_000);

describe('recycling', () => {
  it('shows the first rows', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(100) });
    expect(idsOnScreen(view)).to.eql(range(0, 8));
    expect(view.viewport.scrollHeight).to.equal(5000);
    expect(boxOf(view, 0).width).to.equal(view.viewport.clientWidth);
  });

  it('needs as many elements for a million items as for a thousand', async () => {
    const counts = [];
    for (const items of [rows(1000), MILLION]) {
      const Cell = fixedCell();
      const view = await mount({ cell: Cell, items });
      for (let step = 0; step < 12; step++) await scrollBy(view, 230);
      await view.scrollToItem({ section: 0, item: items.length - 100 });
      expect(idsOnScreen(view)[0]).to.equal(items.length - 100);
      expect(Cell.connected, 'a reused cell is not reconnected').to.equal(Cell.created);
      counts.push(Cell.created);
      view.remove();
    }
    expect(counts[0]).to.equal(counts[1]);
    expect(counts[0]).to.be.below(20);
  });

  it('asks only a few of a million items for their size', async () => {
    let calls = 0;
    const view = await mount({
      cell: makeCell({ size: () => (calls++, { height: 50 }) }),
      items: MILLION,
    });
    await view.scrollToItem({ section: 0, item: 900_000 });
    expect(idsOnScreen(view)[0]).to.equal(900_000);
    expect(calls).to.be.below(200);
  });

  it('keeps overscan pixels of cells ready on each side', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(1000), overscan: 500 });
    await scrollTo(view, 5010);
    const live = range(0, 1000).filter((item) => view.cellAt({ section: 0, item }));
    expect(live).to.eql(range(90, 119));
  });

  it('keeps separate pools for classes and variants', async () => {
    const [A, B] = [fixedCell(), fixedCell()];
    const variants = new Map();
    const Varied = fixedCell(50, {
      show(cell, _, { variant }) {
        variants.set(cell, [...(variants.get(cell) ?? []), variant]);
      },
    });
    const view = await mount({
      build(b) {
        b.cells(rows(40), { choose: ({ id }) => (id % 3 ? A : B) });
        for (const row of rows(60, 40)) {
          b.cell(row, Varied, { variant: row.id % 2 ? 'odd' : 'even' });
        }
      },
    });
    for (let step = 0; step < 15; step++) {
      for (const { id, element } of onScreen(view)) {
        expect(element).to.be.instanceOf(id >= 40 ? Varied : id % 3 ? A : B);
      }
      await scrollBy(view, 300);
    }
    expect([...variants.values()].some((seen) => seen.length > 1)).to.equal(true);
    for (const seen of variants.values()) expect(new Set(seen).size).to.equal(1);
  });
});

for (const dir of ['ltr', 'rtl']) {
  describe(`a million rows of 50 px (${dir})`, () => {
    let view;
    beforeEach(async () => {
      view = await mount({ cell: fixedCell(), items: MILLION, dir });
    });

    const expectLastRow = () => expect(boxOf(view, 999_999)?.bottom).to.be.closeTo(400, 1);

    it('reaches the last row by the scrollbar, and the first again', async () => {
      await scrollTo(view, view.viewport.scrollHeight / 2);
      expect(idsOnScreen(view)[0]).to.be.closeTo(500_000, 100);
      expectSeamless(view);
      await scrollTo(view, view.viewport.scrollHeight);
      expectLastRow();
      await scrollTo(view, 0);
      expect(boxOf(view, 0).top).to.equal(0);
    });

    it('reaches the last row by the End key, and the first by Home', async () => {
      await sendMouse({ type: 'click', position: middleOf(view) });
      await sendKeys({ press: 'End' });
      await until(() => boxOf(view, 999_999));
      expectLastRow();
      await sendKeys({ press: 'Home' });
      await until(() => boxOf(view, 0)?.top === 0);
    });

    it('reaches any row by scrollToItem', async () => {
      for (const item of [671_089, 3, 999_000]) {
        await view.scrollToItem({ section: 0, item });
        expect(boxOf(view, item).top).to.be.closeTo(0, 0.5);
      }
      await view.scrollToItem({ section: 0, item: 999_999 });
      expectLastRow();
    });

    it('moves as far for a wheel step in the middle as at the top', async () => {
      const [x, y] = middleOf(view);
      const step = async (id) => {
        const before = boxOf(view, id).top;
        await wheel({ x, y, deltaY: 100 });
        await until(() => boxOf(view, id).top !== before);
        await still(view);
        return before - boxOf(view, id).top;
      };
      const atTop = await step(6);
      await view.scrollToItem({ section: 0, item: 700_000 });
      expect(await step(700_006)).to.be.closeTo(atTop, 1);
      expect(atTop).to.be.within(50, 150);
    });
  });
}

describe('a list longer than an element can be', () => {
  it('keeps small steps 1:1 all the way to either end', async () => {
    const view = await mount({ cell: fixedCell(), items: MILLION });
    const offset = () => onScreen(view)[0].id * 50 - onScreen(view)[0].top;
    for (const [item, step, end] of [
      [999_100, 2000, 49_999_600],
      [900, -2000, 0],
    ]) {
      await view.scrollToItem({ section: 0, item });
      for (let expected = offset(); expected !== end;) {
        await scrollBy(view, step);
        expected = Math.max(0, Math.min(expected + step, 49_999_600));
        expect(offset()).to.be.closeTo(expected, 0.5);
      }
    }
  });

  it('reaches the last of ten million items', async () => {
    const view = await mount({
      cell: fixedCell(),
      items: new Uint32Array(10_000_000).map((_, i) => i),
    });
    await scrollTo(view, view.viewport.scrollHeight);
    expect(boxOf(view, 9_999_999).bottom).to.be.closeTo(400, 1);
    expectSeamless(view);
  });

  it('reaches the last measured row by the scrollbar', async () => {
    const view = await mount({ cell: makeCell(), items: unevenRows(300_000) });
    await scrollTo(view, view.viewport.scrollHeight);
    expect(boxOf(view, 299_999).bottom).to.be.closeTo(400, 1);
  });

  it('refuses more than the limit, and keeps what it shows', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(3) });
    expect(() => (view.items = new Array(20_000_001))).to.throw(RangeError, '20,000,000');
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([0, 1, 2]);
  });
});

describe('cells with no size', () => {
  it('makes no element for a declared height of 0, and shows what follows', async () => {
    const Cell = makeCell({ size: ({ id }) => ({ height: id < 50_000 ? 0 : 50 }) });
    const view = await mount({ cell: Cell, items: rows(50_100) });
    expect(idsOnScreen(view)).to.eql(range(50_000, 50_008));
    expect(Cell.created).to.be.below(30);
  });

  it('makes a bounded number of elements when every cell measures 0', async () => {
    const Cell = makeCell({ show: () => {} });
    const view = await mount({ cell: Cell, items: MILLION });
    await scrollBy(view, 300);
    await still(view, 3);
    expect(Cell.created).to.be.within(1, 300);
  });

  it('shows cells that measure 0 at first once they have content', async () => {
    const view = await mount({ cell: makeCell({ show: () => {} }), items: rows(1000) });
    view.parentElement.insertAdjacentHTML(
      'beforeend',
      '<style>[data-id] { min-height: 50px }</style>',
    );
    await until(() => idsOnScreen(view).join() === range(0, 8).join());
    expectSeamless(view);
  });

  for (const height of [NaN, -5, Infinity, '50px']) {
    it(`reports a height of ${height} once, and measures the cell instead`, async () => {
      const errors = catchErrors();
      const Cell = makeCell({ size: () => ({ height }) });
      const view = await mount({ cell: Cell, items: rows(10_000, 0, () => ({ height: 100 })) });
      expect(errors.map(({ phase }) => phase)).to.eql(['size']);
      expect(errors[0].error.message).to.include(Cell.tag).and.include(String(height));
      expect(idsOnScreen(view)).to.eql([0, 1, 2, 3]);
    });
  }
});
