import { expect } from '@open-wc/testing';
import { can, sendMouse, swipe } from '../../support/commands.js';
import {
  addFeatures,
  focused,
  idsOnScreen,
  makeCell,
  middleOf,
  range,
  record,
  rows,
  scrollTo,
  until,
} from '../../support/view.js';
import {
  below,
  dragMouse,
  finger,
  grab,
  indicatorBox,
  isClean,
  letGo,
  longPress,
  mountReorderable,
  moveMouse,
  order,
  pointIn,
  press,
  previewOf,
  rectOf,
  sectionsOf,
  spoken,
} from './helpers.js';

const DAYS = { a: [0, 1], b: [2, 3], c: [4] };
const mountDays = (options, lists = DAYS, layout = {}) =>
  mountReorderable({
    reorderable: false,
    reorderableSections: true,
    build: sectionsOf(lists, layout),
    ...options,
  });
const sectionIds = (view) => view.viewModel.sections.map(({ id }) => id).join('');
const header = (view, id) => view.querySelector(`[data-id="${id}"]:not([hidden])`);
const headerBox = (view, id) => header(view, id).getBoundingClientRect();
const onHeader = (view, id) => middleOf(header(view, id));
const lineAt = (view) => (indicatorBox(view).top + indicatorBox(view).bottom) / 2;

