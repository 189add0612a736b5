import { expect } from '@open-wc/testing';
import '../../../src/features/swipe/index.js';
import { expectAccessible } from '../../support/axe.js';
import { can, sendKeys, sendMouse, swipe } from '../../support/commands.js';
import { walk } from '../../support/keyboard.js';
import {
  addFeatures,
  at,
  boxOf,
  catchErrors,
  fixedCell,
  focused,
  idsOnScreen,
  middleOf,
  mount,
  onScreen,
  parts,
  record,
  rows,
  scrollTo,
  still,
  until,
} from '../../support/view.js';

const ACTIONS = {
  start: [{ action: 'pin', label: '<Pin>' }],
  end: [
    { action: 'delete', label: 'Delete', destructive: true },
    { action: 'flag', label: 'Flag' },
  ],
};

async function mountList(properties) {
  const view = await mount({
    cell: fixedCell(),
    items: rows(200),
    swipeActions: () => ACTIONS,
    ...properties,
  });
  const [actions, selected] = [record(view, 'ss-action'), record(view, 'ss-select')];
  return { view, selected, sent: () => actions.map(({ action, id }) => `${action} ${id}`) };
}

/** The labels of the buttons that can be pressed, left to right. */
const shown = (view) =>
  parts(view, 'swipe-action')
    .filter((button) => button.contains(view.shadowRoot.elementFromPoint(...middleOf(button))))
    .sort((a, b) => middleOf(a)[0] - middleOf(b)[0])
    .map(({ textContent }) => textContent);
const movedIds = (view) =>
  onScreen(view)
    .filter(({ start }) => Math.abs(start) > 0.5)
    .map(({ id }) => id);
const closed = (view) => until(() => !parts(view, 'swipe-action').length && !movedIds(view).length);

async function dragMouse({ from, to }) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  for (const share of [0.05, 0.5, 1]) {
    await sendMouse({
      type: 'move',
      position: from.map((start, axis) => Math.round(start + (to[axis] - start) * share)),
    });
  }
  await sendMouse({ type: 'up' });
}

const DRAGS = {
  mouse: dragMouse,
  ...(can('swipe') && { finger: (path) => swipe({ ...path, steps: 5 }) }),
};

/** Drags from near the edge that a row moves away from. */
async function dragRow(drag, view, id, dx, dy = 0) {
  const y = middleOf(boxOf(view, id).element)[1];
  const x = middleOf(view)[0] - Math.sign(dx) * 150;
  await drag({ from: [x, y], to: [x + dx, y + dy] });
  await still(view, 4);
}

for (const [name, drag] of Object.entries(DRAGS)) {
  for (const dir of ['ltr', 'rtl']) {
    it(`opens one row at a time on either side, and runs actions (${name}, ${dir})`, async () => {
      const { view, sent, selected } = await mountList({ dir, selection: 'single' });
      const way = dir === 'rtl' ? -1 : 1;
      await dragRow(drag, view, 2, -110 * way, 8);
      expect(shown(view)).to.eql(way > 0 ? ['Flag', 'Delete'] : ['Delete', 'Flag']);
      await dragRow(drag, view, 4, 60 * way);
      expect([shown(view), movedIds(view), sent()]).to.eql([['<Pin>'], [4], []]);
      await sendMouse({ type: 'click', position: middleOf(parts(view, 'swipe-pin')[0]) });
      await closed(view);
      await dragRow(drag, view, 1, -300 * way);
      await closed(view);
      expect([sent(), selected]).to.eql([['pin 4', 'delete 1'], []]);
      expect(view.querySelector('[highlighted]')).to.equal(null);
    });
  }
}

it('closes on a scroll, Escape or a tap, and never passes its state to another item', async () => {
  const { view, selected, sent } = await mountList();
  const closings = [
    () => sendKeys({ press: 'Escape' }),
    () =>
      sendMouse({
        type: 'click',
        position: [middleOf(view)[0] - 100, middleOf(boxOf(view, 3).element)[1]],
      }),
    () => sendMouse({ type: 'click', position: middleOf(boxOf(view, 5).element) }),
    () => scrollTo(view, 20),
  ];
  for (const close of closings) {
    await dragRow(dragMouse, view, 3, -110);
    expect(movedIds(view)).to.eql([3]);
    await close();
    await closed(view);
  }
  await dragRow(dragMouse, view, 3, -110);
  view.items = [...rows(5, -5), ...view.items];
  await still(view, 4);
  expect([movedIds(view), shown(view)]).to.eql([[3], ['Flag', 'Delete']]);
  view.items = view.items.map((item) => (item.id === 3 ? { id: 'other' } : item));
  await view.updateComplete;
  expect([movedIds(view), shown(view), selected, sent()]).to.eql([[], [], [], []]);
});

