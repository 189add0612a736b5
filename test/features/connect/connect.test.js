import { expect } from '@open-wc/testing';
import Dexie, { liveQuery } from '../../../node_modules/dexie/dist/modern/dexie.min.mjs';
import { BehaviorSubject } from 'rxjs';
import { cellInfo } from '../../../src/index.js';
import { wheel } from '../../support/commands.js';
import {
  afterTest,
  boxOf,
  catchErrors,
  fixedCell,
  idsOnScreen,
  makeCell,
  middleOf,
  mount,
  onScreen,
  painted,
  range,
  record,
  rows,
  scrollBy,
  scrollTo,
  still,
  unevenRows,
  until,
  windowOf,
} from '../../support/view.js';

describe('connect', () => {
  const Cell = fixedCell();
  const list = (b, items) => b.cells(items, Cell);

  it("follows Dexie's liveQuery on IndexedDB", async () => {
    const db = new Dexie(`tasks-${Math.random()}`);
    db.version(1).stores({ tasks: 'id, rank' });
    afterTest(() => db.delete());
    await db.tasks.bulkAdd(rows(3, 0, (id) => ({ rank: id })));
    const view = await mount();
    afterTest(
      view.connect(
        liveQuery(() => db.tasks.orderBy('rank').toArray()),
        list,
      ),
    );
    await until(() => idsOnScreen(view).join() === '0,1,2');
    await db.tasks.update(0, { rank: 9 });
    await db.tasks.delete(1);
    await until(() => idsOnScreen(view).join() === '2,0');
  });

  it('follows RxJS, lets go while off the page, and stops for good when told', async () => {
    const source = new BehaviorSubject(rows(1));
    const view = await mount();
    const parent = view.parentElement;
    const stop = view.connect(source, list);
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([0]);
    view.remove();
    expect(source.observed).to.equal(false);
    source.next(rows(2));
    parent.append(view);
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([0, 1]);
    stop();
    parent.prepend(view);
    expect(source.observed).to.equal(false);
  });

  it('follows a Svelte store, whose second callback is no error', async () => {
    const errors = catchErrors();
    let isSubscribed = false;
    const store = {
      subscribe(run, invalidate) {
        isSubscribed = true;
        invalidate();
        run(rows(2));
        return () => (isSubscribed = false);
      },
    };
    const view = await mount();
    const stop = view.connect(store, list);
    await view.updateComplete;
    stop();
    expect([idsOnScreen(view), errors, isSubscribed]).to.eql([[0, 1], [], false]);
  });

  it('keeps the last model when the builder or the source fails', async () => {
    const errors = catchErrors();
    const source = new BehaviorSubject(rows(2));
    const view = await mount();
    view.connect(source, list);
    source.next(null);
    source.error(new Error('closed'));
    await view.updateComplete;
    expect(errors.map(({ phase }) => phase)).to.eql(['model', 'source']);
    expect(idsOnScreen(view)).to.eql([0, 1]);
    expect(() => view.connect([], list)).to.throw(TypeError, 'subscribe');
  });
});

describe('the working range', () => {
  const idsOf = (events) => events.splice(0).flatMap(({ items }) => items.map(({ id }) => id));

  it('reports items as they enter and leave it, across sections', async () => {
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

for (const style of ['', 'height: auto']) {
  describe(`stick-to-end (${style || 'own height'})`, () => {
    let view, Cell;
    const last = () => onScreen(view).at(-1);
    const expectAtEnd = (id) => {
      expect(last().id).to.equal(id);
      expect(last().bottom).to.be.closeTo(windowOf(view).height, 1);
    };
    beforeEach(async () => {
      Cell = makeCell();
      view = await mount({
        style,
        attributes: { 'stick-to-end': '' },
        cell: Cell,
        items: unevenRows(500),
      });
    });
    afterEach(() => window.scrollTo(0, 0));

    it('opens at the end, and follows new items and growth', async () => {
      expectAtEnd(499);
      view.appendItem(cellInfo(Cell, { id: 500, height: 900 }));
      await painted();
      expectAtEnd(500);
      last().element.firstChild.style.height = '1200px';
      await painted();
      expectAtEnd(500);
    });

    it('leaves a reader who scrolled up alone, until they are back', async () => {
      const [x, y] = [200, 200];
      await wheel({ x, y, deltaY: -120 });
      await until(() => last().id < 499);
      await still(view);
      const { id, top } = last();
      view.appendItem(cellInfo(Cell, { id: 500, height: 40 }));
      await painted();
      expect(last()).to.include({ id, top });
      await scrollBy(view, 5000);
      view.appendItem(cellInfo(Cell, { id: 501, height: 40 }));
      await painted();
      expectAtEnd(501);
    });

    it('follows again after the app scrolls to its last item, above an inset', async () => {
      view.layout = { inset: { bottom: 16 } };
      await scrollTo(view, 0);
      await view.scrollToItem({ section: 0, item: 499 }, { align: 'end' });
      view.appendItem(cellInfo(Cell, { id: 500, height: 40 }));
      await painted();
      expect(boxOf(view, 500).bottom).to.be.closeTo(windowOf(view).height - 16, 1);
    });

    it('reaches the end although a message arrives on the way there', async () => {
      await scrollTo(view, 0);
      const arrival = view.scrollToItem(
        { section: 0, item: 499 },
        { align: 'end', behavior: 'smooth' },
      );
      await painted();
      view.appendItem(cellInfo(Cell, { id: 500, height: 40 }));
      await arrival;
      expectAtEnd(500);
    });

    it('opens another chat at its end', async () => {
      await view.scrollToItem({ section: 0, item: 100 });
      view.items = unevenRows(300, 1000);
      await painted();
      expectAtEnd(1299);
    });

    it('takes older history at the very top with no jump', async () => {
      await scrollTo(view, 0);
      const { top } = boxOf(view, 0);
      view.items = unevenRows(550, -50);
      await painted();
      expect(boxOf(view, 0).top).to.be.closeTo(top, 0.1);
    });
  });
}

describe('bars', () => {
  const children =
    '<div slot="top-bar" style="height: 60px"></div><div slot="bottom-bar" style="height: 40px"></div>';

  for (const style of ['', 'height: auto']) {
    it(`stay in place and inset the content (${style || 'own height'})`, async () => {
      const view = await mount({ style, children, cell: fixedCell(), items: rows(1000) });
      const [top, bottom] = view.querySelectorAll('[slot]');
      const box = (item) => view.cellAt({ section: 0, item }).getBoundingClientRect();
      await view.scrollToItem({ section: 0, item: 500 });
      expect(box(500).top).to.equal(top.getBoundingClientRect().bottom);
      expect(view.visibleItems[0].id).to.equal(500);
      expect(document.elementFromPoint(...middleOf(top))).to.equal(top);
      await view.scrollToItem({ section: 0, item: 700 }, { align: 'end' });
      expect(box(700).bottom).to.equal(bottom.getBoundingClientRect().top);
      window.scrollTo(0, 0);
    });
  }

  it('keep clear of safe areas', async () => {
    const view = await mount({
      style: '--ss-safe-area-top: 20px; --ss-safe-area-bottom: 30px',
      children,
      cell: fixedCell(),
      items: rows(99),
    });
    expect(view.viewport.clientHeight).to.equal(250);
  });
});
