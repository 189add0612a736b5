import { expect, fixture, html } from '@open-wc/testing';
import {
  afterTest,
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
  still,
  unevenRows,
  until,
} from '../support/view.js';

describe('a view that is hidden or moved', () => {
  it('renders in the frame that shows its display: none parent', async () => {
    const Cell = makeCell();
    const view = await mount({ cell: Cell, items: unevenRows(1000), parentStyle: 'display: none' });
    expect(Cell.created).to.equal(0);
    await painted();
    view.parentElement.style.display = '';
    await painted();
    expect(idsOnScreen(view)[0]).to.equal(0);
    expectSeamless(view);
  });

  it('opens in a dialog at the item that was asked for while it was closed', async () => {
    const dialog = await fixture(
      html`<dialog>
        <ss-collection-view style="width: 300px; height: 300px"></ss-collection-view>
      </dialog>`,
    );
    const view = Object.assign(dialog.firstElementChild, {
      cell: makeCell(),
      items: unevenRows(1000),
    });
    await view.scrollToItem({ section: 0, item: 600 });
    dialog.showModal();
    await painted();
    expect(onScreen(view)[0].id).to.equal(600);
    expectSeamless(view);
  });

  it('renders once a detached tree is attached', async () => {
    const parent = await fixture(html`<div></div>`);
    const view = Object.assign(document.createElement('ss-collection-view'), {
      cell: fixedCell(),
      items: rows(50),
    });
    view.style.height = '200px';
    await view.reloadData();
    parent.append(view);
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([0, 1, 2, 3]);
  });

  const absences = {
    'moved to another parent': (view, change) => {
      change();
      view.parentElement.appendChild(document.createElement('section')).append(view);
    },
    'off the page for a while': async (view, change) => {
      const parent = view.parentElement;
      view.remove();
      await painted();
      change();
      await painted();
      parent.append(view);
    },
    'hidden for a while': async (view, change) => {
      view.hidden = true;
      await painted();
      change();
      await painted();
      view.hidden = false;
    },
  };
  for (const [name, leave] of Object.entries(absences)) {
    it(`keeps its place when it is ${name}, through a prepend`, async () => {
      const items = unevenRows(3000);
      const view = await mount({ cell: makeCell(), items });
      await view.scrollToItem({ section: 0, item: 1500 }, { offset: -7 });
      await leave(view, () => (view.items = [...unevenRows(40, -40), ...items]));
      await painted();
      expect(boxOf(view, 1500).top).to.be.closeTo(-7, 0.5);
      await scrollBy(view, 20);
      expect(boxOf(view, 1501).top).to.be.closeTo(items[1500].height - 27, 1);
      expectSeamless(view);
    });
  }
});

describe('scaled and fractional sizes', () => {
  const fractional = rows(3000, 0, (id) => ({ height: 30.3 + (id % 7) * 3.37 }));
  const cases = {
    'a scaled ancestor': 'transform: scale(0.6); transform-origin: 0 0',
    'a zoomed page': 'zoom: 1.25',
    'no scaling': '',
  };
  for (const [name, parentStyle] of Object.entries(cases)) {
    it(`leaves no gaps or drift with ${name}`, async () => {
      const view = await mount({ cell: makeCell(), items: fractional, parentStyle });
      await view.scrollToItem({ section: 0, item: 2500 });
      expect(boxOf(view, 2500).top).to.be.closeTo(0, 1);
      for (let step = 0; step < 8; step++) {
        await scrollBy(view, 111);
        expectSeamless(view);
      }
    });
  }

  it('leaves no gaps between fractional rows millions of pixels down', async () => {
    const view = await mount({ cell: fixedCell(33.3), items: rows(240_000) });
    await view.scrollToItem({ section: 0, item: 230_001 });
    expect(boxOf(view, 230_001).top).to.be.closeTo(0, 0.6);
    expectSeamless(view);
  });
});

