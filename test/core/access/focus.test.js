import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '../../support/commands.js';
import { addButtons, buttonCell, inputCell, walk } from '../../support/keyboard.js';
import {
  addFeatures,
  at,
  boxOf,
  fixedCell,
  focused,
  idsOnScreen,
  middleOf,
  mount,
  painted,
  range,
  rows,
  scrollBy,
  scrollTo,
  still,
  until,
} from '../../support/view.js';

for (const dir of ['ltr', 'rtl']) {
  describe(`focus (${dir})`, () => {
    it('stays in an input, with its text, far away and back and across updates', async () => {
      const view = await mount({ dir, cell: inputCell(), items: rows(1_000_000) });
      const input = view.cellAt(at(2)).firstChild;
      await sendMouse({ type: 'click', position: middleOf(input) });
      await sendKeys({ type: 'kept' });
      await still(view, 3);
      await scrollTo(view, view.viewport.scrollHeight / 2);
      view.items = rows(1_005_000, -5000);
      await painted();
      expect(focused()).to.equal(input);
      expect(idsOnScreen(view)[0]).to.be.above(400_000);
      await sendKeys({ type: '!' });
      await until(() => boxOf(view, 2));
      expect([boxOf(view, 2).element.firstChild, focused(), input.value]).to.eql([
        input,
        input,
        'kept!',
      ]);
    });

    it('stays in a rail that is scrolled away, and in a section that is moved', async () => {
      await addFeatures('edits', 'paging');
      const Cell = inputCell();
      const layout = { direction: 'horizontal', itemWidth: 200 };
      const view = await mount({
        dir,
        layout,
        build: (b) =>
          range(0, 200).forEach((s) => b.section(() => b.cells(rows(30, s * 100), Cell))),
      });
      const input = view.cellAt(at(1)).firstChild;
      input.focus({ preventScroll: true });
      await view.scrollToItem(at(20));
      view.moveSection(0, 3);
      await view.scrollToItem(at(0, 150));
      await still(view, 3);
      expect([focused(), idsOnScreen(view)[0]]).to.eql([input, 15_000]);
    });

    it('goes by Tab in visual order after recycling, into shadow roots', async () => {
      const view = await mount({ dir, columns: 2, cell: buttonCell(150), items: rows(1000) });
      for (const distance of [700, 900, -330, 1500, -250]) await scrollBy(view, distance);
      const first = view.visibleItems[0].id;
      view.cellAt(at(first)).shadowRoot.firstElementChild.focus();
      expect(await walk(...Array(14).fill('Tab'))).to.eql(range(first + 1, first + 15));
      expect(await walk(...Array(18).fill('Shift+Tab'))).to.eql(
        range(first - 4, first + 14).reverse(),
      );
      expect(focused().localName).to.equal('button');
    });

    it('goes by Tab through the whole of a rail, and on to the next', async () => {
      await addFeatures('paging');
      const Cell = buttonCell();
      const layout = { direction: 'horizontal', itemWidth: 176 };
      const view = await mount({
        dir,
        layout,
        build: (b) => [0, 14].forEach((first) => b.section(() => b.cells(rows(14, first), Cell))),
      });
      view.focus();
      expect(await walk(...Array(17).fill('Tab'))).to.eql([...range(0, 14), 14, 14, 15]);
    });

    it('moves on to what a rail shows when the item before it is deleted, and then stays in the rail', async () => {
      await addFeatures('edits', 'paging');
      const Cell = fixedCell();
      const view = await mount({
        dir,
        build: (b) => {
          b.section(() => b.cells(rows(2), Cell));
          b.section({ direction: 'horizontal', itemWidth: 100 }, () =>
            b.cells(rows(20, 100), Cell),
          );
          b.section(() => b.cells(rows(2, 200), Cell));
        },
      });
      await view.scrollToItem({ section: 1, item: 16 });
      for (const [section, item, heir] of [
        [0, 1, 116],
        [1, 19, 118],
      ]) {
        view.cellAt({ section, item }).focus();
        view.deleteItem({ section, item });
        await view.updateComplete;
        expect(document.activeElement).to.equal(boxOf(view, heir).element);
      }
    });

    it('moves to the next item when its own is deleted, or to the one before at the end', async () => {
      await addFeatures('edits');
      const view = await mount({ dir, cell: inputCell(), items: rows(4) });
      view.cellAt(at(2)).firstChild.focus();
      for (const heir of [3, 1]) {
        view.deleteItem(at(2));
        await view.updateComplete;
        expect(document.activeElement).to.equal(boxOf(view, heir).element);
      }
    });
  });
}

describe('the tab order', () => {
  it('keeps a control that Tab reaches clear of a sticky header', async () => {
    const Cell = buttonCell();
    const view = await mount({
      layout: { stickyHeader: true },
      build: (b) => (b.header({ id: 'head' }, fixedCell(100)), b.cells(rows(99), Cell)),
    });
    await view.scrollToItem(at(50));
    view.cellAt(at(50)).shadowRoot.firstElementChild.focus();
    expect(await walk('Shift+Tab')).to.eql([49]);
    expect(document.elementFromPoint(...middleOf(focused()))).to.equal(document.activeElement);
  });

  it('has one tab stop, on a visible cell, for cells with no controls', async () => {
    await addFeatures('selection');
    const view = await mount({ cell: fixedCell(), items: rows(1000) });
    const [before, after] = addButtons(view);
    await view.scrollToItem(at(500));
    before.focus();
    expect(await walk('Tab', 'ArrowDown', 'Tab')).to.eql([500, 501, undefined]);
    expect(focused()).to.equal(after);
    await walk('Shift+Tab', 'Shift+Tab');
    expect(focused()).to.equal(before);
  });

  it('leaves an endless feed by Tab alone, and at once after Escape', async () => {
    await addFeatures('pagination');
    const view = await mount({ cell: buttonCell(), items: rows(27), hasNext: true });
    const [before, after] = addButtons(view);
    view.onNextRequest(({ viewModel }) => ({
      hasNext: true,
      items: rows(10, viewModel.sections[0].count),
    }));
    view.focus();
    for (let presses = 0; presses < 40 && focused() !== after; presses++) {
      await sendKeys({ press: 'Tab' });
    }
    expect(focused()).to.equal(after);
    await until(() => view.items.length > 27);
    for (const [key, outside] of [
      ['Tab', after],
      ['Shift+Tab', before],
    ]) {
      view.focus();
      await walk('Escape', key);
      expect(focused()).to.equal(outside);
    }
  });

  it('lets go of a cell once the focus has left it', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(1000) });
    view.focus({ preventScroll: true });
    await scrollTo(view, 9000);
    expect(view.cellAt(at(0))).to.equal(focused());
    focused().blur();
    await view.updateComplete;
    expect(view.cellAt(at(0))).to.equal(undefined);
  });
});
