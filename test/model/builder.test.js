import { expect } from '@open-wc/testing';
import * as entry from '../../src/model/index.js';
import { listOf } from '../../src/model/section.js';
import { contents, dataOf, idsOf, logged, ROW, unnamed } from './helpers.js';

const { buildViewModel, cellInfo } = entry;
const building = (build, options) => () => buildViewModel(build, options);

describe('the model entry point', () => {
  it('exports four functions', () => {
    expect(Object.keys(entry)).to.have.members(['buildViewModel', 'cellInfo', 'describe', 'diff']);
  });
});

describe('buildViewModel', () => {
  it('starts on page 1 with nothing more to load, and is frozen', () => {
    const model = unnamed([1]);
    expect(model).to.include({ page: 1, hasNext: false, pageCount: 1 });
    const [section] = model.sections;
    for (const part of [model, model.sections, section, section.items, section.items[0]]) {
      expect(Object.isFrozen(part)).to.equal(true);
    }
    expect(section.items).to.equal(section.items);
  });

  it('takes a section with or without an id and a layout', () => {
    const fill = () => {};
    const { sections } = buildViewModel((b) => {
      b.section(fill);
      b.section('a', fill);
      b.section({ columns: 2 }, fill);
      b.section('b', { columns: 3 }, fill);
      b.section(undefined, { columns: 4 }, fill);
      b.section('c', undefined, fill);
    });
    expect(sections.map(({ id, layout }) => `${id} ${layout?.columns}`)).to.eql([
      'undefined undefined',
      'a undefined',
      'undefined 2',
      'b 3',
      'undefined 4',
      'c undefined',
    ]);
  });

  it('puts cells outside any section in unnamed ones, in order', () => {
    const model = buildViewModel((b) => {
      b.header('top', ROW);
      b.cell(1, ROW);
      b.cells([2, 3], ROW);
      b.section('a', () => b.cell(4, ROW));
      b.cell(5, ROW);
      b.footer('end', ROW);
    });
    expect(contents(model)).to.eql([
      [undefined, 1, 2, 3],
      ['a', 4],
      [undefined, 5],
    ]);
    expect(model.sections[0].header).to.eql({ cell: ROW, data: 'top' });
    expect(model.sections[2].footer.data).to.equal('end');
  });

  it('copies arrays, typed arrays and other iterables', () => {
    const lists = [[1, 2], new Float64Array([1, 2]), new Set([1, 2]), [1, 2].values()];
    const models = lists.map((list) => unnamed(list));
    lists[0][0] = lists[1][0] = 9;
    lists[2].clear();
    for (const model of models) expect(dataOf(model.sections[0])).to.eql([1, 2]);
  });

  it('identifies an item by its key, else its id, else its value', () => {
    const data = [{ sku: 'x', id: 1 }, { id: 0 }, { id: null }, 'text', null];
    for (const key of ['sku', (item) => item?.sku]) {
      const list = listOf(unnamed(data, { key }).sections[0]);
      expect(data.map((_, index) => list.at(index).id)).to.eql(['x', 0, data[2], 'text', null]);
    }
    const single = buildViewModel((b) => b.cell(data[0], ROW, { key: 'sku' }));
    expect(idsOf(single.sections[0])).to.eql(['x']);
  });

  it('calls key and choose only for the items that are read', () => {
    const seen = [];
    const choose = (value) => (seen.push(`choose ${value}`), value % 2 ? 'odd-row' : 'even-row');
    const key = (value) => (seen.push(`key ${value}`), `k${value}`);
    const onAction = () => {};
    const model = buildViewModel((b) =>
      b.cells([0, 1, 2], { choose }, { key, variant: 'v', onAction }),
    );
    expect(seen).to.eql([]);
    const info = listOf(model.sections[0]).at(1);
    expect(info).to.eql({ cell: 'odd-row', data: 1, id: 'k1', variant: 'v', onAction });
    expect(seen).to.eql(['choose 1', 'key 1']);
  });

  it('refuses a built-in tag from choose, and lets its errors through', () => {
    const read = (choose) => () =>
      buildViewModel((b) => b.cells([1], { choose })).sections[0].items;
    expect(read(() => 'script')).to.throw(TypeError, /choose.*"script"/);
    expect(read((value) => value.a.b)).to.throw(TypeError, /undefined/);
  });

  it('names what is wrong with an argument', () => {
    expect(building((b) => b.cells('abc', ROW))).to.throw(TypeError, /list.*iterable.*"abc"/);
    expect(building((b) => b.cells(null, ROW))).to.throw(TypeError, /list.*not null/);
    expect(building((b) => b.cells([], () => ROW))).to.throw(TypeError, /custom element/);
    expect(building((b) => b.cells([], ROW, { key: {} }))).to.throw(TypeError, /options.key/);
    expect(building((b) => b.cell(1, ROW, { variant: 2 }))).to.throw(TypeError, /variant/);
    expect(building((b) => b.section(7, () => {}))).to.throw(TypeError, /section id/);
    expect(building((b) => b.section('a'))).to.throw(TypeError, /fill must be a function/);
    expect(building(undefined)).to.throw(TypeError, /^<ss-collection-view>: build must be/);
    expect(building(() => {}, { page: 1.5 })).to.throw(RangeError, /page/);
    expect(building(() => {}, { hasNext: 'no' })).to.throw(TypeError, /hasNext/);
  });

  it('refuses nested sections, async functions and late use', () => {
    const late = async (b) => b.cells(await Promise.resolve([1]), ROW);
    expect(building((b) => b.section(() => b.section(() => {})))).to.throw(/nested/);
    expect(building(late)).to.throw(/must not be async/);
    expect(building((b) => b.section(() => late(b)))).to.throw(/must not be async/);
    let kept;
    buildViewModel((b) => void (kept = b));
    expect(() => kept.cell(1, ROW)).to.throw(/after build returned/);
    expect(() => kept.section(() => {})).to.throw(/after build returned/);
  });

  it('holds 20,000,000 items and refuses one more before reading it', () => {
    const full = new Uint8Array(20_000_000);
    const unread = { size: 1, [Symbol.iterator]: () => expect.fail('The list was read.') };
    expect(unnamed(full).sections[0].count).to.equal(20_000_000);
    expect(
      building((b) => {
        b.cells(full, ROW);
        b.section(() => b.cells(unread, ROW));
      }),
    ).to.throw(RangeError, /20,000,000/);
  });

  it('stops reading an endless iterable at the limit', () => {
    function* endless() {
      for (;;) yield 0;
    }
    expect(
      building((b) => {
        b.cells(new Uint8Array(19_999_990), ROW);
        b.cells(endless(), ROW);
      }),
    ).to.throw(RangeError, /20,000,000/);
  });
});

