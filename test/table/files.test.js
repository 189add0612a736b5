import { expect } from '@open-wc/testing';
import {
  afterTest,
  catchErrors,
  deferred,
  isShown,
  painted,
  part,
  range,
  record,
  until,
} from '../support/view.js';
import { allRows, column, messageOf, mountTable, shown, titles } from './helpers.js';

const LINES = ['zip,city,note', '00501,Zürich,"5 €, ""net"""', '10001,São Paulo,<b>x</b>'];
const ROWS = [
  { zip: '00501', city: 'Zürich', note: '5 €, "net"' },
  { zip: '10001', city: 'São Paulo', note: '<b>x</b>' },
];
const CSV = LINES.join('\n');
const withDelimiter = (delimiter) => CSV.replace(/,(?! )/g, delimiter);

function utf16(text, isLittleEndian) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), isLittleEndian);
  return view;
}

const singleBytes = (text) => Uint8Array.from(text, (c) => (c === '€' ? 0x80 : c.charCodeAt(0)));

async function read(content, type) {
  const table = await mountTable();
  await table.load(new Blob([content], { type }));
  return table;
}

describe('table files', () => {
  const SAME_ROWS = {
    'UTF-8': CSV,
    'UTF-8 with a BOM': `\ufeff${CSV}`,
    'UTF-16 LE': utf16(`\ufeff${withDelimiter('\t')}`, true),
    'UTF-16 BE': utf16(`\ufeff${CSV}`, false),
    'UTF-16 with no BOM': utf16(CSV, true),
    'Windows-1252': singleBytes(CSV),
    semicolons: withDelimiter(';'),
    tabs: withDelimiter('\t'),
    CRLF: `${LINES.join('\r\n')}\r\n`,
    CR: LINES.join('\r'),
    'mixed line ends': `${LINES[0]}\r\n${LINES[1]}\r${LINES[2]}\n`,
    'a sep= line': `sep=;\r\n${withDelimiter(';')}`,
    'empty rows': `\n${LINES.join('\n,,\n\n')}\n  \n`,
    'a title': `Cities\n${CSV}`,
    'a padded title': `Cities,,\n,,\n${CSV}`,
    'a title with a comma, and a note': `Cities, 2024\nExported;today\n\n${withDelimiter(';')}`,
    'comments, one with commas': `# ---\n# Cities, towns, 2024\n# ---\n\n${CSV}`,
    'empty columns at the end': LINES.map((line) => `${line},,`).join('\n'),
    JSON: JSON.stringify(ROWS, null, 2),
    'JSON in an envelope': JSON.stringify({ total: 2, errors: [], data: ROWS }),
    'JSON arrays': JSON.stringify([Object.keys(ROWS[0]), ...ROWS.map(Object.values)]),
    'JSON Lines': ROWS.map((row) => JSON.stringify(row)).join('\r\n'),
  };
  for (const [kind, content] of Object.entries(SAME_ROWS)) {
    it(`gives the same rows from ${kind}`, async () => {
      const table = await read(content);
      expect(table.data).to.eql(ROWS);
      expect(shown(table)).to.eql(ROWS.map(Object.values));
    });
  }

  it('keeps every column in order, whatever its title', async () => {
    const table = await mountTable();
    const loads = record(table, 'ss-load');
    await table.load(new Blob(['name,2024,,name,__proto__\na,b,c,d,e']));
    expect(loads[0].headers).to.eql(titles(table));
    expect(titles(table)).to.eql(['name', '2024', 'Column 3', 'name (2)', '__proto__']);
    expect(shown(table)).to.eql([[...'abcde']]);
  });

  it('passes over titles of groups of columns', async () => {
    const table = await read('Place,,Size,\ncity,state,area,people\nAustin,TX,828,974447');
    expect(titles(table)).to.eql(['city', 'state', 'area', 'people']);
  });

  it('keeps every row under a header that has one title', async () => {
    const notes = await read('Email,,\nal,,\nbo,bounced,call\ncy,,\ndi,,');
    expect([titles(notes), column(notes)]).to.eql([
      ['Email', 'Column 2', 'Column 3'],
      ['al', 'bo', 'cy', 'di'],
    ]);
    expect(column(await read('Email,,\nal,,\nbo,bounced,call'))).to.eql(['al', 'bo']);
    expect(column(await read('Name,,\nAl,1,2\nBo,3,4'))).to.eql(['Al', 'Bo']);
  });

  it('finds a header that has years, or starts with #', async () => {
    expect(titles(await read('Sales,,\nRegion,2023,2024\nNorth,1,2'))).to.eql([
      'Region',
      '2023',
      '2024',
    ]);
    expect(titles(await read('# Scores\n#,name\n1,Al'))).to.eql(['#', 'name']);
  });

  it('does not take decimal commas for delimiters', async () => {
    expect(shown(await read('a;b\n1,5;2,5\n3,5;4,5'))[0]).to.eql(['1,5', '2,5']);
    expect(column(await read('price\n1,5\n2,25'))).to.eql(['1,5', '2,25']);
  });

  it('keeps the digits of a long JSON id', async () => {
    expect(column(await read('[{"id": 12345678901234567891}]'))).to.eql(['12345678901234567891']);
  });

  it('sorts negative 64-bit integers by their last digits', async () => {
    const table = await read('[{"n": -9223372036854775807}, {"n": -9223372036854775808}]');
    table.sort = { column: 'n', direction: 'asc' };
    expect(allRows(table).map(({ n }) => n.at(-1))).to.eql(['8', '7']);
  });

  it('reads a lone record that holds an array, if its type says JSON Lines', async () => {
    const table = await read('{"id": 1, "tags": []}', 'application/x-ndjson');
    expect(table.data).to.eql([{ id: 1, tags: [] }]);
  });

  it('believes a declared code page', async () => {
    const table = await read(
      singleBytes('a\n\xcc\xee\xf1\xea\xe2\xe0'),
      'text/csv;charset=windows-1251',
    );
    expect(column(table)).to.eql(['Москва']);
  });

  const BROKEN = {
    'an open quote': ['a,b\n"1\n1",2\n3,"4\n5,6', 'opens on line 4 is never closed'],
    'a quote that the next one would close': ['a,b\n1,"2\n3,"4"', 'opens on line 2 does not end'],
    'one endless line among short ones': [
      `a,b\n1,2\n${'3,'.repeat(5000)}\n${'4,5\n'.repeat(999)}`,
      'line 3 has 5000',
    ],
    'one column of unquoted commas': ['Name\nSmith, John\nDoe, Jane', 'line 1 could be a title'],
    'two delimiters': ['a,b;c\nd,e;f', 'as well at semicolons as at commas'],
    'a workbook': [singleBytes('PK\x03\x04....'), 'it is a workbook'],
    'a web page': ['<!DOCTYPE html><p>Sign in', 'starts a web page'],
    nothing: ['\n\n', 'it is empty'],
    'bad JSON': ['[\n{"a": 1},\n{"a": oops}\n]', 'line 3 is not valid JSON'],
    'cut-off JSON': ['[\n{"a": 1},\n{"a": 2', 'line 3 has JSON that is never closed'],
    'two JSON arrays': ['{"a": [{}],\n"b": [{}]}', '"a" on line 1 or "b" on line 2'],
    'over 100 MB': [
      new Blob(Array(101).fill(new Blob([new Uint8Array(2 ** 20)]))),
      'limit of 100 MB',
    ],
  };
  const BROKEN_IF_STRICT = {
    'a stray quote': ['a,b\n1,"2"x\n3,"4"', 'opens on line 2 does not end'],
    'too many fields': ['a,b\n1,2\n\n3,4,5', 'line 4 has 3 fields, but the header on line 1 has 2'],
    'a space before a quote': ['a, b\n"Al", "Paris, FR"', 'Remove the space before'],
    'a cut-off row': ['a,b,c\n1,2,3\n4,5', 'line 3 has 2 fields'],
    'a short header': ['a,b\nx,1,2\ny,3,4', 'line 2 has 3 fields'],
    'a wide title': ['Sales, north, 2024\na,b\n1,2\n3,4', 'line 2 has 2 fields'],
    'another code page': [singleBytes('a\n\xcc\xee\xf1\xea\xe2\xe0'), 'line 2 is not in UTF-8'],
    'two encodings': [singleBytes('a\nZ\xc3\xbcrich\nZ\xfcrich'), 'but line 3 is not'],
    'JSON under a comment': ['// export\n[{"a": 1}]', 'line 1 is a comment'],
  };
  for (const [kind, [content, message]] of Object.entries({ ...BROKEN, ...BROKEN_IF_STRICT })) {
    const strict = kind in BROKEN_IF_STRICT;
    it(`says what is wrong with ${kind}, ${strict ? 'under strict, ' : ''}and keeps its rows`, async () => {
      const errors = catchErrors();
      const table = await mountTable({ strict, data: [{ old: 'row' }] });
      const error = await table.load(new File([content], 'new.csv')).catch((error) => error);
      expect(messageOf(table)).to.include('Cannot read "new.csv"').and.include(message);
      expect(errors).to.eql([{ error, phase: 'load' }]);
      expect(shown(table)).to.eql([['row']]);
    });
  }

  it('loads src, and keeps its rows when the next is missing', async () => {
    const errors = catchErrors();
    const table = await mountTable();
    const loads = record(table, 'ss-load');
    table.setAttribute('src', '/node_modules/vega-datasets/data/zipcodes.csv');
    await until(() => loads.length, 'the zip codes', 15_000);
    table.src = '/node_modules/vega-datasets/data/missing.csv';
    await until(() => errors.length);
    expect(messageOf(table)).to.include('the server answered 404');
    expect([table.rowCount, column(table)[0]]).to.eql([42_049, '00501']);
  });

  it('aborts the request for src when it is removed but not when it is moved, and asks again on its return', async () => {
    const requests = [];
    const { fetch } = window;
    afterTest(() => (window.fetch = fetch));
    window.fetch = (url, init) => {
      if (url !== '/slow.csv') return fetch(url, init);
      requests.push({ ...deferred(), signal: init.signal });
      return requests.at(-1).promise;
    };
    const table = await mountTable();
    const parent = table.parentNode;
    table.src = '/slow.csv';
    await until(() => requests.length);
    parent.append(table);
    await painted();
    expect(requests.map(({ signal }) => signal.aborted)).to.eql([false]);
    table.remove();
    await until(() => requests[0].signal.aborted);
    parent.append(table);
    await until(() => requests.length === 2);
    requests[1].resolve(new Response('a\nback'));
    await until(() => column(table)[0] === 'back');
    table.remove();
    await painted();
    parent.append(table);
    await table.updateComplete;
    expect([isShown(part(table, 'loading')), requests.length]).to.eql([false, 2]);
  });

  it('lets newer data win over a file that is still loading', async () => {
    const table = await mountTable();
    await Promise.all([table.load(new Blob(['a\nfirst'])), table.load(new Blob(['a\nsecond']))]);
    expect(column(table)).to.eql(['second']);
    await Promise.all([table.load(new Blob(['a\nthird'])), table.setData([{ a: 'set' }])]);
    expect([column(table), isShown(part(table, 'loading'))]).to.eql([['set'], false]);
  });

  it('shows progress on a large file, and reads across the ends of its slices', async () => {
    const rows = range(0, 150_000).map((n) => ({ n: `${n}`, text: `é, "${n}"\r\nnext` }));
    const lines = rows.map(({ n, text }) => `${n},"${text.replaceAll('"', '""')}"\r\n`);
    const table = await mountTable();
    const loading = table.load(new Blob(['n,text\r\n', lines.join('')]));
    const bar = part(table, 'progress');
    await until(() => isShown(bar) && bar.value > 0 && bar.value < 1, 'progress', 15_000);
    await loading;
    expect(JSON.stringify(allRows(table)) === JSON.stringify(rows)).to.equal(true);
    catchErrors();
    table.strict = true;
    await table.load(new Blob(['n,text\r\n', lines.join(''), '1,2,3'])).catch(() => undefined);
    expect(messageOf(table)).to.include('line 300002 has 3 fields');
  });
});

describe('the csv-spectrum cases', () => {
  const CASES = `comma_in_quotes empty empty_crlf escaped_quotes json location_coordinates newlines
    newlines_crlf quotes_and_newlines simple simple_crlf utf8`;
  for (const name of CASES.split(/\s+/)) {
    it(`reads ${name}`, async () => {
      const table = await mountTable();
      await table.load(`/node_modules/csv-spectrum/csvs/${name}.csv`);
      let expected = await (await fetch(`/node_modules/csv-spectrum/json/${name}.json`)).json();
      // This expected file is itself wrong: it is no array, and its phone number is not the CSV's.
      if (name === 'location_coordinates') {
        expected = [{ ...expected, 'Contact Phone Number': '2095257564' }];
      }
      expect(table.data).to.eql(expected);
    });
  }
});
