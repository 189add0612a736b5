import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { buildViewModel } from '../../src/model/index.js';
import { ItemList } from '../../src/model/item-list.js';
import { createRun, join, slice } from '../../src/model/rope.js';
import { listOf } from '../../src/model/section.js';
import { ROW, row, SEEDED, unnamed } from './helpers.js';

const listFrom = (data) => listOf(unnamed(data).sections[0]);
const values = (list) => list.toArray().map((info) => info.data);

describe('ItemList', () => {
  it('finds the nearest item with an id, compared as Map keys are', () => {
    const list = listFrom(['a', NaN, 0, 'x', 'x', 'a']);
    expect([-5, 2, 3, 99].map((near) => list.indexOf('a', near))).to.eql([0, 0, 5, 5]);
    expect([NaN, -0, '0', undefined].map((id) => list.indexOf(id))).to.eql([1, 2, -1, -1]);
    expect(ItemList.empty.indexOf(undefined)).to.equal(-1);
  });

  it('counts the leading items with the same data and cell', () => {
    const list = listFrom([1, NaN, 3, 4]);
    const otherCell = buildViewModel((b) => {
      b.cell(1, ROW);
      b.cells([NaN, 3], { choose: (value) => (value === 3 ? 'other-row' : ROW) });
    });
    expect(list.commonPrefix(listFrom([1, NaN, 3, 5]), 9)).to.equal(3);
    expect(list.commonPrefix(listOf(otherCell.sections[0]), 9)).to.equal(2);
    expect(list.commonPrefix(list.slice(1), 9)).to.equal(0);
    expect(list.commonPrefix(list, 2)).to.equal(2);
  });

  it('reads nothing of a run that both lists share', () => {
    const choose = () => expect.fail('An item was read.');
    const list = listOf(buildViewModel((b) => b.cells([1, 2, 3], { choose })).sections[0]);
    expect(list.commonPrefix(list.append([row(4)], 1), 9)).to.equal(3);
  });

  it('keeps apart two lists that were appended to the same one', () => {
    const base = ItemList.empty.append([row(1)], 1);
    const [left, right] = [base.append([row(2)], 1), base.append([row(3)], 1)];
    expect([base, left, right].map(values)).to.eql([[1], [1, 2], [1, 3]]);
    expect([base.dataAt(1), base.idAt(1), base.idAt(-1)]).to.eql([undefined, undefined, undefined]);
  });

  it('holds thousands of single appends in order', () => {
    const expected = Array.from({ length: 3000 }, (_, index) => index);
    const list = expected.reduce((sum, value) => sum.append([row(value)], 1), ItemList.empty);
    expect(values(list)).to.eql(expected);
  });
});

describe('a rope', () => {
  const isBalanced = ({ left, right }) =>
    !left || (Math.abs(left.depth - right.depth) < 2 && isBalanced(left) && isBalanced(right));

  it('stays balanced wherever it is edited', () => {
    const edits = fc.array(fc.nat(), { minLength: 200, maxLength: 400 });
    const property = fc.property(edits, (positions) => {
      let rope = createRun('first', 0, 1000, 1);
      for (const position of positions) {
        const index = position % rope.length;
        const head = join(slice(rope, 0, index), createRun('new', 0, 1, 1));
        rope = join(head, slice(rope, index, rope.length));
      }
      return isBalanced(rope) && rope.length === 1000 + positions.length;
    });
    fc.assert(property, { ...SEEDED, numRuns: 30 });
  });
});
