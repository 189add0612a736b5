import { expect } from '@open-wc/testing';
import '../../../src/features/index-bar/index.js';
import { expectAccessible } from '../../support/axe.js';
import { can, resetMouse, sendKeys, sendMouse, touch, wheel } from '../../support/commands.js';
import {
  addFeatures,
  afterTest,
  boxOf,
  catchErrors,
  fixedCell,
  focused,
  idsOnScreen,
  isShown,
  makeCell,
  middleOf,
  mount,
  onScreen,
  part,
  parts,
  range,
  scrollTo,
  until,
  windowOf,
} from '../../support/view.js';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const Row = makeCell({ size: () => ({ width: 100, height: 50 }) });
const Wide = fixedCell(50);
const Header = fixedCell(30);

/** Sections of ten rows, whose ids are the section's index, a dash and the row's. */
const modelOf = (titles, { cell = Wide, count = 10, extra = () => ({}) } = {}) => ({
  sections: titles.map((indexTitle, index) => ({
    id: `s${index}`,
    layout: { indexTitle },
    items: range(0, count).map((row) => ({ cell, data: { id: `${index}-${row}` } })),
    ...extra(index),
  })),
});

const mountBar = (options) =>
  mount({ attributes: { 'index-bar': '' }, viewModel: modelOf(LETTERS), ...options });
const titlesOf = (view) => parts(view, 'index-title').map(({ textContent }) => textContent);
const pointOf = (view, title) =>
  middleOf(parts(view, 'index-title')[titlesOf(view).indexOf(title)]);
const valueOf = (view) => part(view, 'index-bar').getAttribute('aria-valuetext');
const startsWith = (view, id) => until(() => idsOnScreen(view)[0] === id, `${id} at the start`);
const moveTo = (position) => sendMouse({ type: 'move', position });
const click = (position) => sendMouse({ type: 'click', position });

