import { expect } from '@open-wc/testing';
import '../../../src/features/html/index.js';
import { mockFetcher } from '../../support/mock-server.js';
import {
  afterTest,
  catchErrors,
  catchWarnings,
  idsOnScreen,
  mount,
  onScreen,
  range,
  rows,
  until,
} from '../../support/view.js';

const ROW =
  '<template><p data-bind-data-id="id" data-bind="id" style="height: 10px"></p></template>';

/** Loads a feed until it ends or fails. */
async function load(attributes, fetcher) {
  const [errors, warnings] = [catchErrors(), catchWarnings()];
  const view = await mount({ attributes, fetcher, children: ROW });
  await until(() => !view.hasNext || errors.length);
  await view.updateComplete;
  return { view, ids: view.items.map(({ id }) => id), error: errors[0]?.error, warnings };
}

describe('src, against a server that answers as', () => {
  const servers = [
    ['github', '', {}],
    ['github', '&page={page}', {}],
    ['wordpress', '&page={page}', {}],
    ['django', '', { 'items-path': 'results', 'next-path': 'next' }],
    ['django', '&page={page}', { 'items-path': 'results' }],
    ['laravel', '', { 'items-path': 'data', 'next-path': 'next_page_url' }],
    ['spring', '', { 'items-path': '_embedded.orders', 'next-path': '_links.next' }],
    ['spring', '&page={page}', { 'items-path': '_embedded.orders' }],
    ['jsonapi', '', { 'items-path': 'data', 'next-path': 'links.next' }],
    ['odata', '', { 'items-path': 'value', 'next-path': '@odata.nextLink' }],
    ['google', '&pageToken={cursor}', { 'items-path': 'items', 'cursor-path': 'nextPageToken' }],
  ];
  for (const [name, paging, attributes] of servers) {
    const feed = (query) => load({ src: `/apis/${name}?${query}${paging}`, ...attributes });

    it(`${name}${paging} does: loads every row, or none, and ends`, async () => {
      for (const count of [0, 8, 10]) {
        const { ids, error, warnings } = await feed(`count=${count}`);
        expect([ids, error, warnings]).to.eql([range(0, count), undefined, []]);
      }
    });

    it(`${name}${paging} does: keeps its rows after a refusal, and says why`, async () => {
      for (const status of [401, 403, 429, 503]) {
        const { view, error } = await feed(`count=10&fail=${status}`);
        expect([idsOnScreen(view), error.status]).to.eql([range(0, 4), status]);
        expect(error.message).to.include(`HTTP ${status}. It says: Try again later`);
      }
    });
  }
});

