import { expect } from '@open-wc/testing';
import '../../../src/features/paging/index.js';
import { cellInfo } from '../../../src/core/index.js';
import { drag, holdTimers, moveEvents, recordPages, slideCell } from '../../support/carousel.js';
import { can, resetMouse, sendKeys, sendMouse, swipe, wheel } from '../../support/commands.js';
import {
  addFeatures,
  boxOf,
  fixedCell,
  idsOnScreen,
  makeCell,
  middleOf,
  mount,
  onScreen,
  painted,
  part,
  range,
  record,
  rows,
  scrollTo,
  still,
  until,
} from '../../support/view.js';

const tile = () => makeCell({ size: () => ({ width: 110, height: 100 }) });

/** Rail `r2` has the ids 2000, 2001 and so on. */
function rails(count, layout = {}, Cell = tile(), length = 50) {
  return (b) => {
    for (const rail of range(0, count)) {
      b.section(`r${rail}`, { direction: 'horizontal', ...layout }, () =>
        b.cells(rows(length, rail * 1000), Cell),
      );
    }
  };
}

const inRail = (view, rail) => onScreen(view).filter(({ id }) => Math.floor(id / 1000) === rail);

afterEach(() => resetMouse());

for (const dir of ['ltr', 'rtl']) {
  const sign = dir === 'rtl' ? -1 : 1;
  const turnWheel = async (view, id, distance) => {
    const [x, y] = middleOf(boxOf(view, id).element);
    const before = boxOf(view, id).start;
    await wheel({ x, y, deltaX: distance * sign });
    await until(() => boxOf(view, id)?.start !== before);
    await still(view, 15);
  };

  describe(`rails (${dir})`, () => {
    it('lays rows out sideways, with insets and spacing', async () => {
      const layout = {
        rows: 2,
        inset: { top: 5, start: 20, bottom: 15 },
        lineSpacing: 10,
        itemSpacing: 4,
      };
      const view = await mount({ dir, build: rails(2, layout) });
      const place = (id) => [boxOf(view, id).start, boxOf(view, id).top];
      expect([0, 1, 2, 1000].map(place)).to.eql([
        [20, 5],
        [20, 109],
        [140, 5],
        [20, 229],
      ]);
    });

    it('is where it was left after scrolling away, and no other rail inherits that', async () => {
      const view = await mount({ dir, build: rails(100) });
      await turnWheel(view, 1001, 260);
      const left = inRail(view, 1).map(({ id, start }) => [id, start]);
      expect(left[0][0]).to.be.above(1000);
      await scrollTo(view, 5000);
      for (const rail of range(50, 54)) {
        expect(inRail(view, rail)[0]).to.include({ id: rail * 1000, start: 0 });
      }
      await scrollTo(view, 0);
      expect(inRail(view, 1).map(({ id, start }) => [id, start])).to.eql(left);
    });

    it('scrolls to an item on both axes', async () => {
      const view = await mount({ dir, build: rails(100) });
      await view.scrollToItem({ section: 'r70', item: 30 }, { behavior: 'smooth' });
      expect(boxOf(view, 70_030)).to.include({ top: 0, start: 0 });
    });

    it('snaps to an item', async () => {
      const view = await mount({ dir, build: rails(2, { scrolling: 'snap' }) });
      await turnWheel(view, 1, 250);
      expect(inRail(view, 0)[0].id).to.be.above(0);
      expect(inRail(view, 0)[0].start).to.be.closeTo(0, 1);
    });

    for (const scrolling of ['snap', 'paging']) {
      it(`shows the item that End and Home focus (${scrolling})`, async () => {
        await addFeatures('selection');
        const view = await mount({ dir, build: rails(1, { scrolling }, tile(), 40) });
        await sendMouse({ type: 'click', position: middleOf(boxOf(view, 0).element) });
        for (const [press, id] of [
          ['End', 39],
          ['Home', 0],
        ]) {
          await sendKeys({ press });
          await still(view);
          expect(boxOf(view, id)?.element, press).to.equal(document.activeElement);
        }
      });
    }

    it('pages by as many items as fit', async () => {
      const view = await mount({ dir, build: rails(2, { scrolling: 'paging' }) });
      await turnWheel(view, 1, 250);
      expect(inRail(view, 0)[0].id).to.equal(3);
      expect(inRail(view, 0)[0].start).to.be.closeTo(0, 1);
    });

    it('stays under a mouse that is held outside the view, where text cannot be selected', async () => {
      const style = 'margin: 0 200px; -webkit-user-select: none; user-select: none';
      const view = await mount({ dir, style, build: rails(20) });
      await drag(middleOf(boxOf(view, 2002).element), [-400 * sign, 240], { release: false });
      await still(view, 20).finally(() => sendMouse({ type: 'up' }));
      expect(view.viewport.scrollTop).to.equal(0);
      expect(boxOf(view, 2004).start).to.be.closeTo(40, 1);
    });

    it('can be dragged with the mouse, unless scrolling is none', async () => {
      const view = await mount({
        dir,
        style: 'margin: 0 200px',
        build: (b) => (
          rails(1)(b),
          b.section({ direction: 'horizontal', scrolling: 'none' }, () =>
            b.cells(rows(9, 1000), tile()),
          )
        ),
      });
      for (const id of [2, 1002]) await drag(middleOf(boxOf(view, id).element), [-150 * sign, 0]);
      await still(view);
      expect([boxOf(view, 2).start, boxOf(view, 1002).start]).to.eql([70, 220]);
    });

    if (!can('swipe')) return;

    it('takes sideways swipes, and leaves vertical ones to the view', async () => {
      const view = await mount({ dir, build: rails(30) });
      const [x, y] = middleOf(boxOf(view, 2001).element);
      await swipe({ from: [x, y], to: [x - 140 * sign, y], hold: true });
      await swipe({ from: [x, y], to: [x, y - 140], hold: true });
      await still(view);
      expect(inRail(view, 2)[0].id).to.equal(2001);
      expect(view.viewport.scrollTop).to.be.within(100, 150);
    });
  });
}

