import { expect } from '@open-wc/testing';
import { catchErrors, isShown, part, range, record } from '../support/view.js';
import { allRows, cell, click, column, messageOf, mountTable, scroll } from './helpers.js';

async function sorted(values, { direction = 'asc', ...properties } = {}) {
  const data = values.map((value) => ({ value }));
  const table = await mountTable({ data, sort: { column: 'value', direction }, ...properties });
  return allRows(table).map(({ value }) => value);
}

describe('table sorting', () => {
  it('goes up, down and back on clicks of a header, by value and not by format', async () => {
    const table = await mountTable({
      data: [{ n: 2 }, { n: 3 }, { n: 1 }],
      columns: [{ title: 'N', value: 'n', format: (n) => ['one', 'two', 'three'][n - 1] }],
    });
    const events = record(table, 'ss-sort');
    const seen = [];
    for (let clicks = 0; clicks < 3; clicks++) {
      await click(table, 'N');
      seen.push([cell(table, 'N').getAttribute('aria-sort'), column(table).join()]);
    }
    expect(seen).to.eql([
      ['ascending', 'one,two,three'],
      ['descending', 'three,two,one'],
      [null, 'two,three,one'],
    ]);
    expect(events).to.eql(
      ['asc', 'desc', undefined].map((direction) => ({ column: 'n', direction })),
    );
  });

  it('is stable in both directions on many rows, and starts at the top', async () => {
    const data = range(0, 30_000).map((id) => ({ id, group: (id * 7919) % 101 }));
    const table = await mountTable({ data });
    for (const [direction, sign] of [
      ['asc', 1],
      ['desc', -1],
    ]) {
      await scroll(table, { scrollTop: 5000 });
      table.sort = { column: 'group', direction };
      await table.updateComplete;
      const expected = data.toSorted((a, b) => sign * (a.group - b.group));
      expect(column(table)[0]).to.equal(String(expected[0].id));
      expect(allRows(table).every((row, index) => row === expected[index])).to.equal(true);
    }
  });

  it('puts empty values last either way', async () => {
    expect(await sorted([null, 2, '', 0, NaN])).to.eql([0, 2, null, '', NaN]);
    expect(await sorted([null, 0, '', 2], { direction: 'desc' })).to.eql([2, 0, null, '']);
  });

  it('orders text by the language', async () => {
    const words = ['Zebra', 'Äpfel', 'banana', 'item 10', 'item 9'];
    expect((await sorted(words, { lang: 'de' }))[0]).to.equal('Äpfel');
    expect(await sorted(words, { lang: 'sv' })).to.eql([
      'banana',
      'item 9',
      'item 10',
      'Zebra',
      'Äpfel',
    ]);
  });

  it("uses a column's own compare", async () => {
    const compare = (a, b) => 'SML'.indexOf(a) - 'SML'.indexOf(b);
    const columns = [{ title: 'Size', value: 'value', compare }];
    expect(await sorted(['L', null, 'S', 'M'], { columns })).to.eql(['S', 'M', 'L', null]);
  });

  const ASCENDING = {
    'decimal points': ['-10.5', '-2', '.5', '1.25', '1.5', '1,000', '12,000.5', '1e6', 'n/a'],
    'decimal commas': ['-1,5', '0,25', '0,3', '999', '1.000', '1 200,5', '1.234.567,8'],
    'amounts with a unit': ['-7.5 kg', '-2 kg', '1.25 kg', '1.5 kg'],
    'full-width digits': ['－７', '１．２５', '１．５'],
    money: ['($1,200.00)', '-$5', '$9.50', '$1,100'],
    'accounting formats': ['$(700.00)', '$  (5.00)', '$ -', '$8.00', '$  1,200.00'],
    'times with a zone': [
      'Dec 31, 2023 1:00:00 PM EST',
      'Dec 31, 2023 11:00:00 AM PST',
      'Apr 1, 2024 1:00:00 AM PDT',
    ],
    'months with a short year': ['Dec-23', 'Jan-24', 'Feb-24', 'Apr-24'],
    'long ids': ['12345678901234567890', '12345678901234567891'],
    'ISO dates': ['2023-12-31', '2024-01-01T09:00:00+02:00', '2024-01-01T08:00:00Z'],
    'day-first dates': ['31/12/2023', '02/01/2024', '01/02/2024'],
    'month-first dates': ['12/31/99', '1/2/24 9:00 AM', '1/2/24 1:00 PM', '2/1/24'],
    'dotted dates': ['02.01.2024', '01.02.2024'],
    'named months': ['Jun 12 1998', '3-Feb-01', 'April 1, 2001', '2 May 2001'],
    'dates that order alike either way': ['1/1/2024', '2/1/2024', '10/1/2024', '1/1/2025'],
    'Date objects': [new Date(2020, 11, 1), new Date(2021, 0, 1)],
  };
  for (const [kind, values] of Object.entries(ASCENDING)) {
    it(`sorts ${kind} as such`, async () => {
      expect(await sorted(values.toReversed())).to.eql(values);
    });
  }

  it('does not guess at an ambiguous column, and takes the answer from lang', async () => {
    const errors = catchErrors();
    const table = await mountTable();
    await table.load(new Blob(['day;size\n\n03/01/2024;1.500\n01/02/2024;20\n02/01/2024;3\n']));
    await click(table, 'day');
    expect(messageOf(table)).to.include('"03/01/2024" (column "day") on line 3 may have the day');
    await click(table, 'size');
    expect(messageOf(table)).to.include('"1.500" (column "size") on line 3');
    expect([errors.length, table.sort, column(table, 1)]).to.eql([
      2,
      undefined,
      ['1.500', '20', '3'],
    ]);
    table.lang = 'de';
    await click(table, 'size');
    expect([messageOf(table), column(table, 1)]).to.eql(['', ['3', '20', '1.500']]);
    await click(table, 'day');
    expect(column(table)).to.eql(['02/01/2024', '03/01/2024', '01/02/2024']);
  });

  it('names a column that is not there', async () => {
    const errors = catchErrors();
    await mountTable({ data: [{ a: 1 }], sort: { column: 'b', direction: 'asc' } });
    expect(errors.map(({ error }) => error.message).join()).to.include('no column "b" to sort by');
  });
});

