import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import {
  appendItems,
  deleteItems,
  moveItem,
  updateItem,
} from '../../../src/features/edits/item-edits.js';
import { buildViewModel } from '../../../src/model/index.js';
import { toViewModel } from '../../../src/model/normalize.js';
import { extend, loadPage, removePage } from '../../../src/features/pagination/pages.js';
import * as sections from '../../../src/features/edits/section-edits.js';
import { emptyViewModel } from '../../../src/model/view-model.js';
import { at, contents, dataOf, modelOf, ROW, row, SEEDED, unnamed } from '../../model/helpers.js';

const titled = (title, layout) =>
  buildViewModel((b) => b.section('a', layout, () => title && b.header(title, ROW)));

describe('extend', () => {
  // 'a1' is version 1 of the item whose id is 'a'.
  const versions = (...names) => unnamed(names, { key: (name) => name[0] });
  const merged = (duplicates) =>
    extend(versions('a1', 'b1', 'c1'), versions('d2', 'b2', 'e2', 'd3'), { duplicates });

  it('appends to sections with the same id and adds the others', () => {
    const before = modelOf({ a: [1], b: [2] }, { hasNext: true });
    const after = extend(before, modelOf({ c: [3], a: [4] }));
    expect(contents(after)).to.eql([
      ['a', 1, 4],
      ['b', 2],
      ['c', 3],
    ]);
    expect(after.sections[1]).to.equal(before.sections[1]);
    expect(after).to.include({ page: 2, hasNext: true, pageCount: 2 });
    expect(['a', 'c', 'x'].map((id) => after.findPage(id))).to.eql([1, 2, undefined]);
  });

  it('starts an empty model at page 1, and takes a page and hasNext', () => {
    expect(extend(emptyViewModel, unnamed([1]))).to.include({ page: 1, pageCount: 1 });
    const paging = { page: 7, hasNext: true };
    expect(extend(unnamed([1]), unnamed([2]), paging)).to.include(paging);
  });

  it('continues the last section only if both are unnamed', () => {
    const two = toViewModel({ sections: [{ items: [row(2)] }, { items: [row(3)] }] });
    expect(extend(unnamed([1]), two).sections.map(dataOf)).to.eql([[1, 2], [3]]);
    expect(extend(modelOf({ a: [1] }), two).sections.map(dataOf)).to.eql([[1], [2], [3]]);
  });

  it('replaces, moves or appends an id that is already there', () => {
    const text = (duplicates) => dataOf(merged(duplicates).sections[0]).join(' ');
    expect(text()).to.equal('a1 b2 c1 d3 e2');
    expect(text('move')).to.equal('a1 c1 b2 e2 d3');
    expect(text('append')).to.equal('a1 b1 c1 d2 b2 e2 d3');
    expect(() => merged('skip')).to.throw(TypeError, /duplicates.*"skip"/);
  });

  it('leaves a replaced item on the page that first held it', () => {
    expect(dataOf(removePage(merged(), 2).sections[0])).to.eql(['a1', 'b2', 'c1']);
  });

  it('always appends items with no id', () => {
    const list = ['ad', { title: 'ad' }];
    expect(extend(unnamed(list), unnamed(list)).sections[0].count).to.equal(4);
  });

  it('keeps a header and layout unless new ones are given', () => {
    const kept = extend(titled('one', { columns: 2 }), titled());
    expect(kept.sections[0].header.data).to.equal('one');
    const [section] = extend(kept, titled('three')).sections;
    expect([section.header.data, section.layout.columns]).to.eql(['three', 2]);
  });

  it('keeps to the limit', () => {
    const half = unnamed(new Uint8Array(10_000_001));
    expect(() => extend(half, half)).to.throw(RangeError, /20,000,000/);
    expect(() => loadPage(half, 2, half)).to.throw(RangeError, /20,000,000/);
  });
});