describe('moving sections', () => {
  it('carries a section by its header with the mouse, and tells only its own events', async () => {
    const view = await mountDays({ style: '--ss-animation-duration: 5s' });
    const itemEvents = [record(view, 'ss-will-reorder'), record(view, 'ss-did-reorder')];
    const moves = record(view, 'ss-did-reorder-section');
    await dragMouse(pointIn(view, 0), below(view, 3));
    expect(order(view)).to.eql(Object.values(DAYS));

    await grab(onHeader(view, 'a'));
    await moveMouse(below(view, 3));
    expect(previewOf(view).textContent).to.equal('Day a');
    expect(view.querySelectorAll('[dragging=pointer]')).to.have.length(3);
    expect(lineAt(view)).to.be.closeTo(headerBox(view, 'c').top, 1);
    await letGo();
    expect(moves).to.eql([{ id: 'a', from: 0, to: 1 }]);
    expect(spoken(view)).to.equal('Dropped section Day a at position 2 of 3.');
    const animations = view.getAnimations({ subtree: true });
    expect(animations).to.have.length.of.at.least(6);
    for (const animation of animations) animation.finish();
    expect(headerBox(view, 'a').top).to.equal(rectOf(view, 3).bottom);
    expect(itemEvents).to.eql([[], []]);
    expect(isClean(view)).to.equal(true);
  });

  it('gives up on Escape, a refusal or a deletion, and follows other updates', async () => {
    const view = await mountDays({ reorderable: true });
    const carry = async (id, over) => {
      await grab(onHeader(view, id));
      await moveMouse(onHeader(view, over));
    };
    await carry('c', 'a');
    await press('Escape');
    await letGo();
    view.addEventListener('ss-will-reorder-section', (it) => it.preventDefault(), { once: true });
    await carry('c', 'a');
    await letGo();
    expect([sectionIds(view), spoken(view)]).to.eql(['abc', 'Move cancelled.']);

    await carry('c', 'a');
    view.deleteSection('b');
    await letGo();
    expect(sectionIds(view)).to.equal('ca');
    await dragMouse(pointIn(view, 4), below(view, 1));
    expect(order(view)).to.eql([[], [0, 1, 4]]);

    await carry('a', 'c');
    view.deleteSection('a');
    await view.updateComplete;
    expect(isClean(view)).to.equal(true);
  });

  it('moves by keyboard past rails and collapsed sections, and keeps the focus', async () => {
    await addFeatures('paging', 'selection');
    const view = await mountDays({ selection: 'single' }, DAYS, { b: { direction: 'horizontal' } });
    view.toggleSection('c');
    const start = document.createElement('button');
    view.before(start);
    start.focus();
    await until(async () => (await press('Tab'), focused() === header(view, 'a')));
    start.remove();
    expect(spoken(view)).to.equal('To move a section, press Alt and an arrow key.');
    await press('Alt+ArrowDown');
    expect(spoken(view)).to.match(/^Picked up section Day a\. Arrow.* Position 2 of 3\.$/);
    expect(lineAt(view)).to.be.closeTo(headerBox(view, 'c').top, 1);
    await press('PageDown', 'ArrowDown', 'Enter');
    expect(sectionIds(view)).to.equal('bca');
    expect(focused()).to.equal(header(view, 'a'));
    header(view, 'c').focus();
    await press('Alt+ArrowUp', 'Space');
    header(view, 'b').focus();
    await press('Alt+ArrowDown', 'Enter');
    expect(sectionIds(view)).to.equal('cab');
    expect(focused()).to.equal(header(view, 'b'));
    expect(view.viewModel.sections[0].collapsed).to.equal(true);
    view.reorderableSections = false;
    await view.updateComplete;
    expect(header(view, 'a').hasAttribute('tabindex')).to.equal(false);
  });

  it('gets past sections far longer than the screen, from a stuck header', async () => {
    const lists = { a: range(0, 20_000), b: range(20_000, 40_000), c: [40_000] };
    const sticky = { stickyHeader: true };
    const view = await mountDays({}, lists, { a: sticky, b: sticky, c: sticky });
    const { left, top, bottom } = view.getBoundingClientRect();
    await scrollTo(view, 5000);
    header(view, 'a').focus({ preventScroll: true });
    await press('Alt+ArrowDown');
    expect(idsOnScreen(view)).to.include(40_000);
    await press('Escape');
    expect(view.viewport.scrollTop).to.equal(5000);

    await grab(onHeader(view, 'a'));
    await moveMouse([left + 50, bottom - 1]);
    await until(() => idsOnScreen(view).some((id) => id > 20_010), 'the next section', 10_000);
    await moveMouse([left + 50, bottom - 100]);
    expect(indicatorBox(view).bottom).to.be.closeTo(bottom, 1);
    await letGo();
    expect(sectionIds(view)).to.equal('bac');
    expect(headerBox(view, 'a').top).to.be.within(top, bottom - 80);
    expect(idsOnScreen(view)).to.include.members([39_999, 0]);
  });

  it('leaves the page still when it scrolls the view', async () => {
    const view = await mountDays({ style: 'height: auto' }, { ...DAYS, d: range(5, 80) });
    await dragMouse(onHeader(view, 'b'), onHeader(view, 'a'));
    await dragMouse(onHeader(view, 'a'), below(view, 4));
    expect([sectionIds(view), scrollY]).to.eql(['bcad', 0]);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`works in a horizontal view, and leaves a header's button its clicks (${dir})`, async () => {
      const Cell = makeCell({ size: () => ({ width: 40 }) });
      const Header = makeCell({
        size: () => ({ width: 40 }),
        show: (cell) => (cell.innerHTML = '<button data-action="fold">-</button>'),
      });
      const build = (b) =>
        [...'abc'].forEach((id, index) =>
          b.section(id, () => {
            b.header({ id }, Header);
            b.cells(rows(1, index), Cell);
          }),
        );
      const view = await mountDays({ dir, direction: 'horizontal', build });
      const actions = record(view, 'ss-action');
      await grab(onHeader(view, 'c'));
      await moveMouse(onHeader(view, 'b'));
      const edge = headerBox(view, 'b')[dir === 'rtl' ? 'right' : 'left'];
      expect(indicatorBox(view).left + 2).to.be.closeTo(edge, 1);
      await letGo();
      expect(sectionIds(view)).to.equal('acb');

      const position = middleOf(header(view, 'a').firstChild).map(Math.round);
      await sendMouse({ type: 'click', position });
      header(view, 'a').firstChild.focus();
      await press('Enter', dir === 'rtl' ? 'Alt+ArrowLeft' : 'Alt+ArrowRight', 'Enter');
      expect(sectionIds(view)).to.equal('cab');
      expect(actions.map(({ action }) => action)).to.eql(['fold', 'fold']);
      expect(focused()).to.equal(header(view, 'a').firstChild);
    });
  }

  if (can('touch')) {
    it('picks up after a long press, and scrolls for a finger that moves at once', async () => {
      const view = await mountDays({}, { ...DAYS, d: range(5, 40) });
      await longPress(view, onHeader(view, 'c'));
      await finger('move', onHeader(view, 'b'));
      await finger('end');
      expect([sectionIds(view), view.viewport.scrollTop]).to.eql(['acbd', 0]);
      const [x, y] = onHeader(view, 'd');
      await swipe({ from: [x, y], to: [x, y - 200], hold: true });
      expect(view.viewport.scrollTop).to.be.above(100);
      expect([sectionIds(view), isClean(view)]).to.eql(['acbd', true]);
    });
  }
});
