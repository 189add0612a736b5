import { expect } from '@open-wc/testing';
import '../../../src/features/selection/index.js';
import { can, engine, sendKeys, sendMouse, swipe, touch } from '../../support/commands.js';
import { focusedId, walk } from '../../support/keyboard.js';
import {
  addFeatures,
  afterTest,
  at,
  boxOf,
  catchErrors,
  fixedCell,
  middleOf,
  mount,
  record,
  rows,
  still,
  until,
} from '../../support/view.js';

const idsOf = (details) => details.map(({ id }) => id);
const pointOn = (view, id) => middleOf(boxOf(view, id).element);
const click = (view, id, button = 'left') =>
  sendMouse({ type: 'click', position: pointOn(view, id), button });

/** WebKit's driver never lets go of the right button, which would spoil every later press. */
async function rightClick(view, id) {
  if (engine !== 'webkit') return click(view, id, 'right');
  const [clientX, clientY] = pointOn(view, id);
  const init = { bubbles: true, cancelable: true, composed: true, button: 2, clientX, clientY };
  boxOf(view, id).element.dispatchEvent(new MouseEvent('contextmenu', init));
}

/** The drivers differ in whether two clicks count as a double one. */
function doubleClick(view, id) {
  for (const detail of [1, 2]) {
    boxOf(view, id).element.dispatchEvent(new MouseEvent('click', { bubbles: true, detail }));
  }
}

describe('ss-activate', () => {
  it('comes with a click where nothing selects, else with a double click, and with Enter', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(20) });
    const activated = record(view, 'ss-activate');
    await click(view, 1);
    doubleClick(view, 2);
    expect(idsOf(activated)).to.eql([1, 2]);
    view.selection = 'single';
    await click(view, 3);
    await sendKeys({ press: ' ' });
    expect(activated.length).to.equal(2);
    await walk('ArrowDown', 'Enter');
    doubleClick(view, 6);
    expect(idsOf(activated)).to.eql([1, 2, 4, 6]);
    expect(activated[2]).to.eql({ id: 4, data: { id: 4 }, indexPath: at(4) });
  });
});

describe('ss-context-menu', () => {
  async function mountWithMenu(properties) {
    const view = await mount({
      cell: fixedCell(),
      items: rows(50),
      selection: 'multiple',
      ...properties,
    });
    const native = [];
    const onNative = (event) => native.push(event.defaultPrevented);
    document.addEventListener('contextmenu', onNative);
    afterTest(() => document.removeEventListener('contextmenu', onNative));
    view.addEventListener('ss-context-menu', (event) => event.preventDefault());
    return { view, native, menus: record(view, 'ss-context-menu') };
  }

  it('comes once for a right click or the key, for the selection if the item is in it', async () => {
    const { view, native, menus } = await mountWithMenu();
    for (const item of [1, 2]) view.selectItem(at(item));
    await rightClick(view, 2);
    await rightClick(view, 5);
    expect([menus[1].x, menus[1].y]).to.eql(pointOn(view, 5));
    expect(native).to.eql([true, true]);
    view.cellAt(at(1)).focus();
    await walk('Shift+F10');
    expect(menus.map(({ id, items }) => [id, idsOf(items)])).to.eql([
      [2, [1, 2]],
      [5, [5]],
      [1, [1, 2]],
    ]);
    expect(native).not.to.include(false);
  });

  if (can('touch')) {
    it('comes with a long press, which does not select, and not with a scroll', async () => {
      const { view, menus } = await mountWithMenu();
      const [x, y] = pointOn(view, 3);
      await touch({ type: 'start', x, y });
      await until(() => menus.length);
      await touch({ type: 'end', x, y });
      await swipe({ from: [x, y + 100], to: [x, y], hold: 600 });
      await still(view);
      expect([idsOf(menus), view.selectedItems]).to.eql([[3], []]);
    });

    it('leaves a long press to reordering, unless the item is put down unmoved', async () => {
      await addFeatures('reorder');
      const { view, menus } = await mountWithMenu({ reorderable: true });
      await swipe({ from: pointOn(view, 3), to: pointOn(view, 3), steps: 1, hold: 700 });
      await until(() => menus.length);
      await still(view);
      const [x, y] = pointOn(view, 1);
      await touch({ type: 'start', x, y });
      await still(view, 40);
      await touch({ type: 'move', x, y: y + 115 });
      await touch({ type: 'end', x, y: y + 115 });
      await still(view);
      expect([idsOf(menus), idsOf(view.items.slice(0, 4))]).to.eql([[3], [0, 2, 3, 1]]);
    });
  }
});

