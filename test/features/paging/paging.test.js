import { expect } from '@open-wc/testing';
import '../../../src/features/paging/index.js';
import { carousel, centred, recordPages, slideCell } from '../../support/carousel.js';
import {
  addFeatures,
  boxOf,
  catchWarnings,
  idsOnScreen,
  makeCell,
  mount,
  onScreen,
  painted,
  rows,
  still,
  until,
} from '../../support/view.js';

const instant = { animated: false };

function expectClosed(view, count) {
  const slides = onScreen(view);
  expect(slides[0].start).to.be.below(0.6);
  expect(slides.at(-1).end).to.be.above(view.offsetWidth - 0.6);
  slides.slice(1).forEach((slide, i) => {
    expect(slide.start).to.be.closeTo(slides[i].end, 0.1);
    expect(slide.id).to.equal((slides[i].id + 1) % count);
  });
}

for (const dir of ['ltr', 'rtl']) {
  describe(`paging (${dir})`, () => {
    it('moves a page at a time, and stops at the ends', async () => {
      const view = await carousel('paging', { dir, count: 3 });
      await view.moveToPreviousPage();
      expect([view.currentPage, view.pageCount, idsOnScreen(view)]).to.eql([0, 3, [0]]);
      await view.moveToNextPage();
      expect([view.currentPage, idsOnScreen(view)]).to.eql([1, [1]]);
      await view.moveToPage(2, instant);
      await view.moveToNextPage();
      expect([view.currentPage, idsOnScreen(view)]).to.eql([2, [2]]);
    });

    it('centres the first and the last page, with neighbours peeking', async () => {
      const view = await carousel('align-center', { dir, share: 0.7, attributes: { gap: 10 } });
      expect([centred(view), idsOnScreen(view)]).to.eql([0, [0, 1]]);
      await view.moveToPage(2, instant);
      expect([centred(view), idsOnScreen(view)]).to.eql([2, [1, 2, 3]]);
      await view.moveToPage(4, instant);
      expect(centred(view)).to.equal(4);
    });

    it('rewinds past either end when looping', async () => {
      const view = await carousel('looping', { dir });
      await view.moveToPreviousPage(instant);
      expect(idsOnScreen(view)).to.eql([4]);
      await view.moveToNextPage();
      expect([view.currentPage, idsOnScreen(view)]).to.eql([0, [0]]);
    });

    for (const count of [1, 2, 3, 4]) {
      for (const visible of [1.2, 3]) {
        it(`closes a centred circle of ${count} with ${visible} visible`, async () => {
          const view = await carousel('infinite align-center', { dir, count, share: 1 / visible });
          let page = 0;
          for (const step of [...Array(count + 2).fill(1), ...Array(2 * count + 3).fill(-1)]) {
            await (step > 0 ? view.moveToNextPage(instant) : view.moveToPreviousPage(instant));
            page = (page + step + count) % count;
            expect([view.currentPage, centred(view)]).to.eql([page, page]);
            expectClosed(view, count);
          }
        });
      }
    }

    it('leaves no hole in any frame across the seam', async () => {
      const view = await carousel('infinite align-center', { dir, count: 3, share: 0.8 });
      let isMoving = true;
      view.moveToPreviousPage().then(() => (isMoving = false));
      await until(() => (expectClosed(view, 3), !isMoving));
      expect(centred(view)).to.equal(2);
    });

    it('pages through measured slides of unequal size', async () => {
      const items = rows(30, 0, (id) => ({ width: 120 + (id % 4) * 60 }));
      const view = await carousel('infinite align-center', {
        dir,
        items,
        cell: makeCell(),
        children: '<style>[data-id] { width: max-content }</style>',
      });
      for (const page of [29, 17, 18, 3]) {
        await view.moveToPage(page, instant);
        expect(centred(view)).to.equal(page);
        expect(boxOf(view, page).width).to.equal(items[page].width);
        expectClosed(view, 30);
      }
    });
  });
}

