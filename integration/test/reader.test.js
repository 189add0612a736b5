// What only a whole browser can do: print to a file, and follow a link to some text.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { root } from '../../scripts/lib/run.js';
import { open, serve } from './support/browser.js';
import { eventually } from './support/screen.js';

const pageWith = (markup, script) => `<!doctype html><link rel="icon" href="data:,">${markup}
  <script type="module">
    import { defineCell, html } from '/dist/cdn/ss-collection-view.js';
    import '/dist/cdn/ss-find.js';
    import '/dist/cdn/ss-data-table.js';
    const view = (window.view = document.querySelector('ss-collection-view, ss-data-table'));
    const cell = defineCell('order-row', { render: ({ id }) => html\`<div>Top\${id}x</div><div style="padding-top: \${id % 30}px">End\${id}x</div>\` });
    const rows = (length) => Array.from({ length }, (_, id) => ({ id, top: \`Top\${id}x\`, end: \`End\${id}x\` }));
    ${script}
  </script>`;

async function openPage(test, markup, script, hash = '') {
  const origin = await serve(test, root, { files: { '/page.html': pageWith(markup, script) } });
  return open(test, `${origin}/page.html${hash}`);
}

const list = (attributes) => `<ss-collection-view ${attributes}></ss-collection-view>`;
const ITEMS = 'Object.assign(view, { cell, items: rows(300) });';
const numbers = (text, word) =>
  [...text.matchAll(new RegExp(`${word}(\\d+)x`, 'g'))].map(([, id]) => Number(id));
const upTo = (length) => Array.from({ length }, (_, index) => index);

const printedText = async (page) =>
  execFileSync('pdftotext', ['-layout', '-', '-'], { input: await page.pdf(), encoding: 'utf8' });

/** The text and the place of what is in the middle of the view. */
const middleOf = (page) =>
  page.evaluate(() => {
    const inner = window.view.shadowRoot.querySelector('ss-collection-view') ?? window.view;
    const { id, indexPath } = inner.visibleItems[3];
    return [
      id,
      Math.round(inner.cellAt(indexPath).getBoundingClientRect().top),
      inner.children.length < 120,
    ];
  });

describe('printing', () => {
  const cases = {
    'a list': [list('style="height: 400px"'), ITEMS],
    'a grid that the page scrolls': [list('columns="3" gap="8"'), ITEMS],
    'a table': ['<ss-data-table style="height: 400px"></ss-data-table>', 'view.data = rows(300);'],
    'a rail and a list': [
      list('style="height: 400px"'),
      `view.buildViewModel((b) => {
        b.section({ direction: 'horizontal', itemWidth: 150 }, () => b.cells(rows(40), cell));
        b.cells(rows(300).slice(40), cell);
      });`,
    ],
  };
  for (const [name, [markup, script]] of Object.entries(cases)) {
    it(`has every row of ${name}, none cut by a page, and leaves the reader where they were`, async (test) => {
      const page = await openPage(test, markup, script);
      await page.evaluate(
        () =>
          window.view.scrollToRow?.(150) ??
          window.view.scrollToItem({
            section: window.view.viewModel.sections.length - 1,
            item: 150,
          }),
      );
      const before = await middleOf(page);
      const pages = (await printedText(page)).split('\f');
      assert.deepEqual(
        pages.flatMap((text) => numbers(text, 'Top')),
        upTo(300),
      );
      for (const text of pages) assert.deepEqual(numbers(text, 'End'), numbers(text, 'Top'));
      await eventually(() => middleOf(page), before);
    });
  }

  it('stops at print-limit, and says how many are left out', async (test) => {
    const page = await openPage(test, list('style="height: 400px" print-limit="50"'), ITEMS);
    await page.evaluate(() => window.view.scrollToItem({ section: 0, item: 200 }));
    const text = await printedText(page);
    assert.deepEqual(numbers(text, 'Top'), upTo(50));
    assert.match(text, /250 more items are not printed/);
  });
});

describe('a link to some text', () => {
  const ALL =
    'Object.assign(view, { cell, items: rows(5000), itemText: ({ top, end }) => `${top} ${end}` });';
  const cases = {
    'a list': [list('style="height: 400px"'), ALL],
    'a list that the page scrolls': [list(''), ALL],
    'a table': ['<ss-data-table style="height: 400px"></ss-data-table>', 'view.data = rows(5000);'],
  };
  for (const [name, [markup, script]] of Object.entries(cases)) {
    it(`shows the real cell of a far item in ${name}`, async (test) => {
      const page = await openPage(test, markup, script, '#:~:text=End4321x');
      await page.waitForFunction(
        () => {
          const inner = window.view.shadowRoot.querySelector('ss-collection-view') ?? window.view;
          const { top, bottom } =
            inner.cellAt({ section: 0, item: 4321 })?.getBoundingClientRect() ?? {};
          return top > 0 && bottom < innerHeight && getSelection().toString().includes('End4321x');
        },
        { timeout: 10_000 },
      );
    });
  }
});
