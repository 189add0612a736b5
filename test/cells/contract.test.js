import { expect, fixture, html as fixtureHtml } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { cellInfo, defineCell, SSCell, SSCollectionView } from '../../src/core/index.js';
import { sendMouse } from '../support/commands.js';
import {
  addFeatures,
  boxOf,
  catchErrors,
  catchWarnings,
  deferred,
  expectSeamless,
  fixedCell,
  idsOnScreen,
  makeCell,
  middleOf,
  mount,
  painted,
  range,
  record,
  rows,
  scrollBy,
  scrollTo,
  uniqueTag,
  until,
} from '../support/view.js';

const first = { section: 0, item: 0 };
const size = () => ({ height: 50 });

function define(Class) {
  customElements.define(uniqueTag(), Class);
  return Class;
}

describe('ways to write a cell', () => {
  it('takes a static configure', async () => {
    const Cell = define(
      class extends HTMLElement {
        static size = size;
        static configure(cell, data, context) {
          cell.textContent = `${data.name} at ${context.indexPath.item}`;
        }
      },
    );
    const view = await mount({ cell: Cell, items: [{ name: 'a' }, { name: 'b' }] });
    expect(view.cellAt({ section: 0, item: 1 }).textContent).to.equal('b at 1');
  });

  it('sets data on an element with no configure', async () => {
    const view = await mount({
      cell: define(class extends HTMLElement {}),
      items: ['a'],
      layout: { itemHeight: 20 },
    });
    expect(view.cellAt(first).data).to.equal('a');
  });

  it('measures a Lit cell after it renders, before updateComplete', async () => {
    const Cell = defineCell(uniqueTag(), {
      render: (data) => html`<div style="height: ${data}px"></div>`,
    });
    const view = await mount({ cell: Cell, items: [30, 70, 20] });
    expect(Cell.prototype).to.be.instanceOf(SSCell);
    expect(
      view.cellAt({ section: 0, item: 2 }).getBoundingClientRect().top -
        view.getBoundingClientRect().top,
    ).to.equal(100);
  });

  it('waits for a cell that renders late', async () => {
    class Slow extends SSCell {
      async scheduleUpdate() {
        await painted();
        super.scheduleUpdate();
      }
      render() {
        return html`<div style="height: 120px"></div>`;
      }
    }
    const view = await mount({ cell: define(Slow), items: rows(50) });
    expect(view.visibleItems.map(({ id }) => id)).to.eql(range(0, 4));
  });

  it('keeps cells in the light DOM, where page CSS reaches them', async () => {
    const Cell = fixedCell();
    const view = await mount({
      cell: Cell.tag,
      items: rows(1),
      children: `<style>${Cell.tag} { color: rgb(1, 2, 3) }</style>`,
    });
    expect(getComputedStyle(view.querySelector(Cell.tag)).color).to.equal('rgb(1, 2, 3)');
  });

  it('puts its cells back when a framework empties it', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(3) });
    view.textContent = '';
    await painted();
    expect(idsOnScreen(view)).to.eql([0, 1, 2]);
  });
});

describe('display callbacks', () => {
  it('follow the visible area, and not the overscan', async () => {
    const Cell = fixedCell();
    const view = await mount({ cell: Cell, items: rows(100) });
    const [shown, ended] = [record(view, 'ss-will-display'), record(view, 'ss-did-end-displaying')];
    await scrollTo(view, 120);
    expect(Cell.calls('willDisplay')).to.eql(range(0, 11));
    expect(Cell.calls('didEndDisplaying')).to.eql([0, 1]);
    expect(shown.map(({ id }) => id)).to.eql([8, 9, 10]);
    expect(ended[1]).to.eql({ indexPath: { section: 0, item: 1 }, id: 1, data: { id: 1 } });
  });

  it('end once for each cell of a deleted section, with its own data', async () => {
    await addFeatures('edits');
    const Cell = fixedCell();
    const section = (b, name) =>
      b.section(name, () => {
        b.header({ id: 'head', name }, Cell);
        b.cells(
          rows(name === 'a' ? 3 : 30, 0, () => ({ name })),
          Cell,
        );
      });
    const view = await mount({ build: (b) => ['a', 'b'].forEach((name) => section(b, name)) });
    view.deleteSection('a');
    await view.updateComplete;
    const ended = Cell.log
      .filter(([call]) => call === 'didEndDisplaying')
      .map(([, { name, id }]) => name + id);
    expect(ended).to.have.members(['ahead', 'a0', 'a1', 'a2']);
  });

  it('are paired when the view is hidden or removed', async () => {
    const Cell = fixedCell();
    const view = await mount({ cell: Cell, items: rows(2) });
    view.hidden = true;
    await until(() => Cell.calls('didEndDisplaying').length === 2);
    view.hidden = false;
    await until(() => Cell.calls('willDisplay').length === 4);
    view.remove();
    await until(() => Cell.calls('didEndDisplaying').length === 4);
  });
});

