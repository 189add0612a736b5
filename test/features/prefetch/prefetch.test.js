import { expect } from '@open-wc/testing';
import '../../../src/features/prefetch/index.js';
import {
  addFeatures,
  fixedCell,
  makeCell,
  mount,
  range,
  record,
  rows,
  scrollTo,
  until,
} from '../../support/view.js';

describe('the working range', () => {
  const idsOf = (events) => events.splice(0).flatMap(({ items }) => items.map(({ id }) => id));

  it('reports items as they enter and leave it, across sections', async () => {
    await addFeatures('edits');
    const Cell = fixedCell();
    const view = await mount({ attributes: { 'working-range': 3 } });
    const [entered, left] = [record(view, 'ss-prefetch'), record(view, 'ss-cancel-prefetch')];
    view.buildViewModel((b) =>
      [0, 9, 18].forEach((first) => b.section(() => b.cells(rows(9, first), Cell))),
    );
    await view.updateComplete;
    expect(idsOf(entered)).to.eql(range(0, 11));
    await scrollTo(view, 250);
    expect([idsOf(entered), idsOf(left)]).to.eql([range(11, 16), [0, 1]]);
    view.deleteItem({ section: 1, item: 5 });
    await view.updateComplete;
    expect([idsOf(entered), idsOf(left)]).to.eql([[16], [14]]);
    view.remove();
    await until(() => left.length);
    expect(idsOf(left)).to.eql([...range(2, 14), 15, 16]);
  });

  it('reaches along a rail', async () => {
    await addFeatures('paging');
    const view = await mount({
      workingRange: 2,
      layout: { direction: 'horizontal', itemWidth: 200, itemHeight: 50 },
      cell: makeCell(),
    });
    const entered = record(view, 'ss-prefetch');
    view.items = rows(100);
    await view.scrollToItem({ section: 0, item: 50 });
    expect(idsOf(entered)).to.eql(range(48, 54));
  });
});