describe('table search', () => {
  it('finds words across columns, whatever their case and accents', async () => {
    const data = [
      ['São Paulo', 'Brazil'],
      ['Łódź', 'Poland'],
      ['Gießen', 'Germany'],
      ['Sao Tome', ''],
    ];
    const table = await mountTable({ data, headers: ['City', 'Country'] });
    const found = async (search) => {
      table.search = search;
      await table.updateComplete;
      return column(table);
    };
    expect(await found('SÃO')).to.eql(['São Paulo', 'Sao Tome']);
    expect(await found('brazil sao')).to.eql(['São Paulo']);
    expect(await found('lodz')).to.eql(['Łódź']);
    expect(await found('giessen')).to.eql(['Gießen']);
    expect(await found('.*')).to.eql([]);
    expect(isShown(part(table, 'empty'))).to.equal(true);
    expect((await found('')).length).to.equal(4);
  });

  it('answers rowCount and rowAt at once, and shows the last of several searches', async () => {
    const table = await mountTable({
      data: range(0, 100_000).map((id) => ({ id, tag: `t${id}x` })),
    });
    table.sort = { column: 'id', direction: 'desc' };
    table.search = 't9999';
    expect([table.rowCount, table.rowAt(0).id]).to.eql([11, 99_999]);
    table.data = table.data.slice(1);
    await Promise.resolve();
    table.search = 't77x';
    await table.updateComplete;
    expect(column(table)).to.eql(['77']);
  });
});