describe('paging', () => {
  it('takes a circle of no items, and starts when some come', async () => {
    const view = await carousel('infinite align-center', { count: 0, share: 0.8 });
    await view.moveToNextPage();
    expect([view.currentPage, view.pageCount]).to.eql([0, 0]);
    view.items = rows(3);
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([2, 0, 1]);
  });

  it('lands ten pages on after ten quick calls', async () => {
    const view = await carousel('infinite', { count: 7 });
    const moves = [];
    for (let call = 0; call < 10; call++) {
      moves.push(view.moveToNextPage());
      if (call % 3 === 0) await painted();
    }
    await Promise.all(moves);
    expect([view.currentPage, idsOnScreen(view)]).to.eql([3, [3]]);
  });

  for (const [count, share] of [
    [2, 0.3],
    [7, 0.37],
    [5, 0.9],
    [4, 1.3],
  ]) {
    it(`reaches the last of ${count} slides that are ${share} wide`, async () => {
      const view = await carousel('paging', { count, share });
      for (let call = 1; call < count; call++) await view.moveToNextPage(instant);
      expect(view.currentPage).to.equal(count - 1);
      expect(boxOf(view, count - 1).start).to.be.at.most(Math.max(0, 400.5 - 400 * share));
    });
  }

  it('shows 10,000 slides with a handful of elements', async () => {
    const Cell = slideCell();
    const view = await carousel('infinite', { count: 10_000, cell: Cell });
    for (const page of [9999, 5000, 2]) {
      await view.moveToPage(page);
      expect(idsOnScreen(view)).to.eql([page]);
    }
    expect(Cell.created).to.be.below(6);
  });

  it('is on the page that it reports after being hidden or resized', async () => {
    const view = await carousel('infinite align-center', {
      share: 0.8,
      parentStyle: 'display: none',
    });
    await view.moveToPage(3);
    await view.moveToNextPage();
    view.parentElement.style.display = '';
    await painted();
    expect([view.currentPage, centred(view)]).to.eql([4, 4]);
    for (const width of [250, 555]) {
      view.style.width = `${width}px`;
      await painted();
      expect([view.currentPage, centred(view)]).to.eql([4, 4]);
    }
  });

  it('stays on its item when the data shifts, and on its index when the item goes', async () => {
    await addFeatures('edits');
    const view = await carousel('infinite', { attributes: { 'current-page': 2 } });
    view.items = rows(8, -3);
    expect(view.currentPage).to.equal(5);
    await painted();
    expect(idsOnScreen(view)).to.eql([2]);
    view.deleteItem({ section: 0, item: 5 });
    await painted();
    expect([view.currentPage, idsOnScreen(view)]).to.eql([5, [3]]);
  });

  it('keeps a current-page that is set before the data', async () => {
    const view = await carousel('paging', { count: 0, attributes: { 'current-page': 3 } });
    view.items = rows(5);
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([3]);
  });

  it('takes new options at any time, and "false" as off', async () => {
    const view = await carousel('', { share: 0.5, count: 9, attributes: { infinite: 'false' } });
    expect(view.paging).to.equal(false);
    await view.scrollToItem({ section: 0, item: 4 });
    view.setPagingEnabled({ infinite: true, alignCenter: true });
    await view.updateComplete;
    expect([view.paging, view.currentPage, centred(view)]).to.eql([true, 4, 4]);
    await view.scrollToItem({ section: 0, item: 8 });
    await view.moveToNextPage(instant);
    view.infinite = false;
    await view.updateComplete;
    expect([centred(view), idsOnScreen(view)]).to.eql([0, [0, 1]]);
    view.setPagingEnabled(false);
    await view.updateComplete;
    expect([view.paging, boxOf(view, 0).start]).to.eql([false, 0]);
  });

  it('pages vertically, filling the view with slides that have no size', async () => {
    const view = await mount({ attributes: { infinite: '' }, cell: makeCell(), items: rows(4) });
    await view.moveToPreviousPage();
    expect(onScreen(view).map(({ id, top, height }) => [id, top, height])).to.eql([[3, 0, 400]]);
  });

  it('rests on the page that code scrolls its viewport to, again and again', async () => {
    const view = await carousel('infinite', { count: 50 });
    const log = recordPages(view);
    for (const page of [49, 48, 47]) {
      view.viewport.scrollBy(-390, 0);
      await until(() => log.at(-1) === `did-appear ${page}`);
      await still(view);
      expect([view.currentPage, idsOnScreen(view)]).to.eql([page, [page]]);
    }
  });

  it('goes on from where the slides appear to be when a move interrupts another', async () => {
    const view = await carousel('infinite');
    const hold = (time) =>
      Object.assign(view.shadowRoot.getAnimations()[0], { playbackRate: 0, currentTime: time });
    view.moveToNextPage();
    await view.updateComplete;
    hold(80);
    const { start } = boxOf(view, 1);
    expect(start).to.be.within(100, 300);
    view.moveToPreviousPage();
    await view.updateComplete;
    hold(0);
    expect(boxOf(view, 1).start).to.be.closeTo(start, 1);
  });

  it('names a bad page, and goes on working', async () => {
    const warnings = catchWarnings();
    const view = await carousel('paging');
    for (const index of [5, -1, 1.5, 'two']) {
      expect(await view.moveToPage(index).catch((error) => error)).to.be.instanceOf(RangeError);
      view.currentPage = index;
      await view.updateComplete;
      expect(warnings.pop()).to.include(String(index));
    }
    await view.moveToNextPage(instant);
    expect(idsOnScreen(view)).to.eql([1]);
  });

  it('warns that vertical pages need a height', async () => {
    const warnings = catchWarnings();
    await mount({
      style: 'height: auto',
      attributes: { paging: '' },
      cell: slideCell(),
      items: rows(2),
    });
    expect(warnings.join()).to.include('a height');
  });
});
