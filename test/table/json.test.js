import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { isJson, parseJson } from '../../src/table/files/json.js';
import { FileProblem } from '../../src/table/files/table-file.js';
import { catchErrors, record } from '../support/view.js';
import { column, messageOf, mountTable, shown, titles } from './helpers.js';

async function read(text, properties) {
  const table = await mountTable(properties);
  const loads = record(table, 'ss-load');
  await table.load(new Blob([text]));
  return { table, notices: loads[0].notices };
}

function parse(text, isLines) {
  const notices = [];
  const work = parseJson(text, { guess() {}, repair: (notice) => notices.push(notice) }, isLines);
  const shares = [];
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return { ...step.value, notices, shares };
    shares.push(step.value);
  }
}

describe('loose JSON in a table', () => {
  const ROWS = [
    { a: "it's // fine", b: true },
    { a: '"x", ]', b: null },
  ];
  const [FIRST, SECOND] = ROWS.map((row) => JSON.stringify(row));
  /** The text, the lines of its repairs, and what `strict` says. */
  const LOOSE = {
    NaN: [`[${FIRST},\n${SECOND.replace('null', 'NaN')}]`, [2], 'line 2 is not valid JSON'],
    'a comment above': [`// it's [new]\n[${FIRST},${SECOND}]`, [1], 'line 1 is a comment'],
    'comments inside': [`[/* "a\r\n] */${FIRST},\n${SECOND} // }\n]`, [1, 3], 'line 1'],
    'trailing commas': [`[${FIRST.replace('}', ',}')},\n${SECOND},\n]`, [1, 2], 'line 3'],
    'commas after lines': [`${FIRST},\n${SECOND},\n`, [1, 2], 'line 1 is not valid JSON'],
    'a code fence': [`\`\`\`json\n[${FIRST},${SECOND}]\n\`\`\`\n`, [1, 3], 'a code fence'],
    Python: [`[{'a': "it's // fine", 'b': True},\n {'a': '"x", ]', 'b': None}]`, [1, 2], 'line'],
    tuples: [`[('a', 'b'),\n("it's // fine", true), ('"x", ]', null)]`, [1, 2], 'line'],
    'bare keys': [`{rows: [${FIRST.replace('"a"', 'a')},\n${SECOND}]}`, [1], 'line 1'],
    'rows behind a comment': [`{"errors": [],\n"rows": /**/ [${FIRST},${SECOND}]}`, [2], 'line 2'],
  };
  it('says so when the rows of an object may lie deeper', async () => {
    const { table, notices } = await read('{"result": {"records": [{"a": 1}, {"a": 2}]}}');
    expect([table.rowCount, notices.map(({ kind }) => kind)]).to.eql([1, ['json']]);
  });

  for (const [kind, [text, lines, refusal]] of Object.entries(LOOSE)) {
    it(`reads ${kind} with notices, but not when strict`, async () => {
      const { table, notices } = await read(text);
      expect(table.data).to.eql(ROWS);
      expect(column(table)).to.eql(ROWS.map(({ a }) => a));
      expect([...new Set(notices.map(({ line }) => line))]).to.eql(lines);
      expect(notices.every(({ kind }) => kind === 'json')).to.equal(true);
      catchErrors();
      table.strict = true;
      await table.load(new Blob([text])).catch(() => undefined);
      expect(messageOf(table)).to.include(refusal);
    });
  }

  it('sorts infinities as numbers, and NaN last', async () => {
    const text = '[{"n": NaN}, {"n": Infinity}, {"n": 2}, {"n": -Infinity}]';
    const { table } = await read(text, { sort: { column: 'n', direction: 'asc' } });
    expect(column(table)).to.eql(['-Infinity', '2', 'Infinity', '']);
  });

  it('shows, sorts and finds long integers by all their digits', async () => {
    const ids = ['7', '9007199254740992', '9007199254740993', '12345678901234567891'];
    const text = `[${[3, 2, 0, 1].map((index) => `{id: ${ids[index]}}`)}]`;
    const { table } = await read(text, { sort: { column: 'id', direction: 'asc' } });
    expect(column(table)).to.eql(ids);
    table.search = '740993';
    await table.updateComplete;
    expect(column(table)).to.eql([ids[2]]);
  });

  it('reads the escapes of Python', () => {
    const text = String.raw`[{1: u'\'\xe9\U0001f600\\', größe: "\xa0\n\d"}]`;
    expect(parse(text).rows).to.eql([{ 1: "'é😀\\", größe: '\xa0\n\\d' }]);
  });

  it('reads JSON Lines that has one record', async () => {
    expect(shown((await read('{"id": 1, "tags": ["a", "b"]}\n')).table)).to.eql([['1', 'a, b']]);
    expect(parse('{"id": 1, "tags": []}\n', true).rows).to.eql([{ id: 1, tags: [] }]);
  });

  it('keeps __proto__ as data', async () => {
    const { table } = await read("[{__proto__: {'x': 1}}]");
    expect([titles(table), column(table)]).to.eql([['__proto__'], ['{"x":1}']]);
    expect(table.data[0].x).to.equal(undefined);
  });

  it('shows deep values, and refuses those too deep to show', async () => {
    const nested = (levels) => `[{"a": ${'['.repeat(levels)}1${']'.repeat(levels)}}]`;
    expect(column((await read(nested(999))).table)).to.eql(['1']);
    expect(() => parse(nested(100_000))).to.throw(FileProblem, 'levels deep');
  });

  it('names the line of what it cannot repair', () => {
    expect(() => parse("/*\n\r*/[{a: 1},\n{'a': oops}]")).to.throw('line 4 is not valid JSON');
    expect(() => parse('[{a: 1},,]')).to.throw('line 1 is not valid JSON');
    expect(() => parse('[{a: 1},\n/* {a: 2}]')).to.throw('line 2');
  });

  it('repairs a long file in steps, with progress that never goes back', () => {
    const { rows, lines, shares } = parse(`[${"{'a': 'x', /* y */ b: None,},\n".repeat(9000)}]`);
    expect([rows.length, lines.at(-1), rows.at(-1)]).to.eql([9000, 9000, { a: 'x', b: null }]);
    expect(shares).to.eql([...shares].sort((a, b) => a - b));
    expect(shares.length).to.be.above(50);
  });

  it('leaves a header that starts like JSON to CSV', () => {
    const HEADERS = ['[id],name', '{id},name', '{unit: kg},n', "['a'],b", '//host,n', '/*,allow'];
    expect(HEADERS.filter((header) => isJson(`${header}\n1,2`, ''))).to.eql([]);
  });

  it('reads valid JSON as JSON.parse does, also when it has to rewrite it', () => {
    const rowsOf = fc.array(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 3 })));
    const property = fc.property(rowsOf, fc.nat(2), (rows, indent) => {
      const text = JSON.stringify(rows, null, indent);
      // Long integers become text on purpose.
      fc.pre(!/[^.\d]\d{16}/.test(text));
      const expected = JSON.parse(text);
      expect(parse(text)).to.deep.include({ rows: expected, notices: [] });
      const rewritten = parse(`// note\n${text}`);
      expect([rewritten.rows, rewritten.notices.length]).to.eql([expected, 1]);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('gives rows or a problem for any text', () => {
    const WORDS = '// /* */ ``` NaN None u a 1 \\x4 \\U00110000 "a": {a:1} [1]'.split(' ');
    const tokens = fc.array(fc.constantFrom(...'[]{}(),:"\'\\ \n\r\t', ...WORDS), {
      maxLength: 12,
    });
    const property = fc.property(fc.constantFrom('', '[', '{'), tokens, (start, rest) => {
      let rows;
      try {
        ({ rows } = parse(start + rest.join('')));
      } catch (error) {
        return error instanceof FileProblem;
      }
      return rows.every((row) => typeof row === 'object');
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
