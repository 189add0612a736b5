import { expect } from '@open-wc/testing';
import { can, resetMouse, swipe } from '../../support/commands.js';
import {
  addFeatures,
  afterTest,
  boxOf,
  fixedCell,
  idsOnScreen,
  isShown,
  part,
  rows,
  scrollTo,
  until,
} from '../../support/view.js';
import { drag, finger, mountRefreshable, mouse, restsAt, topOf } from './helpers.js';

const BLANK = [250, 40];

describe('pulling to refresh', () => {
  afterEach(() => resetMouse());

  for (const [name, pointer] of Object.entries({ mouse, ...(can('touch') && { finger }) })) {
    it(`resists a ${name}, and refreshes only beyond the threshold`, async () => {
      await addFeatures('selection');
      const { view, requests } = await mountRefreshable({ selection: 'single' });
      await drag(pointer, BLANK, 0, 60);
      await until(() => topOf(view, 0) > 20);
      expect(topOf(view, 0)).to.be.below(40);
      await pointer.release();
      await restsAt(view, 0, 0);
      expect(requests.length).to.equal(0);

      await drag(pointer, BLANK, 0, 200);
      await pointer.release();
      await restsAt(view, 0, 56);
      expect([view.refreshing, isShown(part(view, 'refresh'))]).to.eql([true, true]);
      expect([view.selectedItems.length, String(getSelection())]).to.eql([0, '']);

      // A second pull starts nothing, and outlasts the row that it began on.
      await drag(pointer, [250, 80], 0, 200);
      view.items = rows(100, 500);
      await until(() => topOf(view, 500) > 100);
      await pointer.release();
      requests[0].resolve();
      await restsAt(view, 500, 0);
      expect([requests.length, view.refreshing]).to.eql([1, false]);
    });
  }

  for (const [name, pointer] of Object.entries({ mouse, ...(can('touch') && { finger }) })) {
    it(`tells a pull from a swipe by the first move of a ${name}`, async () => {
      await addFeatures('swipe');
      const swipeActions = () => ({ end: [{ action: 'flag', label: 'Flag' }] });
      const { view, requests } = await mountRefreshable({ swipeActions });
      await drag(pointer, BLANK, 0, 60);
      await pointer.move([150, 100]);
      await until(() => topOf(view, 0) > 20);
      expect(boxOf(view, 0).left).to.equal(0);
      await pointer.release();
      await restsAt(view, 0, 0);

      await drag(pointer, BLANK, -90, 0);
      await pointer.move([160, 300]);
      await until(() => boxOf(view, 0).left < -50);
      await pointer.release();
      expect([topOf(view, 0), requests.length]).to.eql([0, 0]);
    });
  }

  it('leaves the mouse to text and to reordering', async () => {
    await addFeatures('animation', 'edits', 'reorder');
    const items = rows(100, 0, (id) => ({ text: `The row with number ${id}` }));
    const { view, requests } = await mountRefreshable({ items });
    await drag(mouse, [40, 9], 0, 200);
    await mouse.release();
    expect(String(getSelection())).to.contain('number 2');
    getSelection().removeAllRanges();
    view.reorderable = true;
    await view.updateComplete;
    await drag(mouse, BLANK, 0, 160);
    await mouse.release();
    await until(() => idsOnScreen(view)[0] === 1);
    expect(requests.length).to.equal(0);
  });

  if (can('touch')) {
    it('leaves every other move of a finger alone', async () => {
      await addFeatures('animation', 'edits', 'paging', 'reorder');
      const build = (b) => {
        b.section('rail', () => b.cells(rows(20, 900), fixedCell(100)));
        b.section('list', () => b.cells(rows(100), fixedCell()));
      };
      const layout = [{ direction: 'horizontal', itemWidth: 150 }];
      const { view, requests } = await mountRefreshable({ build, layout, reorderable: true });
      await swipe({ from: [350, 40], to: [50, 70], hold: true });
      await until(() => part(view, 'rail').scrollLeft > 200);

      await finger.press([250, 130]);
      await until(() => view.querySelector('[dragging]'));
      for (const y of [160, 240, 320]) await finger.move([250, y]);
      expect(isShown(part(view, 'refresh'))).to.equal(false);
      await finger.release();

      await swipe({ from: [250, 350], to: [250, 200], hold: true });
      await until(() => view.viewport.scrollTop > 100);
      await swipe({ from: [250, 50], to: [250, 390], hold: true });
      await until(() => view.viewport.scrollTop === 0);
      expect(requests.length).to.equal(0);
    });

    it('keeps the page still, and scrolls the list when the finger goes back up', async () => {
      afterTest(() => window.scrollTo(0, 0));
      const { view, requests } = await mountRefreshable({ parentStyle: 'padding: 300px 0 900px' });
      window.scrollTo(0, 200);
      await drag(finger, [250, 300], 0, 180);
      await until(() => topOf(view, 0) > 64);
      await finger.move([250, 200]);
      await restsAt(view, 2, 0);
      await finger.release();
      expect([scrollY, requests.length]).to.eql([200, 0]);
    });

    it('pulls a view that the page scrolls, from the top of the page alone', async () => {
      afterTest(() => window.scrollTo(0, 0));
      const { view, requests } = await mountRefreshable({
        style: 'height: auto',
        parentStyle: 'padding-top: 100px',
      });
      const top = topOf(view, 0);
      const cancelled = [];
      const note = (event) => cancelled.push(event.defaultPrevented);
      document.addEventListener('touchmove', note, { passive: true });
      afterTest(() => document.removeEventListener('touchmove', note));
      await scrollTo(view, 50);
      await swipe({ from: [250, 200], to: [250, 400], hold: true });
      await until(() => scrollY === 0);
      expect([requests.length, cancelled.splice(0).includes(true)]).to.eql([0, false]);

      await view.updateComplete;
      await swipe({ from: [250, 200], to: [250, 400] });
      await restsAt(view, 0, top + 56);
      expect([...new Set(cancelled)]).to.eql([true]);
      requests[0].resolve({ items: rows(100, -2) });
      await restsAt(view, -2, top);
      expect(scrollY).to.equal(0);
    });

    it('pulls an empty list', async () => {
      const { view, requests } = await mountRefreshable({ items: [] });
      await swipe({ from: [250, 100], to: [250, 300] });
      requests[0].resolve({ items: rows(2) });
      await restsAt(view, 0, 0);
    });
  }

  it('has a listener that a scroll waits for only at the start, and only with a handler', async () => {
    const { view, remove } = await mountRefreshable();
    const signals = [];
    const { viewport } = view;
    viewport.addEventListener = (type, listener, options) => {
      if (options.passive === false) signals.push(options.signal);
      EventTarget.prototype.addEventListener.call(viewport, type, listener, options);
    };
    const blocking = () => signals.filter(({ aborted }) => !aborted).length;
    const counts = [];
    for (const position of [300, 0, 300, 0]) {
      await scrollTo(view, position);
      counts.push(blocking());
    }
    remove();
    await view.updateComplete;
    expect([...counts, blocking()]).to.eql([0, 1, 0, 1, 0]);
  });
});