describe('rails', () => {
  it('need no more work for 1,000 rails of 1,000 items than for 10', async () => {
    const costs = [];
    for (const count of [10, 1000]) {
      let sized = 0;
      const Cell = makeCell({ size: () => (sized++, { width: 110, height: 100 }) });
      const items = rows(1000);
      const view = await mount({
        build: (b) =>
          range(0, count).forEach(() =>
            b.section({ direction: 'horizontal' }, () => b.cells(items, Cell)),
          ),
      });
      expect(view.viewport.scrollHeight).to.equal(count * 100);
      costs.push([Cell.created, sized]);
    }
    expect(costs[1]).to.eql(costs[0]);
  });

  it('take the height of measured cells, also when one grows late', async () => {
    const Cell = makeCell();
    const view = await mount({
      build(b) {
        b.section({ direction: 'horizontal', itemSpacing: 10 }, () =>
          b.cells(
            rows(20, 0, (id) => ({ width: 90, height: 60 + (id % 2) * 20 })),
            Cell,
          ),
        );
        b.cell({ id: 'below', height: 10 }, Cell);
      },
    });
    expect([boxOf(view, 1).start, boxOf(view, 'below').top]).to.eql([100, 80]);
    boxOf(view, 0).element.firstChild.style.height = '150px';
    await painted();
    expect(boxOf(view, 'below').top).to.equal(150);
  });

  it('call willDisplay only for what is visible on both axes', async () => {
    const Cell = tile();
    const view = await mount({ build: rails(10, {}, Cell) });
    expect(Cell.calls('willDisplay')).to.eql(idsOnScreen(view));
    expect(view.visibleItems.at(-1).indexPath).to.eql({ section: 3, item: 3 });
  });

  it('keep their place through updates and when sections are reordered', async () => {
    await addFeatures('edits');
    const Cell = tile();
    const view = await mount({ build: rails(3, {}, Cell) });
    await view.scrollToItem({ section: 'r1', item: 20 });
    view.buildViewModel(rails(3, {}, Cell));
    view.insertItem(cellInfo(Cell, { id: 1999 }), { section: 'r1', item: 0 });
    view.moveSection('r1', 0);
    await view.updateComplete;
    expect(boxOf(view, 1020)).to.include({ top: 0, start: 0 });
    await still(view, 3);
    expect(boxOf(view, 1020)).to.include({ top: 0, start: 0 });
  });

  it('turn into a grid when a layout function says so', async () => {
    const layout = (_section, _index, { width }) =>
      width < 500 ? { direction: 'horizontal' } : { columns: 4 };
    const view = await mount({ layout, cell: tile(), items: rows(8) });
    expect(idsOnScreen(view)).to.eql(range(0, 4));
    view.style.width = '600px';
    await painted();
    expect(boxOf(view, 5)).to.include({ top: 100, start: 150 });
  });

  it('are addressed by section, and anything else is refused', async () => {
    const view = await mount({
      build: (b) => (rails(1)(b), b.section('list', () => b.cells(rows(3, 1000), fixedCell()))),
    });
    await view.moveToPage(7, { section: 'r0' });
    await view.moveToNextPage({ section: 0 });
    expect(boxOf(view, 8).start).to.equal(0);
    expect(
      (await view.moveToNextPage({ section: 'list' }).catch((error) => error)).message,
    ).to.include('not a rail');
  });
});

