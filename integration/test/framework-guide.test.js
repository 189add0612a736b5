// Builds the examples of docs/frameworks.md as written, with only what the text takes for granted.
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'vite';
import { runNode } from '../../scripts/lib/run.js';
import { integration, open, serve } from './support/browser.js';
import { examplesIn } from './support/examples.js';
import { press, pressControl, reads, shows, tableShows } from './support/screen.js';

const VIEW = 'ss-collection-view';
const ORDERS = "[{ id: 1, name: 'Order 1' }]";

const examples = (language) => examplesIn('docs/frameworks.md', language);
const pageWith = (body) =>
  `<!doctype html><html><head><link rel="icon" href="data:,"></head><body>${body}</body></html>`;

function writeProject(name, files) {
  const project = join(integration, 'dist/guide', name);
  rmSync(project, { recursive: true, force: true });
  mkdirSync(project, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(project, file), text);
  return project;
}

async function openBuilt(test, project) {
  const origin = await serve(test, join(project, 'dist'));
  return open(test, `${origin}/index.html`, { expected: /^Lit is in dev mode/ });
}

async function openWithVite(test, name, { imports, plugin, files }) {
  const main = Object.keys(files).find((file) => file.startsWith('main.'));
  const project = writeProject(name, {
    ...files,
    'index.html': pageWith(`<div id="app"></div><script type="module" src="./${main}"></script>`),
    'vite.config.js': `${imports}\nconst plugin = ${plugin}\nexport default { plugins: [plugin] };`,
  });
  await build({ root: project, logLevel: 'error' });
  return openBuilt(test, project);
}

const REACT = { imports: "import react from '@vitejs/plugin-react';", plugin: 'react();' };
const VUE = { imports: "import vue from '@vitejs/plugin-vue';", plugin: 'vue();' };

const mountVue = (props) => `
  import { createApp } from 'vue';
  import App from './App.vue';
  createApp(App, ${props}).mount('#app');`;

async function selectsOrder(page, header = ['Orders']) {
  await shows(page, VIEW, [...header, 'Order 1']);
  await page.locator(`${VIEW} > div ::-p-text(Order 1)`).click();
  await shows(page, VIEW, [...header, 'Selected']);
}

describe('README.md', () => {
  const products = "[{ id: 1, title: 'Lamp' }]";

  it('shows products in React', async (test) => {
    const files = {
      'Products.jsx': examplesIn('README.md', 'jsx')[0],
      'main.jsx': `
        import { createRoot } from 'react-dom/client';
        import { Products } from './Products';
        createRoot(document.getElementById('app')).render(<Products products={${products}} />);`,
    };
    await shows(await openWithVite(test, 'readme-react', { ...REACT, files }), VIEW, ['Lamp']);
  });

  it('shows products in Vue', async (test) => {
    const files = {
      'App.vue': examplesIn('README.md', 'vue')[0],
      'main.js': mountVue(`{ products: ${products} }`),
    };
    await shows(await openWithVite(test, 'readme-vue', { ...VUE, files }), VIEW, ['Lamp']);
  });
});

describe('docs/pagination.md', () => {
  it('loads, fails, retries and searches with useInfiniteQuery', async (test) => {
    const files = {
      'Results.jsx': examplesIn('docs/pagination.md', 'jsx')[0],
      'main.jsx': `
        import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
        import { useState } from 'react';
        import { createRoot } from 'react-dom/client';
        import { Results } from './Results';
        const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
        Object.assign(window, { asked: [], failing: ['a 3', 'b 1'] });
        document.addEventListener('ss-error', (event) => event.preventDefault());
        async function fetchPage(search, page) {
          asked.push(search + ' ' + page);
          await new Promise((resolve) => setTimeout(resolve, page === 2 ? 1300 : 20));
          if (failing[0] === asked.at(-1)) throw new Error(failing.shift());
          const items = Array.from({ length: 20 }, (_, i) => ({ id: page * 20 + i, name: search + (page * 20 + i) }));
          return { items, next: page < 3 ? page + 1 : null };
        }
        function App() {
          const [search, setSearch] = useState('a');
          return <><button onClick={() => setSearch('b')}>Search</button><Results {...{ search, fetchPage }} /></>;
        }
        createRoot(document.getElementById('app')).render(<QueryClientProvider client={client}><App /></QueryClientProvider>);`,
    };
    const page = await openWithVite(test, 'query', { ...REACT, files });
    const names = (search, first) => [0, 1, 2, 3, 4, 5].map((index) => search + (first + index));
    const scrollOn = (condition) =>
      page.waitForFunction(
        (condition) => {
          const view = document.querySelector('ss-collection-view');
          view.viewport.scrollTop = 1e6;
          return condition === 'failure'
            ? view.shadowRoot.querySelector('[part~=retry]').offsetHeight
            : !view.hasNext;
        },
        {},
        condition,
      );
    await shows(page, VIEW, names('a', 20));
    await scrollOn('failure');
    assert.equal(await page.$eval(VIEW, (view) => view.loading), false);
    await pressControl(page, VIEW, 'retry');
    await scrollOn('end');
    await press(page, 'Search');
    await pressControl(page, VIEW, 'retry');
    await shows(page, VIEW, names('b', 20));
    assert.deepEqual(await page.evaluate(() => window.asked), [
      'a 1',
      'a 2',
      'a 3',
      'a 3',
      'b 1',
      'b 1',
    ]);
  });
});