describe('context', () => {
  it('has an indexPath that is current when read', async () => {
    await addFeatures('edits');
    const Cell = fixedCell();
    const view = await mount({ cell: Cell, items: rows(5) });
    const { context } = boxOf(view, 2).element;
    view.insertItem(cellInfo(Cell, { id: 'new' }), first);
    expect(context.indexPath).to.eql({ section: 0, item: 3 });
    await view.updateComplete;
    expect(context).to.deep.include({ id: 2, indexPath: { section: 0, item: 3 } });
  });

  it('aborts its signal on reuse, so a late result never reaches the next item', async () => {
    const late = deferred();
    const Cell = fixedCell(50, {
      async show(cell, { id }, { signal }) {
        cell.textContent = '';
        if (id < 12) await late.promise;
        signal.throwIfAborted();
        cell.textContent = `loaded ${id}`;
      },
    });
    const view = await mount({ cell: Cell, items: rows(1000) });
    const element = view.cellAt(first);
    await scrollTo(view, 20_000);
    late.resolve();
    await painted();
    expect(element.textContent).to.equal(`loaded ${element.item.id}`);
    expect(Cell.calls('prepareForReuse').length).to.equal(
      Cell.calls('configure').length - Cell.created,
    );
  });
});

describe('actions', () => {
  it('sends a clicked data-action, from inside a shadow root, up through the page', async () => {
    const Cell = defineCell(uniqueTag(), {
      size,
      render: () => html`<button data-action="buy"><b>Buy</b></button>`,
    });
    const handled = [];
    const view = await mount({
      build: (b) => b.cells(rows(3), Cell, { onAction: (detail) => handled.push(detail) }),
    });
    const actions = record(view.parentElement, 'ss-action');
    await sendMouse({
      type: 'click',
      position: middleOf(view.cellAt({ section: 0, item: 1 }).shadowRoot.querySelector('b')),
    });
    expect(actions).to.eql([
      {
        indexPath: { section: 0, item: 1 },
        id: 1,
        data: { id: 1 },
        action: 'buy',
        payload: undefined,
        kind: 'cell',
      },
    ]);
    expect(handled).to.eql(actions);
  });

  it('sends a payload from a header', async () => {
    const view = await mount({ build: (b) => b.header({ id: 'head' }, fixedCell()) });
    const actions = record(view, 'ss-action');
    const { send } = boxOf(view, 'head').element.context;
    send('sort', { by: 'name' });
    expect(actions[0]).to.deep.include({ action: 'sort', payload: { by: 'name' }, kind: 'header' });
  });
});

