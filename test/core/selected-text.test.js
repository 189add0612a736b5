import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '../support/commands.js';
import {
  afterTest,
  boxOf,
  fixedCell,
  mount,
  painted,
  range,
  rows,
  scrollTo,
  until,
} from '../support/view.js';

const text = (id) => `Row ${id} ends`;
const write = (root, id) => (root.innerHTML = `<b>Row</b> <span>${id} ends</span>`);
const CELLS = {
  plain: fixedCell(50, { show: (cell, { id }) => write(cell, id) }),
  shadow: fixedCell(50, {
    show: (cell, { id }) => write(cell.shadowRoot ?? cell.attachShadow({ mode: 'open' }), id),
  }),
};

/** What a paste would give. */
async function copied() {
  let result;
  window.addEventListener(
    'copy',
    ({ clipboardData }) => (result = clipboardData.getData('text/plain')),
    { once: true },
  );
  for (const keys of [{ down: 'Control' }, { press: 'c' }, { up: 'Control' }]) await sendKeys(keys);
  await until(() => result !== undefined, 'the copy');
  return result.split('\n');
}

async function dragOver(view, from, to) {
  afterTest(() => getSelection().removeAllRanges());
  await sendMouse({ type: 'move', position: [1, Math.round(boxOf(view, from).top) + 8] });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: [30, Math.round(boxOf(view, from).top) + 9] });
  await sendMouse({ type: 'move', position: [300, Math.round(boxOf(view, to).top) + 8] });
  await sendMouse({ type: 'up' });
  await painted();
}

describe('selected text', () => {
  for (const [name, cell] of Object.entries(CELLS)) {
    it(`stays on its items through scrolling and an update, and copies as lines, in ${name} cells`, async () => {
      const view = await mount({ cell, items: rows(1000) });
      // Recycled, the cells are in no order in the DOM.
      for (const position of [5000, 4700, 4450]) await scrollTo(view, position);
      await dragOver(view, 90, 93);
      expect(await copied()).to.eql(range(90, 94).map(text));
      await scrollTo(view, 30_000);
      view.items = [{ id: -1 }, ...view.items.filter(({ id }) => id !== 91)];
      await view.updateComplete;
      expect(await copied(), 'far away').to.eql([90, 92, 93].map(text));
      await scrollTo(view, 4450);
      expect(await copied(), 'back').to.eql([90, 92, 93].map(text));
      if (name === 'plain') {
        expect(getSelection().toString().match(/\d+/g)).to.eql(['90', '92', '93']);
      }
    });
  }

  it('is dragged into a row whose cell comes earlier in the DOM', async () => {
    const view = await mount({ cell: CELLS.plain, items: rows(4) });
    view.items = [...view.items].reverse();
    await painted();
    await dragOver(view, 3, 1);
    expect(await copied()).to.eql([3, 2, 1].map(text));
  });

  it('copies parts of its end rows, and the rows between that never had a cell', async () => {
    const view = await mount({ cell: CELLS.plain, items: rows(1000) });
    afterTest(() => getSelection().removeAllRanges());
    const textIn = (id) => boxOf(view, id).element.lastChild.firstChild;
    view.focus();
    getSelection().setBaseAndExtent(textIn(2), 2, textIn(3), 1);
    await painted();
    await scrollTo(view, 20_000);
    getSelection().extend(textIn(402), 3);
    await painted();
    expect(await copied()).to.eql(['ends', ...range(3, 402).map(text), 'Row 402']);
    await until(() => view.children.length < 40, 'the extra cells to go');
  });

  it('ends with its item, and does not pass to another', async () => {
    const view = await mount({ cell: CELLS.plain, items: rows(1000) });
    await dragOver(view, 1, 2);
    view.items = rows(1000, 5000);
    await painted();
    expect(getSelection().toString()).to.equal('');
  });
});
