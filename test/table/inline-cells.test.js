// What differs between engines. integration/test/table-cells.test.js has the rest, in each framework.
import { expect, fixture, html } from '@open-wc/testing';
import { afterTest, focused, range, until } from '../support/view.js';
import { box, cell, click, press, rowsOnScreen } from './helpers.js';

// Vue's modules expect a bundler to define this.
window.process = { env: { NODE_ENV: 'production' } };
const { h, render } = await import('vue');
const { DataTable } = await import('../../src/frameworks/vue/data-table.js');

const rows = range(0, 200).map((id) => ({ id }));
const field = (id) => h('input', { name: `field ${id}`, size: 5 });

async function mount(renderCell, props) {
  const parent = await fixture(html`<div></div>`);
  afterTest(() => render(null, parent));
  const columns = [
    { title: 'Id', value: 'id', width: 100 },
    { title: 'Inline', value: 'id', width: 150 },
  ];
  const style = { width: '400px', height: '300px' };
  const slots = { 'cell-Inline': ({ value }) => [renderCell(value)] };
  render(h(DataTable, { data: rows, columns, style, ...props }, slots), parent);
  await until(() => parent.querySelector('[slot] > *'));
  await parent.firstChild.updateComplete;
  return parent.firstChild;
}

describe('inline cells of a table', () => {
  it('are entered by key, tabbed through in order, and keep the focus out of sight', async () => {
    const table = await mount(field);
    await table.scrollToRow(100);
    await click(table, '100');
    await press(table, 'ArrowRight', 'Enter');
    expect(focused().name).to.equal('field 100');
    await press(table, 'Tab');
    expect(focused().name).to.equal('field 101');
    await table.scrollToRow(0);
    await press(table, 'x');
    expect([focused().name, focused().value]).to.eql(['field 101', 'x']);
    await press(table, 'Escape');
    expect(await press(table, 'ArrowLeft')).to.equal('101');
  });

  it('hand the focus on when their row is deleted', async () => {
    const table = await mount(field);
    await click(table, '1');
    await press(table, 'ArrowRight', 'Enter');
    await table.setData(rows.filter(({ id }) => id !== 1));
    expect(await press(table, 'ArrowLeft')).to.equal('2');
    expect(table.querySelector('[name="field 1"]')).to.equal(null);
  });

  it('give wrapped rows their heights, and select their row on a click', async () => {
    const block = (id) => h('div', { style: { height: `${60 + id * 10}px` } });
    const table = await mount(block, { textLayout: 'wrap', selection: 'single' });
    const [first, second, third] = rowsOnScreen(table).map((row) => box(row).top);
    expect(second - first).to.be.above(60);
    expect(third - second - (second - first)).to.be.closeTo(10, 0.5);
    cell(table, '1').nextSibling.firstChild.assignedElements()[0].firstElementChild.click();
    expect(table.selectedRows).to.eql([{ id: 1 }]);
  });
});
