import { expect } from '@open-wc/testing';
import { expectAccessible } from '../support/axe.js';
import { accessibilityTree, can, sendKeys, sendMouse, touch } from '../support/commands.js';
import { focused, middleOf, painted, parts, range, record, until } from '../support/view.js';
import { box, cell, click, column, gridOf, matrix, mountTable, press, ROW } from './helpers.js';
import { rowsOnScreen, scroll } from './helpers.js';

const LONG = 'a text that is much too long for its column to show, up to the very finish';

const widths = (table) => [...parts(table, 'header')[0].children].map((it) => box(it).width);
const handleOf = (table, title) => cell(table, title).querySelector('[part=resize-handle]');
const spoken = (table) =>
  table.shadowRoot.querySelector('.announcer[aria-live]').textContent.trim();

function resizable({ columns = [{}, {}, {}], ...properties } = {}) {
  const keys = ['a', 'b', 'c'];
  return mountTable({
    resizable: true,
    data: range(0, 40).map((id) => ({ id, a: `a${id}`, b: `b${id}`, c: `c${id}` })),
    columns: columns.map((more, i) => ({ title: keys[i], value: keys[i], width: 100, ...more })),
    ...properties,
  });
}

async function drag(table, title, distance, beforeRelease) {
  const [x, y] = middleOf(handleOf(table, title));
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: [x + distance, y] });
  await beforeRelease?.([x + distance, y]);
  await sendMouse({ type: 'up' });
  await table.updateComplete;
}

async function resizeByKey(table, title, ...keys) {
  cell(table, title).focus();
  await press(table, ...keys.map((key) => `Alt+${key}`));
}

function textIn(element) {
  const node = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
  const whole = new Range();
  whole.selectNodeContents(node);
  return { ...box(whole).toJSON(), size: parseFloat(getComputedStyle(node.parentNode).fontSize) };
}

const roomIn = (element) =>
  box(element).width - 2 * parseFloat(getComputedStyle(element).paddingLeft);

async function tipOf(element) {
  await sendMouse({ type: 'move', position: middleOf(element) });
  return element.title;
}

