import assert from 'node:assert/strict';
import { accessibilityFaults, replaceText } from './page.js';

const waitForText = (page, part, text) =>
  page.waitForSelector(`ss-data-table >>> [part~=${part}]::-p-text(${text})`, { visible: true });

const waitForCount = (page, text) => page.waitForSelector(`output::-p-text("${text}")`);

function drop(page, name, text) {
  const send = (name, text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  };
  return page.evaluate(send, name, text);
}

export const table = {
  async 'sorts 200,000 flights by a header'(page) {
    await waitForCount(page, '200,000 rows');
    await (await waitForText(page, 'header-cell', 'Delay')).click();
    await waitForText(page, 'cell', '-86');
  },

  async 'keeps the zeros of zip codes, and searches them'(page) {
    await page.select('[name=dataset]', 'zipcodes');
    await waitForText(page, 'cell', '00501');
    await replaceText(page, '[type=search]', 'beverly hills 90210');
    await waitForCount(page, '1 of 42,049 rows');
  },

  async 'opens the movies'(page) {
    await page.select('[name=dataset]', 'movies');
    await waitForText(page, 'cell', 'The Land Girls');
    assert.deepEqual(await accessibilityFaults(page), []);
  },

  async 'has the server sort and search its places'(page) {
    await page.select('[name=dataset]', 'places');
    await (await waitForText(page, 'cell', 'Shanghai')).click();
    await page.keyboard.down('Control');
    await page.keyboard.press('End');
    await page.keyboard.up('Control');
    await page.waitForFunction(() => {
      const table = document.querySelector('ss-data-table');
      return table.rowCount > 100_000 && table.rowAt(table.rowCount - 1);
    });
    await replaceText(page, '[type=search]', 'iceland');
    await waitForText(page, 'cell', 'Reykjavík');
    await (await waitForText(page, 'header-cell', 'Place')).click();
    await page.waitForSelector('ss-data-table >>> [aria-rowindex="2"] ::-p-text(Akranes)', {
      visible: true,
    });
    assert.deepEqual(await accessibilityFaults(page), []);
  },

  async 'opens a dropped file, and keeps it when the next is broken'(page) {
    await drop(page, 'prices.csv', 'fruit;price\r\npear;1,50\r\n');
    await waitForText(page, 'cell', 'pear');
    // This one error is expected, so it must not reach the watch on the window.
    await page.$eval('ss-data-table', (table) => {
      table.addEventListener('ss-error', (event) => event.stopPropagation(), { once: true });
    });
    await drop(page, 'broken.csv', 'fruit,price\nplum,"2\n');
    await waitForText(page, 'error', 'line 2');
    await waitForText(page, 'cell', 'pear');
  },
};
