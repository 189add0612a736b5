import { expect } from '@open-wc/testing';
import { afterTest, catchErrors, isShown, painted, part, parts } from '../support/view.js';
import { range, record, uniqueTag, until } from '../support/view.js';
import { sendMouse } from '../support/commands.js';
import { box, cell, column, gridOf, matrix, mountTable, ROW } from './helpers.js';
import { rowsOnScreen, scroll, shown, textAt, titles } from './helpers.js';

const fruit = () => [
  { id: 1, name: 'pear', price: 3 },
  { id: 2, name: 'fig', price: 12.5 },
];
const LONG = 'start of a text that is much too long for its column to show, up to the finish';

describe('table columns', () => {
  it('shows keyed, computed and formatted values', async () => {
    const table = await mountTable({
      data: [...fruit(), { id: 3, name: '<b>kiwi</b>', price: null }],
      columns: [
        { title: 'Name', value: 'name' },
        { title: 'Price', value: 'price', format: (price) => price.toFixed(2) },
        { title: 'Letters', value: ({ name }) => name.length },
      ],
    });
    expect(titles(table)).to.eql(['Name', 'Price', 'Letters']);
    expect(shown(table)).to.eql([
      ['pear', '3.00', '4'],
      ['fig', '12.50', '3'],
      ['<b>kiwi</b>', '', '11'],
    ]);
    expect(getComputedStyle(cell(table, '3.00')).textAlign).to.equal('right');
  });

  it('infers columns from objects, and from arrays with headers', async () => {
    const table = await mountTable({ data: [{ a: 1 }, { a: 2, b: [1, 2] }] });
    expect([titles(table), shown(table)[1]]).to.eql([
      ['a', 'b'],
      ['2', '1, 2'],
    ]);
    Object.assign(table, { headers: ['City', 'Zip'], data: [['Holtsville', '00501']] });
    await table.updateComplete;
    expect([titles(table), ...shown(table)]).to.eql([
      ['City', 'Zip'],
      ['Holtsville', '00501'],
    ]);
    table.columns = [{ title: 'Code', value: 'Zip' }];
    await table.updateComplete;
    expect([titles(table), ...shown(table)]).to.eql([['Code'], ['00501']]);
  });

  it('refuses bad columns and data, and keeps what it shows', async () => {
    const table = await mountTable({ data: fruit() });
    expect(() => (table.columns = [{ title: 'A' }])).to.throw('columns[0].value must be a key');
    expect(() => (table.data = 'pear')).to.throw('<ss-data-table>: data must be an array');
    await table.updateComplete;
    expect(column(table, 1)).to.eql(['pear', 'fig']);
  });

  it('reports a format that throws once, and shows the other cells', async () => {
    const errors = catchErrors();
    const format = () => null.fail;
    const columns = [
      { title: 'A', value: 'id', format },
      { title: 'B', value: 'name' },
    ];
    const table = await mountTable({ data: fruit(), columns });
    expect(shown(table)).to.eql([
      ['', 'pear'],
      ['', 'fig'],
    ]);
    expect(errors.length).to.equal(1);
  });

  it('sizes columns to their content, within the limits', async () => {
    const table = await mountTable({
      maxColumnWidth: 180,
      data: [{ a: 'x', b: 'a medium text', c: LONG, d: 'fixed' }],
      columns: [
        { title: 'A', value: 'a', minWidth: 70 },
        { title: 'B', value: 'b' },
        { title: 'C', value: 'c' },
        { title: 'D', value: 'd', width: 55 },
      ],
    });
    expect(['A', 'C', 'D'].map((title) => box(cell(table, title)).width)).to.eql([70, 180, 55]);
    const medium = cell(table, 'a medium text');
    expect(medium.scrollWidth).to.equal(medium.clientWidth);
    expect(medium.clientWidth).to.be.below(140);
  });

  it('fills its width, and follows a change of width and of row height', async () => {
    const table = await mountTable({ data: fruit() });
    table.style.width = '600px';
    table.style.setProperty('--ss-table-row-height', '44px');
    await until(
      () => box(cell(table, 'price')).right === 600 && box(cell(table, 'fig')).top === 88,
    );
  });

  it('gets its widths when it is first shown', async () => {
    const table = await mountTable({ data: fruit(), style: 'display: none' });
    table.style.display = '';
    await until(() => cell(table, 'fig'));
    expect(box(cell(table, 'price')).right).to.equal(400);
  });

  it('shows custom cells, reuses them, and passes their actions on', async () => {
    const tag = uniqueTag();
    const signals = [];
    let made = 0;
    class Badge extends HTMLElement {
      number = made++;
      configure(value, { row, signal }) {
        signals.push(signal);
        this.innerHTML = `<button data-action="buy">${value}/${row.id}</button>`;
      }
    }
    const { data } = matrix(1000, 1);
    const table = await mountTable({ data, columns: [{ title: 'A', value: 'id', cell: tag }] });
    customElements.define(tag, Badge);
    await until(() => column(table)[0] === '0/0');
    for (const scrollTop of [3000, 6000, 9000]) await scroll(table, { scrollTop });
    expect(made).to.be.below(30);
    expect(signals[0].aborted).to.equal(true);
    const [actions, selections] = [record(document, 'ss-action'), record(table, 'ss-select')];
    await sendMouse({ type: 'click', position: [25, ROW + 15] });
    expect(actions.map(({ action, data }) => [action, data.id])).to.eql([['buy', 300]]);
    expect(selections).to.eql([]);
  });

  it('shows the empty slot below the header, only while there are no rows', async () => {
    const table = await mountTable({ data: fruit(), children: '<p slot="empty">Nothing</p>' });
    expect(isShown(table.firstChild)).to.equal(false);
    await table.setData([]);
    expect(titles(table)).to.eql(['id', 'name', 'price']);
    expect(box(table.firstChild).top).to.be.above(ROW);
  });
});

