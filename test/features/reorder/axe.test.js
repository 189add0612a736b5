import { expectAccessible } from '../../support/axe.js';
import { addFeatures, boxOf, middleOf } from '../../support/view.js';
import {
  at,
  below,
  grab,
  inside,
  letGo,
  mountReorderable,
  moveMouse,
  pointIn,
  press,
  sectionsOf,
  shadowCell,
} from './helpers.js';

for (const selection of ['none', 'multiple']) {
  for (const hasHandles of [false, true]) {
    it(`axe finds nothing at any step, with selection ${selection} and ${hasHandles ? '' : 'no '}handles`, async () => {
      await addFeatures('selection');
      const view = await mountReorderable({
        selection,
        attributes: { 'aria-label': 'Days' },
        build: sectionsOf(
          { a: [0, 1, 2], b: [], c: [3] },
          {},
          hasHandles ? shadowCell() : undefined,
        ),
      });
      if (selection === 'multiple') for (const item of [0, 1]) view.selectItem(at(0, item));
      await expectAccessible(view);

      boxOf(view, 0).element.focus();
      await press('Alt+ArrowDown');
      await expectAccessible(view);
      await press('Escape');

      await grab(hasHandles ? middleOf(inside(view, 0, 'button')) : pointIn(view, 0));
      await moveMouse(below(view, 3));
      await expectAccessible(view);
      await letGo();
      await expectAccessible(view);
    });
  }
}