describe('stored pages', () => {
  const load = (model, page, lists) => loadPage(model, page, modelOf(lists));
  const oneAndThree = load(modelOf({ a: [1, 2] }), 3, { a: [5, 6] });
  const ids = (model) => model.sections.map((section) => section.id).join('');

  it('keep item edits when another page loads', () => {
    let model = updateItem(oneAndThree, row('one'), at(0, 0));
    model = appendItems(deleteItems(model, [at(0, 2)]), [row(7)]);
    model = load(sections.toggleSection(model, 'a'), 2, { a: [3, 4] });
    expect(contents(model)).to.eql([['a', 'one', 2, 3, 4, 6, 7]]);
    expect(model.sections[0].collapsed).to.equal(true);
    expect(contents(removePage(model, 3))).to.eql([['a', 'one', 2, 3, 4]]);
  });

  it('neither lose nor repeat a moved item', () => {
    const model = load(moveItem(oneAndThree, at(0, 0), at(0, 3)), 2, { a: [3, 4] });
    expect(contents(model)).to.eql([['a', 2, 3, 4, 5, 6, 1]]);
    expect(contents(load(model, 1, { a: [1, 2] }))).to.eql([['a', 1, 2, 3, 4, 5, 6]]);
    const crossed = moveItem(load(modelOf({ a: [1] }), 2, { b: [2] }), at('a', 0), at('b', 0));
    expect(contents(removePage(crossed, 2))).to.eql([['a'], ['b', 1]]);
  });

  it('keep section edits when another page loads', () => {
    const model = load(modelOf({ a: [], b: [] }), 3, { e: [], f: [] });
    const withTwo = (edited) => ids(load(edited, 2, { c: [] }));
    expect(withTwo(sections.moveSection(model, 'a', 3))).to.equal('bcefa');
    expect(withTwo(sections.insertSections(model, [{ id: 'x' }], 3))).to.equal('abcexf');
    expect(withTwo(sections.deleteSection(model, 'b'))).to.equal('acef');
  });

  it('bring back the earlier header when the later page goes', () => {
    let model = loadPage(titled('one'), 2, titled('two'));
    model = loadPage(sections.setSupplement(model, 'header', 'edited', 'a'), 3, titled());
    expect(model.sections[0].header.data).to.equal('edited');
    expect(removePage(model, 2).sections[0].header.data).to.equal('one');
  });

  it('set hasNext only when it is given', () => {
    const model = loadPage(emptyViewModel, 1, unnamed([1]), { hasNext: true });
    expect(loadPage(model, 2, unnamed([2])).hasNext).to.equal(true);
  });

  it('refuse a bad page number', () => {
    expect(() => load(oneAndThree, -1, {})).to.throw(RangeError, /page/);
    expect(() => removePage(oneAndThree, '1')).to.throw(RangeError, /page/);
  });

  it('give the same model in whatever order they load, reload and go', () => {
    const section = fc.record({
      id: fc.constantFrom('a', 'b', 'c', 'd', undefined),
      items: fc.array(fc.nat(99), { maxLength: 3 }),
      header: fc.option(fc.nat(99), { nil: undefined, freq: 2 }),
    });
    const page = fc.uniqueArray(section, { maxLength: 4, selector: (entry) => entry.id ?? entry });
    const steps = fc.array(fc.tuple(fc.nat(4), fc.option(page, { freq: 4 })), { maxLength: 12 });
    const toInput = ({ id, items, header }) => ({
      id,
      items: items.map((data) => row(data)),
      header: header === undefined ? undefined : row(header),
    });
    const summary = (list) =>
      list.map((entry) => ({ id: entry.id, items: dataOf(entry), header: entry.header?.data }));

    function mergeInOrder(pages) {
      const result = [];
      for (const { id, items, header } of pages.flat()) {
        const old = id && result.find((entry) => entry.id === id);
        if (!old) result.push({ id, items, header });
        else Object.assign(old, { items: [...old.items, ...items], header: header ?? old.header });
      }
      return result;
    }

    const property = fc.property(steps, (changes) => {
      const held = new Map();
      let model = emptyViewModel;
      for (const [number, content] of changes) {
        if (content) held.set(number, content);
        else held.delete(number);
        model = content
          ? loadPage(model, number, toViewModel({ sections: content.map(toInput) }))
          : removePage(model, number);
        const numbers = [...held.keys()].sort();
        expect(summary(model.sections)).to.eql(mergeInOrder(numbers.map((n) => held.get(n))));
        expect(model).to.include({ page: numbers.at(-1) ?? 1, pageCount: held.size });
        expect(model.findPage('a')).to.equal(
          numbers.find((n) => held.get(n).some(({ id }) => id === 'a')),
        );
        for (const n of [0, 1, 2, 3, 4]) {
          expect(summary(model.sectionsForPage(n))).to.eql(mergeInOrder([held.get(n) ?? []]));
        }
      }
    });
    fc.assert(property, SEEDED);
  });
});