describe('the index bar', () => {
  afterEach(() => resetMouse());

  for (const dir of ['ltr', 'rtl']) {
    it(`lies beside the scrollbar, and follows a click, a scrub and a wheel (${dir})`, async () => {
      await addFeatures('selection');
      const view = await mountBar({ dir, style: 'height: 500px', selection: 'single' });
      const [bar, bubble] = [part(view, 'index-bar'), part(view, 'index-bubble')];
      const side = dir === 'ltr' ? 'right' : 'left';
      expect(titlesOf(view)).to.eql(LETTERS);
      expect(bar.getBoundingClientRect()[side]).to.be.closeTo(windowOf(view)[side], 1);
      expect(
        getComputedStyle(onScreen(view)[0].element).getPropertyValue('--ss-index-bar-size'),
      ).to.equal(`${bar.offsetWidth}px`);

      await click(pointOf(view, 'M'));
      await startsWith(view, '12-0');
      expect(isShown(bubble)).to.equal(false);
      await sendMouse({ type: 'down' });
      await moveTo([200, pointOf(view, 'D')[1]]);
      await startsWith(view, '3-0');
      expect(bubble.textContent).to.equal('D');
      expect(middleOf(bubble)[1]).to.be.closeTo(pointOf(view, 'D')[1], 1);
      await sendMouse({ type: 'up' });
      expect(view.selectedItems).to.eql([]);
      expect(String(getSelection())).to.equal('');

      const [x, y] = pointOf(view, 'D');
      await wheel({ x, y, deltaY: 600 });
      await until(() => valueOf(view) !== 'D');
    });
  }

  it('is one tab stop, with arrows, Home, End and typing', async () => {
    const titles = ['A', 'Å', 'B', 'Ma', 'Me', 'Mo', 'Éa', 'Y', 'Z'];
    const view = await mountBar({
      viewModel: modelOf(titles, { count: 3 }),
      labels: { indexBar: 'Register' },
    });
    const bar = part(view, 'index-bar');
    view.focus();
    await sendKeys({ press: 'Tab' });
    expect(focused()).to.equal(bar);
    expect(bar.getAttribute('aria-label')).to.equal('Register');
    const visited = [];
    // The last sections cannot come to the top, and are steps all the same.
    for (const press of ['ArrowDown', 'End', 'ArrowUp', 'Home', 'm', 'm', 'o', 'e', 'b']) {
      await sendKeys({ press });
      await view.updateComplete;
      visited.push(valueOf(view));
    }
    expect(visited).to.eql(['Å', 'Z', 'Y', 'A', 'Ma', 'Me', 'Mo', 'Éa', 'B']);
    await startsWith(view, '2-0');
    expect(isShown(part(view, 'index-bubble'))).to.equal(true);
    await scrollTo(view, 620);
    await sendKeys({ press: 'ArrowDown' });
    await startsWith(view, '5-0');
    await expectAccessible(view);
  });

  it('thins out thousands of titles, and still reaches each', async () => {
    const view = await mountBar({
      viewModel: modelOf(Array(3000).fill(undefined), { count: 1 }),
      layout: (_, index) => ({ indexTitle: String(index) }),
    });
    const shown = titlesOf(view);
    expect([shown[0], shown.at(-1)]).to.eql(['0', '2999']);
    expect(parts(view, 'index-dot').length).to.equal(shown.length - 1);
    expect(part(view, 'index-bar').offsetHeight).to.be.within(350, 400);

    const [x, y] = pointOf(view, shown[5]);
    await moveTo([x, y + 4]);
    await sendMouse({ type: 'down' });
    await startsWith(view, `${shown[5]}-0`);
    await moveTo([x - 100, y + 4]);
    await moveTo([x - 100, y + 12]);
    await startsWith(view, `${+shown[5] + 1}-0`);
    await sendMouse({ type: 'up' });
    await sendKeys({ press: 'ArrowDown' });
    await startsWith(view, `${+shown[5] + 2}-0`);

    view.style.height = '200px';
    await until(() => titlesOf(view).length < shown.length);
    expect(part(view, 'index-bar').offsetHeight).to.be.within(150, 200);
  });

  it('follows the model, with equal, missing, empty and collapsed sections', async () => {
    const extra = (index) => ({
      header: { cell: Header, data: { id: `h${index}` } },
      ...(index === 3 && { items: [], header: undefined }),
      collapsed: index === 4,
    });
    const errors = catchErrors();
    const view = await mountBar({ layout: { stickyHeader: true } });
    view.viewModel = modelOf(['A', 'A', undefined, 'B', 'C', '<b>', 'E'], { extra });
    await view.updateComplete;
    expect(titlesOf(view)).to.eql(['A', 'B', 'C', '<b>', 'E']);
    for (const [title, id] of [
      ['<b>', 'h5'],
      ['B', 'h4'],
      ['A', 'h0'],
      ['C', 'h4'],
    ]) {
      await click(pointOf(view, title));
      await startsWith(view, id);
      expect([boxOf(view, id).top, valueOf(view)]).to.eql([0, title]);
    }

    view.viewModel = modelOf([undefined, undefined]);
    await view.updateComplete;
    expect(part(view, 'index-bar')).to.equal(null);
    view.layout = [{ indexTitle: 'X' }, { indexTitle: 'Y' }];
    await view.updateComplete;
    expect(titlesOf(view)).to.eql(['X', 'Y']);
    view.indexBar = false;
    await view.updateComplete;
    expect(part(view, 'index-bar')).to.equal(null);
    view.indexBar = true;
    await view.updateComplete;
    expect([titlesOf(view), errors]).to.eql([['X', 'Y'], []]);
  });

  it('runs along the bottom of a horizontal view', async () => {
    const view = await mountBar({
      dir: 'rtl',
      direction: 'horizontal',
      style: 'height: 100px',
      viewModel: modelOf(LETTERS.slice(0, 8), { cell: Row }),
    });
    const { bottom } = part(view, 'index-bar').getBoundingClientRect();
    expect(bottom).to.be.closeTo(windowOf(view).bottom, 1);
    await moveTo(pointOf(view, 'B'));
    await sendMouse({ type: 'down' });
    await moveTo(pointOf(view, 'E'));
    await sendMouse({ type: 'up' });
    await startsWith(view, '4-0');
    await sendKeys({ press: 'ArrowLeft' });
    await startsWith(view, '5-0');
  });

  it('stays on screen, and under the pointer, where the page scrolls', async () => {
    afterTest(() => window.scrollTo(0, 0));
    const view = await mountBar({ style: 'height: auto', parentStyle: 'padding-top: 300px' });
    const boxOfBar = () => part(view, 'index-bar').getBoundingClientRect();
    const before = boxOfBar();
    expect(before.top).to.be.above(300);
    expect(before.bottom).to.be.below(innerHeight);
    await moveTo(pointOf(view, 'Z'));
    await sendMouse({ type: 'down' });
    await until(() => idsOnScreen(view).includes('25-0'));
    await moveTo(pointOf(view, 'A'));
    await until(() => Math.abs(boxOf(view, '0-0')?.top) < 1);
    expect(boxOfBar().top).to.be.closeTo(before.top, 1);
    await sendMouse({ type: 'up' });
    await sendKeys({ press: 'q' });
    await startsWith(view, '16-0');
    expect(titlesOf(view)).to.eql(LETTERS);
    expect(boxOfBar().top).to.be.above(0);
    expect(boxOfBar().bottom).to.be.below(innerHeight);
  });

  if (can('touch')) {
    it('follows a finger, which neither scrolls the page nor presses a row', async () => {
      await addFeatures('selection');
      const view = await mountBar({
        style: 'height: 500px',
        parentStyle: 'padding-bottom: 2000px',
        selection: 'single',
      });
      const finger = (type, title) => {
        const [x, y] = pointOf(view, title);
        return touch({ type, x, y });
      };
      await finger('start', 'T');
      await startsWith(view, '19-0');
      for (const title of 'PKF') await finger('move', title);
      await startsWith(view, '5-0');
      expect(isShown(part(view, 'index-bubble'))).to.equal(true);
      await finger('end', 'F');
      await until(() => !isShown(part(view, 'index-bubble')));
      expect([scrollY, view.selectedItems.length, boxOf(view, '5-0').top]).to.eql([0, 0, 0]);
    });
  }
});