describe('resizable columns', () => {
  for (const [dir, forward] of Object.entries({ ltr: 1, rtl: -1 })) {
    it(`follow a drag and the keys, and do not sort, in ${dir}`, async () => {
      const table = await resizable({ dir, style: 'margin-inline: 0 auto' });
      const [resizes, sorts] = ['ss-column-resize', 'ss-sort'].map((name) => record(table, name));
      const end = forward > 0 ? 'right' : 'left';
      expect(box(handleOf(table, 'b'))[end]).to.equal(box(cell(table, 'b'))[end]);
      await drag(table, 'b', 40 * forward, () => {
        expect(box(cell(table, 'b3')).width).to.equal(140);
        expect(resizes).to.eql([]);
      });
      await resizeByKey(table, 'a', 'ArrowRight');
      expect(widths(table)).to.eql([100 + 10 * forward, 140, 100]);
      expect(resizes).to.eql([
        { column: 'b', width: 140 },
        { column: 'a', width: 100 + 10 * forward },
      ]);
      expect(spoken(table)).to.equal(`a: ${100 + 10 * forward} px`);
      expect(focused()).to.equal(cell(table, 'a'));
      expect(sorts).to.eql([]);
      await click(table, 'b');
      expect(sorts).to.have.length(1);
    });
  }

  it('keep to their limits, and tell of no change at one', async () => {
    const table = await resizable({ columns: [{ minWidth: 80, maxWidth: 120 }, {}, {}] });
    const resizes = record(table, 'ss-column-resize');
    await drag(table, 'a', 90);
    await resizeByKey(table, 'a', 'ArrowRight');
    await drag(table, 'a', -90);
    await drag(table, 'b', -90);
    expect(resizes.map(({ width }) => width)).to.eql([120, 80, 48]);
    expect(table.sort).to.equal(undefined);
  });

  it('go back on Escape, and stay there', async () => {
    const table = await resizable();
    const resizes = record(table, 'ss-column-resize');
    await drag(table, 'a', -30, async ([x, y]) => {
      expect(widths(table)[0]).to.equal(70);
      await sendKeys({ press: 'Escape' });
      await sendMouse({ type: 'move', position: [x - 5, y] });
    });
    expect(widths(table)).to.eql([100, 100, 100]);
    expect([resizes, table.sort]).to.eql([[], undefined]);
  });

  it('keep the edge under the pointer among columns that share the room', async () => {
    const table = await resizable({ columns: range(0, 3).map(() => ({ width: undefined })) });
    const [a, b, c] = widths(table);
    await drag(table, 'b', 30);
    expect(widths(table)).to.eql([a, b + 30, c - 30]);
  });

  it('keep the edge under the pointer at the end of a wide table', async () => {
    const table = await mountTable({ ...matrix(5, 8), resizable: true });
    const resizes = record(table, 'ss-column-resize');
    await scroll(table, { scrollLeft: 1000 });
    const { right } = box(cell(table, 'C6'));
    await drag(table, 'C6', -40, () => expect(box(cell(table, 'C6')).right).to.equal(right - 40));
    expect(resizes).to.eql([{ column: 6, width: 60 }]);
    expect(gridOf(table).scrollWidth).to.equal(760);
  });

  it('stay frozen, and move the frozen ones after them', async () => {
    const table = await mountTable({ ...matrix(5, 12), resizable: true, frozenColumns: 2 });
    await scroll(table, { scrollLeft: 300 });
    await drag(table, 'C0', 250);
    expect(box(cell(table, '1:0')).width).to.equal(200);
    expect(box(cell(table, '1:1')).left - box(table).left).to.equal(200);
  });

  it('fit their content on a double click, also rows that are off screen', async () => {
    const table = await resizable();
    const text = 'The widest of them all';
    await table.setData(table.data.map((row) => (row.id === 39 ? { ...row, b: text } : row)));
    const resizes = record(table, 'ss-column-resize');
    const handle = handleOf(table, 'b');
    await sendMouse({ type: 'click', position: middleOf(handle) });
    // Not every driver counts clicks.
    handle.dispatchEvent(new MouseEvent('dblclick', { bubbles: true, composed: true }));
    await table.scrollToRow(39);
    expect(roomIn(cell(table, text)) - textIn(cell(table, text)).width).to.be.within(0, 4);
    expect([resizes, table.sort]).to.eql([[{ column: 'b', width: widths(table)[1] }], undefined]);
  });

  it('fit styled cells by key, and no more than can be seen', async () => {
    const table = await resizable({
      data: [{ a: 'Spaced', b: LONG.repeat(9) }],
      configureCell: ({ style }) => (style.letterSpacing = '12px'),
    });
    await resizeByKey(table, 'a', 'Enter');
    expect(roomIn(cell(table, 'Spaced')) - textIn(cell(table, 'Spaced')).width).to.be.within(0, 4);
    await resizeByKey(table, 'b', 'Enter');
    expect(box(cell(table, 'b')).width).to.equal(400);
    expect(table.sort).to.equal(undefined);
  });

  it('keep their widths until the app declares another', async () => {
    const table = await resizable();
    await resizeByKey(table, 'a', 'ArrowRight');
    Object.assign(table, { sort: { column: 'a', direction: 'desc' }, search: '1' });
    table.columns = table.columns.map((it) => ({ ...it, format: String })).reverse();
    await table.setData(table.data.slice(2));
    expect(widths(table)).to.eql([100, 100, 110]);
    table.columns = table.columns.map((it) => ({ ...it, width: 90 }));
    await table.updateComplete;
    expect(widths(table)).to.eql([90, 90, 90]);
  });

  it("keep their widths when more of a file's rows come", async () => {
    const table = await mountTable({ resizable: true });
    await table.load(new Blob(['name,age\nx,1']));
    await resizeByKey(table, 'name', 'ArrowLeft');
    const [width] = widths(table);
    await table.load(new Blob([`name,age\nx,1\n${LONG},2`]));
    expect(widths(table)[0]).to.equal(width);
  });

  it('drop a drag whose column goes', async () => {
    const table = await resizable();
    const resizes = record(table, 'ss-column-resize');
    await drag(table, 'c', -30, async ([x, y]) => {
      table.columns = table.columns.slice(0, 1);
      await sendMouse({ type: 'move', position: [x - 5, y] });
    });
    expect([widths(table), resizes]).to.eql([[100], []]);
  });

  it('give wrapped rows their new heights', async () => {
    const table = await resizable({ textLayout: 'wrap', data: [{ a: 'two words' }, { a: 'x' }] });
    await drag(table, 'a', -30);
    await until(() => box(cell(table, 'x')).top === box(cell(table, 'two words')).bottom);
    expect(box(cell(table, 'two words')).height).to.be.above(ROW + 10);
  });

  it('have handles and a hint only while the table is resizable', async () => {
    const table = await resizable();
    const hintOf = (header) =>
      table.shadowRoot.getElementById(header.getAttribute('aria-describedby'))?.textContent;
    expect(hintOf(cell(table, 'a'))).to.match(/resize.*Alt/);
    expect(await tipOf(cell(table, 'a'))).to.equal('');
    await expectAccessible(table);
    if (can('accessibilityTree')) {
      expect(JSON.stringify(await accessibilityTree())).to.contain('"columnheader","name":"a"');
    }
    table.resizable = false;
    await table.updateComplete;
    await resizeByKey(table, 'a', 'Enter');
    expect([parts(table, 'resize-handle'), hintOf(cell(table, 'a'))]).to.eql([[], undefined]);
    expect(widths(table)).to.eql([100, 100, 100]);
  });

  if (can('touch')) {
    it('follow a finger, which does not scroll the table', async () => {
      const table = await mountTable({ ...matrix(5, 8), resizable: true });
      const resizes = record(table, 'ss-column-resize');
      const [x, y] = middleOf(handleOf(table, 'C1'));
      await painted();
      await touch({ type: 'start', x, y });
      await touch({ type: 'move', x: x - 40, y });
      await touch({ type: 'end' });
      await until(() => resizes.length);
      expect([resizes, gridOf(table).scrollLeft]).to.eql([[{ column: 1, width: 60 }], 0]);
    });
  }
});

