import { expect } from '@open-wc/testing';
import '../../../src/features/animation/index.js';
import { cellInfo } from '../../../src/core/index.js';
import { can, setMedia } from '../../support/commands.js';
import {
  addFeatures,
  at,
  boxOf,
  expectSeamless,
  fixedCell,
  idsOnScreen,
  mount,
  onScreen,
  range,
  rows,
  scrollTo,
  until,
} from '../../support/view.js';

const animations = (view) => [...view.children].flatMap((cell) => cell.getAnimations());
const opacityOf = (view, id) => Number(getComputedStyle(boxOf(view, id).element).opacity);

/** Holds every animation at a share of its time. */
function seek(view, share) {
  for (const animation of animations(view)) {
    animation.pause();
    animation.currentTime = animation.effect.getTiming().duration * share;
  }
}

describe('animated updates', () => {
  let view, Cell;
  beforeEach(async () => {
    Cell = fixedCell();
    view = await mount({ cell: Cell, items: rows(100), attributes: { animated: '' } });
  });

  it('does not animate the first content', () => expect(animations(view)).to.eql([]));

  it('fades an insert in while its neighbours make room', async () => {
    await addFeatures('edits');
    view.insertItem(cellInfo(Cell, { id: 'new' }), at(1));
    await view.updateComplete;
    seek(view, 0);
    expect([boxOf(view, 1).top, opacityOf(view, 'new')]).to.eql([50, 0]);
    seek(view, 0.2);
    expect(boxOf(view, 1).top).to.be.within(55, 95);
    expect(opacityOf(view, 'new')).to.be.within(0.1, 0.9);
  });

  it('fades a delete out where it was, out of reach, and then removes it', async () => {
    await addFeatures('edits');
    await scrollTo(view, 1010);
    const { element } = boxOf(view, 22);
    view.deleteItem(at(22));
    const done = view.applySnapshot({ animated: true });
    await view.updateComplete;
    seek(view, 0);
    expect([boxOf(view, 22).top, boxOf(view, 23).top, opacityOf(view, 22)]).to.eql([90, 140, 1]);
    const box = element.getBoundingClientRect();
    expect(element.contains(document.elementFromPoint(box.left + 5, box.top + 5))).to.equal(false);
    for (const animation of animations(view)) animation.play();
    await done;
    expect(element.isConnected).to.equal(false);
    expectSeamless(view);
  });

  it('moves an item to another section with its element and its state', async () => {
    const build = (lists) => (b) =>
      lists.forEach((ids, s) => b.section(`s${s}`, () => b.cells(ids, Cell)));
    view.buildViewModel(build([[201, 202], [203]]));
    await view.applySnapshot({ animated: false });
    const input = boxOf(view, 201).element.appendChild(document.createElement('input'));
    input.focus();
    view.buildViewModel(build([[202], [203, 201]]));
    await view.updateComplete;
    seek(view, 0.2);
    expect(boxOf(view, 201).top).to.be.within(10, 90);
    expect([boxOf(view, 201).element, document.activeElement]).to.eql([input.parentElement, input]);
  });

  it('goes on from where cells are when an update interrupts, and leaves no ghost', async () => {
    view.items = [...rows(3, 4), ...rows(2), ...rows(90, 10)];
    await view.updateComplete;
    seek(view, 0.2);
    const midway = boxOf(view, 5).top;
    view.items = [{ id: 2 }, { id: 1 }, { id: 3 }, { id: 5 }, ...rows(20, 50)];
    await view.updateComplete;
    seek(view, 0);
    expect(boxOf(view, 5).top).to.be.closeTo(midway, 0.1);
    for (const animation of animations(view)) animation.play();
    await view.applySnapshot();
    expect(idsOnScreen(view)).to.eql([2, 1, 3, 5, ...range(50, 54)]);
    expect(view.children.length).to.be.at.most(13);
    for (const { id } of onScreen(view)) expect(opacityOf(view, id)).to.equal(1);
  });

  it('gives a cell that is recycled mid-animation no leftover offset', async () => {
    await addFeatures('edits');
    view.deleteItem(at(0));
    await view.updateComplete;
    seek(view, 0.1);
    await scrollTo(view, 3000);
    for (const animation of animations(view)) animation.play();
    await until(() => !boxOf(view, 0));
    expectSeamless(view);
  });

  it('animates one snapshot in a view that is not animated, and skips one in a view that is', async () => {
    await addFeatures('edits');
    view.deleteItem(at(0));
    await view.applySnapshot({ animated: false });
    expect([animations(view).length, boxOf(view, 1).top]).to.eql([0, 0]);
    view.animated = false;
    view.deleteItem(at(0));
    view.applySnapshot({ animated: true });
    await view.updateComplete;
    expect(animations(view).length).to.be.above(0);
  });

  if (can('setMedia')) {
    it('respects reduced motion', async () => {
      await addFeatures('edits');
      await setMedia({ reducedMotion: 'reduce' });
      view.deleteItem(at(0));
      await view.updateComplete;
      const running = animations(view).length;
      await setMedia();
      expect([running, idsOnScreen(view)[0]]).to.eql([0, 1]);
    });
  }
});
