import { expect } from '@open-wc/testing';
import { cellInfo } from '../../src/core/index.js';
import {
  addFeatures,
  boxOf,
  catchErrors,
  expectSeamless,
  fixedCell,
  idsOnScreen,
  makeCell,
  mount,
  nextFrame,
  painted,
  range,
  record,
  rows,
  scrollTo,
  unevenRows,
  until,
} from '../support/view.js';

const sizedCell = () => makeCell({ size: ({ height }) => ({ height }) });
const evenRows = (count) => rows(count, 0, () => ({ height: 50 }));
const edit = (view, index, change) =>
  (view.items = view.items.with(index, { ...view.items[index], ...change }));

describe('scrolling in every frame', () => {
  const STEPS = [...Array(8).fill(60), ...Array(6).fill(250), -250, 250, -3, 3, -120, -120, -390];

  for (const [name, options] of [
    ['declared', () => ({ cell: fixedCell(), items: rows(1000) })],
    ['measured', () => ({ cell: makeCell(), items: unevenRows(1000) })],
  ]) {
    it(`keeps ${name} rows seamless and announced, through changes of speed and direction`, async () => {
      const view = await mount(options());
      const displayed = new Set(idsOnScreen(view));
      view.addEventListener('ss-will-display', ({ detail }) => displayed.add(detail.id));
      view.addEventListener('ss-did-end-displaying', ({ detail }) => displayed.delete(detail.id));
      await nextFrame();
      for (const step of STEPS) {
        view.viewport.scrollTop += step;
        await painted();
        expectSeamless(view);
        expect([...displayed]).to.have.members(idsOnScreen(view));
      }
    });
  }

  it('has the whole overscan ready ahead, and on both sides once it pauses', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(1000), overscan: 200 });
    const isReady = (top) =>
      [...view.children].some((cell) => !cell.hidden && cell.item.id === Math.floor(top / 50));
    for (let top = 100; top <= 1500; top += 100) {
      view.viewport.scrollTop = top;
      await painted();
      expect(isReady(top + 400 + 199), `ahead of ${top}`).to.equal(true);
    }
    await until(() => isReady(1500 - 199));
  });

  it('does not pull back a reader who turns round at the end of a chat', async () => {
    await addFeatures('chat');
    const view = await mount({ cell: fixedCell(), items: rows(100), stickToEnd: true });
    const ends = record(view, 'ss-scroll-end');
    await scrollTo(view, 4400);
    for (const top of [4450, 4500, 4550, 4600, 4550, 4500]) {
      view.viewport.scrollTop = top;
      await painted();
    }
    await until(() => ends.at(-1)?.offset === 4500);
    expect(idsOnScreen(view)).to.eql(range(90, 98));
  });
});

describe('the first layout', () => {
  it('leaves no room for a scrollbar that many small items turn out not to need', async () => {
    const view = await mount({ cell: fixedCell(1), items: rows(300) });
    expect(boxOf(view, 0).width).to.equal(400);
  });
});

describe('editing one item', () => {
  it('asks no other item for its size, and configures no other cell', async () => {
    await addFeatures('edits');
    const asked = [];
    const Cell = makeCell({ size: ({ id }) => (asked.push(id), { height: 50 }) });
    const view = await mount({ cell: Cell, items: rows(1000) });
    const updates = record(view, 'ss-update');
    await painted();
    asked.length = Cell.log.length = 0;
    edit(view, 3, { text: 'bound' });
    await view.updateComplete;
    view.updateItem(cellInfo(Cell, { id: 5, text: 'updated' }), { section: 0, item: 5 });
    await view.updateComplete;
    expect(asked).to.eql([3, 5]);
    expect(Cell.calls('configure')).to.eql([3, 5]);
    expect([3, 5].map((id) => boxOf(view, id).element.textContent)).to.eql(['bound', 'updated']);
    expect(updates).to.have.length(2);
  });

  for (const [name, cell] of [
    ['declared', sizedCell],
    ['measured', makeCell],
  ]) {
    it(`moves the rows after it when its ${name} size changes`, async () => {
      const view = await mount({ cell: cell(), items: evenRows(1000) });
      edit(view, 2, { height: 120 });
      await view.updateComplete;
      expect(boxOf(view, 3).top).to.equal(220);
      expectSeamless(view);
    });
  }

  it('shows an item that was edited off screen once it is scrolled to', async () => {
    const view = await mount({ cell: sizedCell(), items: evenRows(1000) });
    edit(view, 40, { text: 'edited' });
    await view.updateComplete;
    await scrollTo(view, 2000);
    expect(boxOf(view, 40).element.textContent).to.equal('edited');
  });

  it('changes the element when the item has another cell, of the same size', async () => {
    await addFeatures('edits');
    const Other = fixedCell();
    const view = await mount({ cell: fixedCell(), items: rows(100) });
    view.updateItem(cellInfo(Other, { id: 2 }), { section: 0, item: 2 });
    await view.updateComplete;
    expect(boxOf(view, 2).element.localName).to.equal(Other.tag);
    expect(idsOnScreen(view)).to.eql(range(0, 8));
  });

  it('treats another id as another item', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(100) });
    const left = record(view, 'ss-did-end-displaying');
    edit(view, 2, { id: 200 });
    await view.updateComplete;
    expect(left.map(({ id }) => id)).to.eql([2]);
    expect(idsOnScreen(view)[2]).to.equal(200);
  });

  it('follows a layout function that reads the items', async () => {
    const layout = ({ items }) => ({ columns: items[0].data.columns ?? 1 });
    const view = await mount({ cell: fixedCell(), items: rows(100), layout });
    edit(view, 0, { columns: 2 });
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql(range(0, 16));
  });

  it('takes in a scroll and a resize from the same task', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(1000) });
    view.viewport.scrollTop = 5000;
    edit(view, 100, { text: 'scrolled' });
    await view.updateComplete;
    expect(boxOf(view, 100).element.textContent).to.equal('scrolled');
    view.style.height = '800px';
    edit(view, 101, { text: 'resized' });
    await view.updateComplete;
    expect(view.visibleItems).to.have.length(16);
  });

  it('reports a cell that throws, and goes on', async () => {
    const errors = catchErrors();
    const show = (cell, { text, id }) => (cell.textContent = text === null ? text.length : id);
    const view = await mount({ cell: fixedCell(50, { show }), items: rows(100) });
    edit(view, 2, { text: null });
    await view.updateComplete;
    expect(errors.map(({ phase }) => phase)).to.eql(['cell']);
    expect(idsOnScreen(view)).to.eql(range(0, 8));
  });

  it('leaves a frozen array as it is', async () => {
    await addFeatures('edits');
    const Cell = fixedCell();
    const items = Object.freeze(rows(3));
    const view = await mount({ cell: Cell, items });
    view.appendItem(cellInfo(Cell, { id: 3 }));
    view.updateItem(cellInfo(Cell, { id: 9 }), { section: 0, item: 0 });
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([9, 1, 2, 3]);
    expect(items).to.eql(rows(3));
  });
});
