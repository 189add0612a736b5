import { expect } from '@open-wc/testing';
import {
  addFeatures,
  boxOf,
  catchErrors,
  catchWarnings,
  fixedCell,
  idsOnScreen,
  makeCell,
  mount,
  onScreen,
  painted,
  place,
  range,
  rows,
  scrollBy,
  scrollTo,
  unevenRows,
  until,
} from '../support/view.js';

for (const dir of ['ltr', 'rtl']) {
  describe(`layout (${dir})`, () => {
    it('wraps cells into lines, with insets and spacing', async () => {
      const layout = { inset: { top: 5, start: 20, end: 10 }, itemSpacing: 10, lineSpacing: 4 };
      const Cell = makeCell({ size: ({ width }) => ({ width, height: 30 }) });
      const view = await mount({
        dir,
        layout,
        cell: Cell,
        items: rows(4, 0, (id) => ({ width: [100, 200, 60, 300][id] })),
      });
      expect(range(0, 4).map((id) => place(view, id))).to.eql([
        [20, 5, 100, 30],
        [130, 5, 200, 30],
        [20, 39, 60, 30],
        [90, 39, 300, 30],
      ]);
    });

    it('breaks lines far down exactly as from the top', async () => {
      const items = rows(20_000, 0, (id) => ({ width: 40 + ((id * 37) % 130) }));
      const view = await mount({
        dir,
        cell: makeCell({ size: ({ width }) => ({ width, height: 30 }) }),
        items,
      });
      await view.scrollToItem({ section: 0, item: 15_000 });
      let used = 0;
      const starts = items.map(({ width }) => {
        if (used + width > view.viewport.clientWidth) used = 0;
        return (used += width) - width;
      });
      expect(boxOf(view, 15_000).top).to.be.closeTo(0, 0.5);
      for (const { id, start } of onScreen(view)) expect(start).to.be.closeTo(starts[id], 0.1);
      await scrollTo(view, view.viewport.scrollHeight);
      expect(boxOf(view, 19_999).bottom).to.be.closeTo(400, 1);
    });

    it('makes equal columns, and offers size one of them', async () => {
      const Square = makeCell({ size: (_, { width }) => ({ height: width }) });
      const view = await mount({
        dir,
        attributes: { columns: 3, gap: 20 },
        cell: Square,
        items: rows(5),
      });
      expect([0, 2, 3].map((id) => place(view, id))).to.eql([
        [0, 0, 120, 120],
        [280, 0, 120, 120],
        [0, 140, 120, 120],
      ]);
    });

    it('fits columns to minItemWidth, and keeps the place as they change', async () => {
      const view = await mount({
        dir,
        attributes: { 'min-item-width': 120 },
        cell: fixedCell(100),
        items: rows(9000),
      });
      await view.scrollToItem({ section: 0, item: 6000 });
      expect(onScreen(view)).to.have.length(12);
      view.style.width = '640px';
      await painted();
      expect(idsOnScreen(view)).to.eql(range(6000, 6020));
    });

    it('scrolls sideways', async () => {
      const view = await mount({
        dir,
        direction: 'horizontal',
        cell: makeCell(),
        items: rows(5000, 0, (id) => ({ width: 60 + (id % 5) * 10 })),
      });
      expect(place(view, 1)).to.eql([60, 0, 70, view.viewport.clientHeight]);
      await view.scrollToItem({ section: 0, item: 4000 });
      expect(boxOf(view, 4000).start).to.be.closeTo(0, 0.5);
      await scrollTo(view, view.viewport.scrollLeft + (dir === 'rtl' ? -30 : 30), 'scrollLeft');
      expect(boxOf(view, 4001).start).to.be.closeTo(30, 0.5);
    });

    it('follows a change of text direction', async () => {
      const view = await mount({ dir, columns: 2, cell: fixedCell(), items: rows(4) });
      view.parentElement.dir = dir === 'rtl' ? 'ltr' : 'rtl';
      await until(() => boxOf(view, 0).start === 0);
      expect(boxOf(view, 1).start).to.equal(200);
    });
  });
}

