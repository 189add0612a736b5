import { expect } from '@open-wc/testing';
import '../../../src/features/restore/index.js';
import { feedServer, idle, scrollUntil } from '../../support/feed.js';
import {
  addFeatures,
  afterTest,
  boxOf,
  catchErrors,
  idsOnScreen,
  makeCell,
  mount,
  onScreen,
  painted,
  place,
  scrollBy,
  scrollTo,
  still,
  unevenRows,
  uniqueTag,
  until,
} from '../../support/view.js';

const Row = makeCell();

/** The handlers are there before the view is on the page, as in an app. */
async function open(server, properties, sides) {
  const view = await mount({
    cell: Row,
    ...properties,
    hasNext: false,
    scrollState: undefined,
    restoreKey: undefined,
  });
  const { scrollState, restoreKey } = properties;
  Object.assign(server.serve(view, sides), { hasNext: true, scrollState, restoreKey });
  await idle(view);
  return view;
}

async function readOn(view, id) {
  await scrollUntil(view, 1100, () => idsOnScreen(view)[0] > id);
  await scrollBy(view, 17);
  await still(view);
  const first = onScreen(view)[1].id;
  return [first, place(view, first)];
}

function expectAt(view, [id, box]) {
  expect(idsOnScreen(view)).to.include(id);
  place(view, id).forEach((length, i) => expect(length).to.be.closeTo(box[i], 1));
}

describe('the way back into a feed', () => {
  beforeEach(() => addFeatures('pagination'));

  for (const [name, cursors, properties] of [
    ['numbered pages', false, {}],
    ['cursors, in a grid', true, { columns: 3 }],
    ['a bound first page', false, { items: unevenRows(20) }],
  ]) {
    it(`asks for the reader's page first, with ${name}`, async () => {
      const first = await open(feedServer({ cursors, row: unevenRows }), properties);
      const left = await readOn(first, 150);
      const { place: saved, version } = first.scrollState;
      const scrollState = JSON.stringify(first.scrollState);
      first.remove();

      const server = feedServer({ cursors, row: unevenRows });
      const view = await open(server, { ...properties, scrollState });
      expect([version, server.asked[0]]).to.eql([2, `next ${Math.floor(saved.id / 20) + 1}`]);
      expect(server.asked.length).to.be.below(8);
      expectAt(view, left);
      await scrollUntil(view, -1100, () => idsOnScreen(view).includes(0));
      expect(view.items.map(({ id }) => id)).to.eql(view.items.map((_, index) => index));
    });
  }

  const stored = {
    version: 2,
    place: { section: 0, id: 85, index: 85, offset: 0, page: 5, cursor: { at: 5 }, lead: 80 },
  };

  it('loads the pages in order where earlier ones cannot be asked for', async () => {
    const server = feedServer({ row: unevenRows });
    const view = await open(server, { scrollState: stored }, ['next']);
    await until(() => boxOf(view, 85)?.top === 0);
    expect(server.asked.slice(0, 5)).to.eql([1, 2, 3, 4, 5].map((page) => `next ${page}`));
  });

  it('gets there in order within max-pages, when the page scrolls the view', async () => {
    afterTest(() => window.scrollTo(0, 0));
    const place = { section: 0, id: 300, index: 300, offset: 0, page: 16 };
    const properties = {
      scrollState: { version: 2, place },
      maxPages: 4,
      columns: 3,
      style: 'height: auto',
    };
    const server = feedServer({ cursors: true, row: unevenRows });
    server.hold = painted;
    const view = await open(server, properties, ['next']);
    await until(() => Math.abs(boxOf(view, 300)?.top) < 1);
  });

  it('starts from the first page, with no error, when the cursor is stale', async () => {
    const errors = catchErrors();
    const server = feedServer({ cursors: true, row: unevenRows });
    server.hold = (_, page) => page === 5 && Promise.reject(new Error('Expired'));
    const view = await open(server, { scrollState: stored });
    await until(() => idsOnScreen(view).length);
    expect([server.asked.slice(0, 2), boxOf(view, 0).top, errors]).to.eql([
      ['next 5', 'next start'],
      0,
      [],
    ]);
  });
});

describe('restore-key', () => {
  const go = (steps) =>
    new Promise(
      (resolve) => (addEventListener('popstate', resolve, { once: true }), history.go(steps)),
    );
  const list = (restoreKey, properties) =>
    mount({ cell: Row, items: unevenRows(500), restoreKey, ...properties });

  for (const style of ['', 'height: auto']) {
    it(`returns on Back and Forward, and starts a new visit at the top, with style "${style}"`, async () => {
      const key = uniqueTag();
      const visit = async (position) => {
        const view = await list(key, { style });
        expect(boxOf(view, 0).top).to.equal(0);
        await scrollTo(view, position);
        await still(view);
        const { id } = onScreen(view)[1];
        const left = [id, place(view, id)];
        view.parentNode.remove();
        return left;
      };
      const places = [await visit(3000)];
      history.pushState(null, '');
      places.push(await visit(7000));
      for (const [steps, left] of [
        [-1, places[0]],
        [1, places[1]],
      ]) {
        await go(steps);
        const view = await list(key, { style });
        await still(view);
        expectAt(view, left);
        view.parentNode.remove();
      }
      await go(-1);
    });
  }

  it('waits for the feed that the entry had, in a view that stays', async () => {
    await addFeatures('pagination');
    const view = await open(feedServer({ row: unevenRows }), {
      restoreKey: uniqueTag(),
      feedKey: 'a',
    });
    const left = await readOn(view, 90);
    history.pushState(null, '');
    view.feedKey = 'b';
    await idle(view);
    await go(-1);
    await painted();
    expect(boxOf(view, 0).top).to.equal(0);
    view.feedKey = 'a';
    await idle(view);
    expectAt(view, left);
  });

  it('loses only the place when storage is full or holds nonsense', async () => {
    const key = uniqueTag();
    sessionStorage.setItem(`ss-collection-view:${key}`, '{"not":"ours"');
    const { setItem } = Storage.prototype;
    afterTest(() => (Storage.prototype.setItem = setItem));
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    const errors = catchErrors();
    const first = await list(key);
    await scrollTo(first, 3000);
    await still(first);
    expect([boxOf(await list(key), 0).top, errors]).to.eql([0, []]);
  });
});
