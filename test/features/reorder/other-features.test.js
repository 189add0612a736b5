import { expect } from '@open-wc/testing';
import { can } from '../../support/commands.js';
import { addFeatures, boxOf, makeCell, rows } from '../../support/view.js';
import {
  at,
  below,
  dragMouse,
  finger,
  grab,
  indicatorBox,
  inside,
  letGo,
  mountReorderable,
  moveMouse,
  order,
  pointIn,
  press,
  previewOf,
  rectOf,
  shadowCell,
} from './helpers.js';

describe('reordering beside other features', () => {
  it('moves no disabled item, alone or with a selection', async () => {
    await addFeatures('selection');
    const view = await mountReorderable({ selection: 'multiple' });
    view.selectItem(at(0, 0));
    view.selectItem(at(0, 1));
    view.isDisabled = ({ id }) => id === 1;
    await view.updateComplete;
    await dragMouse(pointIn(view, 1), below(view, 4));
    boxOf(view, 1).element.focus();
    await press('Alt+ArrowDown', 'Enter');
    expect(order(view)).to.eql([[0, 1, 2, 3, 4, 5]]);
    await dragMouse(pointIn(view, 0), below(view, 4));
    expect(order(view)).to.eql([[1, 2, 3, 4, 0, 5]]);
  });

  if (can('touch')) {
    it('lets no finger pick up a disabled item', async () => {
      await addFeatures('selection');
      const isDisabled = ({ id }) => id === 1;
      const view = await mountReorderable({ cell: shadowCell(), items: rows(3), isDisabled });
      for (const id of [0, 1]) {
        const { x, y } = inside(view, id, 'button').getBoundingClientRect();
        await finger('start', [x + 10, y + 10]);
        expect(!!previewOf(view)).to.equal(id === 0);
        await finger('end');
      }
    });
  }

  it('draws the line of a mosaic between the two neighbours', async () => {
    await addFeatures('groups');
    const group = { height: 180, items: [{}, { direction: 'vertical', items: [{ count: 2 }] }] };
    const build = (b) => b.section({ group }, () => b.cells(rows(6), makeCell()));
    const view = await mountReorderable({ build });
    await grab(pointIn(view, 3));
    await moveMouse(pointIn(view, 1, { along: 0.1, down: 0.3 }));
    expect(indicatorBox(view).width).to.equal(4);
    for (const point of [pointIn(view, 1, { down: 0.9 }), pointIn(view, 2, { down: 0.1 })]) {
      await moveMouse(point);
      const { top, width, height } = indicatorBox(view);
      expect([top + 2, width, height]).to.eql([rectOf(view, 2).top, rectOf(view, 2).width, 4]);
    }
    await letGo();
    expect(order(view)).to.eql([[0, 1, 3, 2, 4, 5]]);
  });
});
