import { expect, fixture, html } from '@open-wc/testing';
import { rangeSource } from '../../src/features/range/index.js';
import { sendKeys, sendMouse } from '../support/commands.js';
import {
  catchErrors,
  deferred,
  fixedCell,
  focused,
  idsOnScreen,
  isShown,
  makeCell,
  middleOf,
  mount,
  painted,
  part,
  parts,
  range,
  record,
  until,
} from '../support/view.js';
import {
  box,
  cell,
  click,
  column,
  gridOf,
  messageOf,
  mountTable,
  press,
  rowsOnScreen,
  scroll,
  shown,
  textAt,
  titles,
} from './helpers.js';

const COLUMNS = [
  { title: 'Name', value: 'name' },
  { title: 'Number', value: 'id' },
];
const DESCENDING = { column: 'id', direction: 'desc' };

/** A server of "row 0", "row 1" and so on. While it `holds`, a request waits for its `resolve`. */
function serve(
  total,
  { holds = false, rowOf = (id) => ({ id, name: `row ${id}` }), ...rest } = {},
) {
  const server = { total, holds, rowOf, requests: [] };
  const answer = ({ start, end, sort, search }) => {
    const found = search && range(0, server.total).filter((id) => `${id}`.includes(search));
    const count = found ? found.length : server.total;
    const items = range(start, Math.min(end, count))
      .map((index) => (sort?.direction === 'desc' ? count - 1 - index : index))
      .map((index) => server.rowOf(found ? found[index] : index));
    return { items, count };
  };
  server.source = rangeSource({
    pageSize: 50,
    async load(request) {
      const gate = deferred();
      server.requests.push({ ...request, ...gate });
      if (server.holds) await gate.promise;
      if (server.failure) throw server.failure;
      return answer(request);
    },
    ...rest,
  });
  server.release = () => {
    server.holds = false;
    for (const { resolve } of server.requests) resolve();
  };
  return server;
}

async function showing(table, text) {
  await until(() => column(table).includes(text), `"${text}" on screen`);
  await table.updateComplete;
}

async function mountServed(server, properties) {
  const table = await mountTable({ columns: COLUMNS, source: server.source, ...properties });
  await showing(table, 'row 0');
  return table;
}

const hasBar = (element) => parseFloat(getComputedStyle(element, '::before').width) > 0;
const showsPlaceholders = (table) =>
  rowsOnScreen(table).length === 9 &&
  rowsOnScreen(table).every((row) => !row.textContent && [...row.children].every(hasBar));
const selectedOnScreen = (table) =>
  rowsOnScreen(table)
    .filter((row) => row.getAttribute('aria-selected') === 'true')
    .map((row) => row.firstChild.textContent);
const selectedIds = (table) => table.selectedRows.map(({ id }) => id);

