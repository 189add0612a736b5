import { expect } from '@open-wc/testing';
import { show } from '../../src/model/errors.js';
import { buildViewModel, describe as describeModel } from '../../src/model/index.js';
import { checkLayout } from '../../src/model/layout-options.js';
import { toViewModel } from '../../src/model/normalize.js';
import { contents, logged, modelOf, ROW, row } from './helpers.js';

describe('a model from plain objects', () => {
  const model = buildViewModel(
    (b) =>
      b.section('__proto__', { columns: 2 }, () => {
        b.header('Title', ROW);
        b.cells([{ sku: '__proto__' }, { name: 'no id' }], ROW, { key: 'sku', variant: 'v' });
      }),
    { page: 3, hasNext: true },
  );

  it('survives JSON, structuredClone and spread', () => {
    const copies = [
      JSON.parse(JSON.stringify(model)),
      structuredClone(model),
      { ...model, sections: model.sections.map((section) => ({ ...section })) },
    ];
    for (const copy of copies) {
      expect(describeModel(toViewModel(copy))).to.equal(describeModel(model));
      expect(toViewModel(copy).findPage('__proto__')).to.equal(3);
    }
  });

  it('keeps a model, or a section of one, as it is', () => {
    expect(toViewModel(model)).to.equal(model);
    expect(toViewModel({ ...model }).sections[0]).to.equal(model.sections[0]);
  });

  it('neither freezes nor follows its input', () => {
    const input = { sections: [{ items: [row(1)] }] };
    const copy = toViewModel(input);
    input.sections[0].items[0].data = 2;
    input.sections.push({});
    expect(contents(copy)).to.eql([[undefined, 1]]);
  });

  it('takes null for what is missing', () => {
    const section = { id: null, items: null, header: null, layout: null, collapsed: null };
    const copy = toViewModel({ sections: [section], page: null, hasNext: null });
    expect(describeModel(copy)).to.equal('page 1\nsection');
  });

  it('names the path of what is wrong', () => {
    const cases = [
      [null, 'a view model must be an object'],
      [{}, 'sections must be an array'],
      [{ sections: [{}, 4] }, 'sections[1] must be an object'],
      [{ sections: new Array(1) }, 'sections[0] must be an object'],
      [{ sections: [{ id: 4 }] }, 'sections[0].id must be a string'],
      [{ sections: [{ items: 'ab' }] }, 'sections[0].items must be an array'],
      [{ sections: [{ items: new Array(1) }] }, 'sections[0].items[0] must be an object'],
      [{ sections: [{}, { items: [row(1), { data: 1 }] }] }, 'sections[1].items[1].cell'],
      [{ sections: [{ items: [{ cell: ROW, onAction: 'go()' }] }] }, 'items[0].onAction'],
      [{ sections: [{ footer: { cell: 'p' } }] }, 'sections[0].footer.cell'],
      [{ sections: [{ layout: { columns: '2' } }] }, 'sections[0].layout.columns'],
      [{ sections: [{ collapsed: 1 }] }, 'sections[0].collapsed'],
    ];
    for (const [input, text] of cases) expect(() => toViewModel(input)).to.throw(TypeError, text);
  });

  it('refuses any tag that is not a custom element name', () => {
    const withTag = (cell) => () => toViewModel({ sections: [{ items: [{ cell }] }] });
    for (const tag of ['script', 'iframe', 'div', 'font-face', 'My-row', 'a-b c', 'a-b\n', '']) {
      expect(withTag(tag), tag).to.throw(TypeError, /custom element/);
    }
    for (const tag of ['a-', 'x-1.é_', 'font-faces']) expect(withTag(tag), tag).not.to.throw();
  });

  it('refuses too many items before looking at any', () => {
    const sections = [{ items: new Array(10_000_001) }, { items: new Array(10_000_000) }];
    expect(() => toViewModel({ sections })).to.throw(RangeError, /20,000,000/);
  });
});

describe('checkLayout', () => {
  it('returns a frozen copy', () => {
    const layout = { itemWidth: '33.3%', inset: { top: 4 }, paging: { infinite: true } };
    const copy = checkLayout({ ...layout, columns: undefined }, 'layout');
    expect(copy).to.eql(layout);
    expect([copy, copy.inset, copy.paging].every(Object.isFrozen)).to.equal(true);
    expect([layout.inset, layout.paging].some(Object.isFrozen)).to.equal(false);
  });

  it('names the key of a bad value', () => {
    const bad = {
      columns: [0, 1.5],
      rows: [-1],
      minItemWidth: [0],
      estimatedSize: [Infinity],
      lineSpacing: [NaN],
      itemSpacing: ['4px'],
      itemWidth: ['%', '-5%', '5em', '50'],
      itemHeight: [-1],
      inset: [[1], { top: NaN }],
      masonry: ['yes'],
      stickyHeader: [1],
      direction: ['up'],
      scrolling: ['smooth'],
      paging: ['on'],
    };
    for (const [key, values] of Object.entries(bad)) {
      for (const value of values) {
        expect(() => checkLayout({ [key]: value }, 'layout')).to.throw(`layout.${key}`);
      }
    }
  });

  it('drops an unknown key with one warning', () => {
    const warnings = logged('warn', () => {
      expect(checkLayout({ colums: 2 }, 'layout')).to.eql({});
      checkLayout({ colums: 3 }, 'layout');
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/layout\.colums is ignored.*columns/);
  });
});

describe('describe', () => {
  it('prints a model as text', () => {
    class TitleView extends HTMLElement {}
    const model = buildViewModel(
      (b) =>
        b.section('a', { rows: 2, columns: 3 }, () => {
          b.header('Hi', TitleView);
          b.cell({ z: [1n], id: 7, on: new Date(0) }, ROW, { variant: 'wide' });
          b.footer(new Map([['k', null]]), ROW);
        }),
      { hasNext: true },
    );
    expect(describeModel(model).split('\n')).to.eql([
      'page 1, has next',
      'section id="a" layout={columns: 3, rows: 2}',
      '  header: TitleView "Hi"',
      '  0: test-row id=7 variant="wide" {id: 7, on: "1970-01-01T00:00:00.000Z", z: [1n]}',
      '  footer: test-row [["k", null]]',
    ]);
  });

  it('tells a cycle from a repeat', () => {
    const shared = {};
    const data = { a: shared, b: shared };
    data.self = data;
    expect(describeModel(modelOf({ a: [data] }))).to.include('{a: {}, b: {}, self: [circular]}');
  });
});

describe('show', () => {
  it('is short and safe for any value', () => {
    const values = [Object.create(null), Symbol('s'), 1n, NaN, 'a\nb', [], () => {}];
    const texts = ['an object', 'Symbol(s)', '1', 'NaN', '"a\\nb"', 'an array', 'a function'];
    expect(values.map(show)).to.eql(texts);
    expect(show('x'.repeat(1000)).length).to.be.below(70);
  });
});
