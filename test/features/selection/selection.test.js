import { expect } from '@open-wc/testing';
import '../../../src/features/selection/index.js';
import { cellInfo } from '../../../src/core/index.js';
import { can, resetMouse, sendKeys, sendMouse, swipe, touch } from '../../support/commands.js';
import {
  addFeatures,
  at,
  boxOf,
  catchWarnings,
  fixedCell,
  middleOf,
  mount,
  onScreen,
  range,
  record,
  rows,
  scrollTo,
  still,
  until,
} from '../../support/view.js';

const selected = (view) => view.selectedItems.map(({ id }) => id);
const marked = (view, name = 'selected') =>
  onScreen(view)
    .filter(({ element }) => element.hasAttribute(name))
    .map(({ id }) => id);

async function click(view, id, key) {
  if (key) await sendKeys({ down: key });
  await sendMouse({ type: 'click', position: middleOf(boxOf(view, id).element) });
  if (key) await sendKeys({ up: key });
}

afterEach(() => resetMouse());

describe('selecting', () => {
  it('fires ss-select, which does not stick, when selection is none', async () => {
    const Cell = fixedCell();
    const view = await mount({ cell: Cell, items: rows(9) });
    const events = record(view, 'ss-select');
    await click(view, 2);
    await sendKeys({ press: 'Enter' });
    expect(events).to.eql(Array(2).fill({ indexPath: at(2), id: 2, data: { id: 2 } }));
    expect([selected(view), marked(view), Cell.calls('didSelect')]).to.eql([[], [], [2, 2]]);
  });

  it('keeps one item when single, and tells cells and listeners in order', async () => {
    const Cell = fixedCell();
    const view = await mount({ selection: 'single', cell: Cell, items: rows(9) });
    await click(view, 1);
    const log = [];
    for (const name of ['ss-select', 'ss-deselect', 'ss-selection-change']) {
      view.addEventListener(name, ({ detail }) =>
        log.push(`${name} ${detail.id ?? detail.items[0].id}`),
      );
    }
    Cell.log.length = 0;
    await click(view, 3, 'Shift');
    expect(log).to.eql(['ss-deselect 1', 'ss-select 3', 'ss-selection-change 3']);
    expect(Cell.log.map(([name, { id }]) => name + id)).to.eql([
      'didHighlight3',
      'didUnhighlight3',
      'didDeselect1',
      'didSelect3',
    ]);
    expect(marked(view)).to.eql([3]);
  });

  it('takes ranges with Shift, across sections, and toggles with Control', async () => {
    const Cell = fixedCell();
    const view = await mount({
      selection: 'multiple',
      build: (b) => [0, 3].forEach((first) => b.section(() => b.cells(rows(3, first), Cell))),
    });
    await click(view, 1);
    await click(view, 4, 'Shift');
    expect(marked(view)).to.eql([1, 2, 3, 4]);
    expect(String(getSelection())).to.equal('');
    await click(view, 0, 'Shift');
    await click(view, 5, 'Control');
    await click(view, 1, 'Control');
    expect(selected(view)).to.eql([0, 5]);
    await click(view, 2);
    expect(selected(view)).to.eql([2]);
  });

  it('selects with Space, Shift and an arrow, and Control A', async () => {
    const view = await mount({ selection: 'multiple', cell: fixedCell(), items: rows(30) });
    view.focus();
    for (const press of [' ', 'ArrowDown', 'ArrowDown', ' ']) await sendKeys({ press });
    expect(selected(view)).to.eql([0, 2]);
    await sendKeys({ down: 'Shift' });
    for (const press of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp']) {
      await sendKeys({ press });
    }
    await sendKeys({ up: 'Shift' });
    expect(selected(view)).to.eql([2, 3, 4]);
    await sendKeys({ down: 'Control' });
    await sendKeys({ press: 'a' });
    await sendKeys({ up: 'Control' });
    expect(selected(view)).to.eql(range(0, 30));
  });

  it('lets a cell refuse', async () => {
    const Cell = fixedCell(50, {
      shouldSelect: ({ id }) => id !== 2,
      shouldDeselect: ({ id }) => id !== 1,
    });
    const view = await mount({ selection: 'multiple', cell: Cell, items: rows(9) });
    await click(view, 2);
    expect(selected(view)).to.eql([]);
    await click(view, 0);
    await click(view, 3, 'Shift');
    await click(view, 1, 'Control');
    expect(selected(view)).to.eql([0, 1, 3]);
  });

  it('does not select for a click on a button or a link in a cell', async () => {
    const show = (cell) => (cell.innerHTML = '<button>Buy</button> <a href="#more">More</a>');
    const view = await mount({
      selection: 'single',
      cell: fixedCell(50, { show }),
      items: rows(3),
    });
    const events = record(view, 'ss-select');
    view.addEventListener('click', (event) => event.preventDefault());
    for (const control of boxOf(view, 1).element.children) {
      await sendMouse({ type: 'click', position: middleOf(control) });
    }
    expect([events, selected(view)]).to.eql([[], []]);
  });

  if (can('touch')) {
    it('toggles on each tap, and not for a touch that turns into a scroll', async () => {
      const Cell = fixedCell();
      const view = await mount({ selection: 'multiple', cell: Cell, items: rows(99) });
      for (const [id, expected] of [
        [1, '1'],
        [4, '1,4'],
        [1, '4'],
      ]) {
        const [x, y] = middleOf(boxOf(view, id).element);
        await touch({ type: 'start', x, y });
        await until(() => marked(view, 'highlighted').join() === String(id));
        await touch({ type: 'end', x, y });
        await until(() => selected(view).join() === expected);
      }
      await swipe({ from: [200, 330], to: [200, 200], hold: true });
      await still(view);
      expect([selected(view), marked(view, 'highlighted')]).to.eql([[4], []]);
      expect(Cell.calls('didUnhighlight')).to.eql(Cell.calls('didHighlight'));
    });
  }
});

