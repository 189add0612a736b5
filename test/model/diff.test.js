import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { buildViewModel, diff } from '../../src/model/index.js';
import { createClaimer } from '../../src/model/sequences.js';
import { at, modelOf, ROW, row, SEEDED, unnamed } from './helpers.js';

const NONE = { inserted: [], deleted: [], moved: [], updated: [] };
const plain = (...items) => ({ sections: [{ items }] });

function longestCommon(a, b) {
  let lengths = new Array(b.length + 1).fill(0);
  for (const value of a) {
    const next = [0];
    b.forEach((other, j) => {
      next.push(value === other ? lengths[j] + 1 : Math.max(next[j], lengths[j + 1]));
    });
    lengths = next;
  }
  return lengths.at(-1);
}

/** Applies a diff as a batch update does. Only inserted and updated items are read from `after`. */
function applyDiff(before, after, { sections, items }) {
  const rearrange = (list, leaving, arriving) => {
    const result = list.filter((_, index) => !leaving.includes(index));
    for (const [index, value] of arriving.sort((a, b) => a[0] - b[0])) {
      result.splice(index, 0, value);
    }
    return result;
  };
  const read = (model, { section, item }) => model[section].items[item];
  const leaving = [...items.deleted, ...items.moved.map(({ from }) => from)];
  const arriving = [
    ...items.inserted.map((to) => [to, read(after, to)]),
    ...items.moved.map(({ from, to }) => [to, read(before, from)]),
  ];
  const thinned = before.map(({ id, items: list }, section) => {
    const gone = leaving.filter((path) => path.section === section).map((path) => path.item);
    return { id, items: rearrange(list, gone, []) };
  });
  for (const index of sections.deleted) expect(thinned[index].items).to.eql([]);
  const result = rearrange(
    thinned,
    [...sections.deleted, ...sections.moved.map(({ from }) => from)],
    [
      ...sections.inserted.map((index) => [index, { id: after[index].id, items: [] }]),
      ...sections.moved.map(({ from, to }) => [to, thinned[from]]),
    ],
  ).map(({ id, items: list }, section) => {
    const here = arriving.filter(([to]) => to.section === section);
    const added = here.map(([to, value]) => [to.item, value]);
    return { id, items: rearrange(list, [], added) };
  });
  for (const path of items.updated) result[path.section].items[path.item] = read(after, path);
  return result;
}

describe('diff', () => {
  it('finds nothing between equal models', () => {
    const build = (b) => b.section({ inset: { top: 1 } }, () => b.cells([1, 1, NaN], ROW));
    expect(diff(buildViewModel(build), buildViewModel(build))).to.eql({
      sections: NONE,
      items: NONE,
    });
  });

  it('gives deletions by old position and the rest by new', () => {
    const before = plain(row(1, 'a'), row(1, 'b'), row(1, 'c'), row(1, 'd'));
    const after = plain(row(1, 'd'), row(1, 'x'), row(1, 'b'), row(2, 'c'));
    expect(diff(before, after).items).to.eql({
      inserted: [at(0, 1)],
      deleted: [at(0, 0)],
      moved: [{ from: at(0, 3), to: at(0, 0) }],
      updated: [at(0, 3)],
    });
  });

  it('lists the items of inserted and deleted sections, and moves between them', () => {
    expect(diff(modelOf({ a: [1, 2] }), modelOf({ b: [2, 3] }))).to.eql({
      sections: { ...NONE, inserted: [0], deleted: [0] },
      items: {
        inserted: [at(0, 1)],
        deleted: [at(0, 0)],
        moved: [{ from: at(0, 1), to: at(0, 0) }],
        updated: [],
      },
    });
  });

  it('moves a section without moving its items', () => {
    expect(diff(modelOf({ a: [1], b: [2], c: [3] }), modelOf({ c: [3], a: [1], b: [2] }))).to.eql({
      sections: { ...NONE, moved: [{ from: 2, to: 0 }] },
      items: NONE,
    });
  });

  it('updates a section whose header, footer, layout or collapse changed', () => {
    const sections = [{ header: row(1) }, { footer: row(1) }, { layout: {} }, { collapsed: true }];
    const before = { sections: [{ header: row(0) }, {}, {}, {}, { header: row(1) }] };
    const after = { sections: [...sections, { header: row(1) }] };
    expect(diff(before, after).sections.updated).to.eql([0, 1, 2, 3]);
  });

  it('updates an item whose cell, variant or data changed, as its class sees it', () => {
    class PriceCell extends HTMLElement {
      static equals = (a, b) => a.price === b.price;
    }
    customElements.define('price-cell', PriceCell);
    const changed = (a, b) => diff(plain({ id: 1, ...a }), plain({ id: 1, ...b })).items.updated;
    for (const cell of [PriceCell, 'price-cell']) {
      const priced = (price) => ({ cell, data: { price } });
      expect(changed(priced(1), priced(1))).to.eql([]);
      expect(changed(priced(1), priced(2))).to.eql([at(0, 0)]);
    }
    expect(changed({ cell: ROW, data: {} }, { cell: ROW, data: {} })).to.have.length(1);
    expect(changed({ cell: ROW }, { cell: 'other-row' })).to.have.length(1);
    expect(changed({ cell: ROW }, { cell: ROW, variant: 'v' })).to.have.length(1);
  });

  it('pairs duplicates in order', () => {
    const { items } = diff(unnamed(['x', 'a', 'a', 'a', 'y']), unnamed(['a', 'a']));
    expect(items).to.eql({ ...NONE, deleted: [at(0, 0), at(0, 3), at(0, 4)] });
  });

  it('turns one model into the other when applied', () => {
    const item = fc.tuple(fc.nat(2), fc.nat(12)).map(([data, id]) => row(data, id));
    const section = fc
      .tuple(fc.constantFrom('a', 'b', 'c', undefined), fc.array(item))
      .map(([id, items]) => ({ id, items }));
    const model = fc.array(section, { maxLength: 5 });
    const property = fc.property(model, model, (before, after) => {
      const changes = diff({ sections: before }, { sections: after });
      expect(applyDiff(before, after, changes)).to.eql(after);
    });
    fc.assert(property, SEEDED);
  });

  it('makes the fewest moves of items and of sections', () => {
    const names = fc.shuffledSubarray([...'abcdefghijklmnop']);
    const asSections = (ids) => ({ sections: ids.map((id) => ({ id })) });
    const property = fc.property(names, names, (a, b) => {
      const fewest = a.filter((id) => b.includes(id)).length - longestCommon(a, b);
      expect(diff(unnamed(a), unnamed(b)).items.moved).to.have.length(fewest);
      expect(diff(asSections(a), asSections(b)).sections.moved).to.have.length(fewest);
    });
    fc.assert(property, SEEDED);
  });

  it('tells ids of every kind apart as a Map does', () => {
    const odd = [0, -0, '0', 0n, NaN, 0.5, -1, 2 ** 32, 2 ** 53, '', null, undefined, {}, Symbol()];
    const ids = fc.array(fc.oneof(fc.constantFrom(...odd), fc.nat(300)), { size: 'medium' });
    const property = fc.property(ids, ids, (held, wanted) => {
      const indexes = new Map(held.map((id) => [id, []]));
      held.forEach((id, index) => indexes.get(id).push(index));
      const claim = createClaimer(0, held.length, (index) => held[index]);
      expect(wanted.map(claim)).to.eql(wanted.map((id) => indexes.get(id)?.shift() ?? -1));
    });
    fc.assert(property, SEEDED);
  });
});
