import { expect } from '@open-wc/testing';
import {
  afterTest,
  catchErrors,
  focused,
  isShown,
  parts,
  range,
  record,
  until,
} from '../support/view.js';
import { click, column, messageOf, mountTable, press, scroll, shown, titles } from './helpers.js';

/** The titles and rows as "a|b / 1|2", with "#" for a made-up title, and the notices as "2 quote". */
async function read(table, content) {
  const loads = record(table, 'ss-load');
  await table.load(new Blob([content]));
  const names = Object.keys(table.data[0]).map((name) => name.replace(/^Column \d+$/, '#'));
  const rows = [names, ...table.data.map(Object.values)];
  return [
    rows.map((values) => values.join('|')).join(' / '),
    loads[0].notices.map(({ line, kind }) => `${line} ${kind}`).join(', '),
  ];
}

const bytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));
const noticeOf = (table) => parts(table, 'notice')[0];

const FILES = {
  'rows of any length': [
    [
      'a,b,c\n1,2\n3,4,5,6\n7',
      'a|b|c|# / 1|2|| / 3|4|5|6 / 7|||',
      '2 short-row, 3 long-row, 4 short-row',
    ],
    ['a,b\nx,y\np,q,r,s\nz,w', 'a|b|#|# / x|y|| / p|q|r|s / z|w||', '3 long-row'],
    ['a,b\np,q,r,s,t\nz,w', 'a|b|#|#|# / p|q|r|s|t / z|w|||', '2 long-row'],
    ['a,b,c\nx,y\nz,w', 'a|b|c / x|y| / z|w|', '2 short-row, 3 short-row'],
    [
      'a,b,c\nx,n/a\ny,1\nz,2',
      'a|b|c / x|n/a| / y|1| / z|2|',
      '2 short-row, 3 short-row, 4 short-row',
    ],
    ['a,b\n1,2,\n3,4,\n\n', 'a|b / 1|2 / 3|4', ''],
    ['a,b\n1,2\n\n,\n3,4', 'a|b / 1|2 / 3|4', '3 skipped, 4 skipped'],
    [
      'Sales\na,b,c\n1,2\n3,4,5,6',
      'a|b|c|# / 1|2|| / 3|4|5|6',
      '1 skipped, 3 short-row, 4 long-row',
    ],
  ],
  'no header': [
    [
      '2021-03-01,4.5,north\n2021-03-02,5,south',
      '#|#|# / 2021-03-01|4.5|north / 2021-03-02|5|south',
      '1 header',
    ],
    ['1,2,3\n4,5,6', '#|#|# / 1|2|3 / 4|5|6', '1 header'],
    ['1,5;2,5\n3,5;4,5', '#|# / 1,5|2,5 / 3,5|4,5', '1 header'],
    ['Al,NA,7\nBo,3,8', '#|#|# / Al|NA|7 / Bo|3|8', '1 header'],
    ['Al,al@a.org\nBo,bo@b.org', '#|# / Al|al@a.org / Bo|bo@b.org', '1 header'],
    ['E0601,York\nW0602,Mold', '#|# / E0601|York / W0602|Mold', '1 header'],
    ['a,yes\nb,yes\nc,no\nd,yes', '#|# / a|yes / b|yes / c|no / d|yes', '1 header'],
    ['7\n8\n9', '# / 7 / 8 / 9', '1 header'],
    ['Rain\n\n1.5,a\n2.5,b', '#|# / 1.5|a / 2.5|b', '1 skipped, 2 skipped, 3 header'],
    ['1.5\n2.5,a,b\n3.5,c,d', '#|#|# / 1.5|| / 2.5|a|b / 3.5|c|d', '1 header, 1 short-row'],
  ],
  'a title of any width': [
    ['```csv\na,b\n1,2\n3,4\n```', 'a|b / 1|2 / 3|4', '1 skipped, 5 skipped'],
    ['Sales, north, 2024\na,b\n1,2\n3,4', 'a|b / 1|2 / 3|4', '1 skipped'],
    ['Sales,north,all,2024\na,b\nx,2', 'a|b / x|2', '1 skipped'],
    ['Staff, by city, all\na,b\nx,y\nz,w', 'a|b / x|y / z|w', '1 skipped'],
    ['Station,Oslo\na,b,c\n1,2,3\n4,5,6', 'a|b|c / 1|2|3 / 4|5|6', '1 skipped'],
  ],
  'a header one field short': [
    ['"a" "b"\n"x y" 5 6\n"z" 7 8', '#|a|b / x y|5|6 / z|7|8', '1 header'],
    ['"a","b"\n"1",5,6\n"2",7,8', '#|a|b / 1|5|6 / 2|7|8', '1 header'],
    ['a\tb\nx\tp\t6\ny\tq\t8', '#|a|b / x|p|6 / y|q|8', '1 header'],
    ['"a"\n"1",5\n"2",7', '#|a / 1|5 / 2|7', '1 header'],
    ['id,a\n1,x,p\n2,y,q', 'id|a|# / 1|x|p / 2|y|q', '2 long-row, 3 long-row'],
  ],
  'quotes that are text': [
    ['a\tb\nx\t"3\ny\t4\nz\t5"', 'a|b / x|"3 / y|4 / z|5"', '2 quote'],
    ['a\tb\n"3\t5"\nx\t"6', 'a|b / "3|5" / x|"6', '2 quote, 3 quote'],
    ['a\tb\nx\t"two\nlines"\ny\t"a\ttab"', 'a|b / x|two\nlines / y|a\ttab', ''],
    ['a,b\n1,"a "big" one, too"\n2,y', 'a|b / 1|a "big" one, too / 2|y', '2 quote'],
    [
      'a,b\n"Big" Al,"x,y"\n"a \\"b\\", c",z',
      'a|b / "Big" Al|x,y / a "b", c|z',
      '2 quote, 3 quote',
    ],
  ],
  'spaces after delimiters': [
    ['a, b\nAl,"Paris, FR"\nBo, Rome', 'a|b / Al|Paris, FR / Bo|Rome', '1 delimiter'],
    ['a, b\nAl, "Paris, FR"\nBo, Rome', 'a|b / Al|Paris, FR / Bo|Rome', '1 delimiter'],
    ['a,b\nAl, "Paris, FR"\nBo,Rome', 'a|b / Al|Paris, FR / Bo|Rome', '2 delimiter'],
    ['a,b\nx, y\nz,w', 'a|b / x| y / z|w', ''],
  ],
  'stray bytes': [
    [bytes('a,b\nZ\xc3\xbcrich,1\nx\xff,2'), 'a|b / Zürich|1 / x\ufffd|2', '3 bad-bytes'],
    [bytes('a,b\nx,1\nZ\xfcrich,2'), 'a|b / x|1 / Zürich|2', '3 encoding'],
  ],
};

