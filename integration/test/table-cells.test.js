// Cells that are written inline in a DataTable. Any warning of a framework fails its test.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { integration, open, serve } from './support/browser.js';
import { eventually, press, reads } from './support/screen.js';

/** The texts of the elements that can be seen in a table, from the top. */
const seen = (page, table, selector) =>
  page.$$eval(`${table} ${selector}`, (elements) => {
    const topOf = (element) => element.getBoundingClientRect().top;
    return elements
      .filter((it) => it.checkVisibility() && topOf(it) > topOf(it.closest('ss-data-table')) + 30)
      .sort((a, b) => topOf(a) - topOf(b))
      .map((it) => it.textContent.trim());
  });

const startsWith = (page, texts, table = '#table', selector = '.name') =>
  eventually(async () => (await seen(page, table, selector)).slice(0, texts.length), texts);

const scrollToRow = (page, index) =>
  page.$eval('#table', (table, index) => table.scrollToRow(index, { align: 'start' }), index);
const errors = (page) => page.evaluate(() => window.log.errors);
const focused = (page) =>
  page.evaluate(() => {
    const element = document.activeElement.shadowRoot?.activeElement ?? document.activeElement;
    return element.role ?? (element.name || element.textContent.trim());
  });

async function keys(page, ...names) {
  for (const name of names) await page.keyboard.press(name);
}

for (const app of ['react-18', 'react-19', 'vue']) {
  describe(`inline table cells in ${app}`, () => {
    async function openScene(test, scene = 'inline', options = {}) {
      const origin = await serve(test, join(integration, 'dist', app));
      const page = await open(test, `${origin}/scenes.html?${scene}`, options);
      if (scene === 'inline') await startsWith(page, ['Order 0 light']);
      return page;
    }

    it("have the app's context, styles and events, and state for their own row only", async (test) => {
      const page = await openScene(test);
      const colour = await page.$eval('.name', (name) => getComputedStyle(name).color);
      assert.equal(colour, 'rgb(0, 100, 0)');
      await page.click('.name::-p-text(Order 1 )');
      await reads(page, 'output', 'mark 1');
      await press(page, 'Darken');
      await startsWith(page, ['Order 0 dark', 'Order 1 marked', 'Order 2 dark']);
      await press(page, 'Delete');
      await startsWith(page, ['Order 1 marked', 'Order 2 dark']);
      await scrollToRow(page, 499);
      await startsWith(page, ['Order 500 dark', 'Order 501 dark']);
      assert.doesNotMatch(await page.$eval('#table', (table) => table.textContent), /marked/);
      const mounted = await page.evaluate(() => [...window.log.mounted]);
      assert.ok(mounted.every((id) => id > 450));
      assert.equal((await page.$$('#table > [slot]')).length, mounted.length * 2);
      assert.deepEqual(await errors(page), []);
    });

    it('are entered by key, and keep the focus and the caret', async (test) => {
      const page = await openScene(test);
      await page.click('#table >>> [role=gridcell]::-p-text(#0)');
      await keys(page, 'ArrowRight', 'Enter');
      assert.equal(await focused(page), 'Order 0 light');
      await keys(page, 'Tab');
      assert.equal(await focused(page), 'edit-0');
      await keys(page, 'Escape');
      assert.equal(await focused(page), 'gridcell');
      await keys(page, 'ArrowDown', 'F2', 'Home', 'a', 'b');
      await startsWith(page, ['Order 0 light', 'abOrder 1 light']);
      await scrollToRow(page, 500);
      await startsWith(page, ['Order 500 light']);
      assert.equal(await focused(page), 'edit-1');
      await keys(page, 'c');
      assert.equal(await page.evaluate(() => document.activeElement.value), 'abcOrder 1');
    });

    it('keep their state through a resize, which the app hears of', async (test) => {
      const page = await openScene(test);
      await page.click('.name::-p-text(Order 0 )');
      const handle = await page.$('#table >>> [aria-colindex="2"] > [part=resize-handle]');
      const { x, y } = await handle.clickablePoint();
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + 30, y);
      await page.mouse.up();
      await reads(page, 'output', 'name 190');
      await handle.click({ count: 2 });
      const spare = () =>
        page.$eval('.name', (name) => {
          const cell = name.parentNode.assignedSlot.parentNode;
          const padding = 2 * parseFloat(getComputedStyle(cell).paddingLeft);
          const widest = Math.max(
            ...[...document.querySelectorAll('.name')].map((it) => it.offsetWidth),
          );
          return Math.abs(cell.offsetWidth - padding - widest) < 3;
        });
      await eventually(spare, true);
      await startsWith(page, ['Order 0 marked', 'Order 1 light']);
    });

    it('are left blank when they throw, and reported once', async (test) => {
      const page = await openScene(test, 'inline', { expected: /no such name|error occurred/ });
      await press(page, 'Break');
      await startsWith(page, ['Order 0 light', 'Order 2 light']);
      await press(page, 'Darken');
      await startsWith(page, ['Order 0 dark', 'Order 2 dark']);
      assert.deepEqual(await errors(page), ['cell: no such name']);
    });

    it('show the rows of a source, and of a file that is read as told', async (test) => {
      const page = await openScene(test, 'loaded');
      await startsWith(page, ['ж', 'з'], '#file', 'b');
      await startsWith(page, ['Order 0'], '#table', 'b');
      await scrollToRow(page, 700);
      await startsWith(page, ['Order 700'], '#table', 'b');
    });

    if (app === 'vue') {
      it('leave plain cells to follow a change inside a reactive row', async (test) => {
        const page = await openScene(test);
        await press(page, 'Renumber');
        await page.waitForSelector('#table >>> [role=gridcell]::-p-text(#-1)');
      });
    }
  });
}