describe('the URLs of src', () => {
  it('are relative to where a redirect led', async () => {
    const src = '/moved/apis/odata?count=6';
    const fetcher = mockFetcher((url) => fetch(url));
    const { ids } = await load(
      { src, 'items-path': 'value', 'next-path': '@odata.nextLink' },
      fetcher,
    );
    expect([ids, fetcher.paths()]).to.eql([range(0, 6), [src, '/apis/odata?count=6&page=2']]);
  });

  it('keep their base when a router changes the address', async () => {
    const { href } = location;
    afterTest(() => history.replaceState(null, '', href));
    const fetcher = mockFetcher(({ search }) => {
      history.replaceState(null, '', '/other/page');
      return search === '?p=1' ? rows(1) : [];
    });
    await load({ src: 'feed?p={page}' }, fetcher);
    expect(fetcher.paths()).to.eql(['/feed?p=1', '/feed?p=2']);
  });

  const links = {
    '</no>; title="a, </no>; rel=next"; rel=prev, </2>; rel=next': '/2',
    '</no>; title="\\"; rel=next"; rel=prev, </2>;REL = "Next"': '/2',
    '</no>; rel=prev; rel=next, </2;a,b>; rel="prev  next"': '/2;a,b',
    '</no>; rel=next; anchor="/other", </2>; anchor="/1"; rel=next': '/2',
    ',, junk "a, </no>; rel=next", </2>; flag; rel=next': '/2',
    '</no>; rel="next-archive", </no>; x-rel=next': undefined,
    '<#top>; rel=next': undefined,
  };
  for (const [Link, next] of Object.entries(links)) {
    it(`read Link: ${Link}`, async () => {
      const fetcher = mockFetcher(({ pathname }) =>
        pathname === '/1' ? Response.json(rows(1), { headers: { Link } }) : [],
      );
      await load({ src: '/1' }, fetcher);
      expect(fetcher.paths()).to.eql(next ? ['/1', next] : ['/1']);
    });
  }

  it("survive a proxy's scheme and a proxy's host", async () => {
    const secure = mockFetcher(({ search }) => ({
      list: rows(1),
      next: search ? null : 'http://shop.invalid/a?p=2',
    }));
    await load(
      { src: 'https://shop.invalid/a', 'items-path': 'list', 'next-path': 'next' },
      secure,
    );
    expect(secure.calls[1].url.href).to.equal('https://shop.invalid/a?p=2');
    const inner = mockFetcher(({ search }) => ({
      list: rows(1),
      next: search === '?p=1' && 'http://inner.invalid/a?p=2',
    }));
    await load({ src: '/a?p={page}', 'items-path': 'list', 'next-path': 'next' }, inner);
    expect(inner.paths()).to.eql(['/a?p=1', '/a?p=2']);
  });

  it('are named when they are not URLs', async () => {
    expect((await load({ src: 'http://[' })).error.message).to.include(
      '"http://[", which is not a URL',
    );
  });
});

describe('the body of src', () => {
  const answering = (text, init) => mockFetcher(() => new Response(text, init));

  it('keeps the digits of a long id, and leaves other numbers and text alone', async () => {
    const ids = range(0, 25).map((i) => `${1800000000000000001n + BigInt(i)}`);
    const rest = String.raw`"a":-9007199254740991,"b":0.12345678901234567,"c":"\" 18000000000000000019"`;
    const { view } = await load(
      { src: '/1' },
      answering(`[${ids.map((id) => `{"id":${id},${rest}}`)}]`),
    );
    expect(onScreen(view).map(({ element }) => element.textContent)).to.eql(ids);
    expect(view.items[0]).to.eql({ id: ids[0], ...JSON.parse(`{${rest}}`) });
  });

  const faults = {
    '{"data":{"list":[1]}}': 'There is one at "data.list"',
    '{"items":{"15":{}}}': 'no array at items-path "items"',
    '{"error":"Bad key"}': 'It says: Bad key',
    '"text"': 'no array',
    '': 'It is empty',
  };
  for (const [text, reason] of Object.entries(faults)) {
    it(`is not taken for an empty page when it is ${text || 'nothing'}`, async () => {
      const { error } = await load({ src: '/1', 'items-path': 'items' }, answering(text));
      expect([error.message.includes(reason), error.status]).to.eql([true, 200]);
    });
  }

  it('is an error for a 404 on the first page, or with no {page}', async () => {
    expect((await load({ src: '/{page}' }, answering('', { status: 404 }))).error.status).to.equal(
      404,
    );
    expect((await load({ src: '/apis/github?count=9&fail=404' })).error.status).to.equal(404);
    const { ids, error } = await load({ src: '/apis/github?count=9&fail=416&page={page}' });
    expect([ids, error]).to.eql([range(0, 4), undefined]);
  });

  it('shows its rows although its next link is bad', async () => {
    const attributes = { src: '/1', 'items-path': 'list', 'next-path': 'next' };
    const { view, error } = await load(attributes, answering('{"list":[{"id":7}],"next":2}'));
    expect(idsOnScreen(view)).to.eql([7]);
    expect(error.message).to.include('has 2 as its next page');
  });

  it('warns where rows would be lost: a next page that nothing follows, or ids that repeat', async () => {
    const { warnings } = await load(
      { src: '/1', 'items-path': 'list' },
      answering('{"list":[{"id":1},{"id":1}],"paging":{"next":"/2"}}'),
    );
    expect(warnings.join()).to.include('"paging.next"').and.include('the id 1 more than once');
  });
});
