import { expect } from '@open-wc/testing';
import { sendMouse } from '../../support/commands.js';
import {
  addFeatures,
  boxOf,
  catchErrors,
  fixedCell,
  idsOnScreen,
  makeCell,
  middleOf,
  onScreen,
  painted,
  part,
  range,
  record,
  rows,
  still,
  unevenRows,
  until,
  windowOf,
} from '../../support/view.js';
import {
  above,
  after,
  at,
  before,
  below,
  dragMouse,
  grab,
  indicatorBox,
  inside,
  isClean,
  letGo,
  markedIds,
  mountReorderable,
  moveMouse,
  order,
  pointIn,
  press,
  previewOf,
  rectOf,
  sectionsOf,
  shadowCell,
  spoken,
  summary,
  tileCell,
} from './helpers.js';

for (const dir of ['ltr', 'rtl']) {
  describe(`dragging with a mouse (${dir})`, () => {
    it('shows where a row will land, and moves it only on the drop', async () => {
      const view = await mountReorderable({ dir });
      const heard = [];
      for (const name of ['ss-will-reorder', 'ss-did-reorder']) {
        view.addEventListener(name, ({ detail }) => heard.push([name, detail, order(view)[0]]));
      }
      await grab(pointIn(view, 1));
      await moveMouse(below(view, 3));
      const line = indicatorBox(view);
      expect(line.top + line.height / 2).to.be.closeTo(rectOf(view, 3).bottom, 1);
      expect([line.left, line.width]).to.eql([rectOf(view, 3).left, 400]);
      expect(markedIds(view)).to.eql([1]);
      expect(order(view)).to.eql([range(0, 6)]);

      await letGo();
      const detail = { items: [{ indexPath: at(0, 1), id: 1, data: { id: 1 } }], to: at(0, 3) };
      expect(heard).to.eql([
        ['ss-will-reorder', detail, range(0, 6)],
        ['ss-did-reorder', detail, [0, 2, 3, 1, 4, 5]],
      ]);
      expect(idsOnScreen(view)).to.eql([0, 2, 3, 1, 4, 5]);
      expect(view.items.map(({ id }) => id)).to.eql([0, 2, 3, 1, 4, 5]);
      expect(isClean(view)).to.equal(true);
      expect(spoken(view)).to.equal('Dropped 1 item at position 4 of 6.');
    });

    it('drops beside a tile in a grid', async () => {
      const view = await mountReorderable({ dir, count: 12, columns: 4, gap: 10 });
      await grab(pointIn(view, 1));
      await moveMouse(after(view, 6));
      const line = indicatorBox(view);
      const between =
        (middleOf(boxOf(view, 6).element)[0] + middleOf(boxOf(view, 7).element)[0]) / 2;
      expect(line.left + line.width / 2).to.be.closeTo(between, 1);
      expect([line.top, line.height]).to.eql([rectOf(view, 6).top - 6, 62]);
      await letGo();
      await dragMouse(pointIn(view, 11), before(view, 0));
      expect(idsOnScreen(view)).to.eql([11, 0, 2, 3, 4, 5, 6, 1, 7, 8, 9, 10]);
    });

    it('drops above or below a tile in masonry', async () => {
      await addFeatures('masonry');
      const items = unevenRows(9);
      const view = await mountReorderable({
        dir,
        columns: 3,
        masonry: true,
        cell: makeCell(),
        items,
      });
      await dragMouse(pointIn(view, 7), above(view, 2));
      expect(order(view)).to.eql([[0, 1, 7, 2, 3, 4, 5, 6, 8]]);
      await dragMouse(pointIn(view, 0), below(view, 4));
      expect(order(view)).to.eql([[1, 7, 2, 3, 4, 0, 5, 6, 8]]);
    });

    it('reorders a horizontal view, and scrolls it at its end', async () => {
      const view = await mountReorderable({
        dir,
        direction: 'horizontal',
        style: 'height: 150px',
        cell: tileCell(),
        items: rows(12),
      });
      await dragMouse(pointIn(view, 0), after(view, 1));
      expect(idsOnScreen(view)).to.eql([1, 0, 2, 3]);
      const { left, right, top } = windowOf(view);
      await grab(pointIn(view, 1));
      await moveMouse([dir === 'rtl' ? left + 2 : right - 2, top + 50]);
      await until(() => boxOf(view, 11)?.end <= 400.5);
      await letGo();
      expect(idsOnScreen(view)).to.eql([9, 10, 11, 1]);
    });

    it('moves between sections, into an empty one and into a collapsed one', async () => {
      const build = sectionsOf({ a: [0, 1, 2], b: [], c: [3], d: [4] });
      const view = await mountReorderable({ dir, build });
      view.toggleSection('d');
      await view.updateComplete;
      await dragMouse(pointIn(view, 0), above(view, 3));
      await grab(pointIn(view, 1));
      await moveMouse(pointIn(view, 'b'));
      expect(indicatorBox(view).toJSON()).to.eql(rectOf(view, 'b').toJSON());
      await letGo();
      expect(spoken(view)).to.equal('Dropped 1 item at position 1 of 1 in Day b.');
      await dragMouse(pointIn(view, 2), pointIn(view, 'd'));
      expect(order(view)).to.eql([[], [1], [0, 3], [4, 2]]);
    });

    it('carries a slide to another page of a carousel', async () => {
      await addFeatures('paging');
      const cell = makeCell({ size: () => ({ width: 400, height: 400 }) });
      const view = await mountReorderable({
        dir,
        direction: 'horizontal',
        paging: true,
        cell,
        items: rows(3),
      });
      const { left, right, top } = windowOf(view);
      await grab(pointIn(view, 0));
      await moveMouse([dir === 'rtl' ? left - 10 : right + 10, top + 200]);
      await until(() => boxOf(view, 2)?.end <= 400.5, 'the last slide', 10_000);
      await letGo();
      await still(view);
      expect([order(view), idsOnScreen(view), view.currentPage]).to.eql([[[1, 2, 0]], [0], 2]);
    });

    for (const scrolling of ['continuous', 'snap']) {
      it(`reorders a ${scrolling} rail in place of scrolling it, and scrolls it at its edge`, async () => {
        await addFeatures('paging');
        const layout = { a: { direction: 'horizontal', scrolling } };
        const build = sectionsOf({ a: range(0, 12), b: [20, 21] }, layout, tileCell());
        const view = await mountReorderable({ dir, build });
        await dragMouse(pointIn(view, 2), after(view, 0));
        expect(idsOnScreen(view).slice(1, 5)).to.eql([0, 2, 1, 3]);

        const { left, right } = windowOf(view);
        const [, y] = pointIn(view, 0);
        await grab(pointIn(view, 20));
        await moveMouse([dir === 'rtl' ? left + 2 : right - 2, y]);
        await until(() => boxOf(view, 11)?.end <= 400.5);
        await letGo();
        await still(view);
        expect(order(view)).to.eql([[0, 2, 1, ...range(3, 12), 20], [21]]);
        expect(boxOf(view, 20).end).to.be.closeTo(400, 1);
      });
    }
  });
}