describe('a view with no height', () => {
  afterEach(() => window.scrollTo(0, 0));

  it('grows to its content and recycles against the page', async () => {
    const Cell = fixedCell();
    const view = await mount({
      cell: Cell,
      items: rows(10_000),
      style: 'height: auto; margin-top: 300px',
    });
    expect(view.offsetHeight).to.equal(500_000);
    expect(view.viewport).to.equal(document.scrollingElement);
    await scrollTo(view, view.offsetTop + 250_000);
    expect(onScreen(view)[0]).to.include({ id: 5000, top: 0 });
    expectSeamless(view);
    expect(Cell.created).to.be.below(40);
  });

  it('leaves the page where it is when its content brings the scrollbar', async () => {
    const view = await mount({
      cell: makeCell(),
      style: 'width: auto; height: auto; margin-top: 500px',
    });
    view.items = unevenRows(100);
    await still(view, 3);
    expect(window.scrollY).to.equal(0);
  });

  it('reaches the last of a million rows with the page', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(1_000_000), style: 'height: auto' });
    await scrollTo(view, view.viewport.scrollHeight);
    expect(idsOnScreen(view).at(-1)).to.equal(999_999);
  });

  it('recycles against a scrolling ancestor, also a scaled one', async () => {
    const parentStyle =
      'height: 300px; overflow: auto; transform: scale(0.5); transform-origin: 0 0';
    const Cell = fixedCell();
    const view = await mount({
      cell: Cell,
      items: rows(10_000),
      style: 'height: auto',
      parentStyle,
    });
    expect(view.viewport).to.equal(view.parentElement);
    await scrollTo(view, 100_000);
    expect(view.visibleItems.map(({ id }) => id)).to.eql(range(2000, 2006));
    await view.scrollToItem({ section: 0, item: 7000 });
    expect(view.parentElement.scrollTop).to.equal(350_000);
    expect(Cell.created).to.be.below(20);
  });

  it('fills in when content above it goes away with no scroll', async () => {
    const view = await mount({
      cell: fixedCell(),
      items: rows(1000),
      style: 'height: auto; margin-top: 3000px',
    });
    await painted();
    view.style.marginTop = '0';
    await until(() => idsOnScreen(view).length > 15);
    expect(idsOnScreen(view)[0]).to.equal(0);
  });

  it('grows up to a max-height and scrolls itself from there', async () => {
    const view = await mount({
      cell: fixedCell(),
      items: rows(3),
      style: 'height: auto; max-height: 300px',
    });
    expect(view.offsetHeight).to.equal(150);
    view.items = rows(1000);
    await view.updateComplete;
    await scrollTo(view, 1000);
    expect(view.offsetHeight).to.equal(300);
    expect(idsOnScreen(view)).to.eql(range(20, 26));
  });

  it('follows a height that comes and goes', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(1000), style: 'height: auto' });
    view.style.height = '200px';
    await until(() => view.viewport !== document.scrollingElement);
    await scrollTo(view, 500);
    expect(idsOnScreen(view)).to.eql(range(10, 14));
    view.style.height = 'auto';
    await until(() => idsOnScreen(view).length > 10);
    expect(view.offsetHeight).to.equal(50_000);
  });

  it("does not trouble a page's own resize observer when a row grows", async () => {
    const view = await mount({ cell: makeCell(), items: unevenRows(5), style: 'height: auto' });
    const observer = new ResizeObserver(() => {});
    observer.observe(document.body);
    afterTest(() => observer.disconnect());
    await painted();
    const before = view.offsetHeight;
    boxOf(view, 0).element.firstChild.style.height = '130px';
    await until(() => view.offsetHeight === before + 100);
  });
});

describe('a view in a layout', () => {
  const layouts = {
    'a flex column': [
      'display: flex; flex-direction: column; height: 300px',
      'height: auto; flex: 1',
    ],
    'a grid row': ['display: grid; grid-template-rows: 1fr; height: 300px', 'height: auto'],
    'display: block': ['', 'display: block; height: 300px'],
  };
  for (const [name, [parentStyle, style]] of Object.entries(layouts)) {
    it(`scrolls itself in ${name}`, async () => {
      const view = await mount({ cell: fixedCell(), items: rows(1000), parentStyle, style });
      await scrollTo(view, 500);
      expect(view.offsetHeight).to.equal(300);
      expect(idsOnScreen(view)).to.eql(range(10, 16));
    });
  }

  it('settles when its content fits only beside a scrollbar', async () => {
    const Square = makeCell({ size: (_, { width }) => ({ height: width + 5 }) });
    const view = await mount({ cell: Square, items: rows(1) });
    await still(view, 5);
    const { width, height } = boxOf(view, 0);
    expect([width, height]).to.eql([view.viewport.clientWidth, width + 5]);
  });

  it('works inside a cell of another view', async () => {
    const Inner = fixedCell(20);
    const Outer = makeCell({
      show(cell, { id }) {
        const inner =
          cell.firstChild ?? cell.appendChild(document.createElement('ss-collection-view'));
        Object.assign(inner, { cell: Inner, items: rows(2 + (id % 4), id * 10) });
      },
    });
    const view = await mount({ cell: Outer, items: rows(200) });
    await view.scrollToItem({ section: 0, item: 100 });
    await still(view, 4);
    expectSeamless(view);
    for (const { id, height } of onScreen(view)) expect(height).to.equal(20 * (2 + (id % 4)));
  });
});
