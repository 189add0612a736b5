import { expect, fixture } from '@open-wc/testing';
import '../../../src/features/html/index.js';
import { carousel, centred } from '../../support/carousel.js';
import { mockFetcher } from '../../support/mock-server.js';
import {
  addFeatures,
  boxOf,
  catchErrors,
  catchWarnings,
  deferred,
  fixedCell,
  idsOnScreen,
  isShown,
  mount,
  painted,
  part,
  range,
  rows,
  scrollTo,
  still,
  until,
} from '../../support/view.js';

const ROW =
  '<template><p data-bind-data-id="id" data-bind="id" style="height: 50px"></p></template>';
const load = (attributes, fetcher) => mount({ attributes, fetcher, children: ROW });
const loaded = (view) => until(() => !view.hasNext);

describe('src', () => {
  it('follows Link headers', async () => {
    const fetcher = mockFetcher(({ search }) => {
      const Link = search
        ? '</a,b>; rel="first"'
        : '</a,b>; rel="first", <?after=1>; title="x"; rel="last next"';
      return Response.json(rows(2, search ? 2 : 0), { headers: { Link } });
    });
    const view = await load({ src: '/feed' }, fetcher);
    await loaded(view);
    expect([idsOnScreen(view), fetcher.paths()]).to.eql([range(0, 4), ['/feed', '/feed?after=1']]);
  });

  it('follows next-path, and finds the array by items-path', async () => {
    const fetcher = mockFetcher(({ pathname }) => ({
      data: { list: rows(2, pathname === '/2' ? 2 : 0) },
      next: pathname === '/2' ? null : '/2',
    }));
    const view = await load({ src: '/1', 'items-path': 'data.list', 'next-path': 'next' }, fetcher);
    await loaded(view);
    expect(idsOnScreen(view)).to.eql(range(0, 4));
  });

  it('counts {page} from first-page until a page is empty', async () => {
    const fetcher = mockFetcher(({ searchParams }) =>
      searchParams.get('p') < 2 ? rows(3, searchParams.get('p') * 3) : [],
    );
    const view = await load({ src: '/feed?p={page}', 'first-page': 0 }, fetcher);
    await loaded(view);
    expect([idsOnScreen(view), fetcher.calls.length]).to.eql([range(0, 6), 3]);
  });

  it('aborts the old load when it changes', async () => {
    const slow = deferred();
    const fetcher = mockFetcher(({ pathname }) =>
      pathname === '/old' ? slow.promise : rows(1, 9),
    );
    const view = await load({ src: '/old' }, fetcher);
    view.src = '/new';
    await loaded(view);
    slow.resolve(rows(3));
    await still(view, 3);
    expect([fetcher.calls[0].signal.aborted, idsOnScreen(view)]).to.eql([true, [9]]);
  });

  it('ends cleanly on a next link that points to itself', async () => {
    const fetcher = mockFetcher(() => ({ list: rows(2), next: '/feed' }));
    const view = await load({ src: '/feed', 'items-path': 'list', 'next-path': 'next' }, fetcher);
    await loaded(view);
    expect([idsOnScreen(view), fetcher.calls.length]).to.eql([[0, 1], 1]);
  });

  const failures = {
    'HTTP 503': () => new Response('', { status: 503 }),
    'looks like HTML': () => new Response('<!doctype html><p>Sign in'),
    'no array at items-path "list"': () => ({ results: [] }),
    'could not be loaded': () => Promise.reject(new TypeError('Failed to fetch')),
  };
  for (const [text, failure] of Object.entries(failures)) {
    it(`says "${text}", keeps what is loaded, and retries the same page`, async () => {
      const errors = catchErrors();
      let second = failure;
      const fetcher = mockFetcher(({ pathname }) =>
        pathname === '/1' ? { list: rows(2), next: '/2' } : second(),
      );
      const view = await load({ src: '/1', 'items-path': 'list', 'next-path': 'next' }, fetcher);
      await until(() => isShown(part(view, 'retry')));
      expect(errors[0].error.message).to.include(text).and.include('/2');
      expect(idsOnScreen(view)).to.eql([0, 1]);
      second = () => ({ list: rows(1, 2) });
      view.retry();
      await loaded(view);
      expect(idsOnScreen(view)).to.eql([0, 1, 2]);
    });
  }

  it('refuses a next URL on another origin, without asking for it', async () => {
    const errors = catchErrors();
    const fetcher = mockFetcher(() => ({ list: rows(2), next: 'https://other.invalid/2' }));
    const view = await load({ src: '/1', 'items-path': 'list', 'next-path': 'next' }, fetcher);
    await until(() => errors.length);
    expect(errors[0].error.message).to.include('refused');
    expect([idsOnScreen(view), fetcher.calls.length]).to.eql([[0, 1], 1]);
  });
});

