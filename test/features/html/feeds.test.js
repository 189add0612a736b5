import { expect } from '@open-wc/testing';
import '../../../src/features/html/index.js';
import { idle, scrollUntil } from '../../support/feed.js';
import { mockFetcher } from '../../support/mock-server.js';
import {
  addFeatures,
  boxOf,
  idsOnScreen,
  mount,
  range,
  rows,
  scrollBy,
  still,
} from '../../support/view.js';

const STYLE = 'style="height: 50px"';
const ROW = `<template><p data-bind-data-id="id" data-bind="id" ${STYLE}></p></template>`;
const TOTAL = 190;

/** Twenty rows at a time, in whichever way the URL asks. */
const server = () =>
  mockFetcher(({ searchParams: query }) => {
    const start = query.has('after')
      ? +query.get('after') + 1
      : +(query.get('offset') ?? ((query.get('page') ?? 1) - 1) * 20);
    const data = rows(Math.max(0, Math.min(20, TOTAL - start)), start);
    const hasMore = start + 20 < TOTAL;
    const link = (rel, offset) => `</rows?links&offset=${offset}>; rel="${rel}"`;
    const links = [hasMore && link('next', start + 20), start && link('prev', start - 20)];
    const headers = query.has('links') ? { link: links.filter(Boolean).join(', ') } : {};
    return Response.json({ data, has_more: hasMore }, { headers });
  });

const FEEDS = {
  offsets: { src: '/rows?offset={offset}' },
  'page numbers': { src: '/rows?page={page}', 'has-next-path': 'has_more' },
  links: { src: '/rows?links' },
  "Stripe's cursors": {
    src: '/rows?after={cursor}',
    'cursor-path': 'data.-1.id',
    'has-next-path': 'has_more',
  },
};

async function open(attributes, { children = '', ...properties } = {}) {
  const fetcher = server();
  const view = await mount({
    attributes: { 'items-path': 'data', ...attributes },
    children: ROW + children,
    fetcher,
    ...properties,
  });
  await idle(view);
  return [view, fetcher];
}

const idsIn = (view) => view.items.map((item) => +(item.dataset ?? item).id);

for (const [name, attributes] of Object.entries(FEEDS)) {
  describe(`src with ${name}`, () => {
    it("goes on after the server's children, to the end", async () => {
      const children = range(0, 20)
        .map((id) => `<p data-id="${id}" ${STYLE}>${id}</p>`)
        .join('');
      const [view, fetcher] = await open(attributes, { children });
      expect(boxOf(view, 0).element).to.equal(view.children[1]);
      await scrollUntil(view, 2000, () => !view.hasNext);
      expect(idsIn(view)).to.eql(range(0, TOTAL));
      expect(fetcher.calls.length).to.equal(name === 'page numbers' ? 9 : 10);
    });

    it('gets back the pages that max-pages dropped, and returns to a stored place', async () => {
      await addFeatures('restore');
      const [view] = await open({ ...attributes, 'max-pages': 3 });
      await scrollUntil(view, 900, () => idsOnScreen(view)[0] > 150);
      await scrollBy(view, 10);
      await still(view);
      const [{ scrollState }, [id]] = [view, idsOnScreen(view)];
      await scrollUntil(view, -900, () => idsOnScreen(view)[0] === 0);
      expect(idsIn(view)).to.eql(range(0, 60));

      const [again, fetcher] = await open(attributes, { scrollState: JSON.stringify(scrollState) });
      expect(boxOf(again, id).top).to.equal(-10);
      // A cursor leads only forwards.
      expect(fetcher.calls.length <= 3).to.equal(!name.includes('cursors'));
    });

    it('loads again from the start when feed-key changes', async () => {
      const [view, fetcher] = await open({ ...attributes, 'feed-key': 'a' });
      await scrollUntil(view, 2000, () => !view.hasNext);
      fetcher.calls.length = 0;
      view.feedKey = 'b';
      await idle(view);
      expect([idsIn(view), boxOf(view, 0).top, fetcher.calls.length]).to.eql([range(0, 40), 0, 2]);
    });
  });
}