describe('disabled items', () => {
  it('are not highlighted, selected or activated, and follow their data', async () => {
    const Cell = fixedCell(50, { shouldHighlight: ({ id }) => id !== 3 });
    const items = rows(20, 0, (id) => ({ isOff: id === 2 || id === 15 }));
    const view = await mount({
      cell: Cell,
      items,
      selection: 'multiple',
      isDisabled: ({ data }) => data.isOff,
    });
    const activated = record(view, 'ss-activate');
    await click(view, 2);
    await sendKeys({ press: 'Enter' });
    view.selectItem(at(2));
    expect([view.selectedItems, activated]).to.eql([[], []]);
    await click(view, 3);
    await click(view, 1);
    expect(Cell.calls('didHighlight')).to.eql([1]);
    await walk('Shift+ArrowDown');
    expect(idsOf(view.selectedItems)).to.eql([1, 3]);
    view.selectAll();
    expect(view.selectedItems.length).to.equal(18);
    const marked = () =>
      [...view.querySelectorAll('[disabled][aria-disabled=true]')].map((it) => it.item.id);
    expect(marked()).to.eql([2]);
    view.items = rows(20, 0, (id) => ({ isOff: id === 4 }));
    await view.updateComplete;
    expect(marked()).to.eql([4]);
  });

  it('are skipped by keys, down a column, past a long run and at the ends', async () => {
    const isDisabled = ({ id }) => [0, 4, 8].includes(id) || (id > 11 && id !== 50_000);
    const view = await mount({ cell: fixedCell(), items: rows(60_000), columns: 3, isDisabled });
    view.focus();
    expect(focusedId()).to.equal(1);
    expect(
      await walk('ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'Home', 'End', 'ArrowRight'),
    ).to.eql([7, 9, 50_000, 50_000, 1, 50_000, 50_000]);
  });

  it('are enabled, with one error, when the test throws', async () => {
    const errors = catchErrors();
    const view = await mount({
      cell: fixedCell(),
      items: rows(20),
      selection: 'single',
      isDisabled: ({ data }) => data.no.such,
    });
    await click(view, 1);
    expect([errors.length, idsOf(view.selectedItems)]).to.eql([1, [1]]);
  });
});

describe("a section's own selection", () => {
  it('stands apart from the others, with its own roles, and is cut down when its mode changes', async () => {
    const Cell = fixedCell(40);
    const buildWith = (modes) => (b) =>
      modes.forEach((selection, index) =>
        b.section(`s${index}`, { selection }, () => b.cells(rows(2, index * 10), Cell)),
      );
    const view = await mount({ build: buildWith(['single', 'single', 'multiple', undefined]) });
    const activated = record(view, 'ss-activate');
    for (const id of [0, 1, 10, 20, 30]) await click(view, id);
    await walk('Control+a');
    expect([idsOf(view.selectedItems), idsOf(activated)]).to.eql([[1, 10, 20, 21], [30]]);
    const lists = () =>
      [...view.shadowRoot.querySelectorAll('[role^=list]')].map(
        (it) => `${it.getAttribute('role')} ${it.hasAttribute('aria-multiselectable')}`,
      );
    expect(lists()).to.eql(['listbox false', 'listbox false', 'listbox true', 'list false']);
    view.buildViewModel(buildWith(['none', 'single', 'single', undefined]));
    await view.updateComplete;
    expect(idsOf(view.selectedItems)).to.eql([10, 20]);
    expect([...view.querySelectorAll('[selected]')].map(({ item }) => item.id)).to.eql([10, 20]);
    expect(lists()).to.eql(['list false', 'listbox false', 'listbox false', 'list false']);
  });
});

describe('type-ahead', () => {
  it('finds items that have no cell, whatever their case and accents, and goes round', async () => {
    const errors = catchErrors();
    const names = {
      3: 'New Delhi',
      9000: 'Łódź',
      9500: 'NEW YORK',
      9600: 'Évian',
      9700: 'Évora',
      9800: 'essen',
    };
    const view = await mount({
      cell: fixedCell(),
      items: rows(10_000, 0, (id) => ({ name: id === 7 ? null : (names[id] ?? 'x') })),
      selection: 'multiple',
      itemText: ({ name }) => name.trim(),
      isDisabled: ({ id }) => id === 9600,
    });
    const found = async (text) => {
      await sendKeys({ press: 'Escape' });
      await sendKeys({ type: text });
      await view.updateComplete;
      return focusedId();
    };
    view.focus();
    expect(await found('lodz')).to.equal(9000);
    expect(boxOf(view, 9000)).not.to.equal(undefined);
    expect(await found('E')).to.equal(9700);
    expect(await found('ee')).to.equal(9700);
    expect(await found('new y')).to.equal(9500);
    expect(await found('q')).to.equal(9500);
    view.addEventListener('keydown', (event) => event.preventDefault(), {
      capture: true,
      once: true,
    });
    expect(await found('lodz')).to.equal(9000);
    expect(view.selectedItems).to.eql([]);
    expect(errors[0].error).to.be.instanceOf(TypeError);
  });
});