describe('untidy files', () => {
  for (const [kind, files] of Object.entries(FILES)) {
    it(`opens with ${kind}, and says what was done`, async () => {
      const table = await mountTable();
      for (const [content, ...expected] of files) {
        expect(await read(table, content), JSON.stringify(content)).to.eql(expected);
      }
    });
  }

  it('takes the first row for a header in doubt', async () => {
    const table = await mountTable();
    for (const content of [
      'Al,Paris\nBo,Rome',
      'Region,2023,2024\nNorth,1950,2010',
      'Age,5,10,15\nx,7,3,12',
      '0,1,2\n7,3,5',
      ',1,5\nx,7,3',
      'nm,400.5\n1,0.5',
      'Place,1/22/20\nx,4',
    ]) {
      const [, notices] = await read(table, content);
      expect([table.rowCount, notices], content).to.eql([1, '']);
    }
  });

  it('obeys header and encoding, and reads the file again when they change', async () => {
    const table = await mountTable({ header: 'first' });
    await table.load(new Blob([bytes('1,2\n3,\xe9')]));
    expect([titles(table), shown(table)]).to.eql([['1', '2'], [['3', 'é']]]);
    table.setAttribute('header', 'none');
    table.setAttribute('encoding', 'cp1251');
    await until(() => column(table, 1).join() === '2,й');
    expect(noticeOf(table)).to.equal(undefined);
    const errors = catchErrors();
    table.encoding = 'klingon';
    await until(() => errors.length);
    expect([messageOf(table).includes('no encoding "klingon"'), table.rowCount]).to.eql([true, 2]);
  });

  it('sums up its notices as text, until they are dismissed or the rows change', async () => {
    const table = await mountTable();
    const file = new Blob([`<b>Title</b>\na,b,c\n1,2,3\n${'4,5,6\n7,8,9\n1,2\n'.repeat(5)}`]);
    await table.load(file);
    expect([...noticeOf(table).querySelectorAll('li')].map((item) => item.innerText)).to.eql([
      'Line 1: “<b>Title</b>” stands above the table, and was skipped.',
      'Lines 6, 9, 12 and 2 more: The row lacks fields, which were left empty.',
    ]);
    noticeOf(table).querySelector('button').focus();
    await press(table, 'Enter');
    expect([noticeOf(table), focused().textContent]).to.eql([undefined, 'a']);
    await table.load(file);
    expect(isShown(noticeOf(table))).to.equal(true);
    await table.setData([{ a: 1 }]);
    expect(noticeOf(table)).to.equal(undefined);
  });
});

describe('a file that is slow to come', () => {
  const lines = (from, to) => range(from, to).map((n) => `r${n},${n}\n`);

  /** Starts a load, and returns a function that ends its file. */
  async function start(table) {
    const { fetch } = window;
    afterTest(() => (window.fetch = fetch));
    let stream;
    const send = (text) => stream.enqueue(new TextEncoder().encode(text));
    const body = new ReadableStream({ start: (controller) => (stream = controller) });
    window.fetch = (url, init) => (url === '/slow.csv' ? new Response(body) : fetch(url, init));
    send(`name,n\n${lines(0, 50).join('')}r5`);
    const loading = table.load('/slow.csv').catch(() => undefined);
    await until(() => column(table)[0] === 'r0');
    expect(table.rowCount).to.equal(50);
    return (rest) => {
      send(`0,50\n${rest}`);
      stream.close();
      return loading;
    };
  }

  it('shows its first rows, and keeps the reader’s place and selection when the rest comes', async () => {
    const table = await mountTable({ selection: 'single' });
    const finish = await start(table);
    await scroll(table, { scrollTop: 600 });
    await click(table, 'r22');
    await finish(lines(51, 100).join(''));
    expect([table.rowCount, column(table)[0], table.selectedRows]).to.eql([
      100,
      'r20',
      [{ name: 'r22', n: '22' }],
    ]);
  });

  it('gives way to the old rows, as they were, if its end is broken', async () => {
    catchErrors();
    const data = range(0, 100).map((id) => ({ id }));
    const table = await mountTable({ selection: 'single', data });
    await scroll(table, { scrollTop: 900 });
    await click(table, '32');
    const finish = await start(table);
    await finish('"open,1\n');
    await until(() => column(table)[0] === '30');
    expect([table.data, table.selectedRows]).to.eql([data, [{ id: 32 }]]);
    expect(messageOf(table)).to.include('line 53 is never closed');
  });
});