describe('docs/frameworks.md', () => {
  it('shows and selects orders in React, and sorts them in a table', async (test) => {
    const [list, table] = examples('tsx');
    const page = await openWithVite(test, 'react', {
      ...REACT,
      files: {
        'Orders.tsx': list,
        'main.tsx': `
          import { useState } from 'react';
          import { createRoot } from 'react-dom/client';
          import { DataTable } from 'ss-collection-view/react';
          import { Orders } from './Orders';
          const orders = ${ORDERS};
          function App() {
            const [sort, setSort] = useState('');
            return <><Orders offers={[{ id: 9, name: 'Offer' }]} orders={orders} />${table}<output>{sort}</output></>;
          }
          createRoot(document.getElementById('app')).render(<App />);`,
      },
    });
    await selectsOrder(page, ['Offer', 'Orders']);
    await reads(page, 'ss-data-table a[href="/orders/1"]', 'Order 1');
    await page.locator('ss-data-table >>> [role=columnheader]').click();
    await reads(page, 'output', 'asc');
  });

  it('shows and selects orders in Vue', async (test) => {
    const files = { 'App.vue': examples('vue')[0], 'main.js': mountVue('{}') };
    await selectsOrder(await openWithVite(test, 'vue', { ...VUE, files }));
  });

  it('shows links in a table in Vue', async (test) => {
    const files = { 'App.vue': examples('vue')[1], 'main.js': mountVue('{}') };
    const page = await openWithVite(test, 'vue-table', { ...VUE, files });
    await tableShows(page, '1');
    await reads(page, 'ss-data-table a[href="/orders/1"]', 'Order 1');
  });

  it('shows and selects orders in Svelte', async (test) => {
    const page = await openWithVite(test, 'svelte', {
      imports: "import { svelte } from '@sveltejs/vite-plugin-svelte';",
      plugin: 'svelte({ configFile: false });',
      files: {
        'App.svelte': examples('svelte')[0],
        'main.js': `
          import { mount } from 'svelte';
          import App from './App.svelte';
          mount(App, { target: document.getElementById('app') });`,
      },
    });
    await selectsOrder(page);
  });

  it('shows and selects orders in Angular', async (test) => {
    const project = writeProject('angular', {
      'index.html': pageWith('<app-root></app-root>'),
      'tsconfig.json': '{ "extends": "../../../angular/tsconfig.json", "include": ["main.ts"] }',
      'main.ts': `
        import { bootstrapApplication } from '@angular/platform-browser';
        ${examples('ts')[0]}
        void bootstrapApplication(Orders);`,
      'angular.json': JSON.stringify({
        version: 1,
        cli: { analytics: false, cache: { enabled: false } },
        projects: {
          guide: {
            projectType: 'application',
            root: '',
            architect: {
              build: {
                builder: '@angular/build:application',
                options: {
                  browser: 'main.ts',
                  index: 'index.html',
                  tsConfig: 'tsconfig.json',
                  outputPath: { base: 'dist', browser: '' },
                  optimization: false,
                  progress: false,
                },
              },
            },
          },
        },
      }),
    });
    runNode([join(integration, 'node_modules/@angular/cli/bin/ng.js'), 'build'], { cwd: project });
    await selectsOrder(await openBuilt(test, project), []);
  });
});
