import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { can, setMedia, wheel } from '../support/commands.js';
import {
  afterTest,
  catchErrors,
  focused,
  painted,
  record,
  uniqueTag,
  until,
} from '../support/view.js';
import { box, cell, click, column, gridOf, matrix, mountTable } from './helpers.js';
import { press, ROW, scroll, textAt } from './helpers.js';

const selectedIds = (table) => table.selectedRows.map(({ id }) => id);

function addButtonsAround(table) {
  const button = (textContent) => Object.assign(document.createElement('button'), { textContent });
  table.before(button('before'));
  table.after(button('after'));
  table.previousSibling.focus();
}

describe('table keyboard', () => {
  it('is one tab stop, which remembers its cell', async () => {
    const table = await mountTable(matrix(100, 10));
    addButtonsAround(table);
    expect(await press(table, 'Tab')).to.equal('C0');
    expect(await press(table, 'ArrowDown', 'ArrowDown', 'ArrowRight')).to.equal('1:1');
    expect(await press(table, 'Tab')).to.equal('after');
    expect(await press(table, 'Shift+Tab')).to.equal('1:1');
    expect(await press(table, 'Shift+Tab')).to.equal('before');
    await scroll(table, { scrollTop: 60 * ROW });
    expect(await press(table, 'Tab')).to.equal('C1');
    expect(await press(table, 'ArrowDown')).to.equal('60:1');
  });

  it('reaches every edge, and keeps the cell clear of the header and frozen columns', async () => {
    const table = await mountTable({ ...matrix(50_000, 100), frozenColumns: 1 });
    const expectInSight = async (text, ...keys) => {
      expect(await press(table, ...keys)).to.equal(text);
      // Where scrollbars lie over the content, they take the hit until they fade.
      await until(() => {
        const { left, top } = box(focused());
        return (
          textAt(table, left + 3, top + 3) === text && textAt(table, left + 97, top + 26) === text
        );
      }, `both corners of ${text} to be in sight`);
    };
    await click(table, '0:1');
    await expectInSight('0:99', 'End');
    await expectInSight('49999:99', 'Control+End');
    // An update lets go of the rows that wait for reuse, which must not move the table.
    await table.setData([...table.data]);
    await painted();
    await expectInSight('49999:99');
    await expectInSight('49999:95', ...Array(4).fill('ArrowLeft'));
    await expectInSight('49987:95', ...Array(12).fill('ArrowUp'));
    const page = 49_987 - parseInt(await press(table, 'PageUp'));
    expect(page).to.be.within(7, 10);
    await expectInSight('C0', 'Control+Home');
    await expectInSight('0:1', 'ArrowDown', 'ArrowRight');
  });

  it('mirrors the arrows in right-to-left', async () => {
    const table = await mountTable({ ...matrix(5, 10), dir: 'rtl' });
    await click(table, '0:0');
    expect(await press(table, ...Array(6).fill('ArrowLeft'))).to.equal('0:6');
    expect(box(focused()).left).to.be.closeTo(box(table).left + gridOf(table).clientLeft, 1);
  });

  it('keeps the focus on a cell that the wheel takes out of sight', async () => {
    const table = await mountTable(matrix(1000, 100));
    await click(table, '2:1');
    await wheel({ x: 200, y: 150, deltaY: 2000 });
    await until(() => parseInt(column(table)[0]) > 20);
    await scroll(table, { scrollLeft: 3000 });
    expect(focused().textContent).to.equal('2:1');
  });

  it('hands the focus to the next row when its own is deleted', async () => {
    const table = await mountTable(matrix(20, 3));
    await click(table, '2:1');
    await table.setData(table.data.toSpliced(2, 1));
    expect(focused().textContent).to.equal('3:1');
    expect(await press(table, 'ArrowUp')).to.equal('1:1');
  });

  it('sorts with Enter and Space on a header, which keeps the focus', async () => {
    const table = await mountTable(matrix(20, 3));
    table.focus();
    expect(await press(table, 'ArrowRight', 'Enter', ' ')).to.equal('C1');
    expect([table.sort, column(table)[0]]).to.eql([{ column: 1, direction: 'desc' }, '19:0']);
  });

  it('goes into a control with Enter, leaves it its keys, and comes back with Escape', async () => {
    const tag = uniqueTag();
    customElements.define(
      tag,
      class extends HTMLElement {
        configure() {
          this.innerHTML = '<input size="3" aria-label="Note">';
        }
      },
    );
    const { data, columns } = matrix(3, 2);
    columns[1].cell = tag;
    const table = await mountTable({ data, columns });
    await click(table, '0:0');
    await press(table, 'ArrowRight', 'Enter', 'a', 'ArrowLeft', 'b');
    expect(focused().value).to.equal('ba');
    expect(await press(table, 'Escape', 'ArrowLeft')).to.equal('0:0');
  });
});

