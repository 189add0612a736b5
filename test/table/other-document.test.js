import { expect } from '@open-wc/testing';
import { openFrame, until } from '../support/view.js';
import { column, matrix, mountTable, ROW, scroll } from './helpers.js';

describe('a table in another document', () => {
  it('keeps its styles, and scrolls', async () => {
    const page = await openFrame();
    const table = await mountTable(matrix(1000, 3));
    const before = column(table);
    page.body.append(table);
    await table.updateComplete;
    expect(column(table)).to.eql(before);
    await scroll(table, { scrollTop: 500 * ROW });
    await until(() => column(table)[0] === '500:0');
  });
});