describe('cellInfo', () => {
  it('makes a checked item', () => {
    expect(cellInfo(ROW, 1)).to.eql({ cell: ROW, data: 1 });
    expect(cellInfo(ROW, 1, 0)).to.eql({ cell: ROW, data: 1, id: 0 });
    expect(() => cellInfo('div', 1)).to.throw(TypeError, /"div"/);
  });
});

describe('grouped', () => {
  const group = (list, options) =>
    buildViewModel((b) => b.grouped(list, options, (key, items) => b.cells(items, ROW)));
  const order = (keys, how) =>
    group(keys, { by: (key) => key, order: how }).sections.map((section) => section.id);

  it('makes a section per key, in the order first seen', () => {
    const model = group(['bb', 'a', 'cc'], { by: 'length', layout: (columns) => ({ columns }) });
    expect(contents(model)).to.eql([
      ['2', 'bb', 'cc'],
      ['1', 'a'],
    ]);
    expect(model.sections.map((section) => section.layout.columns)).to.eql([2, 1]);
  });

  it('sorts numbers by value and text by alphabet', () => {
    expect(order([10, 9, 100], 'asc')).to.eql(['9', '10', '100']);
    expect(order(['b', 'Z', 'É', 'a'], 'desc')).to.eql(['Z', 'É', 'b', 'a']);
    expect(order([1, 3, 2], (a, b) => b - a)).to.eql(['3', '2', '1']);
  });

  it('takes any key, __proto__ included', () => {
    expect(order(['__proto__', 1, '1', undefined])).to.eql(['__proto__', '1', 'undefined']);
  });

  it('refuses bad options', () => {
    expect(() => group([], {})).to.throw(TypeError, /by/);
    expect(() => order([], 'up')).to.throw(TypeError, /order.*"up"/);
  });
});

describe('units', () => {
  const failure = new Error('no stock');
  const screen = (units, options) =>
    buildViewModel((b) => {
      const adaptors = {
        text: (unit) => b.cell(unit.text, ROW),
        rail: (unit) => b.section(unit.id, () => b.cells(unit.items, ROW)),
        broken() {
          b.header('half', ROW);
          b.cell('half', ROW);
          b.section('half', () => {
            throw failure;
          });
        },
      };
      b.units(units, { type: 'kind', adaptors });
    }, options);
  const text = (value) => ({ kind: 'text', text: value });

  it('skips unknown types with one warning each', () => {
    const units = [{ kind: 'ad' }, text('a'), { kind: 'ad' }, { kind: 'constructor' }];
    const warnings = logged('warn', () => {
      expect(contents(screen(units))).to.eql([[undefined, 'a']]);
    });
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.include('"ad"');
    expect(warnings[1]).to.include('"constructor"');
  });

  it('leaves no trace of a malformed unit, and renders the rest', () => {
    const errors = [];
    const rail = { kind: 'rail', id: 'r', items: [1] };
    const units = [text('a'), { kind: 'broken' }, null, {}, text('b'), { kind: 'rail' }, rail];
    const model = screen(units, { onError: (error) => errors.push(error) });
    expect(contents(model)).to.eql([
      [undefined, 'a', 'b'],
      ['r', 1],
    ]);
    expect(model.sections[0].header).to.equal(undefined);
    expect(errors.map((error) => error.message.match(/unit (\d)/)[1])).to.eql(['1', '2', '3', '5']);
    expect(errors[0].message).to.match(/"broken".*no stock/);
    expect(errors[0].cause).to.equal(failure);
  });

  it('reports to the console by default', () => {
    const [error] = logged('error', () => screen([7]));
    expect(error.message).to.match(/unit 0.*must be an object, not 7/);
  });
});
