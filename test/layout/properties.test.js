// The layouts by themselves, with no DOM, on seeded random input.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { objectionTo } from '../../src/features/groups/check-pattern.js';
import { GroupLayout } from '../../src/features/groups/group-layout.js';
import { JustifiedLayout } from '../../src/features/justified/justified-layout.js';
import { HORIZONTAL, VERTICAL } from '../../src/layout/axis.js';
import { LineLayout } from '../../src/layout/line-layout.js';
import { ItemList } from '../../src/model/item-list.js';

const E = 0.01;
const check = (...args) => fc.assert(fc.property(...args), { seed: 16, numRuns: 60 });
const listOf = (data) => ItemList.of({ data, cell: 'any-cell' }, 1);
const between = (min, max) => fc.integer({ min, max });

function layOut(Layout, data, options, width, axis = VERTICAL) {
  const env = {
    axis,
    viewport: { width, height: 500 },
    fitsCross: axis.horizontal,
    inRail: axis.horizontal,
    declaredSize: (_, { height }) => ({ height }),
    report: (error) => expect.fail(error),
  };
  const layout = new Layout();
  const update = (items) => {
    layout.update(listOf(items), options, env, 0);
    return items.map((_, item) => ({ ...layout.frameOf(item, 0) }));
  };
  return { layout, update, frames: update(data) };
}

function expectSound({ layout, frames }, room, share) {
  const overlap = (a, b, from, size) =>
    Math.min(a[from] + a[size], b[from] + b[size]) - Math.max(a[from], b[from]) > E;
  const isOut = ({ start, size, cross, crossSize }) =>
    !(
      size > 0 &&
      crossSize > 0 &&
      start > -E &&
      cross > -E &&
      start + size < layout.extent + E &&
      cross + crossSize < room + E
    );
  expect(frames.filter(isOut), 'outside, or of no size').to.eql([]);
  const clash = frames.find((a, i) =>
    frames
      .slice(0, i)
      .some((b) => overlap(a, b, 'start', 'size') && overlap(a, b, 'cross', 'crossSize')),
  );
  expect(clash, 'an overlap').to.equal(undefined);

  const from = layout.extent * share;
  const meets = ({ start, size }) => start < from + 300 - E && start + size > from + E;
  expect(layout.collect(from, from + 300, 0).filter(meets)).to.eql(frames.filter(meets));
  expect(layout.collect(0, layout.extent, 0).map(({ item }) => item)).to.eql([...frames.keys()]);
}

const share = between(0, 99).map((it) => it / 100);

describe('layouts, for any input', () => {
  it('keep spans in order and in their columns', () => {
    const item = fc.record({
      height: between(10, 90),
      span: fc.constantFrom(1, 1, 1, 2, 3, 9, 'full'),
    });
    check(
      fc.array(item, { minLength: 1, maxLength: 120, size: 'max' }),
      between(1, 5),
      between(0, 12),
      share,
      (data, columns, gap, at) => {
        const options = {
          columns,
          itemSpacing: gap,
          lineSpacing: gap,
          equalHeights: true,
          span: ({ span }) => span,
        };
        const result = layOut(LineLayout, data, options, 400);
        expectSound(result, 400, at);
        result.frames.forEach(({ start, size, cross, crossSize }, index) => {
          const span = Math.min(columns, data[index].span === 'full' ? columns : data[index].span);
          expect(crossSize).to.be.closeTo((span * (400 + gap)) / columns - gap, E);
          const before = result.frames[index - 1];
          if (before?.start === start) {
            expect([size, cross > before.cross]).to.eql([before.size, true]);
          }
        });
      },
    );
  });

  it('repeat any pattern, down the view and in a rail', () => {
    const length = fc.option(
      fc.oneof(
        between(20, 300),
        between(10, 100).map((it) => `${it}%`),
      ),
      { nil: undefined },
    );
    const item = { width: length, height: length, count: between(1, 3) };
    const groupOf = (entry) =>
      fc.record({
        ...item,
        direction: fc.constantFrom('horizontal', 'vertical'),
        spacing: between(0, 10),
        items: fc.array(entry, { minLength: 1, maxLength: 3 }),
      });
    const pattern = groupOf(
      fc.oneof(fc.record(item), groupOf(fc.oneof(fc.record(item), groupOf(fc.record(item))))),
    );
    check(
      pattern,
      between(1, 150),
      fc.constantFrom(VERTICAL, HORIZONTAL),
      share,
      (group, count, axis, at) => {
        expect(objectionTo(group)).to.equal(undefined);
        const result = layOut(
          GroupLayout,
          Array(count).fill({}),
          { group, lineSpacing: 4 },
          400,
          axis,
        );
        expectSound(result, axis.horizontal ? result.layout.crossExtent : 400, at);
      },
    );
  });

  it('justify every row but the last, and move none of them for another page', () => {
    const ratios = fc.array(
      between(20, 500).map((it) => it / 100),
      { minLength: 1, maxLength: 100, size: 'max' },
    );
    check(
      ratios,
      ratios,
      between(200, 900),
      between(0, 12),
      share,
      (first, more, width, gap, at) => {
        const options = {
          justified: { rowHeight: 120, ratio: (it) => it },
          itemSpacing: gap,
          lineSpacing: gap,
        };
        const result = layOut(JustifiedLayout, first, options, width);
        const { frames } = result;
        expectSound(result, width, at);
        frames.forEach(({ start, size, cross, crossSize }, item) => {
          expect(crossSize / size).to.be.closeTo(first[item], E);
          if (frames[item + 1]?.start > start) expect(cross + crossSize).to.be.closeTo(width, E);
        });
        expect(frames.at(-1).size).to.be.at.most(120);
        const finished = frames.filter(({ start }) => start < frames.at(-1).start);
        const grown = result.update([...first, ...more]);
        expect(grown.slice(0, finished.length)).to.eql(finished);
        expect(grown).to.eql(layOut(JustifiedLayout, [...first, ...more], options, width).frames);
      },
    );
  });
});