describe('dragging with a mouse', () => {
  it('takes the whole selection, across sections, and keeps it selected', async () => {
    await addFeatures('selection');
    const build = sectionsOf({ a: [0, 1, 2], b: [3, 4, 5] });
    const view = await mountReorderable({ build, selection: 'multiple' });
    const dropped = record(view, 'ss-did-reorder');
    for (const path of [at(0, 0), at(0, 2), at(1, 0)]) view.selectItem(path);
    await grab(pointIn(view, 2));
    expect(markedIds(view)).to.eql([0, 2, 3]);
    expect(part(view, 'drag-count').textContent).to.equal('3');
    await moveMouse(below(view, 4));
    await letGo();
    expect(order(view)).to.eql([[1], [4, 0, 2, 3, 5]]);
    expect(dropped.map(summary)).to.eql([{ ids: [0, 2, 3], to: at(1, 1) }]);
    expect(view.selectedItems.map(({ id }) => id)).to.eql([0, 2, 3]);
  });

  it('takes only the item when it is not selected', async () => {
    await addFeatures('selection');
    const view = await mountReorderable({ selection: 'multiple' });
    view.selectItem(at(0, 4));
    await dragMouse(pointIn(view, 0), below(view, 1));
    expect(order(view)).to.eql([[1, 0, 2, 3, 4, 5]]);
    expect(view.selectedItems.map(({ id }) => id)).to.eql([4]);
  });

  it('moves thousands of scattered items in one update', async () => {
    await addFeatures('selection');
    const view = await mountReorderable({ count: 10_000, selection: 'multiple' });
    for (let item = 0; item < 10_000; item += 2) view.selectItem(at(0, item));
    await view.updateComplete;
    const updates = record(view, 'ss-update');
    await dragMouse(pointIn(view, 4), below(view, 1));
    const evens = range(0, 5000).map((half) => half * 2);
    expect(order(view)).to.eql([[1, ...evens, ...evens.slice(1).map((id) => id + 1)]]);
    expect(updates).to.have.length(1);
    expect(view.selectedItems).to.have.length(5000);
    expect(idsOnScreen(view).slice(0, 3)).to.eql([1, 0, 2]);
  });

  it('fires nothing when the item is dropped where it was', async () => {
    const view = await mountReorderable();
    const heard = record(view, 'ss-will-reorder');
    await dragMouse(pointIn(view, 2), above(view, 3));
    expect(heard).to.eql([]);
    expect(isClean(view)).to.equal(true);
  });

  it('is cancelled by Escape, which goes no further', async () => {
    await addFeatures('selection');
    const view = await mountReorderable({ selection: 'single' });
    const heard = [
      record(view, 'ss-will-reorder'),
      record(view, 'ss-select'),
      record(view, 'keydown'),
    ];
    await grab(pointIn(view, 1));
    await moveMouse(below(view, 3));
    await press('Escape');
    expect(isClean(view)).to.equal(true);
    await moveMouse(pointIn(view, 1));
    expect(isClean(view)).to.equal(true);
    await letGo();
    expect(heard).to.eql([[], [], []]);
    expect(spoken(view)).to.equal('Move cancelled.');
  });

  it('is cancelled by ss-will-reorder', async () => {
    const view = await mountReorderable();
    const dropped = record(view, 'ss-did-reorder');
    view.addEventListener('ss-will-reorder', (event) => event.preventDefault());
    await dragMouse(pointIn(view, 1), below(view, 3));
    expect(order(view)).to.eql([range(0, 6)]);
    expect(dropped).to.eql([]);
    expect(isClean(view)).to.equal(true);
  });

  it('drops nothing far to the side of the view', async () => {
    const view = await mountReorderable();
    await grab(pointIn(view, 1));
    await moveMouse([800, below(view, 3)[1]]);
    expect(indicatorBox(view)).to.equal(undefined);
    await letGo();
    expect(order(view)).to.eql([range(0, 6)]);
  });

  it('reaches a last section that has no size, in the room after the content', async () => {
    const view = await mountReorderable({ count: 3 });
    view.appendSection({ id: 'later' });
    await dragMouse(pointIn(view, 1), [300, 400]);
    expect(order(view)).to.eql([[0, 2], [1]]);
  });

  it('does not select or follow a link after a drag, and does both on a click', async () => {
    await addFeatures('selection');
    const cell = shadowCell({ handle: false });
    const view = await mountReorderable({ cell, items: rows(4), selection: 'single' });
    const clicks = [];
    view.addEventListener('click', (event) => {
      clicks.push(event.composedPath()[0].localName);
      event.preventDefault();
    });
    const [x, y] = middleOf(inside(view, 1, 'a'));
    await dragMouse([x, y], [x, y]);
    await dragMouse([x, y], [x, y + 70]);
    await dragMouse(middleOf(inside(view, 0, 'b')), middleOf(inside(view, 0, 'b')));
    expect(order(view)).to.eql([[0, 2, 1, 3]]);
    expect([clicks, view.selectedItems, String(getSelection())]).to.eql([[], [], '']);

    await sendMouse({ type: 'click', position: middleOf(inside(view, 3, 'a')) });
    await sendMouse({ type: 'click', position: middleOf(inside(view, 3, 'b')) });
    expect(clicks).to.eql(['a', 'b']);
    expect(view.selectedItems.map(({ id }) => id)).to.eql([3]);
  });

  it('leaves a drag in a text field to the field', async () => {
    const view = await mountReorderable({ cell: shadowCell({ handle: false }), items: rows(4) });
    await dragMouse(middleOf(inside(view, 0, 'input')), below(view, 2));
    expect(order(view)).to.eql([range(0, 4)]);
  });

  it('starts only from the handle of a cell that has one', async () => {
    const view = await mountReorderable({ cell: shadowCell(), items: rows(4) });
    await dragMouse(middleOf(inside(view, 0, 'b')), below(view, 2));
    expect(order(view)).to.eql([range(0, 4)]);
    getSelection().removeAllRanges();
    await dragMouse(middleOf(inside(view, 0, 'button')), below(view, 2));
    expect(order(view)).to.eql([[1, 2, 0, 3]]);
  });

  it('asks canDrag, for each item of a selection too', async () => {
    await addFeatures('selection');
    const canDrag = ({ data }) => data.id !== 1;
    const view = await mountReorderable({ canDrag, selection: 'multiple' });
    for (const item of [0, 1, 2]) view.selectItem(at(0, item));
    await dragMouse(pointIn(view, 1), below(view, 4));
    expect(order(view)).to.eql([range(0, 6)]);
    getSelection().removeAllRanges();
    await dragMouse(pointIn(view, 0), below(view, 4));
    expect(order(view)).to.eql([[1, 3, 4, 0, 2, 5]]);
  });

  it('reports a canDrag that throws or is no function, and moves nothing', async () => {
    const errors = catchErrors();
    const error = new Error('no answer');
    const view = await mountReorderable({
      style: 'user-select: none; -webkit-user-select: none',
      canDrag() {
        throw error;
      },
    });
    await dragMouse(pointIn(view, 0), below(view, 4));
    view.canDrag = true;
    await dragMouse(pointIn(view, 0), below(view, 4));
    expect(errors[0]).to.eql({ error, phase: 'reorder' });
    expect(errors.slice(1).map(({ error }) => error.message)).to.eql([
      '<ss-collection-view>: canDrag must be a function, not true.',
    ]);
    expect(order(view)).to.eql([range(0, 6)]);
  });

  it('animates the item from where it was let go', async () => {
    const view = await mountReorderable({ style: '--ss-animation-duration: 1000s' });
    const tops = () => [0, 1].map((id) => boxOf(view, id).top);
    await dragMouse(pointIn(view, 0), pointIn(view, 3, { down: 0.9 }));
    expect(tops()[0]).to.be.closeTo(170, 2);
    expect(tops()[1]).to.be.closeTo(50, 2);
    for (const animation of document.getAnimations()) animation.finish();
    expect(tops()).to.eql([150, 0]);
  });

  it('works under a transform', async () => {
    const parentStyle = 'transform: scale(0.5); transform-origin: 0 0';
    const view = await mountReorderable({ parentStyle });
    await grab(pointIn(view, 0));
    const point = below(view, 3);
    await moveMouse(point);
    expect(middleOf(previewOf(view))).to.eql(point);
    expect(previewOf(view).getBoundingClientRect().width).to.be.within(175, 200);
    await letGo();
    expect(order(view)).to.eql([[1, 2, 3, 0, 4, 5]]);
  });

  it('leaves a drag in a nested view to that view', async () => {
    const Row = fixedCell();
    const cell = fixedCell(200, {
      show(column, { id }) {
        const nested = document.createElement('ss-collection-view');
        Object.assign(nested, { reorderable: true, cell: Row, items: rows(3, 10 * (id + 1)) });
        nested.style.cssText = 'height: 150px; margin-top: 50px';
        column.replaceChildren(nested);
      },
    });
    const view = await mountReorderable({ cell, items: rows(2) });
    const nested = boxOf(view, 0).element.firstChild;
    await dragMouse(pointIn(nested, 10), below(nested, 11));
    await dragMouse(pointIn(view, 0, { down: 0.1 }), below(view, 1));
    expect([order(nested), order(view)]).to.eql([[[11, 10, 12]], [[1, 0]]]);
  });
});

