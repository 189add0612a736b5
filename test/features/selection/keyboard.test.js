import { expect } from '@open-wc/testing';
import '../../../src/features/selection/index.js';
import { sendKeys } from '../../support/commands.js';
import { inputCell, walk } from '../../support/keyboard.js';
import {
  addFeatures,
  at,
  boxOf,
  fixedCell,
  focused,
  idsOnScreen,
  makeCell,
  mount,
  range,
  rows,
} from '../../support/view.js';

for (const dir of ['ltr', 'rtl']) {
  const [forward, back] = dir === 'rtl' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft'];

  describe(`arrow keys (${dir})`, () => {
    it('move through a grid and across sections, by geometry', async () => {
      const Cell = fixedCell();
      const view = await mount({
        dir,
        build(b) {
          b.section({ columns: 4 }, () => b.cells(rows(6), Cell));
          b.section(() => b.header({ id: 'empty' }, fixedCell(700)));
          b.section({ columns: 2 }, () => b.cells(rows(4, 10), Cell));
        },
      });
      view.cellAt(at(2)).focus();
      expect(
        await walk(
          forward,
          'ArrowDown',
          'ArrowDown',
          forward,
          'ArrowDown',
          back,
          back,
          'ArrowUp',
          'ArrowUp',
          back,
        ),
      ).to.eql([3, 5, 10, 11, 13, 12, 11, 5, 1, 0]);
    });

    it('move through a ragged flow and along masonry lanes', async () => {
      await addFeatures('masonry');
      const Cell = makeCell({ size: (size) => size });
      const sizes = (name, values, first) =>
        values.map((value, i) => ({ id: first + i, height: 30, [name]: value }));
      const view = await mount({
        dir,
        build(b) {
          b.section(() => b.cells(sizes('width', [300, 100, 100, 100, 200], 0), Cell));
          b.section({ masonry: true, columns: 2 }, () =>
            b.cells(sizes('height', [100, 30, 30, 60, 30], 10), Cell),
          );
        },
      });
      view.cellAt(at(1)).focus();
      expect(await walk('ArrowDown', 'ArrowDown', 'ArrowDown', back, 'ArrowDown', forward)).to.eql([
        4, 11, 12, 10, 14, 13,
      ]);
    });

    it('move along rails, and between them by what each shows', async () => {
      await addFeatures('paging');
      const Tile = makeCell({ size: () => ({ width: 100, height: 300 }) });
      const view = await mount({
        dir,
        build: (b) =>
          range(0, 9).forEach((s) =>
            b.section({ direction: 'horizontal' }, () => b.cells(rows(50, s * 100), Tile)),
          ),
      });
      view.focus();
      expect(
        await walk(
          ...Array(5).fill(forward),
          'ArrowDown',
          'ArrowDown',
          'ArrowUp',
          'ArrowUp',
          'End',
          'Control+End',
        ),
      ).to.eql([1, 2, 3, 4, 5, 103, 203, 103, 5, 49, 849]);
      expect(idsOnScreen(view)).to.include(849);
    });

    it('are left to an input in a cell', async () => {
      const view = await mount({ dir, selection: 'single', cell: inputCell(), items: rows(99) });
      view.cellAt(at(1)).firstChild.focus();
      await sendKeys({ type: 'a b' });
      expect(await walk('ArrowDown', 'Home', 'End', 'Enter')).to.eql([1, 1, 1, 1]);
      expect([focused().value, view.selectedItems]).to.eql(['a b', []]);
    });
  });
}

describe('the keyboard', () => {
  it('moves by page and to the ends, clear of a sticky header', async () => {
    const Cell = fixedCell();
    const view = await mount({
      layout: { stickyHeader: true },
      build: (b) => (
        b.header({ id: 'head' }, Cell),
        b.cells(rows(1000), Cell),
        b.footer({ id: 'foot' }, Cell)
      ),
    });
    view.focus();
    expect(await walk('PageDown', 'PageDown', 'PageUp', 'ArrowUp')).to.eql([6, 12, 6, 5]);
    expect(boxOf(view, 5).top).to.equal(50);
    expect(await walk('End')).to.eql([999]);
    expect(boxOf(view, 'foot').bottom).to.equal(400);
    expect(await walk('Home')).to.eql([0]);
  });
});
