import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumLaunchOptions } from '../../../scripts/lib/chromium.js';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

export const integration = join(import.meta.dirname, '../..');

const browser = await puppeteer.launch(await chromiumLaunchOptions());
after(() => browser.close());

/** Serves a directory, and `files` by their paths, for as long as a test runs. Returns the origin. */
export async function serve(test, directory, { files = {}, headers } = {}) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const body = files[pathname] ?? (await readFile(join(directory, pathname)).catch(() => null));
    const type = TYPES[extname(pathname)] ?? 'text/plain';
    response.writeHead(body === null ? 404 : 200, { 'content-type': type, ...headers });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  test.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const isPainted = () =>
  document.readyState !== 'loading' &&
  performance.getEntriesByName('first-contentful-paint').length;

/** Opens a page for one test, which fails on any error or warning that is not `expected`. */
export async function open(test, url, { expected, prepare, isHeld } = {}) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => {
    if (['error', 'warn'].includes(message.type())) problems.push(message.text());
  });
  await prepare?.(page);
  // A page whose scripts are held back never ends loading.
  const loading = page.goto(url);
  if (!isHeld) await loading;
  else await Promise.race([loading, page.waitForFunction(isPainted)]);
  test.after(async () => {
    await page.close();
    const unexpected = problems.filter((problem) => !expected?.test(problem));
    assert.deepEqual(unexpected, []);
  });
  return page;
}
