import { expect } from '@open-wc/testing';
import { moveItems } from '../../../src/features/reorder/model/lists.js';
import { TrackedItems } from '../../../src/features/reorder/model/tracked-items.js';
import { buildViewModel, cellInfo } from '../../../src/core/index.js';
import {
  addFeatures,
  boxOf,
  fixedCell,
  focused,
  idsOnScreen,
  painted,
  part,
  range,
  record,
  rows,
  until,
} from '../../support/view.js';
import {
  at,
  below,
  dragMouse,
  grab,
  isClean,
  letGo,
  markedIds,
  mountReorderable,
  moveMouse,
  order,
  pointIn,
  press,
  previewOf,
  sectionsOf,
  spoken,
  summary,
} from './helpers.js';

describe('an update in the middle of a drag', () => {
  it('keeps what was inserted, and moves the item with its newest data', async () => {
    const view = await mountReorderable();
    const dropped = record(view, 'ss-did-reorder');
    await grab(pointIn(view, 1));
    view.items = [{ id: 9 }, ...rows(6, 0, () => ({ text: 'new' }))];
    await painted();
    expect(markedIds(view)).to.eql([1]);
    await moveMouse(below(view, 3));
    await letGo();
    expect(order(view)).to.eql([[9, 0, 2, 3, 1, 4, 5]]);
    expect(dropped[0].items).to.eql([{ indexPath: at(0, 2), id: 1, data: { id: 1, text: 'new' } }]);
  });

  it('leaves out the items that were deleted, the one that was held included', async () => {
    await addFeatures('selection');
    const view = await mountReorderable({ selection: 'multiple' });
    for (const item of [0, 1, 2]) view.selectItem(at(0, item));
    await grab(pointIn(view, 1));
    view.deleteItem(at(0, 1));
    await painted();
    expect(part(view, 'drag-count').textContent).to.equal('2');
    expect(previewOf(view).textContent).to.equal('02');
    await moveMouse(below(view, 4));
    await letGo();
    expect(order(view)).to.eql([[3, 4, 0, 2, 5]]);
  });

  it('ends the drag when no item is left', async () => {
    const view = await mountReorderable();
    const heard = record(view, 'ss-will-reorder');
    await grab(pointIn(view, 1));
    view.deleteItem(at(0, 1));
    await painted();
    expect(isClean(view)).to.equal(true);
    await moveMouse(below(view, 4));
    await letGo();
    expect([heard, order(view)]).to.eql([[], [[0, 2, 3, 4, 5]]]);
  });

  it('follows the item into another section, past an equal id that is not it', async () => {
    const Cell = fixedCell();
    const view = await mountReorderable({
      build: sectionsOf({ a: [0, 1], b: [2], c: [1] }, {}, Cell),
    });
    await grab(pointIn(view, 1));
    view.buildViewModel(sectionsOf({ c: [1], a: [0], b: [1, 2] }, {}, Cell));
    await painted();
    await moveMouse(below(view, 0));
    await letGo();
    expect(order(view)).to.eql([[1], [0, 1], [2]]);
  });

  it('keeps a page that arrived, and the paging', async () => {
    await addFeatures('pagination');
    const cell = fixedCell();
    const view = await mountReorderable({
      build: (b) => b.section('a', () => b.cells(rows(3), cell)),
    });
    await grab(pointIn(view, 0));
    view.loadPage(2, (b) => b.section('a', () => b.cells(rows(3, 3), cell)), { hasNext: true });
    await painted();
    await moveMouse(below(view, 4));
    await letGo();
    expect(order(view)).to.eql([[1, 2, 3, 4, 0, 5]]);
    expect(view.viewModel).to.include({ page: 2, pageCount: 2, hasNext: true });
    view.removePage(2);
    expect(order(view)).to.eql([[1, 2, 0]]);
  });

  it("keeps the keyboard's spot beside its item", async () => {
    const view = await mountReorderable();
    boxOf(view, 0).element.focus();
    await press('Alt+ArrowDown', 'ArrowDown');
    view.items = [...rows(2, 10), ...rows(6)];
    await painted();
    await press('Enter');
    expect(order(view)).to.eql([[10, 11, 1, 2, 0, 3, 4, 5]]);
  });

  it("falls back to the item's own place when the keyboard's section is deleted", async () => {
    const view = await mountReorderable({ build: sectionsOf({ a: [0, 1, 2], b: [3] }) });
    boxOf(view, 0).element.focus();
    await press('Alt+ArrowDown', 'End');
    view.deleteSection('b');
    await painted();
    await press('ArrowDown', 'Enter');
    expect(order(view)).to.eql([[1, 0, 2]]);
  });

  it('may come from ss-will-reorder itself', async () => {
    const view = await mountReorderable();
    const dropped = record(view, 'ss-did-reorder');
    view.addEventListener('ss-will-reorder', () => {
      view.insertItem(cellInfo(view.cell, { id: 9 }), at(0, 0));
    });
    await dragMouse(pointIn(view, 1), below(view, 3));
    expect(order(view)).to.eql([[9, 0, 2, 3, 1, 4, 5]]);
    expect(dropped.map(summary)).to.eql([{ ids: [1], to: at(0, 4) }]);
  });
});

