import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageAsModule } from './as-module.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const LIT_PACKAGES = ['lit', 'lit-html', 'lit-element', '@lit/reactive-element'];
const CHARDET = '/node_modules/chardet/lib/index.js';
const INCLUDE = /<!--#include file="([\w/-]+\.html)" -->/g;

/** Each URL prefix with the directory behind it. */
const DIRECTORIES = [
  ['/dist', 'dist'],
  ['/datasets', 'node_modules/vega-datasets/data'],
  ...LIT_PACKAGES.map((name) => [`/node_modules/${name}`, `node_modules/${name}`]),
  ['', 'demo'],
];

const readDemoFile = (name) => readFile(join(root, 'demo', name), 'utf8');

/** Fills in a page's server-side includes, so that even a page with no script has the site's frame. */
async function renderPage(name) {
  let page = await readDemoFile(name);
  for (const [directive, file] of [...page.matchAll(INCLUDE)]) {
    const partial = await readDemoFile(file);
    page = page.replace(directive, () => partial);
  }
  const link = `<a href="/${name === 'index.html' ? '' : name}"`;
  return page.replace(`<li>${link}`, '$& aria-current="page"');
}

export function serveFiles(app) {
  app.get(/^\/([\w-]+\.html)?$/, (request, response, next) => {
    renderPage(request.params[0] ?? 'index.html').then(
      (page) => response.send(page),
      (error) => next(error.code === 'ENOENT' ? undefined : error),
    );
  });

  app.get(CHARDET, (_request, response, next) => {
    packageAsModule('chardet').then((source) => response.type('js').send(source), next);
  });

  for (const [prefix, directory] of DIRECTORIES) {
    app.get(`${prefix}/*`, (request, response) => {
      response.sendFile(request.params[0], { root: join(root, directory) }, (error) => {
        if (error && !response.headersSent) response.sendStatus(error.status ?? 404);
      });
    });
  }
}