describe('text-layout="shrink"', () => {
  const NEAR = 'Slightly too long 123';

  async function shrinking(properties) {
    const columns = [{ title: 'Text', value: 'text', width: 300, align: 'start' }];
    const data = ['Short', NEAR, LONG, ...range(0, 60)].map((text) => ({ text }));
    const table = await mountTable({ textLayout: 'shrink', columns, data, ...properties });
    const near = cell(table, NEAR);
    const width = Math.round(300 - roomIn(near) + textIn(near).width * 0.9);
    table.columns = [{ ...columns[0], width }];
    await table.updateComplete;
    return table;
  }

  it('makes type as small as it must be, and cuts only at the floor', async () => {
    const table = await shrinking();
    const [short, near, long] = ['Short', NEAR, LONG].map((text) => cell(table, text));
    expect([textIn(short).size, textIn(long).size]).to.eql([14, 10.5]);
    expect(textIn(near).size).to.be.within(11, 13);
    expect(textIn(near).width).to.be.at.most(roomIn(near));
    expect(textIn(near).left).to.equal(textIn(short).left);
    expect(rowsOnScreen(table).map((row) => box(row.firstChild).height)).to.eql(Array(9).fill(ROW));
    expect([await tipOf(near), await tipOf(long)]).to.eql(['', LONG]);
    await table.scrollToRow(62);
    expect(rowsOnScreen(table).map((row) => textIn(row).size)).to.eql(Array(9).fill(14));
  });

  it('cuts where `truncate` says, and ends with the layout', async () => {
    const table = await shrinking();
    table.truncate = 'middle';
    await table.updateComplete;
    const tail = cell(table, LONG).firstChild.lastChild;
    expect(tail.textContent).to.match(/finish$/);
    expect(textIn(tail).size).to.equal(10.5);
    expect(textIn(tail).right).to.be.below(box(cell(table, LONG)).right);
    table.textLayout = 'single-line';
    await table.updateComplete;
    expect(textIn(cell(table, LONG)).size).to.equal(14);
  });
});

describe('max-lines', () => {
  it('clamps wrapped text and its row, and offers the whole text', async () => {
    const texts = ['One', 'One\nTwo', LONG, 'End'];
    const table = await mountTable({
      textLayout: 'wrap',
      maxLines: 2,
      columns: [{ title: 'Text', value: 'text', width: 120 }],
      data: texts.map((text) => ({ text })),
    });
    const line = 14 * 1.4;
    const lines = () =>
      texts.slice(1).map((text, index) => {
        const height = box(cell(table, text)).top - box(cell(table, texts[index])).top;
        return Math.round((height - ROW) / line) + 1;
      });
    expect(column(table)).to.eql(texts);
    expect(lines()).to.eql([1, 2, 2]);
    expect([await tipOf(cell(table, texts[1])), await tipOf(cell(table, LONG))]).to.eql(['', LONG]);
    table.setAttribute('max-lines', '3');
    await until(() => lines()[2] === 3);
    table.removeAttribute('max-lines');
    await until(() => lines()[2] > 3);
  });
});
