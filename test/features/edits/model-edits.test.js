import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import * as items from '../../../src/features/edits/item-edits.js';
import { buildViewModel } from '../../../src/model/index.js';
import { matchSections } from '../../../src/model/match-sections.js';
import * as sections from '../../../src/features/edits/section-edits.js';
import { findSection } from '../../../src/model/refs.js';
import { listOf } from '../../../src/model/section.js';
import { emptyViewModel, itemCount, withPaging } from '../../../src/model/view-model.js';
import {
  at,
  contents,
  dataOf,
  idsOf,
  modelOf,
  ROW,
  row,
  SEEDED,
  unnamed,
} from '../../model/helpers.js';

const model = modelOf({ a: [1, 2, 3], b: [4] }, { page: 2, hasNext: true });

describe('item edits', () => {
  it('append to the last section, or to a new one if there is none', () => {
    expect(dataOf(items.appendItems(model, [row(5)]).sections[1])).to.eql([4, 5]);
    expect(contents(items.appendItems(emptyViewModel, [row(5)]))).to.eql([[undefined, 5]]);
  });

  it('leave other sections and the paging alone', () => {
    const next = items.deleteAllItems(model, 'a');
    expect(next.sections[0].count).to.equal(0);
    expect(next.sections[1]).to.equal(model.sections[1]);
    expect(next).to.include({ page: 2, hasNext: true });
  });

  it('keep a keyed list keyed, even once it is empty', () => {
    const keyed = unnamed([{ sku: 'a' }], { key: 'sku' });
    let next = items.appendItems(keyed, [row({ sku: 'b' }), row({ sku: 'c' }, 'own')]);
    next = items.insertItems(next, [row({ sku: 'd' })], at(0, 0));
    next = items.updateItem(next, row({ sku: 'e' }), at(0, 2));
    expect(idsOf(next.sections[0])).to.eql(['d', 'a', 'e', 'own']);
    const emptied = [
      items.deleteAllItems(next, 0),
      items.deleteItems(keyed, [at(0, 0)]),
      unnamed([], { key: 'sku' }),
    ];
    for (const empty of emptied) {
      expect(idsOf(items.appendItems(empty, [row({ sku: 'f' })]).sections[0])).to.eql(['f']);
    }
  });

  it('move an item with its identity, variant and handler', () => {
    const options = { key: 'sku', variant: 'v', onAction() {} };
    const before = sections.insertSections(unnamed([{ sku: 'a' }], options), [{ id: 'b' }], 1);
    const after = items.moveItem(before, at(0, 0), at('b', 0));
    expect(after.sections[1].items).to.eql(before.sections[0].items);
  });

  it('refuse a position that is not there', () => {
    const edits = [
      () => items.insertItems(model, [row(0)], at('a', 4)),
      () => items.updateItem(model, row(0), at('a', 3)),
      () => items.moveItem(model, at(0, 0), at(0, 3)),
      () => items.moveItem(model, at(0, 0), at(1, 2)),
      () => items.deleteItems(model, [at(0, 0), at(0, -1)]),
      () => items.deleteItems(model, [at(0, 0.5)]),
      () => items.deleteAllItems(model, 2),
      () => items.appendItems(model, [row(0)], 'nowhere'),
      () => items.appendItems(emptyViewModel, [row(0)], 0),
      () => sections.insertSections(model, [{}], 3),
      () => sections.moveSection(model, 0, 2),
      () => sections.deleteSection(model, '0'),
    ];
    for (const edit of edits) expect(edit, `${edit}`).to.throw(RangeError, /<ss-collection-view>/);
    expect(['b', 1, 'c', 2, -1].map((ref) => findSection(model, ref))).to.eql([1, 1, -1, -1, -1]);
  });

  it('add none of the items if one is bad', () => {
    const grown = items.appendItems(model, [row(5)]);
    expect(() => items.appendItems(grown, [row(6), { cell: 'img' }])).to.throw('items[1].cell');
    expect(() => items.appendItems(grown, row(6))).to.throw(TypeError, /array/);
    expect(() => items.deleteItems(grown, [3])).to.throw(TypeError, /position/);
    expect(dataOf(items.appendItems(grown, [row(7)]).sections[1])).to.eql([4, 5, 7]);
  });

  it('keep to the limit', () => {
    const full = unnamed(new Uint8Array(20_000_000));
    expect(() => items.appendItems(full, [row(1)])).to.throw(RangeError, /20,000,000/);
    expect(() => sections.insertSections(full, [{ items: [row(1)] }], 0)).to.throw(RangeError);
    expect(itemCount(items.updateItem(full, row(1), at(0, 5)))).to.equal(20_000_000);
  });

  it('match plain arrays, from any earlier version, and leave every version as it was', () => {
    let serial = 0;
    const fresh = (count) => Array.from({ length: count }, () => `new ${serial++}`);
    const rows = (values) => values.map((value) => row(value));
    const edits = {
      append(current, lists, section, x) {
        const values = fresh(x % 3);
        lists[section].push(...values);
        return items.appendItems(current, rows(values), section);
      },
      insert(current, lists, section, x, y) {
        const [item, values] = [x % (lists[section].length + 1), fresh(y % 3)];
        lists[section].splice(item, 0, ...values);
        return items.insertItems(current, rows(values), at(section, item));
      },
      update(current, lists, section, x) {
        const item = x % lists[section].length;
        [lists[section][item]] = fresh(1);
        return items.updateItem(current, row(lists[section][item]), at(section, item));
      },
      move(current, lists, section, x, y) {
        const from = at(section, x % lists[section].length);
        const moved = lists[section].splice(from.item, 1);
        const to = at(y % 2, (y >> 1) % (lists[y % 2].length + 1));
        lists[to.section].splice(to.item, 0, ...moved);
        return items.moveItem(current, from, to);
      },
      remove(current, lists, section, x, y) {
        const doomed = [x, y].map((index) => index % lists[section].length);
        lists[section] = lists[section].filter((_, index) => !doomed.includes(index));
        const ats = doomed.map((item) => at(section, item));
        return items.deleteItems(current, ats);
      },
    };
    const name = fc.constantFrom(...Object.keys(edits));
    const stepsBack = fc.constantFrom(1, 1, 1, 2, 3);
    const step = fc.tuple(name, stepsBack, fc.nat(1), fc.nat(), fc.nat());
    const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
      const versions = [[modelOf({ a: [1, 2, 3, 4, 5], b: [] }), [[1, 2, 3, 4, 5], []]]];
      for (const [edit, back, section, x, y] of steps) {
        const [current, expected] = versions.at(-back) ?? versions[0];
        const lists = structuredClone(expected);
        const apply = lists[section].length ? edits[edit] : edits.insert;
        versions.push([apply(current, lists, section, x, y), lists]);
      }
      for (const [version, lists] of versions) expect(version.sections.map(dataOf)).to.eql(lists);
    });
    fc.assert(property, SEEDED);
  });
});

