import { expect } from '@open-wc/testing';
import { BehaviorSubject } from 'rxjs';
import '../../../src/features/connect/index.js';
import Dexie, { liveQuery } from '../../../node_modules/dexie/dist/modern/dexie.min.mjs';
import {
  afterTest,
  catchErrors,
  fixedCell,
  idsOnScreen,
  mount,
  rows,
  until,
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