describe('layout', () => {
  it('makes a measured line as tall as its tallest cell', async () => {
    const view = await mount({
      columns: 2,
      cell: makeCell(),
      items: rows(4, 0, (id) => ({ height: [30, 70, 20, 10][id] })),
    });
    expect([1, 2].map((id) => place(view, id))).to.eql([
      [200, 0, 200, 70],
      [0, 70, 200, 20],
    ]);
  });

  it('takes dimensions as pixels, a percentage or a function', async () => {
    const layout = [
      { itemWidth: 150, itemHeight: '25%' },
      { itemWidth: '50%', itemHeight: (room) => room / 8, inset: 20 },
    ];
    const Cell = fixedCell(999);
    const view = await mount({
      layout,
      build: (b) => [0, 10].forEach((first) => b.section(() => b.cells(rows(2, first), Cell))),
    });
    expect([1, 11].map((id) => place(view, id))).to.eql([
      [150, 0, 150, 100],
      [200, 120, 180, 45],
    ]);
    expect(view.sizeForItem({ section: 1, item: 0 })).to.eql({ width: 180, height: 45 });
  });

  it("lets a section's layout win over the view's", async () => {
    const Cell = fixedCell();
    const view = await mount({
      attributes: { columns: 4, gap: 8 },
      build(b) {
        b.section('own', { minItemWidth: 180 }, () => b.cells(rows(2), Cell));
        b.section('inherited', () => b.cells(rows(2, 10), Cell));
      },
    });
    expect([1, 11].map((id) => place(view, id))).to.eql([
      [204, 0, 196, 50],
      [102, 50, 94, 50],
    ]);
  });

  it('asks a layout function again when the view is resized, and keeps the place', async () => {
    const layout = (_section, _index, { width }) => ({ columns: width > 500 ? 4 : 1 });
    const view = await mount({ layout, cell: makeCell(), items: unevenRows(4000) });
    await view.scrollToItem({ section: 0, item: 2000 });
    view.style.width = '800px';
    await painted();
    expect(
      onScreen(view)
        .filter(({ top }) => Math.abs(top) < 0.5)
        .map(({ id }) => id),
    ).to.eql(range(2000, 2004));
  });

  it('keeps the place when the direction changes', async () => {
    const view = await mount({
      cell: makeCell({ size: () => ({ width: 300, height: 300 }) }),
      items: rows(500),
    });
    await view.scrollToItem({ section: 0, item: 200 });
    view.direction = 'horizontal';
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([200, 201]);
    expect(place(view, 201)).to.eql([300, 0, 300, 300]);
  });

  for (const [kind, Cell] of [
    ['declared', makeCell({ size: ({ width, height }) => ({ width, height }) })],
    ['measured', makeCell()],
  ]) {
    it(`gives a horizontal view with no height that of its ${kind} cells`, async () => {
      const items = rows(100, 0, (id) => ({ width: 90, height: id === 1 ? 140 : 100 }));
      const view = await mount({
        direction: 'horizontal',
        style: 'height: auto',
        cell: Cell,
        items,
      });
      expect(view.viewport.clientHeight).to.equal(140);
      expect(idsOnScreen(view)).to.eql(range(0, 5));
    });
  }

  it('warns of a bad attribute, and keeps the last good value', async () => {
    const warnings = catchWarnings();
    const view = await mount({ attributes: { columns: 2 }, cell: fixedCell(), items: rows(4) });
    for (const [name, value] of [
      ['columns', '0'],
      ['direction', 'diagonal'],
      ['overscan', 'far'],
    ]) {
      view.setAttribute(name, value);
      expect(warnings.pop()).to.include(name).and.include(value);
    }
    await view.updateComplete;
    expect(place(view, 3)).to.eql([200, 50, 200, 50]);
  });

  it('refuses a bad layout, and reports a layout function that throws', async () => {
    const errors = catchErrors();
    const view = await mount({ cell: fixedCell(), items: rows(3) });
    expect(() => (view.layout = { lineSpacing: -1 })).to.throw('lineSpacing');
    view.layout = () => ({ columns: 'many' });
    await view.updateComplete;
    expect(errors[0].error.message).to.include('columns');
    expect(idsOnScreen(view)).to.eql([0, 1, 2]);
  });
});