describe('a template cell', () => {
  const first = (view) => view.cellAt({ section: 0, item: 0 });

  it('binds text and attributes by path, and leaves nothing behind when reused', async () => {
    const children =
      '<template><b data-bind="who.name"></b><input type="checkbox" data-bind-checked="done" data-bind-title="note"></template>';
    const view = await mount({
      children,
      layout: { itemHeight: 50 },
      items: rows(99, 0, (id) => (id < 20 ? { who: { name: 'A' }, done: true, note: 'n' } : {})),
    });
    const state = (cell) => [
      cell.textContent,
      cell.lastChild.checked,
      cell.lastChild.getAttribute('title'),
    ];
    const cell = first(view);
    expect(state(cell)).to.eql(['A', true, 'n']);
    await scrollTo(view, 3000);
    expect(state(cell)).to.eql(['', false, null]);
  });

  it('keeps markup as text', async () => {
    const text = '<img src=x onerror="throw 1">';
    const view = await mount({
      children: '<template><p data-bind="text" data-bind-title="text"></p></template>',
      items: [{ text }],
    });
    expect([first(view).textContent, first(view).title, view.querySelector('img')]).to.eql([
      text,
      text,
      null,
    ]);
  });

  for (const url of [
    'javascript:x()',
    ' JaVaScRiPt:x()',
    'java\nscr\tipt:x()',
    '\u0001javascript:x()',
    'data:text/html,<p>',
    'vbscript:x',
  ]) {
    it(`leaves out the URL ${JSON.stringify(url)}`, async () => {
      catchWarnings();
      const children =
        '<template><a data-bind-href="url"></a><iframe data-bind-src="url"></iframe><button data-bind-formaction="url"></button><svg><a data-bind-href="url"></a></svg></template>';
      const view = await mount({ children, items: [{ url }] });
      expect(first(view).querySelectorAll('[href], [src], [formaction]')).to.have.length(0);
    });
  }

  it('ignores bindings to handlers, srcdoc and scripts, with a warning for each', async () => {
    const warnings = catchWarnings();
    const children =
      '<template><p data-bind-onclick="code"></p><iframe data-bind-srcdoc="code"></iframe><script data-bind="code"></script></template>';
    const view = await mount({ children, items: [{ code: 'throw 1' }] });
    expect(first(view).innerHTML).to.not.include('throw');
    expect(warnings).to.have.length(3);
  });

  it('binds a style without losing its place', async () => {
    const view = await mount({
      children: '<template><p data-bind-data-id="id" data-bind-style="css">x</p></template>',
      items: rows(2, 0, () => ({ css: 'color: red; line-height: 30px' })),
    });
    expect([boxOf(view, 1).top, boxOf(view, 1).element.style.color]).to.eql([30, 'red']);
  });
});

describe('authored children', () => {
  const markup = (count, style) =>
    range(0, count)
      .map((id) => `<div data-id="${id}" style="${style}">${id}</div>`)
      .join('');

  it('are the items, and are never cloned, moved or removed', async () => {
    await addFeatures('paging');
    const view = await carousel('infinite align-center', { children: markup(4, 'width: 70%') });
    const mutations = [];
    new MutationObserver((records) => mutations.push(...records)).observe(view, {
      childList: true,
    });
    expect(idsOnScreen(view)).to.eql([3, 0, 1]);
    for (const page of [3, 2, 1, 0, 3]) {
      await view.moveToPreviousPage({ animated: false });
      expect(idsOnScreen(view)).to.eql([(page + 3) % 4, page, (page + 1) % 4]);
    }
    expect(boxOf(view, 3).width).to.equal(280);
    expect([mutations.length, view.children.length]).to.eql([0, 4]);
  });

  it('can be added and removed at any time', async () => {
    const view = await mount({ children: markup(3, 'height: 40px'), attributes: { columns: 2 } });
    const removed = view.firstElementChild;
    removed.remove();
    view.insertAdjacentHTML('beforeend', '<div data-id="9">9</div>');
    await painted();
    expect(idsOnScreen(view)).to.eql([1, 2, 9]);
    expect(removed.outerHTML).to.equal('<div data-id="0" style="height: 40px;">0</div>');
  });

  it('loop when they are too few to close a circle', async () => {
    await addFeatures('paging');
    const view = await carousel('infinite align-center', { children: markup(2, 'width: 50%') });
    for (const page of [1, 0]) {
      await view.moveToNextPage({ animated: false });
      expect([centred(view), idsOnScreen(view)]).to.eql([page, [0, 1]]);
    }
  });

  it('give way to a model', async () => {
    const view = await mount({ children: markup(2, '') });
    Object.assign(view, { cell: fixedCell(), items: rows(1, 7) });
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([7]);
  });

  it('are left as the server sent them until defer-hydration is taken off', async () => {
    const view = await fixture(
      '<div><ss-collection-view defer-hydration columns="2"><p data-id="1">1</p></ss-collection-view></div>',
    ).then((parent) => parent.firstChild);
    await painted();
    expect(view.outerHTML).to.equal(
      '<ss-collection-view defer-hydration="" columns="2"><p data-id="1">1</p></ss-collection-view>',
    );
    view.removeAttribute('defer-hydration');
    await view.updateComplete;
    expect(boxOf(view, 1).width).to.equal(view.offsetWidth / 2);
  });
});
