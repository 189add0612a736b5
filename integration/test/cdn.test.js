import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import * as cdn from 'ss-collection-view/dist/cdn/ss-collection-view.js';
import * as model from 'ss-collection-view/model';
import { temporaryDirectory } from '../../scripts/lib/pack.js';
import { integration, open, serve } from './support/browser.js';
import { orders, pressControl, reorders, shows, tableShows } from './support/screen.js';

const directory = join(integration, 'node_modules/ss-collection-view/dist/cdn');
const ORDERS = JSON.stringify(orders(0, 20).map((name, id) => ({ id, name })));
const CITIES = 'City,People\nOslo,700000';
const CLASSIC = '<script src="ss-collection-view.global.js"></script>';
const moduleTag = (src) => `<script type="module" src="${src}"></script>`;
const html = (body) =>
  `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${body}`;
const list = (attributes = '') => `
  <ss-collection-view id="orders" src="orders.json" style="height: 300px" ${attributes}>
    <template><div style="height: 50px" data-bind="name"></div></template>
  </ss-collection-view>`;

async function openPage(test, body, { files, headers, ...options } = {}) {
  const all = { '/index.html': html(body), '/orders.json': ORDERS, ...files };
  const origin = await serve(test, directory, { files: all, headers });
  return open(test, `${origin}/index.html`, options);
}

async function bundleFromNpm(...specifiers) {
  const contents = specifiers.map((specifier) => `import '${specifier}';`).join('');
  const options = { bundle: true, format: 'esm', write: false, tsconfigRaw: {} };
  const { outputFiles } = await build({ stdin: { contents, resolveDir: integration }, ...options });
  return outputFiles[0].text;
}

describe('the CDN files', () => {
  it('show a list from one module tag', async (test) => {
    const page = await openPage(test, moduleTag('ss-collection-view.js') + list());
    await shows(page, '#orders', orders(0));
  });

  it('work as a classic script in a page opened from disk', async (test) => {
    const folder = temporaryDirectory();
    const script = `
      const { defineCell, html } = SSCollection;
      const cell = defineCell('order-cell', {
        size: () => ({ height: 50 }),
        render: ({ name }) => html\`<b>\${name}</b>\`,
      });
      Object.assign(document.querySelector('#orders'), { cell, items: ${ORDERS} });`;
    const view = '<ss-collection-view id="orders" style="height: 300px"></ss-collection-view>';
    cpSync(
      join(directory, 'ss-collection-view.global.js'),
      join(folder, 'ss-collection-view.global.js'),
    );
    writeFileSync(join(folder, 'index.html'), html(`${CLASSIC}${view}<script>${script}</script>`));
    const page = await open(test, pathToFileURL(join(folder, 'index.html')).href);
    await shows(page, '#orders', orders(0));
  });

  it('reorder from the add-on alone, which loads the core beside it', async (test) => {
    await reorders(await openPage(test, moduleTag('ss-reorder.js') + list('reorderable')));
  });

  it('reorder with the add-on after the classic script', async (test) => {
    await reorders(
      await openPage(test, CLASSIC + moduleTag('ss-reorder.js') + list('reorderable')),
    );
  });

  it('show a CSV file from the table add-on alone', async (test) => {
    const table = '<ss-data-table src="cities.csv" style="height: 200px"></ss-data-table>';
    const files = { '/cities.csv': CITIES };
    await tableShows(
      await openPage(test, moduleTag('ss-data-table.js') + table, { files }),
      'Oslo',
    );
  });

  for (const first of ['cdn', 'npm']) {
    it(`can be loaded twice, and beside a bundle, with ${first} first`, async (test) => {
      const modules = readdirSync(directory).filter((name) => /(?<!global)\.js$/.test(name));
      const fromCdn = [...modules, ...modules.map((name) => `${name}?again`)].map(moduleTag);
      const fromNpm = ['npm.js', 'npm.js?again'].map(moduleTag);
      const tags =
        first === 'cdn' ? [CLASSIC, CLASSIC, ...fromCdn, ...fromNpm] : [...fromNpm, ...fromCdn];
      const entries = ['', '/reorder', '/table', '/react', '/vue'];
      const bundle = await bundleFromNpm(...entries.map((entry) => `ss-collection-view${entry}`));
      const files = { '/npm.js': bundle };
      await reorders(await openPage(test, tags.join('') + list('reorderable'), { files }));
    });
  }

  const CAROUSEL = `
    <ss-collection-view id="slides" direction="horizontal" infinite controls style="height: 90px">
      <div style="width: 100%">One</div><div style="width: 100%">Two</div><div style="width: 100%">Three</div>
    </ss-collection-view>`;
  for (const core of ['ss-core.js', 'ss-collection-view.js', 'npm.js']) {
    for (const place of ['before', 'after']) {
      it(`add features ${place} ${core}, and fetch nothing else`, async (test) => {
        const features = ['ss-html.js', 'ss-paging.js', 'ss-core-reorder.js'];
        const scripts = place === 'before' ? [...features, core] : [core, ...features];
        const files = { '/npm.js': await bundleFromNpm('ss-collection-view/core') };
        const page = await openPage(
          test,
          scripts.map(moduleTag).join('') + list('reorderable') + CAROUSEL,
          { files },
        );
        await reorders(page);
        await pressControl(page, '#slides', 'previous');
        await shows(page, '#slides', ['Three']);
        const fetched = await page.evaluate(() =>
          performance.getEntriesByType('resource').map(({ name }) => name.split('/').at(-1)),
        );
        assert.deepEqual(fetched.sort(), [...scripts, 'orders.json'].sort());
      });
    }
  }

  it('keep the names and exports of the release a57a39f', async () => {
    const released = JSON.parse(readFileSync(join(integration, '../test/released/a57a39f.json')));
    for (const [name, exports] of Object.entries(released.cdn)) {
      const module = await import(`ss-collection-view/dist/cdn/${name}`);
      assert.deepEqual(
        exports.filter((it) => !(it in module)),
        [],
        name,
      );
    }
  });

  it('describe and diff models as the npm modules do', () => {
    const results = [cdn, model].map(({ buildViewModel, describe, diff }) => {
      const modelOf = (sections) =>
        buildViewModel((b) => {
          for (const [id, list] of Object.entries(sections)) {
            b.section(id, { columns: 2 }, () => b.cells(list, 'order-cell'));
          }
        });
      const before = modelOf({ a: [1, 2, 3, 4], b: [5, 6], c: [7] });
      const after = modelOf({ b: [6, 1, 8], a: [4, 2], d: [9] });
      return [describe(after), diff(before, after), JSON.stringify(after)];
    });
    assert.deepEqual(...results);
  });

  it('have source maps that lead to the source as it is written', () => {
    // The table's second name is one line that leads to the first.
    for (const name of readdirSync(directory).filter((file) => /(?<!ss-table)\.js$/.test(file))) {
      const lines = readFileSync(join(directory, name), 'utf8').trimEnd().split('\n');
      assert.equal(lines.at(-1), `//# sourceMappingURL=${name}.map`);
      const map = JSON.parse(readFileSync(join(directory, `${name}.map`), 'utf8'));
      const calls = ['dispatchEvent(', 'Symbol.for(', 'TextDecoder('];
      const call = calls.find((it) => lines.join('').includes(it));
      const line = lines.findLastIndex((text) => text.includes(call));
      const found = new SourceMap(map).findEntry(line, lines[line].lastIndexOf(call));
      const source = readFileSync(join(directory, found.originalSource), 'utf8');
      assert.ok(source.split('\n')[found.originalLine].includes(call), name);
      assert.equal(map.sourcesContent[map.sources.indexOf(found.originalSource)], source);
    }
  });
});

