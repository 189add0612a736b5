import { expect } from '@open-wc/testing';
import { can, swipe } from '../../support/commands.js';
import {
  addFeatures,
  boxOf,
  idsOnScreen,
  middleOf,
  range,
  record,
  rows,
  still,
  until,
  windowOf,
} from '../../support/view.js';
import {
  after,
  at,
  below,
  finger,
  inside,
  isClean,
  longPress,
  mountReorderable,
  order,
  pointIn,
  previewOf,
  sectionsOf,
  shadowCell,
  tileCell,
} from './helpers.js';

if (can('touch')) {
  for (const dir of ['ltr', 'rtl']) {
    describe(`dragging with a finger (${dir})`, () => {
      it('picks up after a long press, and neither scrolls nor selects', async () => {
        await addFeatures('selection');
        const view = await mountReorderable({ dir, count: 50, selection: 'single' });
        await longPress(view, pointIn(view, 5));
        await finger('move', below(view, 3));
        await finger('move', below(view, 1));
        await finger('end');
        await still(view);
        expect(idsOnScreen(view)).to.eql([0, 1, 5, 2, 3, 4, 6, 7]);
        expect(view.selectedItems).to.eql([]);
        expect(isClean(view)).to.equal(true);
      });

      it('picks up at once from a handle in a shadow root', async () => {
        const view = await mountReorderable({ dir, cell: shadowCell(), items: rows(50) });
        const [x, y] = middleOf(inside(view, 5, 'button'));
        await swipe({ from: [x, y], to: [x, y - 160] });
        await still(view);
        expect(idsOnScreen(view)).to.eql([0, 1, 5, 2, 3, 4, 6, 7]);
      });

      it('reorders a rail', async () => {
        await addFeatures('paging');
        const build = sectionsOf(
          { a: range(0, 12) },
          { a: { direction: 'horizontal' } },
          tileCell(),
        );
        const view = await mountReorderable({ dir, build });
        await longPress(view, pointIn(view, 2));
        await finger('move', after(view, 0));
        await finger('end');
        expect(idsOnScreen(view)).to.eql(['a', 0, 2, 1, 3]);
      });
    });
  }

  describe('a finger on a reorderable view', () => {
    it('scrolls with a quick swipe', async () => {
      const view = await mountReorderable({ count: 50 });
      const heard = record(view, 'ss-will-reorder');
      await swipe({ from: pointIn(view, 6), to: pointIn(view, 2), steps: 4, hold: 500 });
      await still(view);
      expect(view.viewport.scrollTop).to.be.above(100);
      expect(heard).to.eql([]);
      expect(isClean(view)).to.equal(true);
    });

    it('selects with a tap', async () => {
      await addFeatures('selection');
      const view = await mountReorderable({ selection: 'single' });
      await swipe({ from: pointIn(view, 2), to: pointIn(view, 2), steps: 1 });
      await until(() => view.selectedItems[0]?.id === 2);
      expect(isClean(view)).to.equal(true);
    });

    it('does not select with a long press that moves nothing', async () => {
      await addFeatures('selection');
      const view = await mountReorderable({ selection: 'single' });
      await longPress(view, pointIn(view, 2));
      await finger('end');
      await still(view);
      expect(view.selectedItems).to.eql([]);
    });

    it('does not pick up beside the handle, however long it rests', async () => {
      const view = await mountReorderable({ cell: shadowCell(), items: rows(6) });
      await finger('start', middleOf(inside(view, 1, 'b')));
      await still(view, 45);
      expect(previewOf(view)).to.equal(null);
      await finger('end');
    });

    it('carries on after the touched element is recycled', async () => {
      const view = await mountReorderable({ cell: shadowCell(), items: rows(5000) });
      const handle = inside(view, 2, 'button');
      const [x] = middleOf(handle);
      const { top, bottom } = windowOf(view);
      await finger('start', middleOf(handle));
      await finger('move', [x, bottom - 2]);
      await until(() => idsOnScreen(view)[0] > 30, 'row 30', 10_000);
      expect(handle.isConnected).to.equal(false);
      await finger('move', [x, top + 200]);
      await still(view);
      const target = idsOnScreen(view)[2];
      const { top: resting } = boxOf(view, target);
      await finger('move', below(view, target));
      await finger('end');
      await still(view);
      expect(view.indexPathFor(2)).to.eql(at(0, target));
      expect(boxOf(view, target).top).to.be.closeTo(resting, 0.01);
    });

    it('scrolls the page at its edge', async () => {
      const view = await mountReorderable({ count: 40, style: 'height: auto' });
      await longPress(view, pointIn(view, 2));
      await finger('move', [300, innerHeight - 2]);
      await until(() => view.getBoundingClientRect().bottom < innerHeight + 1, 'the end', 10_000);
      await finger('end');
      expect(order(view)[0].slice(-2)).to.eql([39, 2]);
    });

    it('picks up nothing if the item is deleted during the press', async () => {
      const view = await mountReorderable();
      await finger('start', pointIn(view, 2));
      view.deleteItem(at(0, 2));
      await still(view, 45);
      expect(isClean(view)).to.equal(true);
      await finger('end');
    });
  });
}