describe('a table with a source', () => {
  it('shows placeholders, and loads only the rows in view', async () => {
    const server = serve(1e6, { count: 1e6, holds: true });
    const table = await mountTable({ columns: COLUMNS, source: server.source });
    expect(showsPlaceholders(table)).to.equal(true);
    expect([table.rowCount, table.rowAt(0)]).to.eql([1e6, undefined]);
    expect(gridOf(table).getAttribute('aria-rowcount')).to.equal('1000001');
    server.release();
    await showing(table, 'row 0');
    expect(hasBar(cell(table, 'row 0'))).to.equal(false);
    await table.scrollToRow(500_020);
    await showing(table, 'row 500020');
    expect(table.rowAt(500_020).id).to.equal(500_020);
    const starts = server.requests.map(({ start }) => start);
    expect(starts).to.have.members([0, 499_950, 500_000, 500_050]);
  });

  it('takes its columns and their widths from the first answer alone', async () => {
    const rowOf = (id) => ({ name: `row ${id}`, note: id < 50 ? 'a' : 'long '.repeat(20) });
    const server = serve(1000, { holds: true, rowOf });
    const table = await mountTable({ source: server.source });
    expect([part(table, 'loading'), part(table, 'empty')].map(isShown)).to.eql([true, false]);
    server.release();
    await showing(table, 'row 0');
    expect(isShown(part(table, 'loading'))).to.equal(false);
    expect(titles(table)).to.eql(['name', 'note']);
    const widths = () => parts(table, 'header-cell').map((element) => box(element).width);
    const before = widths();
    table.sort = { column: 'name', direction: 'desc' };
    await showing(table, 'row 999');
    expect(widths()).to.eql(before);
  });

  it('scrolls to a row that is asked for before the count is known', async () => {
    const server = serve(1000, { holds: true });
    const table = await mountTable({ columns: COLUMNS, source: server.source });
    expect(gridOf(table).getAttribute('aria-rowcount')).to.equal('-1');
    const moving = table.scrollToRow(700);
    server.release();
    await moving;
    await showing(table, 'row 700');
    expect(await table.scrollToRow(1000).catch(String)).to.contain('no row 1000');
  });

  it('asks again from the top for a sort, and never shows an overtaken answer', async () => {
    const server = serve(1000);
    const table = await mountServed(server);
    await table.scrollToRow(520);
    await showing(table, 'row 520');
    Object.assign(server, { holds: true, requests: [] });
    await click(table, 'Number');
    expect(showsPlaceholders(table)).to.equal(true);
    await click(table, 'Number');
    await until(() => server.requests.length === 2);
    const [first, second] = server.requests;
    expect(first).to.deep.include({ start: 0, sort: { column: 'id', direction: 'asc' } });
    expect(second).to.deep.include({ start: 0, end: 50, sort: DESCENDING, search: '' });
    expect([first.signal.aborted, second.signal.aborted]).to.eql([true, false]);
    second.resolve();
    await showing(table, 'row 999');
    first.resolve();
    await painted();
    expect(column(table)[0]).to.equal('row 999');
    expect(cell(table, 'Number').getAttribute('aria-sort')).to.equal('descending');
  });

  it('sends a title as its key, and leaves the order and the matching to the server', async () => {
    const server = serve(1000, { rowOf: (id) => ({ id, name: ['b', 'c', 'a'][id % 3] }) });
    const sort = { column: 'Name', direction: 'asc' };
    const table = await mountTable({ columns: COLUMNS, sort, search: '0', source: server.source });
    await showing(table, 'a');
    expect(column(table).slice(0, 3)).to.eql(['b', 'c', 'a']);
    expect(server.requests.map(({ sort }) => sort.column)).to.eql(['name']);
  });

  it('sends one request for quick typing, and follows the count', async () => {
    const server = serve(1000, { count: 1000 });
    const table = await mountServed(server, { children: '<p slot="empty">Nothing</p>' });
    server.requests = [];
    for (const text of ['1', '12', '123 ']) {
      table.search = text;
      await table.updateComplete;
    }
    expect(showsPlaceholders(table)).to.equal(true);
    await showing(table, 'row 123');
    expect(server.requests.map(({ search }) => search)).to.eql(['123']);
    expect([table.rowCount, server.source.count, server.source.at(0).id]).to.eql([1, 1, 123]);
    expect(gridOf(table).getAttribute('aria-rowcount')).to.equal('2');
    table.search = 'x';
    await until(() => isShown(table.querySelector('p')));
    expect([titles(table), shown(table)]).to.eql([['Name', 'Number'], []]);
    table.search = '';
    await showing(table, 'row 0');
    expect([table.rowCount, isShown(table.querySelector('p'))]).to.eql([1000, false]);
  });

  it('reports a failed range, and retries it by its button or by Enter', async () => {
    const errors = catchErrors();
    const server = Object.assign(serve(1000), { failure: new Error('the server is <b>away</b>') });
    const table = await mountTable({ source: server.source });
    await until(() => messageOf(table));
    expect(messageOf(table)).to.contain('The server is <b>away</b>');
    expect(errors).to.eql([{ error: server.failure, phase: 'load' }]);
    expect([part(table, 'loading'), part(table, 'empty')].some(isShown)).to.equal(false);
    server.failure = undefined;
    part(table, 'retry').focus();
    await sendKeys({ press: 'Enter' });
    await until(() => focused().textContent === 'id');
    expect([messageOf(table), column(table, 1)[0]]).to.eql(['', 'row 0']);

    server.failure = new Error('busy');
    await press(table, 'Control+End');
    await until(() => messageOf(table).includes('Busy'));
    await sendMouse({ type: 'click', position: middleOf(part(table, 'retry')) });
    await until(() => errors.length === 3);
    server.failure = undefined;
    table.focus();
    await sendKeys({ press: 'Enter' });
    await until(() => focused().textContent === 'row 999');
    expect([messageOf(table), errors.length]).to.eql(['', 3]);
  });

  it('says so when a search changes the count and the answer does not', async () => {
    catchErrors();
    const source = rangeSource({ count: 2, load: ({ search }) => (search ? [] : ['a', 'b']) });
    const table = await mountTable({ source, search: 'x' });
    await until(() => messageOf(table).includes('answer with {items, count}'));
    table.search = '';
    await showing(table, 'b');
    expect(messageOf(table)).to.equal('');
  });

  it('moves and extends the selection by key into rows that are not loaded', async () => {
    const server = serve(1000);
    const table = await mountServed(server, { selection: 'multiple' });
    const changes = record(table, 'ss-selection-change');
    await click(table, 'row 1');
    server.holds = true;
    expect(await press(table, 'Control+Shift+End')).to.equal('');
    expect(focused().parentNode.getAttribute('aria-rowindex')).to.equal('1001');
    server.release();
    await until(() => focused().textContent === '999');
    expect(changes.at(-1).items.length).to.equal(999);
    expect(await press(table, 'ArrowUp', 'Home')).to.equal('row 998');
  });

  it('keeps rows selected by their key, and not their places', async () => {
    const server = serve(1000, { rowOf: (id) => ({ code: id, name: `row ${id}` }) });
    const columns = [COLUMNS[0]];
    const table = await mountServed(server, { columns, selection: 'multiple', rowKey: 'code' });
    const codes = () => table.selectedRows.map(({ code }) => code);
    await click(table, 'row 2');
    const changes = record(table, 'ss-selection-change');
    table.sort = { column: 'name', direction: 'desc' };
    await showing(table, 'row 999');
    expect([selectedOnScreen(table), codes(), changes]).to.eql([[], [2], []]);
    await click(table, 'row 998', 'Control');
    await table.scrollToRow(999);
    await showing(table, 'row 2');
    expect([selectedOnScreen(table), codes()]).to.eql([['row 2'], [998, 2]]);
    table.search = '99';
    await showing(table, 'row 998');
    expect([selectedOnScreen(table), codes()]).to.eql([['row 998'], [998]]);
    expect(changes.at(-1).items.map(({ id }) => id)).to.eql([998]);
  });

  for (const selection of ['single', 'multiple']) {
    it(`takes selectedRows that are not loaded, until a click in ${selection} mode`, async () => {
      const table = await mountServed(serve(1000), { selection });
      table.selectedRows = [{ id: 3 }];
      await table.updateComplete;
      expect(selectedOnScreen(table)).to.eql(['row 3']);
      table.selectedRows = [{ id: 900 }];
      await table.updateComplete;
      expect([selectedOnScreen(table), selectedIds(table)]).to.eql([[], [900]]);
      await click(table, 'row 1');
      expect(selectedIds(table)).to.eql([1]);
    });
  }

  it('keeps all selected through a sort, but not through a search', async () => {
    const table = await mountServed(serve(1000), { selection: 'multiple' });
    await click(table, 'row 1');
    await press(table, 'Control+a');
    expect(selectedIds(table)).to.eql(range(0, 50));
    table.sort = DESCENDING;
    await showing(table, 'row 999');
    expect(selectedOnScreen(table).length).to.equal(9);
    const changes = record(table, 'ss-selection-change');
    table.search = '1';
    await table.updateComplete;
    expect([table.selectedRows, changes.map(({ items }) => items)]).to.eql([[], [[]]]);
  });

  it('gives only loaded rows to callbacks and custom cells, wrapped and frozen', async () => {
    const errors = catchErrors();
    const rowOf = (id) => ({ id, name: `row ${id}`, note: { text: 'word '.repeat(9) } });
    const server = serve(1000, { count: 1000, holds: true, rowOf });
    const Badge = makeCell();
    const table = await mountTable({
      source: server.source,
      textLayout: 'wrap',
      frozenColumns: 1,
      columns: [
        { title: 'Name', value: 'name', width: 100 },
        { title: 'Note', value: ({ note }) => note.text, width: 150 },
        { title: 'Badge', value: (row) => row, cell: Badge, width: 400 },
      ],
      configureCell: (element, _, { row }) => (element.title = row.name.toUpperCase()),
    });
    expect(showsPlaceholders(table)).to.equal(true);
    server.release();
    await showing(table, 'row 0');
    await scroll(table, { scrollLeft: 120 });
    expect([textAt(table, 20, 45), cell(table, 'row 0').title]).to.eql(['row 0', 'ROW 0']);
    expect(box(rowsOnScreen(table)[0]).height).to.be.above(45);
    const badgeOnTop = () => rowsOnScreen(table)[0].lastChild.firstChild;
    const badge = badgeOnTop();
    table.sort = { column: 'name', direction: 'desc' };
    await showing(table, 'row 999');
    expect([badgeOnTop() instanceof Badge, badgeOnTop() === badge]).to.eql([true, false]);
    expect(errors).to.eql([]);
  });

  it('loads again in place on invalidate, with its sort and its selection', async () => {
    const server = serve(1000);
    const table = await mountServed(server, { selection: 'single' });
    table.sort = DESCENDING;
    await showing(table, 'row 999');
    await click(table, 'row 997');
    Object.assign(server, { total: 1001, holds: true });
    server.source.invalidate();
    await table.updateComplete;
    expect(column(table)[0]).to.equal('row 999');
    server.release();
    await showing(table, 'row 1000');
    expect([table.rowCount, selectedOnScreen(table)]).to.eql([1001, ['row 997']]);
  });

  it('finds rows on invalidate where there were none', async () => {
    const server = serve(0);
    const table = await mountTable({ source: server.source });
    await until(() => isShown(part(table, 'empty')));
    server.total = 2;
    server.source.invalidate();
    await showing(table, '1');
  });

  it('leaves a view that shares the source in its own order', async () => {
    const server = serve(1000);
    const table = await mountServed(server, { sort: { column: 'id', direction: 'asc' } });
    const view = await mount();
    view.buildViewModel((b) => b.range(server.source, fixedCell()));
    await until(() => idsOnScreen(view)[0] === 0);
    expect(server.requests.at(-1)).not.to.have.any.keys('sort', 'search');
    table.sort = DESCENDING;
    await until(() => table.rowAt(0)?.id === 999);
    expect([idsOnScreen(view)[0], server.source.at(0).id]).to.eql([0, 0]);
  });

  it('shows whichever of source, data and a file was set last', async () => {
    const server = serve(1000);
    const { source } = server;
    const file = new Blob(['name,id\nfiled,1\n']);
    const table = await mountServed(server, { selection: 'single' });
    await click(table, 'row 0');
    table.data = undefined;
    expect(table.source).to.equal(source);
    table.data = [{ name: 'own', id: 7 }];
    await table.updateComplete;
    expect([column(table), table.source, table.selectedRows]).to.eql([['own'], undefined, []]);

    table.src = URL.createObjectURL(file);
    table.source = source;
    await showing(table, 'row 0');
    expect([table.data, table.src]).to.eql([[], undefined]);
    await table.load(file);
    expect([column(table), table.source]).to.eql([['filed'], undefined]);

    const loading = table.load(file);
    server.holds = true;
    table.source = source;
    await loading;
    await until(() => server.requests.length === 3);
    table.source = undefined;
    await table.updateComplete;
    expect(server.requests[2].signal.aborted).to.equal(true);
    expect([part(table, 'loading'), part(table, 'empty')].map(isShown)).to.eql([false, true]);
  });

  it('refuses what is no rangeSource, and keeps its rows', async () => {
    const table = await mountTable({ data: [{ name: 'own' }] });
    for (const value of [[], '/api/rows', 0, { count: 1, load: () => [] }]) {
      expect(() => (table.source = value)).to.throw(
        TypeError,
        'source must be made by rangeSource',
      );
    }
    await table.updateComplete;
    expect(column(table)).to.eql(['own']);
  });

  it('takes a source that was set before the upgrade', async () => {
    const table = document.implementation.createHTMLDocument().createElement('ss-data-table');
    Object.assign(table, { source: serve(1000).source, sort: DESCENDING });
    table.style.height = '300px';
    (await fixture(html`<div></div>`)).append(table);
    await showing(table, '999');
  });

  it('stops loading off the page, and catches up when it is back', async () => {
    const server = serve(1000, { count: 1000 });
    const table = await mountServed(server);
    const parent = table.parentNode;
    server.holds = true;
    await table.scrollToRow(520);
    await until(() => server.requests.length > 1);
    const { length } = server.requests;
    table.remove();
    await until(() => server.requests.slice(1).every(({ signal }) => signal.aborted));
    server.rowOf = (id) => ({ id, name: `new ${id}` });
    server.release();
    server.source.invalidate();
    await painted();
    expect(server.requests.length).to.equal(length);
    parent.append(table);
    await showing(table, 'new 520');
    await table.scrollToRow(0);
    await showing(table, 'new 0');
  });
});