describe('section edits', () => {
  const ids = (next) => next.sections.map((section) => section.id).join('');

  it('insert, replace, move and delete', () => {
    expect(ids(sections.insertSections(model, [{ id: 'x' }, { id: 'y' }], 1))).to.equal('axyb');
    expect(ids(sections.deleteSection(model, 'a'))).to.equal('b');
    expect(contents(sections.replaceSection(model, { id: 'x', items: [row(9)] }, 'a'))).to.eql([
      ['x', 9],
      ['b', 4],
    ]);
    expect(sections.moveSection(model, 'a', 1).sections[1]).to.equal(model.sections[0]);
  });

  it('collapse a section without touching its items', () => {
    const closed = sections.toggleSection(model, 'a');
    expect(closed.sections[0]).to.include({ collapsed: true, count: 3 });
    expect(listOf(closed.sections[0])).to.equal(listOf(model.sections[0]));
    expect(sections.toggleSection(closed, 'a').sections[0].collapsed).to.equal(false);
    expect(sections.toggleSection(closed, 'a', true).sections[0]).to.equal(closed.sections[0]);
  });

  it('give a header new data in the same view', () => {
    const titled = buildViewModel((b) => b.header('old', ROW, { variant: 'v' }));
    const { header } = sections.setSupplement(titled, 'header', 'new', 0).sections[0];
    expect(header).to.eql({ cell: ROW, data: 'new', variant: 'v' });
    expect(() => sections.setSupplement(titled, 'footer', 'new', 0)).to.throw(/no footer/);
  });

  it('change only the paging that is given', () => {
    expect(withPaging(model, { hasNext: false })).to.include({ page: 2, hasNext: false });
    expect(withPaging(model, { page: 0 })).to.include({ page: 0, hasNext: true });
  });
});

describe('matchSections', () => {
  const named = (...names) =>
    buildViewModel((b) => names.forEach((id) => b.section(id, () => b.cell(1, ROW))));
  const match = (before, after) => matchSections(before.sections, after.sections);

  it('matches by id, and in order among equal or missing ids', () => {
    const before = named('a', undefined, 'b', undefined, 'a');
    const after = named(undefined, 'a', 'c', 'a', 'a', undefined, undefined);
    expect(match(before, after)).to.eql([1, 0, -1, 4, -1, 3, -1]);
  });

  it('follows an unnamed section through edits', () => {
    const before = named(undefined, undefined, undefined);
    let after = sections.moveSection(sections.deleteSection(before, 0), 0, 1);
    after = sections.replaceSection(items.appendItems(after, [row(2)]), { items: [] }, 0);
    expect(match(before, after)).to.eql([2, 1]);
  });

  it('handles 100,000 sections', () => {
    const many = buildViewModel((b) => {
      for (let index = 0; index < 100_000; index++) b.section(`${index}`, () => {});
    });
    const moved = sections.moveSection(sections.insertSections(many, [{}], 0), '99999', 1);
    expect(match(many, moved).slice(0, 3)).to.eql([-1, 99_999, 0]);
  });
});