describe('under a strict Content-Security-Policy with Trusted Types', () => {
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "connect-src 'self'",
    "img-src 'self'",
    "require-trusted-types-for 'script'",
    'trusted-types lit-html',
  ];
  const slides = [1, 2, 3].map((id) => ({
    id,
    title: `Slide ${id}`,
    url: `#${id}`,
    image: 'dot.svg',
    look: 'color: rgb(0, 0, 255)',
  }));
  const files = {
    '/index.html': `<!doctype html><link rel="icon" href="dot.svg"><link rel="stylesheet" href="page.css">
      ${moduleTag('ss-collection-view.js')}${moduleTag('ss-reorder.js')}${moduleTag('page.js')}
      ${moduleTag('ss-data-table.js')}
      <ss-collection-view id="orders" src="orders.json" cell="order-cell" reorderable animated></ss-collection-view>
      <ss-collection-view id="slides" src="slides.json" direction="horizontal" infinite controls auto-rolling auto-rolling-interval="90s">
        <template><a data-bind-href="url" data-bind-style="look"><img data-bind-src="image" alt=""><b data-bind="title"></b></a></template>
      </ss-collection-view>
      <ss-data-table src="cities.csv"></ss-data-table>`,
    '/cities.csv': CITIES,
    '/page.css': '#orders { height: 300px } #slides { height: 120px } a { width: 100% }',
    '/page.js': `import { css, defineCell, html } from './ss-collection-view.js';
      defineCell('order-cell', { styles: css\`div { height: 50px }\`, render: ({ name }) => html\`<div>\${name}</div>\` });`,
    '/slides.json': JSON.stringify(slides),
    '/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>',
  };

  async function openStrictPage(test, expected) {
    const collect = () => {
      window.violations = [];
      addEventListener('securitypolicyviolation', (event) =>
        window.violations.push(event.effectiveDirective),
      );
    };
    const prepare = (page) => page.evaluateOnNewDocument(collect);
    const headers = { 'content-security-policy': policy.join('; ') };
    return openPage(test, '', { files, headers, prepare, expected });
  }

  it('a carousel, template cells, Lit cells, src, reordering and a table break no rule', async (test) => {
    const page = await openStrictPage(test);
    await shows(page, '#slides', ['Slide 1']);
    await pressControl(page, '#slides', 'previous');
    await shows(page, '#slides', ['Slide 3']);
    await pressControl(page, '#slides', 'pause');
    const color = await page.$eval('#slides a', (link) => getComputedStyle(link).color);
    assert.equal(color, 'rgb(0, 0, 255)');
    await reorders(page);
    await tableShows(page, 'Oslo');
    assert.deepEqual(await page.evaluate(() => window.violations), []);
  });

  it('the policy is in force', async (test) => {
    const page = await openStrictPage(test, /TrustedHTML/);
    await assert.rejects(
      page.evaluate(() => (document.body.innerHTML = '<p>')),
      /TrustedHTML/,
    );
    await page.waitForFunction(() => window.violations.length);
  });
});