describe('a rail that is a carousel', () => {
  const describePage = ({ section, index }) => `${section}.${index}`;

  it('has its own events, which start when it is seen and do not repeat on return', async () => {
    await addFeatures('edits');
    const log = recordPages(document, describePage);
    const view = await mount({ build: rails(30, { paging: { infinite: true } }, slideCell(), 4) });
    expect(log.splice(0)).to.eql([
      'will-appear 0.0',
      'did-appear 0.0',
      'will-appear 1.0',
      'did-appear 1.0',
    ]);
    await view.moveToPreviousPage({ section: 'r1' });
    expect([idsOnScreen(view), log.splice(0)]).to.eql([[0, 1003], moveEvents('1.0', '1.3')]);
    await view.moveToPage(2, { section: 'r20' });
    await scrollTo(view, 4000);
    await until(() => log.length === 4);
    expect(log.splice(0)).to.have.members([
      'will-appear 20.2',
      'did-appear 20.2',
      'will-appear 21.0',
      'did-appear 21.0',
    ]);
    await scrollTo(view, 0);
    await still(view, 4);
    expect([idsOnScreen(view), log]).to.eql([[0, 1003], []]);
    view.deleteSection('r1');
    await view.updateComplete;
    expect(log.slice(0, 2)).to.eql(['will-disappear 1.3', 'did-disappear 1.3']);
  });

  it('is on the same page after being collapsed', async () => {
    await addFeatures('edits');
    const view = await mount({ build: rails(1, { paging: true }, slideCell()) });
    await view.moveToPage(2, { section: 0, animated: false });
    for (const ids of [[], [2]]) {
      view.toggleSection(0);
      await painted();
      expect(idsOnScreen(view)).to.eql(ids);
    }
  });

  it('has its own timer and controls', async () => {
    await sendMouse({ type: 'move', position: [900, 600] });
    const timers = holdTimers();
    const paging = { autoRolling: true, autoRollingInterval: 5, controls: true };
    const view = await mount({
      build: (b) => (rails(1, { paging }, slideCell())(b), b.cells(rows(99, 1000), fixedCell())),
    });
    expect(timers.delays).to.eql([5000]);
    timers.fire();
    await until(() => boxOf(view, 1)?.start === 0);
    await scrollTo(view, 300);
    await until(() => !timers.delays.length);
    await scrollTo(view, 0);
    await sendMouse({ type: 'click', position: middleOf(part(view, 'next')) });
    await until(() => boxOf(view, 2)?.start === 0);
  });
});

describe('a collection view inside a cell', () => {
  it('does not drive the one around it', async () => {
    await addFeatures('selection');
    const Slide = slideCell(1, {
      show: (cell) => (cell.innerHTML = '<button data-action="buy">Buy</button>'),
    });
    const Holder = fixedCell(200, {
      show(cell) {
        cell.innerHTML = '<ss-collection-view direction="horizontal" paging></ss-collection-view>';
        Object.assign(cell.firstChild, { cell: Slide, items: rows(3, 100) });
      },
    });
    const outer = await mount({
      attributes: { paging: '', selection: 'single' },
      cell: Holder,
      items: rows(5),
    });
    const inner = outer.cellAt({ section: 0, item: 0 }).firstChild;
    await inner.updateComplete;
    const [actions, selects] = [record(outer, 'ss-action'), record(outer, 'ss-select')];
    await drag([350, 100], [-260, 0]);
    await until(() => boxOf(inner, 101)?.start === 0);
    await sendMouse({ type: 'click', position: middleOf(inner) });
    await sendMouse({ type: 'click', position: middleOf(boxOf(inner, 101).element.firstChild) });
    expect([outer.currentPage, selects, outer.selectedItems]).to.eql([0, [], []]);
    expect(actions.map(({ id }) => id)).to.eql([101]);
  });
});
