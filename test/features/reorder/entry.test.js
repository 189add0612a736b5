import { expect } from '@open-wc/testing';
import { LitElement } from 'lit';
import { CollectionControllerMixin } from '../../../src/index.js';
import { resetMouse, sendMouse } from '../../support/commands.js';
import {
  boxOf,
  catchWarnings,
  fixedCell,
  idsOnScreen,
  middleOf,
  mount,
  painted,
  rows,
  uniqueTag,
} from '../../support/view.js';

async function dragDown(view, id) {
  const [x, y] = middleOf(boxOf(view, id).element);
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  for (const distance of [10, 60]) await sendMouse({ type: 'move', position: [x, y + distance] });
  await sendMouse({ type: 'up' });
  await painted();
}

const style = '--ss-animation-duration: 0s';

describe('the reorder entry', () => {
  afterEach(() => resetMouse());

  it('reaches a view that was there first, and can be loaded twice', async () => {
    const warnings = catchWarnings();
    const canDrag = ({ id }) => id !== 2;
    const view = await mount({
      reorderable: true,
      cell: fixedCell(),
      items: rows(4),
      style,
      canDrag,
    });
    await import('../../../src/features/reorder/index.js');
    await import('../../../src/features/reorder/index.ts?again');
    await dragDown(view, 0);
    await dragDown(view, 2);
    expect([idsOnScreen(view), warnings]).to.eql([[1, 0, 2, 3], []]);
  });

  it('gives the element its hooks, for frameworks that look before they set', async () => {
    await import('../../../src/features/reorder/index.js');
    const view = document.createElement('ss-collection-view');
    expect(
      ['canDrag', 'dragPreview', 'dragOut', 'dropIn'].filter((name) => !(name in view)),
    ).to.eql([]);
  });

  it('works on an element made with the mixin', async () => {
    await import('../../../src/features/reorder/index.js');
    const tag = uniqueTag('list');
    customElements.define(tag, class extends CollectionControllerMixin(LitElement) {});
    const view = document.createElement(tag);
    Object.assign(view, { reorderable: true, cell: fixedCell(), items: rows(3) });
    view.style.cssText = `height: 200px; ${style}`;
    (await mount()).replaceWith(view);
    await view.updateComplete;
    await dragDown(view, 0);
    expect(idsOnScreen(view)).to.eql([1, 0, 2]);
  });
});