describe('table scrolling', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`recycles both ways under a sticky header and a frozen column, ${dir}`, async () => {
      const table = await mountTable({ ...matrix(100_000, 200), frozenColumns: 1, dir });
      const x = (start) => (dir === 'rtl' ? 400 - start : start);
      await scroll(table, { scrollTop: 50_000 * ROW, scrollLeft: dir === 'rtl' ? -9050 : 9050 });
      expect([50, 125, 200].map((start) => textAt(table, x(start), 15))).to.eql([
        'C0',
        'C91',
        'C92',
      ]);
      expect([50, 125, 300].map((start) => textAt(table, x(start), 45))).to.eql([
        '50000:0',
        '50000:91',
        '50000:93',
      ]);
      expect(parts(table, 'cell').length).to.be.below(250);
    });
  }

  it('reaches the last cell of a million rows', async () => {
    const table = await mountTable(matrix(1_000_000, 8));
    await scroll(table, { scrollTop: gridOf(table).scrollHeight, scrollLeft: 1000 });
    expect(textAt(table, 350, 272)).to.equal('999999:7');
  });

  it('reads only a sample of the rows on mount', async () => {
    const read = new Set();
    const value = ({ id }) => read.add(id).size;
    await mountTable({ data: matrix(200_000, 1).data, columns: [{ title: 'A', value }] });
    expect(read.size).to.be.below(1100);
  });

  for (const columnCount of [3, 20]) {
    it(`scrolls with the page when it has no height, with ${columnCount} columns`, async () => {
      afterTest(() => scrollTo(0, 0));
      const table = await mountTable({ ...matrix(5000, columnCount), style: 'height: auto' });
      scrollTo(0, 2000 * ROW);
      await until(() => column(table)[0] === '2000:0');
      expect(box(part(table, 'header')).top).to.be.closeTo(0, 1);
      expect(parts(table, 'row').length).to.be.below(80);
      await scroll(table, { scrollLeft: 1000 });
      const { textContent } = table.shadowRoot.elementFromPoint(50, 45);
      expect(textContent).to.equal(columnCount > 3 ? '2000:10' : '2000:0');
    });
  }

  it('keeps the header of a wide table at the top of the page through an animated update', async () => {
    afterTest(() => scrollTo(0, 0));
    const table = await mountTable({ ...matrix(500, 20), style: 'height: auto' });
    await table.scrollToRow(200);
    for (const rows of [[{ id: -1 }, ...table.data], table.data.slice(5)]) {
      await table.setData(rows, { animated: true });
      expect(box(part(table, 'header')).top).to.be.closeTo(0, 1);
    }
  });

  it('grows up to a max-height, and then scrolls itself', async () => {
    const table = await mountTable({ ...matrix(2, 3), style: 'height: auto; max-height: 200px' });
    await until(() => box(table).height === 3 * ROW);
    await table.setData(matrix(500, 3).data);
    await scroll(table, { scrollTop: 100 * ROW });
    expect([box(table).height, column(table)[0]]).to.eql([200, '100:0']);
  });
});