describe('headers and footers', () => {
  const sectioned =
    (Cell, Header, layout, count = 20) =>
    (b) => {
      for (const s of range(0, count)) {
        b.section(`s${s}`, layout, () => {
          b.header({ id: `head${s}`, height: 40 }, Header);
          b.cells(unevenRows(20, s * 100), Cell);
          b.footer({ id: `foot${s}`, height: 10 }, Header);
        });
      }
    };

  it('puts them around the items, outside the insets', async () => {
    const view = await mount({ build: sectioned(fixedCell(5), makeCell(), { inset: 10 }, 2) });
    expect(['head0', 0, 'foot0', 'head1'].map((id) => place(view, id))).to.eql([
      [0, 0, 400, 40],
      [10, 50, 380, 5],
      [0, 160, 400, 10],
      [0, 170, 400, 40],
    ]);
  });

  for (const style of ['', 'height: auto']) {
    it(`sticks a header until the next pushes it off (${style || 'own height'})`, async () => {
      const view = await mount({
        style,
        build: sectioned(fixedCell(50), makeCell(), { stickyHeader: true }),
      });
      const origin = style ? view.offsetTop : 0;
      await scrollTo(view, origin + 700);
      const { top, element } = boxOf(view, 'head0');
      const box = element.getBoundingClientRect();
      expect(top).to.equal(0);
      expect(document.elementFromPoint(box.left + 5, box.top + 20).closest('[data-id]')).to.equal(
        element,
      );
      await scrollTo(view, origin + 1035);
      expect([boxOf(view, 'head0').top, boxOf(view, 'head1').top]).to.eql([-25, 15]);
      await scrollTo(view, 0);
    });
  }

  it('keeps the first row below a sticky header still when one under it grows', async () => {
    const view = await mount({ build: sectioned(makeCell(), makeCell(), { stickyHeader: true }) });
    await view.scrollToItem({ section: 5, item: 10 });
    boxOf(view, 509).element.firstChild.style.height = '300px';
    await painted();
    expect(boxOf(view, 510).top).to.be.closeTo(40, 0.5);
  });

  for (const dir of ['ltr', 'rtl']) {
    for (const [direction, edge, property] of [
      ['vertical', 'top', 'scrollTop'],
      ['horizontal', 'start', 'scrollLeft'],
    ]) {
      it(`keeps a header stuck when an earlier section changes size (${direction}, ${dir})`, async () => {
        await addFeatures('edits');
        const Cell = makeCell({ size: () => ({ [edge === 'top' ? 'height' : 'width']: 50 }) });
        const view = await mount({
          dir,
          attributes: { direction },
          layout: { stickyHeader: true },
          build: (b) => {
            b.section('before', () => b.cells(rows(100, 1000), Cell));
            b.section(() => (b.header({ id: 'head' }, Cell), b.cells(rows(500), Cell)));
          },
        });
        const forward = property === 'scrollLeft' && dir === 'rtl' ? -1 : 1;
        const expectStuck = async (when) => {
          await painted();
          expect(boxOf(view, 'head')?.[edge], when).to.be.closeTo(0, 0.5);
        };
        await view.scrollToItem({ section: 1, item: 200 });
        view.deleteItem({ section: 0, item: 0 });
        await expectStuck('at rest');
        await scrollTo(view, view.viewport[property] + forward, property);
        view.deleteItem({ section: 0, item: 0 });
        await expectStuck('while scrolling');
      });
    }
  }

  it('sticks a header a million rows into its section', async () => {
    const Cell = fixedCell();
    const view = await mount({
      layout: { stickyHeader: true },
      build: (b) =>
        b.section(() => (b.header({ id: 'head' }, Cell), b.cells(rows(1_000_000), Cell))),
    });
    await view.scrollToItem({ section: 0, item: 900_000 });
    expect(boxOf(view, 'head').top).to.be.closeTo(0, 0.5);
    expect(boxOf(view, 900_000).top).to.be.closeTo(50, 0.5);
  });

  for (const behavior of ['instant', 'smooth']) {
    it(`lands a far, unmeasured item under a sticky header (${behavior})`, async () => {
      const view = await mount({
        build: sectioned(makeCell(), makeCell(), { stickyHeader: true }, 3000),
      });
      await view.scrollToItem({ section: 's2500', item: 7 }, { behavior });
      expect(boxOf(view, 250_007).top).to.be.closeTo(40, 1);
      expect(boxOf(view, 'head2500').top).to.be.closeTo(0, 1);
      for (let step = 0; step < 20; step++) {
        const first = onScreen(view).find(({ id }) => typeof id === 'number');
        await scrollBy(view, -140);
        expect(boxOf(view, first.id).top - first.top).to.be.closeTo(140, 0.6);
      }
    });
  }
});