describe('table selection', () => {
  it('fires ss-select once for a click or Enter, and keeps nothing by default', async () => {
    const table = await mountTable(matrix(20, 3));
    const [events, clicks] = [record(table, 'ss-select'), record(table, 'click')];
    await click(table, '1:1');
    await press(table, 'ArrowDown', 'Enter');
    expect([events.map(({ data }) => data.id), clicks.length]).to.eql([[1, 2], 1]);
    expect(table.selectedRows).to.eql([]);
  });

  it('selects with clicks and modifiers, and follows rows through a sort', async () => {
    const table = await mountTable({ ...matrix(8, 3), selection: 'multiple' });
    await click(table, '1:0');
    await click(table, '3:1', 'Shift');
    await click(table, '5:2', 'Control');
    expect(selectedIds(table)).to.eql([1, 2, 3, 5]);
    table.sort = { column: 0, direction: 'desc' };
    await table.updateComplete;
    expect(selectedIds(table)).to.eql([5, 3, 2, 1]);
    const states = ['5:0', '4:0'].map((text) => cell(table, text).parentNode.ariaSelected);
    expect(states).to.eql(['true', 'false']);
  });

  it('selects with Space, Shift and the arrows, and Control+A', async () => {
    const table = await mountTable({ ...matrix(50, 3), selection: 'multiple' });
    table.focus();
    await press(table, 'ArrowDown', ' ', 'ArrowDown', 'ArrowDown', ' ');
    expect(selectedIds(table)).to.eql([0, 2]);
    await press(table, 'ArrowDown', 'Shift+ArrowDown', 'Shift+ArrowDown');
    expect(selectedIds(table)).to.eql([3, 4, 5]);
    await press(table, 'Control+a');
    expect(table.selectedRows.length).to.equal(50);
  });

  it('takes a selection from code, by identity', async () => {
    const table = await mountTable({ ...matrix(50, 3), selection: 'multiple' });
    const changes = record(table, 'ss-selection-change');
    table.selectedRows = [{ id: 40 }, { id: 2 }];
    await table.updateComplete;
    expect([selectedIds(table), changes.length]).to.eql([[2, 40], 1]);
  });
});

describe('table accessibility', () => {
  it('tells the true place of a recycled cell', async () => {
    const table = await mountTable(matrix(1000, 50));
    await scroll(table, { scrollTop: 500 * ROW, scrollLeft: 2000 });
    await scroll(table, { scrollLeft: 1800 });
    const [grid, element] = [gridOf(table), cell(table, '500:20')];
    expect([grid.ariaLabel, grid.ariaRowCount, grid.ariaColCount]).to.eql(['Test', '1001', '50']);
    expect([element.parentNode.ariaRowIndex, element.ariaColIndex]).to.eql(['502', '21']);
    const order = [...element.parentNode.children].map((each) => +each.ariaColIndex);
    expect(order).to.eql(order.toSorted((a, b) => a - b));
  });

  it('passes axe with rows, with none, and with a message', async () => {
    catchErrors();
    const table = await mountTable({
      ...matrix(100, 10),
      selection: 'multiple',
      striped: true,
      frozenColumns: 1,
      sort: { column: 1, direction: 'asc' },
      children: '<button slot="empty">Add a row</button>',
    });
    await click(table, '1:1');
    await expectAccessible(table);
    await table.setData([]);
    await table.load(new Blob([''])).catch(() => undefined);
    await expectAccessible(table);
    await expectAccessible(await mountTable());
  });

  if (can('setMedia')) {
    it('shows the selection in forced colours', async () => {
      afterTest(() => setMedia());
      await setMedia({ forcedColors: 'active' });
      const table = await mountTable({ ...matrix(5, 3), selection: 'single' });
      await click(table, '1:1');
      const colourOf = (text) => getComputedStyle(cell(table, text).parentNode).backgroundColor;
      expect(colourOf('1:1')).not.to.equal(colourOf('2:1'));
    });
  }
});
