import { expect } from '@open-wc/testing';
import { buildViewModel, cellInfo } from '../../src/core/index.js';
import {
  addFeatures,
  at,
  boxOf,
  catchErrors,
  catchWarnings,
  configuredBy,
  expectSeamless,
  fixedCell,
  idsOnScreen,
  makeCell,
  mount,
  painted,
  range,
  record,
  rows,
  scrollTo,
  until,
} from '../support/view.js';

describe('binding a model', () => {
  it('takes a built model, plain objects and parsed JSON alike', async () => {
    const Cell = fixedCell();
    const plain = (id) => ({
      sections: [
        {
          header: { cell: Cell.tag, data: { id: 'head' } },
          items: [{ cell: Cell.tag, data: { id } }],
        },
      ],
    });
    const view = await mount({ viewModel: buildViewModel((b) => b.cells(rows(2), Cell)) });
    expect(idsOnScreen(view)).to.eql([0, 1]);
    view.setViewModel(JSON.parse(JSON.stringify(plain('__proto__'))));
    expect(view.indexPathFor('__proto__'), 'the model changes at once').to.eql(at(0));
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql(['head', '__proto__']);
  });

  it('refuses a malformed model, and keeps the last', async () => {
    const view = await mount({ cell: fixedCell(), items: rows(2) });
    expect(() => view.setViewModel({ sections: 'none' })).to.throw(TypeError, 'sections');
    expect(() => view.setViewModel(null)).to.throw(TypeError, 'view model');
    expect(() => (view.items = 7)).to.throw(TypeError, 'not 7');
    for (const cell of ['script', 'iframe', 'div']) {
      expect(() => view.setViewModel({ sections: [{ items: [{ cell, data: 1 }] }] })).to.throw(
        `"${cell}"`,
      );
    }
    const build = () => {
      throw new Error('no data');
    };
    expect(() => view.buildViewModel(build)).to.throw('no data');
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([0, 1]);
  });

  it('configures only the cells that changed', async () => {
    const Cell = fixedCell();
    const items = rows(1000);
    const view = await mount({ cell: Cell, items });
    await scrollTo(view, 5000);
    expect(
      await configuredBy(
        view,
        Cell,
        () => (view.items = items.with(103, { id: 103, text: 'new' })),
      ),
    ).to.eql([103]);
    expect(boxOf(view, 103).element.textContent).to.equal('new');
    expect(Cell.calls('prepareForReuse')).to.eql([]);
  });

  it("asks a cell's equals, and identifies items by item-key", async () => {
    const Cell = Object.assign(fixedCell(), { equals: (a, b) => a.text === b.text });
    const make = (texts) => texts.map((text, sku) => ({ sku, id: `id${sku}${text}`, text }));
    const view = await mount({
      attributes: { 'item-key': 'sku' },
      cell: Cell,
      items: make(['a', 'b']),
    });
    expect(await configuredBy(view, Cell, () => (view.items = make(['a', 'c'])))).to.eql(['id1c']);
    expect(view.visibleItems.map(({ id }) => id)).to.eql([0, 1]);
  });

  it('configures every live cell in traditional mode, and on reloadData', async () => {
    const Cell = fixedCell();
    const items = rows(3);
    const view = await mount({ cell: Cell, items });
    expect(await configuredBy(view, Cell, () => view.reloadData())).to.eql([0, 1, 2]);
    view.setAttribute('data-source-mode', 'traditional');
    expect(await configuredBy(view, Cell, () => (view.items = [...items]))).to.eql([0, 1, 2]);
    expect(await configuredBy(view, Cell, () => scrollTo(view, 0))).to.eql([]);
  });

  it('shows an array that was changed in place and bound again', async () => {
    const items = rows(3);
    const view = await mount({ cell: fixedCell(), items });
    items.reverse().push({ id: 9 });
    await painted();
    expect(idsOnScreen(view)).to.eql([0, 1, 2]);
    view.items = items;
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([2, 1, 0, 9]);
  });

  it('shows each of many small changes to a long array, and leaves older models as they were', async () => {
    const items = rows(3000);
    const view = await mount({ cell: fixedCell(), items });
    const { viewModel } = view;
    for (let step = 1; step <= 200; step++) {
      items.splice((step * 7919) % items.length, step % 3, ...rows(step % 4, 10_000 + step * 10));
      view.items = items;
    }
    expect(view.viewModel.sections[0].items.map(({ data }) => data)).to.eql(items);
    expect(viewModel.sections[0].items.map(({ data }) => data)).to.eql(rows(3000));
  });

  it('renders duplicate ids, with one warning', async () => {
    const warnings = catchWarnings();
    const view = await mount({
      cell: fixedCell(),
      items: [{ id: 1 }, { id: 1 }, { id: 2 }, { id: 2 }],
    });
    view.items = [{ id: 2 }, { id: 1 }, { id: 1 }, { id: 1 }];
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([2, 1, 1, 1]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('duplicate id 1');
  });

  it('swaps the element when an item changes its cell', async () => {
    await addFeatures('edits');
    const [A, B] = [fixedCell(), fixedCell(80)];
    const view = await mount({ cell: A, items: rows(3) });
    view.updateItem(cellInfo(B, { id: 1 }), at(1));
    await view.updateComplete;
    expect(boxOf(view, 1).element).to.be.instanceOf(B);
    expect(boxOf(view, 2).top).to.equal(130);
  });

  it('reports a malformed unit, and renders the rest', async () => {
    await addFeatures('grouping');
    const errors = catchErrors();
    const Cell = fixedCell();
    const units = [
      { kind: 'list', rows: rows(1) },
      { kind: 'list' },
      { kind: 'list', rows: rows(1, 5) },
    ];
    const view = await mount();
    view.buildViewModel((b) =>
      b.units(units, { type: 'kind', adaptors: { list: (unit) => b.cells(unit.rows, Cell) } }),
    );
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([0, 5]);
    expect(errors[0].error.message).to.include('"list"');
  });
});

describe('changes at awkward times', () => {
  it('takes a reload and then an insert in one task, in one render', async () => {
    await addFeatures('edits');
    const Cell = fixedCell();
    const view = await mount({ cell: Cell, items: rows(3) });
    const updates = record(view, 'ss-update');
    view.reloadData();
    view.insertItem(cellInfo(Cell, { id: 7 }), at(1));
    for (const row of rows(500, 10)) view.appendItem(cellInfo(Cell, row));
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([0, 7, 1, 2, 10, 11, 12, 13]);
    expect(updates.map(({ viewModel }) => viewModel)).to.eql([view.viewModel]);
  });

  it('takes edits before the first render', async () => {
    await addFeatures('edits');
    const parent = (await mount()).parentElement;
    const view = Object.assign(document.createElement('ss-collection-view'), {
      cell: fixedCell(),
      items: rows(3),
    });
    view.deleteItem(at(1));
    parent.replaceChildren(view);
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([0, 2]);
  });

  it('takes edits from inside configure and from an event handler', async () => {
    await addFeatures('edits');
    const Cell = fixedCell(50, {
      show: (cell, { id }, context) => id === 1 && cell.parentElement.deleteItem(context.indexPath),
    });
    const view = await mount({ cell: Cell, items: rows(12, 20) });
    view.addEventListener(
      'ss-will-display',
      ({ detail }) => detail.id === 3 && view.deleteItem(detail.indexPath),
    );
    view.items = rows(12);
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([0, 2, 4, 5, 6, 7, 8, 9]);
    expectSeamless(view);
  });

  it('keeps the page alive when every render changes the model', async () => {
    await addFeatures('edits');
    const Cell = fixedCell();
    const view = await mount({ cell: Cell, items: rows(1) });
    const grow = () => view.appendItem(cellInfo(Cell, { id: view.items.length }));
    view.addEventListener('ss-update', grow);
    grow();
    await painted();
    view.removeEventListener('ss-update', grow);
    expect(view.items.length).to.be.within(2, 1000);
  });
});

describe('changes in place', () => {
  it('configures and sizes again the items that are named', async () => {
    const Cell = makeCell({ size: ({ height }) => ({ height }) });
    const items = rows(3, 0, () => ({ height: 40 }));
    const view = await mount({ cell: Cell, items });
    items[1].height = 90;
    expect(await configuredBy(view, Cell, () => view.reconfigureItems([1]))).to.eql([1]);
    expect(boxOf(view, 2).top).to.equal(130);
  });

  it('keeps a stuck header in place when its section is collapsed', async () => {
    await addFeatures('edits');
    const Cell = fixedCell();
    const build = (b) =>
      range(0, 9).forEach((s) =>
        b.section(
          `s${s}`,
          { stickyHeader: true },
          () => (b.header({ id: `h${s}` }, Cell), b.cells(rows(20, s * 100), Cell)),
        ),
      );
    const view = await mount({ build });
    await view.scrollToItem(at(17, 's2'));
    view.toggleSection('s2');
    await view.updateComplete;
    expect(idsOnScreen(view).slice(0, 3)).to.eql(['h2', 'h3', 300]);
    view.toggleSection('s2');
    await view.updateComplete;
    expect(idsOnScreen(view).slice(0, 2)).to.eql(['h2', 200]);
  });
});

describe('queries and scrolling', () => {
  let view;
  beforeEach(async () => {
    view = await mount({ cell: fixedCell(), items: rows(1000) });
  });

  it('answers for items, and with undefined for what is not there', () => {
    expect(view.itemAt(at(500))).to.deep.include({ id: 500, data: { id: 500 } });
    expect(view.indexPathFor(700, 0)).to.eql(at(700));
    expect(view.sizeForItem(at(900))).to.eql({ width: view.viewport.clientWidth, height: 50 });
    expect(view.visibleItems[1]).to.eql({ indexPath: at(1), id: 1, data: { id: 1 } });
    const missing = [
      view.itemAt(at(1000)),
      view.itemAt(at(0, 'x')),
      view.indexPathFor('x'),
      view.cellAt(at(500)),
      view.sizeForItem(at(-1)),
    ];
    for (const answer of missing) expect(answer).to.equal(undefined);
  });

  for (const [options, top] of [
    [{}, 0],
    [{ align: 'center' }, 175],
    [{ align: 'end' }, 350],
    [{ align: 'nearest' }, 350],
    [{ offset: 30 }, 30],
    [{ align: 'end', offset: 30, behavior: 'smooth' }, 320],
  ]) {
    it(`scrolls to an item with ${JSON.stringify(options)}`, async () => {
      await view.scrollToItem(at(500), options);
      expect(boxOf(view, 500).top).to.equal(top);
    });
  }

  it('does not move for the nearest edge of an item that is in view', async () => {
    await scrollTo(view, 1010);
    await view.scrollToItem(at(23), { align: 'nearest' });
    expect(view.viewport.scrollTop).to.equal(1010);
  });

  it('follows its item when the data shifts during a smooth scroll', async () => {
    const arrival = view.scrollToItem(at(500), { behavior: 'smooth' });
    await painted();
    view.items = rows(1100, -100);
    await arrival;
    expect(boxOf(view, 500).top).to.equal(0);
  });

  it('gives way when the user scrolls during a smooth scroll', async () => {
    const arrival = view.scrollToItem(at(500), { behavior: 'smooth' });
    await painted();
    view.viewport.scrollTop = 5000;
    await arrival;
    expect(idsOnScreen(view)[0]).to.equal(100);
  });

  it('rejects a position or an alignment that does not exist', async () => {
    expect(await view.scrollToItem(at(1000)).catch((error) => error)).to.be.instanceOf(RangeError);
    expect(
      (await view.scrollToItem(at(1), { align: 'top' }).catch((error) => error)).message,
    ).to.include('"top"');
  });

  it('reports content offsets, and one end', async () => {
    view.items = rows(1_000_000);
    const [scrolls, ends] = [record(view, 'ss-scroll'), record(view, 'ss-scroll-end')];
    await scrollTo(view, 120);
    await until(() => ends.length);
    await view.scrollToItem(at(900_000));
    expect(scrolls).to.eql([{ offset: 120 }, { offset: 45_000_000 }]);
    expect(ends).to.eql(scrolls);
  });
});