describe('table text', () => {
  function isInSight(element, word) {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (!walker.nextNode().data.includes(word));
    const node = walker.currentNode;
    const letters = new Range();
    letters.setStart(node, node.data.indexOf(word));
    letters.setEnd(node, node.data.indexOf(word) + word.length);
    const [{ left, right, width }, room] = [
      box(letters),
      box(node.parentElement.closest('.cut') ?? element),
    ];
    return width > 0 && left >= room.left - 1 && right <= room.right + 1;
  }

  const ENDS = { tail: [true, false], head: [false, true], middle: [true, true] };
  for (const [truncate, expected] of Object.entries(ENDS)) {
    it(`cuts a line at its ${truncate}, and offers the whole on hover`, async () => {
      const table = await mountTable({ data: [{ text: LONG }], maxColumnWidth: 200, truncate });
      const element = cell(table, LONG);
      expect(['start', 'finish'].map((word) => isInSight(element, word))).to.eql(expected);
      expect(box(element).height).to.equal(ROW);
      await sendMouse({ type: 'move', position: [390, 290] });
      await sendMouse({ type: 'move', position: [100, 45] });
      await until(() => element.title === LONG);
    });
  }

  it('wraps, with no jump on scrolling up or sideways', async () => {
    const { data, columns } = matrix(5000, 30);
    columns[25].value = ({ id }) => 'word '.repeat(1 + (id % 9));
    const table = await mountTable({ data, columns, textLayout: 'wrap' });
    await table.scrollToRow(3000);
    for (let step = 0; step < 8; step++) {
      const [text] = column(table);
      const { top } = box(cell(table, text));
      await scroll(table, { scrollTop: gridOf(table).scrollTop - 90 });
      expect(box(cell(table, text)).top).to.be.closeTo(top + 90, 1);
    }
    const heights = () => rowsOnScreen(table).map((row) => box(row).height);
    const before = heights();
    expect(Math.max(...before)).to.be.above(ROW * 1.5);
    await scroll(table, { scrollLeft: 2400 });
    await painted();
    expect(heights()).to.eql(before);
    expect(rowsOnScreen(table)[0].children.length).to.be.below(10);
  });
});

describe('table updates', () => {
  it('draws only the changed row, and keeps the place when rows come above', async () => {
    const make = (from) => range(from, 500).map((n) => ({ code: `k${n}`, stock: 1 }));
    const drawn = new Set();
    const configureCell = (_cell, _value, { row }) => drawn.add(row.code);
    const table = await mountTable({ data: make(100), rowKey: 'code', configureCell });
    await scroll(table, { scrollTop: 100 * ROW });
    const element = cell(table, 'k201');
    drawn.clear();
    await table.setData(make(0).with(201, { code: 'k201', stock: 7 }));
    expect(shown(table).slice(0, 2)).to.eql([
      ['k200', '1'],
      ['k201', '7'],
    ]);
    expect([...drawn]).to.eql(['k201']);
    expect(cell(table, 'k201')).to.equal(element);
    expect(element.parentNode.getAttribute('aria-rowindex')).to.equal('203');
  });

  it('shows a row that was changed in place', async () => {
    const table = await mountTable({ data: fruit() });
    table.data[0].name = 'plum';
    await table.setData(table.data);
    expect(column(table, 1)).to.eql(['plum', 'fig']);
  });

  it('animates when asked', async () => {
    const table = await mountTable({ data: fruit() });
    const done = table.setData(fruit().reverse(), { animated: true });
    await table.updateComplete;
    expect(cell(table, 'fig').parentNode.getAnimations().length).to.equal(1);
    await done;
    expect(column(table, 1)).to.eql(['fig', 'pear']);
  });

  it('puts configureCell over stripes and the sort highlight, and leaves none of it behind', async () => {
    const table = await mountTable({
      ...matrix(500, 20),
      striped: true,
      frozenColumns: 1,
      sort: { column: 0, direction: 'asc' },
      configureCell(element, value, { sorted }) {
        if (!/^[0-3]:/.test(value)) return;
        element.style.cssText = `background-color: ${sorted ? 'rgb(255, 0, 0)' : 'blue'}`;
        element.className = 'marked';
        element.dataset.marked = '';
        element.append(document.createElement('hr'));
      },
    });
    const style = getComputedStyle(cell(table, '1:0'));
    expect([style.backgroundColor, style.backgroundImage]).to.eql(['rgb(255, 0, 0)', 'none']);
    expect(box(cell(table, '1:1')).left).to.equal(100);
    const colours = rowsOnScreen(table).map((row) => getComputedStyle(row).backgroundColor);
    expect([colours[0] === colours[1], colours[0] === colours[2]]).to.eql([false, true]);
    await scroll(table, { scrollTop: 3000, scrollLeft: 700 });
    const marks = '.marked, [data-marked], hr, [style*=background]';
    expect(rowsOnScreen(table).filter((row) => row.querySelector(marks))).to.eql([]);
  });

  for (const [dir, scrollLeft] of [
    ['ltr', 1000],
    ['rtl', -1000],
  ]) {
    it(`keeps its place on both axes while it is off the page, ${dir}`, async () => {
      const table = await mountTable({ ...matrix(100, 20), dir });
      const parent = table.parentNode;
      await scroll(table, { scrollLeft, scrollTop: 20 * ROW });
      const before = textAt(table, 50, 45);
      table.remove();
      await painted();
      parent.append(table);
      await table.updateComplete;
      await painted();
      expect([textAt(table, 50, 45), gridOf(table).scrollLeft]).to.eql([before, scrollLeft]);
    });
  }

  it('goes on working when it is moved, or its module is loaded again', async () => {
    const table = await mountTable(matrix(100, 20));
    await import('../../src/table/index.js?again');
    await scroll(table, { scrollLeft: 1000 });
    table.parentNode.append(table);
    await until(() => textAt(table, 50, 45) === `0:${gridOf(table).scrollLeft / 100}`);
  });
});
