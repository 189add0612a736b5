import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { parseCsv } from '../../src/table/files/csv.js';
import { readTable } from '../../src/table/files/read-table.js';
import { FileProblem } from '../../src/table/files/table-file.js';

const SEEDED = { seed: 20240607, numRuns: 400 };
const textOf = (units, maxLength) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength, size: 'max' });
const messy = textOf([...'",,;\t\n\n\r #\\a1.', '""', 'sep=', '2020', 'é'], 60);

/** The file with its notices, or the message of its refusal. */
function parse(pieces, header = 'auto') {
  const notices = [];
  const note = (notice) => void notices.push(notice);
  const work = parseCsv({ pieces, isPartial: false }, { header, guess: note, repair: note });
  try {
    for (let step = work.next(); ; step = work.next()) {
      if (step.done) return { ...step.value, notices };
    }
  } catch (error) {
    if (error instanceof FileProblem) return error.message;
    throw error;
  }
}

describe('the CSV reader, on random input', () => {
  it('gives rows or a cause, and the same wherever the text is cut', () => {
    const check = (text, size) => {
      const pieces = text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [];
      const file = parse([text]);
      expect(parse(pieces)).to.eql(file);
      if (typeof file === 'string') return void expect(file).to.match(/line \d|is empty/);
      for (const row of file.rows) expect(Object.keys(row)).to.have.members(file.names);
    };
    fc.assert(fc.property(messy, fc.integer({ min: 1, max: 9 }), check), SEEDED);
  });

  it('makes every line a row, the header or a notice', () => {
    const check = (text) => {
      const file = parse([text]);
      if (typeof file === 'string') return;
      const linesOf = (kind) => file.notices.filter((n) => n.kind === kind).map(({ line }) => line);
      const known = new Set([...file.lines, ...linesOf('skipped')]);
      const lines = text.trimEnd().split('\n');
      const others = lines.filter((_, index) => !known.has(index + 1));
      expect(others.length).to.be.at.most(1);
    };
    fc.assert(fc.property(textOf([...',,\n\n #a1', 'b,c,d'], 40), check), SEEDED);
  });

  it('gives back any table that was written by the standard', () => {
    const value = textOf([...'",; \nab1', '\r\n'], 5).map((text) => `x${text}`);
    const table = fc.array(fc.tuple(value, value, value), { minLength: 1 });
    const check = (rows, delimiter, end) => {
      const quote = (text) => (/[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
      const lines = [[...'abc'], ...rows].map((row) => row.map(quote).join(delimiter));
      const file = parse([lines.join(end)], 'first');
      expect([file.rows.map(Object.values), file.notices]).to.eql([rows, []]);
    };
    const ends = fc.constantFrom('\n', '\r\n', '\r');
    fc.assert(fc.property(table, fc.constantFrom(...',;\t'), ends, check), SEEDED);
  });

  it('gives rows or a cause for any bytes', async () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(10, 34, 44, 91, 97, 0xfe, 0xff));
    const check = async (bytes, strict) => {
      const { signal } = new AbortController();
      const options = { header: 'auto', strict, languages: [], signal, onProgress() {} };
      await readTable(new Blob([Uint8Array.from(bytes)]), options).then(
        ({ file }) => expect(file.lines.length).to.equal(file.rows.length),
        (error) => expect(error.cause).to.be.instanceOf(FileProblem),
      );
    };
    const files = fc.array(byte, { maxLength: 40, size: 'max' });
    await fc.assert(fc.asyncProperty(files, fc.boolean(), check), { ...SEEDED, numRuns: 100 });
  });
});
