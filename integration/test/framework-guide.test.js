// Builds the examples of docs/frameworks.md as written, with only what the text takes for granted.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { build } from 'vite';
import { runNode } from '../../scripts/lib/run.js';
import { integration, open, serve } from './support/browser.js';
import { examplesIn } from './support/examples.js';
import { eventually, pressControl, reads, shows, tableShows } from './support/screen.js';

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

describe('docs/frameworks.md', () => {
  it('shows and selects orders in React, and sorts them in a table', async (test) => {
    const [list, table] = examples('tsx');
    const page = await openWithVite(test, 'react', {
      imports: "import react from '@vitejs/plugin-react';",
      plugin: 'react();',
      files: {
        'Orders.tsx': list,
        'main.tsx': `
          import { useState } from 'react';
          import { createRoot } from 'react-dom/client';
          import { DataTable } from 'ss-collection-view/react';
          import { Orders } from './Orders';
          const orders = ${ORDERS};
          const columns = [{ title: 'Name', value: 'name' }];
          function App() {
            const [sort, setSort] = useState('');
            return <><Orders orders={orders} />${table}<p>{sort}</p></>;
          }
          createRoot(document.getElementById('app')).render(<App />);`,
      },
    });
    await shows(page, VIEW, ['Order 1']);
    await page.click(`${VIEW} div`);
    await reads(page, 'output', 'Order 1');
    await tableShows(page, 'Order 1');
    await page.locator('ss-data-table >>> [role=columnheader]').click();
    await reads(page, 'p', 'asc');
  });

  describe('in Vue', () => {
    const [list, cell, carousel] = examples('vue');
    const [plugin, defineCell] = examples('js');
    const openVue = (test, name, app) =>
      openWithVite(test, name, {
        imports: "import vue from '@vitejs/plugin-vue';",
        plugin,
        files: {
          'App.vue': app,
          'OrderCell.ce.vue': cell,
          'main.js': `
            import { createApp, defineCustomElement } from 'vue';
            import App from './App.vue';
            import OrderCell from './OrderCell.ce.vue';
            ${defineCell}
            createApp(App).mount('#app');`,
        },
      });

    it('shows orders', async (test) => {
      await shows(await openVue(test, 'vue-list', list), VIEW, ['Order 1']);
    });

    it('pages through slides once it is mounted', async (test) => {
      const page = await openVue(test, 'vue-carousel', carousel);
      await shows(page, VIEW, ['Slide 1']);
      await pressControl(page, VIEW, 'next');
      await shows(page, VIEW, ['Slide 2']);
    });
  });

  it('shows orders in Svelte', async (test) => {
    const [list, cell] = examples('svelte');
    const page = await openWithVite(test, 'svelte', {
      imports: "import { svelte } from '@sveltejs/vite-plugin-svelte';",
      plugin: 'svelte({ configFile: false, compilerOptions: { customElement: true } });',
      files: {
        'App.svelte': list,
        'OrderCell.svelte': cell,
        'main.js': `
          import { mount } from 'svelte';
          import App from './App.svelte';
          mount(App, { target: document.getElementById('app') });`,
      },
    });
    await shows(page, VIEW, ['Order 1']);
  });

  it('shows and selects orders in Angular', async (test) => {
    const [template] = examples('html');
    const [cell, defineCell] = examples('ts')[0].split(/^(?=customElements)/m);
    const project = writeProject('angular', {
      'app.html': template,
      'index.html': pageWith('<app-root></app-root>'),
      'tsconfig.json': '{ "extends": "../../../angular/tsconfig.json", "include": ["main.ts"] }',
      'main.ts': `
        import { Component, CUSTOM_ELEMENTS_SCHEMA, input, signal } from '@angular/core';
        import { createCustomElement } from '@angular/elements';
        import { createApplication } from '@angular/platform-browser';
        import 'ss-collection-view';
        ${cell}
        @Component({ selector: 'app-root', schemas: [CUSTOM_ELEMENTS_SCHEMA], templateUrl: './app.html' })
        export class App {
          readonly orders = signal(${ORDERS});
          select({ id }: { id: unknown }) { document.title = 'Selected ' + id; }
        }
        void createApplication().then((app) => {
          ${defineCell}
          app.bootstrap(App);
        });`,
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
    const page = await openBuilt(test, project);
    await shows(page, VIEW, ['Order 1']);
    await page.click('order-cell');
    await eventually(() => page.title(), 'Selected 1');
  });
});
