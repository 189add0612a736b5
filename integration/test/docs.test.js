import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { build } from 'esbuild';
import { startServer } from '../../demo/server.js';
import { root } from '../../scripts/lib/run.js';
import { open } from './support/browser.js';
import { examplesIn } from './support/examples.js';

const GUIDES = [
  'access',
  'carousels',
  'cells',
  'entries',
  'html',
  'layout',
  'lists',
  'mixin',
  'outlines',
  'pagination',
  'reader',
  'reorder',
  'scrolling',
  'table',
  'table-files',
  'updates',
  'view-model',
];
const PAGES = ['README.md', ...GUIDES.map((name) => `docs/${name}.md`)];
const CORE = '<script type="module" src="./dist/cdn/ss-collection-view.js"></script>';

const INSTALLED = '/node_modules/ss-collection-view/';
const IMPORTS = `<script type="importmap">${JSON.stringify({
  imports: {
    'ss-collection-view/reorder': '/dist/cdn/ss-reorder.js',
    'ss-collection-view/table': '/dist/cdn/ss-data-table.js',
  },
})}</script>`;
const STAGE = `<ss-collection-view style="height: 400px"></ss-collection-view>
  <ss-data-table style="height: 200px"></ss-data-table><input type="file">
  <script type="module" src="example.js"></script>`;

/** What the guides' snippets take for granted. */
const PRELUDE = `
  import * as library from 'ss-collection-view';
  import 'ss-collection-view/reorder';
  import 'ss-collection-view/table';
  const cell = (tag) => library.defineCell(tag, { size: () => ({ height: 50 }), render: (data) => data.title });
  const list = Array.from({ length: 100 }, (_, id) => ({ id, title: 'Product ' + id }));
  Object.assign(window, {
    view: document.querySelector('ss-collection-view'),
    table: Object.assign(document.querySelector('ss-data-table'), { data: [{ id: 1, city: 'São Paulo', total: -5 }] }),
    products: list,
    ProductCell: cell('product-cell'),
    TitleView: cell('title-view'),
    fetchProducts: async (page) => ({ products: list.slice(page * 20 - 20, page * 20), hasNext: page < 5 }),
  });
  Object.assign(window.view, { cell: window.ProductCell, items: list });`;

const server = await startServer();
after(() => server.close());

/** Opens a page on the demo's server, which has the built files and the REST API. */
function openExample(test, body, script = '') {
  const answers = {
    '/example.html': [
      'text/html',
      `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${IMPORTS}${body}`,
    ],
    '/orders.csv': ['text/csv', 'Customer,Total\nAcme,120\n'],
    '/example.js': ['text/javascript', script],
  };
  async function prepare(page) {
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      const { pathname } = new URL(request.url());
      if (pathname.startsWith(INSTALLED)) {
        return request.respond({
          status: 302,
          headers: { location: pathname.replace(INSTALLED, '/') },
        });
      }
      const [contentType, text] =
        answers[pathname] ?? (pathname.startsWith('/api/stock/') ? ['application/json', '3'] : []);
      return text === undefined ? request.continue() : request.respond({ contentType, body: text });
    });
  }
  return open(test, `${server.url}/example.html`, { prepare });
}

/** In every view on the page, and in the view inside every table. */
const showsCells = (page) =>
  page.waitForFunction(() =>
    [...document.querySelectorAll('ss-collection-view, ss-data-table')].every((element) => {
      const view = element.shadowRoot?.querySelector('ss-collection-view') ?? element;
      const [first] = view.visibleItems ?? [];
      return first && view.cellAt(first.indexPath).getBoundingClientRect().height > 10;
    }),
  );

for (const path of PAGES) {
  describe(path, () => {
    for (const [index, example] of examplesIn(path, 'html').entries()) {
      if (!example.includes('<script')) continue;
      it(`shows cells in HTML example ${index + 1}`, async (test) =>
        showsCells(await openExample(test, example)));
    }

    for (const [index, example] of examplesIn(path, '[jt]s').entries()) {
      it(`runs JavaScript example ${index + 1}`, async (test) => {
        const contents = `${PRELUDE}\n${example}\nwindow.hasRun = true;`;
        const { outputFiles } = await build({
          stdin: { contents, resolveDir: root, loader: 'ts' },
          bundle: true,
          format: 'esm',
          write: false,
        });
        const page = await openExample(test, STAGE, outputFiles[0].text);
        await page.waitForFunction(() => window.hasRun);
        await showsCells(page);
      });
    }
  });
}

describe('with HTML alone, against json-server', () => {
  it('rolls a banner of pictures', async (test) => {
    const page = await openExample(
      test,
      `${CORE}
      <ss-collection-view direction="horizontal" paging align-center infinite auto-rolling
          auto-rolling-interval="4s" controls src="/api/banners" aria-label="Offers">
        <template><a data-bind-href="url"><img data-bind-src="imgUrl" data-bind-alt="title"></a></template>
      </ss-collection-view>`,
    );
    await page.waitForFunction(
      () => document.querySelector('ss-collection-view').currentPage === 1,
    );
    const [view, picture] = await page.$eval('ss-collection-view', (element) => [
      element.offsetHeight,
      element.cellAt({ section: 0, item: 1 }).firstChild.naturalHeight,
    ]);
    assert.ok(
      picture > 0 && view >= picture,
      `a view of ${view} px shows a picture of ${picture} px`,
    );
  });

  for (const [way, page] of [
    ['Link headers', '1'],
    ['a {page} placeholder', '{page}'],
  ]) {
    it(`loads every page by ${way} as the reader scrolls`, async (test) => {
      const query = '/api/cities?isCapital=true';
      const all = await (await fetch(`${server.url}${query}&_limit=1000`)).json();
      const tab = await openExample(
        test,
        `${CORE}<ss-collection-view src="${query}&_limit=40&_page=${page}" style="height: 300px">
          <template><p data-bind="name"></p></template>
        </ss-collection-view>`,
      );
      await showsCells(tab);
      await tab.waitForFunction(() => {
        const { viewport, hasNext } = document.querySelector('ss-collection-view');
        viewport.scrollTop = viewport.scrollHeight;
        return !hasNext;
      });
      assert.ok(all.length > 80);
      assert.deepEqual(await tab.$eval('ss-collection-view', ({ items }) => items), all);
    });
  }
});
