import { existsSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { chromiumLaunchOptions } from '../lib/chromium.js';
import { root, runNode } from '../lib/run.js';
import { startServer } from '../../demo/server.js';

const PATIENCE_MS = 15_000;

/** Returns a list that grows with each error, failed request and request to another host. */
async function watchForProblems(page, origin) {
  const problems = [];
  page.on('pageerror', (error) => problems.push(`page error: ${error.message}`));
  page.on('console', (message) => {
    if (message.type() === 'error') problems.push(`console: ${message.text()}`);
  });
  page.on('request', (request) => {
    const url = request.url();
    const isExternal = url.startsWith('http') && new URL(url).origin !== origin;
    if (isExternal) problems.push(`external request: ${url}`);
  });
  page.on('requestfailed', (request) => {
    // A search aborts the page in flight, and a recycled cell its picture.
    const reason = request.failure()?.errorText;
    if (reason !== 'net::ERR_ABORTED') problems.push(`${reason}: ${request.url()}`);
  });
  page.on('response', (response) => {
    if (response.status() >= 400) problems.push(`HTTP ${response.status()}: ${response.url()}`);
  });
  await page.evaluateOnNewDocument(() => {
    addEventListener('ss-error', ({ detail }) => console.error(`ss-error: ${detail.error}`));
    // A "ResizeObserver loop" reaches this listener but not the debugger.
    addEventListener('error', ({ message }) => console.error(`window error: ${message}`));
  });
  return problems;
}

/** Runs `task` with a server and a browser. It gets a function that opens a page of the demo. */
export async function withDemo(task) {
  if (!existsSync(join(root, 'dist/index.js'))) runNode(['scripts/build.js']);
  const server = await startServer();
  let browser;

  async function open(name, viewport = { width: 1280, height: 860 }) {
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE_MS);
    const problems = await watchForProblems(page, server.url);
    await page.setViewport(viewport);
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
    await page.goto(`${server.url}/${name}`);
    return { page, problems };
  }

  try {
    browser = await puppeteer.launch(await chromiumLaunchOptions());
    await task(open);
  } finally {
    await browser?.close();
    await server.close();
  }
}
