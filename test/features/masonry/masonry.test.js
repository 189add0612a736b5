import { expect } from '@open-wc/testing';
import '../../../src/features/masonry/index.js';
import {
  addFeatures,
  boxOf,
  idsOnScreen,
  makeCell,
  mount,
  onScreen,
  place,
  scrollBy,
  unevenRows,
} from '../../support/view.js';

describe('masonry', () => {
  const expectPacked = (view, gap) => {
    const lanes = Map.groupBy(onScreen(view), ({ start }) => Math.round(start));
    expect(lanes.size).to.equal(3);
    for (const lane of lanes.values()) {
      lane.slice(1).forEach((cell, i) => expect(cell.top - lane[i].bottom).to.be.closeTo(gap, 0.1));
      expect(lane[0].top).to.be.below(gap + 1);
      expect(lane.at(-1).bottom).to.be.above(399 - gap);
    }
  };
  const attributes = { masonry: '', columns: 3, gap: 6 };

  for (const [kind, size] of [
    ['declared', ({ height }) => ({ height })],
    ['measured', undefined],
  ]) {
    it(`puts each ${kind} item in the shortest column`, async () => {
      const items = unevenRows(2000);
      const view = await mount({ attributes, cell: makeCell({ size }), items });
      const ends = [0, 0, 0];
      const tops = items.map(({ height }) => {
        const lane = ends.indexOf(Math.min(...ends));
        return (ends[lane] += height + 6) - height - 6;
      });
      for (let step = 0; step < 10; step++) {
        for (const { id, top } of onScreen(view)) {
          expect(top + step * 250, `item ${id}`).to.be.closeTo(tops[id], 0.6);
        }
        expectPacked(view, 6);
        await scrollBy(view, 250);
      }
    });

    it(`moves no ${kind} item between columns on the way back from a jump`, async () => {
      const view = await mount({ attributes, cell: makeCell({ size }), items: unevenRows(50_000) });
      await view.scrollToItem({ section: 0, item: 40_000 });
      expect(boxOf(view, 40_000).top).to.be.closeTo(0, 1);
      for (let step = 0; step < 15; step++) {
        const before = onScreen(view).filter(({ top }) => top < 200);
        await scrollBy(view, -150);
        for (const { id, top, start } of before) {
          expect(boxOf(view, id).top - top, `item ${id}`).to.be.closeTo(150, 0.6);
          expect(boxOf(view, id).start).to.equal(start);
        }
        expectPacked(view, 6);
      }
    });
  }

  it('moves nothing when a page is appended or an item edited', async () => {
    const items = unevenRows(100);
    const view = await mount({ attributes, cell: makeCell(), items });
    for (let step = 0; step < 4; step++) await scrollBy(view, 300);
    const before = onScreen(view).map(({ id }) => [id, ...place(view, id)]);
    view.items = [...items.map((item) => ({ ...item })), ...unevenRows(100, 100)];
    await view.updateComplete;
    expect(onScreen(view).map(({ id }) => [id, ...place(view, id)])).to.eql(before);
  });

  it('closes the hole that a deleted item leaves', async () => {
    await addFeatures('edits');
    const view = await mount({ attributes, cell: makeCell(), items: unevenRows(100) });
    view.deleteItem({ section: 0, item: 4 });
    await view.updateComplete;
    expect(idsOnScreen(view)).to.not.include(4);
    expectPacked(view, 6);
  });
});