it('is used by key, says what a row has, and hands the focus on from a deleted row', async () => {
  const { view, sent } = await mountList({ attributes: { 'aria-label': 'Mail' } });
  view.addEventListener(
    'ss-action',
    ({ detail }) => (view.items = view.items.filter(({ id }) => id !== detail.id)),
  );
  view.cellAt(at(1)).focus();
  expect(focused().getAttribute('aria-description')).to.equal('Actions: <Pin>, Delete, Flag');
  const visited = [];
  for (const press of ['ArrowLeft', 'Escape', 'Shift+F10', 'ArrowLeft', 'ArrowLeft', 'End']) {
    await walk(press);
    visited.push(focused().textContent);
  }
  expect(visited).to.eql(['<Pin>', '1', 'Delete', 'Flag', '<Pin>', 'Delete']);
  await still(view, 4);
  await expectAccessible(view);
  await sendKeys({ press: 'Enter' });
  await closed(view);
  expect([sent(), focused().textContent]).to.eql([['delete 1'], '2']);
  await sendKeys({ press: 'ArrowRight' });
  view.items = view.items.filter(({ id }) => id !== 2);
  await closed(view);
  expect(focused().textContent).to.equal('3');

  const errors = catchErrors();
  await sendKeys({ press: 'ArrowRight' });
  await until(() => shown(view).length);
  view.buildViewModel(() => {});
  await closed(view);
  expect([errors, view.visibleItems]).to.eql([[], []]);
});

it('leaves alone a disabled row, and one whose actions are at fault', async () => {
  const errors = catchErrors();
  const { view } = await mountList({
    isDisabled: ({ id }) => id === 1,
    swipeActions: ({ id }) => (id === 2 ? { end: [{ action: 'nameless' }] } : ACTIONS),
  });
  for (const id of [1, 2]) {
    await dragRow(dragMouse, view, id, -110);
    expect(movedIds(view)).to.eql([]);
  }
  expect(errors.map(({ error }) => error.message)).to.eql([
    '<ss-collection-view>: swipeActions().end[0].label must be a string, not undefined.',
  ]);
});

it('has an index bar make way for its buttons', async () => {
  await addFeatures('index-bar');
  const { view } = await mountList({ indexBar: true, layout: { indexTitle: 'A' } });
  const hasBar = () => getComputedStyle(parts(view, 'index-bar')[0]).visibility === 'visible';
  await dragRow(dragMouse, view, 3, -110);
  expect([shown(view), hasBar()]).to.eql([['Flag', 'Delete'], false]);
  await sendKeys({ press: 'Escape' });
  await until(hasBar, 'the index bar');
});

it('takes only its own moves, beside scrolling, reordering and a rail', async () => {
  await addFeatures('paging', 'reorder');
  const Cell = fixedCell();
  const { view } = await mountList({
    items: undefined,
    reorderable: true,
    canDrag: ({ id }) => id >= 0,
    build(b) {
      b.section({ direction: 'horizontal', itemWidth: 100 }, () => b.cells(rows(20, -20), Cell));
      b.section(() => b.cells(rows(100), Cell));
    },
  });
  const rowIds = () => idsOnScreen(view).filter((id) => id >= 0);
  await dragRow(dragMouse, view, 0, 10, 115);
  expect([rowIds().slice(0, 3), shown(view)]).to.eql([[1, 2, 0], []]);
  await dragRow(dragMouse, view, 3, -110, 70);
  expect([rowIds().slice(3, 5), shown(view)]).to.eql([
    [3, 4],
    ['Flag', 'Delete'],
  ]);
  if (!can('swipe')) return;
  await dragRow(DRAGS.finger, view, -18, -150);
  expect([idsOnScreen(view).includes(-20), shown(view)]).to.eql([false, []]);
  await dragRow(DRAGS.finger, view, 5, -40, -150);
  expect([view.viewport.scrollTop > 100, shown(view)]).to.eql([true, []]);
});