describe('dragging to an edge', () => {
  it('scrolls through recycled cells, marks none of them, and drops there', async () => {
    const view = await mountReorderable({ count: 5000 });
    const { left, top, bottom } = windowOf(view);
    await grab(pointIn(view, 2));
    await moveMouse([left + 200, bottom + 30]);
    await until(() => idsOnScreen(view)[0] > 40, 'row 40', 10_000);
    await moveMouse([left + 200, top + 200]);
    await still(view);
    expect(onScreen(view).filter(({ element }) => element.hasAttribute('dragging'))).to.eql([]);
    expect(view.children.length).to.be.below(30);
    const target = idsOnScreen(view)[4];
    await moveMouse(below(view, target));
    const { top: resting } = boxOf(view, target);
    await letGo();
    expect(view.indexPathFor(2)).to.eql(at(0, target));
    expect(boxOf(view, target).top).to.be.closeTo(resting, 0.01);
    expect(boxOf(view, 2).top).to.be.closeTo(resting + 50, 0.01);
  });

  it('does not let the browser scroll by itself, far to the side of the view', async () => {
    const view = await mountReorderable({ count: 100 });
    const { right, bottom } = windowOf(view);
    await grab(pointIn(view, 2));
    await moveMouse([right + 150, bottom + 40]);
    await still(view, 20);
    expect(view.viewport.scrollTop).to.equal(0);
  });

  it('scrolls back to the start, and shows the item that is dropped there', async () => {
    const view = await mountReorderable({ count: 100 });
    await view.scrollToItem(at(0, 10));
    await grab(pointIn(view, 14));
    await moveMouse([300, 60]);
    await until(() => boxOf(view, 0)?.top === 0);
    await letGo();
    expect(idsOnScreen(view).slice(0, 2)).to.eql([14, 0]);
  });

  it('does not scroll merely because the item was picked up there', async () => {
    const view = await mountReorderable({ count: 100 });
    const [x, y] = pointIn(view, 7);
    await grab([x, y]);
    await moveMouse([x + 40, y]);
    await still(view);
    expect(view.viewport.scrollTop).to.equal(0);
  });

  it('scrolls the page, as far as the end of a view that has no height', async () => {
    const parentStyle = 'padding-bottom: 2000px';
    const view = await mountReorderable({ count: 40, style: 'height: auto', parentStyle });
    await grab(pointIn(view, 2));
    await moveMouse([300, innerHeight - 2]);
    await until(() => view.getBoundingClientRect().bottom < innerHeight + 1, 'the end', 10_000);
    await still(view);
    expect(view.getBoundingClientRect().bottom).to.be.closeTo(innerHeight, 2);
    await letGo();
    expect(view.indexPathFor(2)).to.eql(at(0, 39));
  });

  it('scrolls the page once the view itself is at an end that is out of sight', async () => {
    const parentStyle = 'padding: 600px 0 2000px';
    const view = await mountReorderable({ count: 12, parentStyle });
    await grab(pointIn(view, 1));
    await moveMouse([300, innerHeight - 2]);
    await until(() => view.getBoundingClientRect().bottom < innerHeight + 1, 'the end', 10_000);
    await painted();
    await letGo();
    expect(view.indexPathFor(1)).to.eql(at(0, 11));
  });

  it('keeps the spot clear of a sticky header', async () => {
    const build = sectionsOf({ a: range(0, 100) }, { a: { stickyHeader: true } });
    const view = await mountReorderable({ build });
    await view.scrollToItem(at(0, 50));
    await grab(pointIn(view, 54));
    await moveMouse(pointIn(view, 'a'));
    await letGo();
    expect(view.indexPathFor(54).item).to.be.within(30, 50);
    expect(boxOf(view, 54).top).to.be.at.least(29.5);
  });
});