describe('late definitions', () => {
  it('renders once the tag is defined', async () => {
    const errors = catchErrors();
    const Cell = fixedCell(80, { define: false });
    const view = await mount({ attributes: { cell: Cell.tag }, items: rows(100) });
    customElements.define(Cell.tag, Cell);
    await until(() => idsOnScreen(view).length);
    expect(idsOnScreen(view)).to.eql(range(0, 5));
    expect(view.viewport.scrollHeight).to.equal(8000);
    expect(errors).to.eql([]);
  });

  it('names a tag that never gets defined, and keeps what was on screen', async () => {
    const errors = catchErrors();
    const view = await mount({ cell: fixedCell(), items: rows(3) });
    view.cell = 'prodcut-cell';
    await until(() => errors.length);
    expect(errors[0].error.message).to.include('"prodcut-cell" is not a registered custom element');
    expect(idsOnScreen(view)).to.eql([0, 1, 2]);
  });

  it('takes up properties that were set before the view was defined', async () => {
    const view = await fixture(
      fixtureHtml`<late-view columns="2" style="height: 400px"></late-view>`,
    );
    Object.assign(view, {
      items: rows(100),
      cell: fixedCell(),
      layout: { lineSpacing: 50 },
      overscan: 0,
    });
    customElements.define('late-view', class extends SSCollectionView {});
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql(range(0, 8));
    view.items = rows(1);
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([0]);
  });

  it('warns of a key that the items lack, and of a view with no width', async () => {
    const warnings = catchWarnings();
    await mount({ cell: fixedCell(), itemKey: 'sku', items: rows(3) });
    await mount({
      cell: fixedCell(),
      items: rows(3),
      parentStyle: 'display: flex',
      style: 'width: auto',
    });
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.include('"sku"');
    expect(warnings[1]).to.include('no width');
  });

  it('names a size that is no function, and styles that are plain text', async () => {
    const errors = catchErrors();
    const render = () => 'text';
    expect(() => defineCell(uniqueTag(), { styles: 'p {}', render })).to.throw(TypeError, 'css`');
    await mount({
      cell: defineCell(uniqueTag(), { size: { height: 50 }, render }),
      items: rows(3),
    });
    expect(errors[0].error.message).to.include('must be a function');
  });

  it('warns of items with no cell', async () => {
    const warnings = catchWarnings();
    await mount({ items: rows(3) });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('no cell');
  });
});

describe('a cell that fails', () => {
  const boom = new Error('boom');
  const failFor = (id) => {
    if (id === 2 || id === 42) throw boom;
  };
  const mark = (cell, { id }) => {
    cell.dataset.id = id;
    failFor(id);
    return html`${id}`;
  };
  const cells = {
    configure: () => fixedCell(50, { show: (_, { id }) => failFor(id) }),
    'an async configure': () => fixedCell(50, { show: async (_, { id }) => failFor(id) }),
    'an SSCell render': () =>
      define(
        class extends SSCell {
          static size = size;
          render() {
            return mark(this, this.data);
          }
        },
      ),
    'a LitElement render': () =>
      define(
        class extends LitElement {
          static size = size;
          static properties = { data: {} };
          render() {
            return mark(this, this.data);
          }
        },
      ),
  };
  for (const [name, make] of Object.entries(cells)) {
    it(`in ${name} is reported and left blank, and its neighbours render`, async () => {
      const errors = catchErrors();
      const view = await mount({ cell: make(), items: rows(1000) });
      expect(idsOnScreen(view)).to.eql([0, 1, 3, 4, 5, 6, 7]);
      await scrollTo(view, 2000);
      expect(idsOnScreen(view)).to.eql([40, 41, 43, 44, 45, 46, 47]);
      expect(errors).to.eql([
        { error: boom, phase: 'cell' },
        { error: boom, phase: 'cell' },
      ]);
      await scrollBy(view, 2000);
      expectSeamless(view);
    });
  }

  it('in a callback is reported, and the rest goes on', async () => {
    const errors = catchErrors();
    const view = await mount({
      cell: fixedCell(50, { willDisplay: ({ id }) => failFor(id) }),
      items: rows(5),
    });
    expect(errors).to.have.length(1);
    expect(idsOnScreen(view)).to.eql(range(0, 5));
  });

  it('in its constructor, in choose or for want of registration leaves its room empty', async () => {
    const errors = catchErrors();
    const Good = fixedCell();
    const Broken = define(
      class extends HTMLElement {
        constructor() {
          super();
          throw boom;
        }
      },
    );
    const choose = ({ id }) =>
      failFor(id) ?? [Good, Broken, Good, makeCell({ define: false }), Good][id];
    const view = await mount({ build: (b) => b.cells(rows(5), { choose }) });
    expect(idsOnScreen(view)).to.eql([0, 4]);
    const messages = errors.map(({ error }) => error.message);
    expect(messages.slice(0, 2)).to.eql(['boom', 'boom']);
    expect(messages[2]).to.include('not a registered custom element');
  });
});