describe('the selection', () => {
  it('is never shown, nor a highlight, by a recycled cell', async () => {
    const view = await mount({ selection: 'multiple', cell: fixedCell(), items: rows(1000) });
    for (const item of range(0, 12)) view.selectItem(at(item));
    await sendMouse({ type: 'move', position: middleOf(boxOf(view, 3).element) });
    await sendMouse({ type: 'down' });
    expect(marked(view, 'highlighted')).to.eql([3]);
    document.activeElement.blur();
    await scrollTo(view, 9000);
    expect([marked(view), marked(view, 'highlighted')]).to.eql([[], []]);
    await scrollTo(view, 500);
    expect(marked(view)).to.eql([10, 11]);
  });

  it('follows identity through updates and moves, and drops what is deleted', async () => {
    await addFeatures('edits');
    const Cell = fixedCell();
    const build =
      (...lists) =>
      (b) =>
        lists.forEach((ids, s) =>
          b.section(`s${s}`, () =>
            b.cells(
              ids.map((id) => ({ id })),
              Cell,
            ),
          ),
        );
    const view = await mount({ selection: 'multiple', build: build([1, 2, 3], [3, 4]) });
    for (const item of [0, 1, 2]) view.selectItem(at(item));
    const changes = record(view, 'ss-selection-change');
    view.buildViewModel(build([0, 3, 1], [2, 3, 4]));
    await view.updateComplete;
    expect([view.selectedItems.map(({ indexPath }) => indexPath), changes]).to.eql([
      [at(1), at(2), at(0, 1)],
      [],
    ]);
    view.deleteItem(at(1));
    await view.updateComplete;
    expect(changes.map(({ items }) => items.map(({ id }) => id))).to.eql([[1, 2]]);
    expect(marked(view)).to.eql([1, 2]);
  });

  it('takes in a million items without reading one, and not those added later', async () => {
    await addFeatures('edits');
    let reads = 0;
    const Cell = fixedCell();
    const view = await mount({
      selection: 'multiple',
      cell: Cell,
      itemKey: ({ id }) => (reads++, id),
      items: rows(1_000_000),
    });
    const changes = record(view, 'ss-selection-change');
    reads = 0;
    view.selectAll();
    view.deselectItem(at(2));
    await view.updateComplete;
    expect(reads).to.be.below(100);
    view.insertItem(cellInfo(Cell, { id: 'new' }), at(1));
    await view.updateComplete;
    expect(marked(view)).to.eql([0, 1, 3, 4, 5, 6]);
    expect(changes[0].items).to.have.length(1_000_000);
    view.clearSelection();
    expect([selected(view), marked(view)]).to.eql([[], []]);
  });

  it('shrinks with its mode, and says why a call does nothing', async () => {
    const warnings = catchWarnings();
    const view = await mount({ selection: 'multiple', cell: fixedCell(), items: rows(4) });
    view.selectAll();
    view.selection = 'single';
    await view.updateComplete;
    expect(marked(view)).to.eql([0]);
    view.selection = 'none';
    await view.updateComplete;
    view.selectItem(at(1));
    expect([marked(view), warnings.length]).to.eql([[], 1]);
    expect(() => view.deselectItem(at(4))).to.throw(RangeError);
  });
});