describe('authored children', () => {
  const children = range(0, 4)
    .map((id) => `<div data-id="${id}" style="height: 50px">${id}</div>`)
    .join('');

  function moveChildren({ target, detail: { items, to } }) {
    const moved = items.map(({ data }) => data);
    const others = [...target.children].filter((child) => !moved.includes(child));
    for (const child of moved) target.insertBefore(child, others[to.item] ?? null);
  }

  it('are left where they are, with both events fired', async () => {
    await addFeatures('html');
    const view = await mountReorderable({ children });
    const heard = [record(view, 'ss-will-reorder'), record(view, 'ss-did-reorder')];
    const [first] = view.children;
    await dragMouse(pointIn(view, 0), below(view, 2));
    for (const details of heard) {
      expect(details.map(({ items, to }) => [items[0].data === first, to])).to.eql([
        [true, at(0, 2)],
      ]);
    }
    expect(idsOnScreen(view)).to.eql([0, 1, 2, 3]);
    expect([boxOf(view, 0).top, isClean(view)]).to.eql([0, true]);
    first.remove();
    await until(() => idsOnScreen(view).length === 3, 'the children to still be the items');
  });

  it('are moved by their owner, and keep the focus', async () => {
    await addFeatures('html');
    const view = await mountReorderable({ children });
    view.addEventListener('ss-did-reorder', moveChildren);
    await dragMouse(pointIn(view, 0), below(view, 2));
    expect(idsOnScreen(view)).to.eql([1, 2, 0, 3]);
    boxOf(view, 3).element.focus();
    await press('Alt+ArrowUp', 'Enter');
    expect([idsOnScreen(view), focused().dataset.id]).to.eql([[1, 2, 3, 0], '3']);
    expect(spoken(view)).to.equal('Dropped 1 item at position 3 of 4.');
  });
});

describe('moving and following items, at random', () => {
  function randomFrom(seed) {
    return (count) => (seed = (seed * 48_271) % 2_147_483_647) % count;
  }
  const modelOf = (lists) =>
    buildViewModel((b) =>
      lists.forEach((ids, i) => b.section(`s${i}`, () => b.cells(ids, 'a-cell'))),
    );
  const listsOf = ({ sections }) => sections.map(({ items }) => items.map(({ data }) => data));

  function scatter(ids, random) {
    const lists = [[], [], []];
    for (const id of ids) {
      const list = lists[random(3)];
      list.splice(random(list.length + 1), 0, id);
    }
    return lists;
  }

  const pathsOf = (lists, isPicked) =>
    lists.flatMap((ids, section) =>
      ids.flatMap((id, item) => (isPicked(id) ? at(section, item) : [])),
    );

  it('agrees with plain arrays', () => {
    const random = randomFrom(7);
    for (let round = 0; round < 300; round++) {
      const ids = range(0, 1 + random(60));
      const picked = new Set(ids.filter(() => random(3) === 0));
      const isPicked = (id) => picked.has(id);
      const start = scatter(ids, random);
      const tracked = new TrackedItems(modelOf(start).sections, pathsOf(start, isPicked));

      const lists = scatter(
        ids.filter(() => random(5)),
        random,
      );
      const model = modelOf(lists);
      tracked.follow(model.sections);
      expect(tracked.details.map(({ indexPath }) => indexPath)).to.eql(pathsOf(lists, isPicked));

      const expected = lists.map((list) => list.filter((id) => !isPicked(id)));
      const section = random(3);
      const to = at(section, random(expected[section].length + 1));
      expected[section].splice(to.item, 0, ...lists.flat().filter(isPicked));
      expect(listsOf(moveItems(model, tracked.all, to))).to.eql(expected);
    }
  });
});
