import { expect } from '@open-wc/testing';
import { walk } from '../support/keyboard.js';
import {
  addFeatures,
  at,
  boxOf,
  catchErrors,
  fixedCell,
  idsOnScreen,
  makeCell,
  mount,
  onScreen,
  painted,
  place,
  range,
  rows,
  scrollTo,
  until,
} from '../support/view.js';

const Row = fixedCell();
const MOSAIC = {
  height: 200,
  spacing: 10,
  items: [{ width: 260 }, { direction: 'vertical', spacing: 10, items: [{ count: 2 }] }],
};
const LAYOUTS = {
  spans: { columns: 4, span: ({ id }) => (id % 7 ? 1 : id % 2 ? 2 : 'full') },
  groups: { group: MOSAIC, lineSpacing: 10 },
  justified: {
    justified: { rowHeight: 80, ratio: ({ id }) => 0.6 + (Math.abs(id * 7) % 5) / 3 },
    itemSpacing: 4,
  },
};

describe('equal heights', () => {
  for (const [name, layout] of Object.entries({
    grid: { columns: 3 },
    rail: { direction: 'horizontal', itemWidth: 130 },
  })) {
    it(`stretches the cells of a ${name}, and follows any of them that grows or shrinks`, async () => {
      await addFeatures('paging');
      const items = rows(3, 0, (id) => ({ height: [40, 90, 70][id] }));
      const view = await mount({
        cell: makeCell(),
        items,
        layout,
        attributes: { 'equal-heights': '' },
      });
      const areAll = (height) =>
        until(
          () => range(0, 3).every((id) => boxOf(view, id).height === height),
          `all at ${height} px`,
        );
      const resize = (id, height) =>
        (boxOf(view, id).element.firstChild.style.height = `${height}px`);
      expect(onScreen(view).map(({ height }) => height)).to.eql([90, 90, 90]);
      resize(0, 120);
      await areAll(120);
      resize(1, 20);
      resize(0, 30);
      await areAll(70);
      view.equalHeights = false;
      await until(() => boxOf(view, 1).height === 20);
    });
  }
});

describe('spans, groups and justified rows', () => {
  beforeEach(() => addFeatures('groups', 'justified'));

  for (const dir of ['ltr', 'rtl']) {
    it(`place a mosaic down the view and in a rail, ${dir}`, async () => {
      await addFeatures('paging');
      const view = await mount({
        dir,
        build(b) {
          b.section(
            {
              group: { ...MOSAIC, width: 300, items: [{ width: '50%' }, MOSAIC.items[1]] },
              direction: 'horizontal',
            },
            () => b.cells(rows(30, 100), Row),
          );
          b.section(LAYOUTS.groups, () => b.cells(rows(3), Row));
        },
      });
      expect([101, 102, 103, 0, 2].map((id) => place(view, id).slice(0, 2))).to.eql([
        [160, 0],
        [160, 105],
        [300, 0],
        [0, 200],
        [270, 305],
      ]);
    });
  }

  it('are crossed by the arrow keys as they look', async () => {
    await addFeatures('selection');
    const grid = await mount({
      cell: Row,
      items: rows(20),
      layout: { columns: 4, span: (_, index) => (index === 4 ? 3 : 1) },
    });
    boxOf(grid, 2).element.click();
    boxOf(grid, 2).element.focus();
    expect(await walk('ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowRight', 'ArrowUp')).to.eql([
      4, 8, 4, 5, 3,
    ]);
    const mosaic = await mount({ cell: Row, items: rows(20), layout: LAYOUTS.groups });
    mosaic.focus();
    expect(await walk('ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowLeft', 'ArrowUp')).to.eql([
      1, 2, 4, 3, 0,
    ]);
  });

  for (const [name, layout] of Object.entries(LAYOUTS)) {
    it(`keep the place in ${name} through a jump, a prepend, a resize and a restore`, async () => {
      await addFeatures('restore', 'animation');
      const view = await mount({ cell: Row, items: rows(100_000), layout });
      await view.scrollToItem(at(60_000), { offset: -10 });
      expect(boxOf(view, 60_000).top).to.be.closeTo(-10, 1);
      const [{ id, top }] = onScreen(view);
      view.items = rows(100_005, -5);
      await view.updateComplete;
      expect(boxOf(view, id).top, 'after the prepend').to.be.closeTo(top, 1);
      const [first] = onScreen(view);
      view.style.width = '330px';
      await painted();
      await painted();
      expect(boxOf(view, first.id).top, 'after the resize').to.be.closeTo(first.top, 1);
      const again = await mount({
        cell: Row,
        items: view.items,
        layout,
        scrollState: view.scrollState,
        style: 'width: 330px',
        animated: true,
      });
      expect(idsOnScreen(again)).to.eql(idsOnScreen(view));
    });
  }

  const nested = (depth) => (depth ? { items: [nested(depth - 1)] } : {});
  for (const [layout, text, width] of [
    [
      { group: { items: [{}, { items: [{ width: 'wide' }] }] } },
      'layout.group.items[1].items[0].width',
      400,
    ],
    [{ group: { items: [] } }, 'layout.group.items', 400],
    [{ group: nested(17) }, 'deeper than 16', 400],
    [{ group: { items: [{ count: 200, items: [{ count: 200 }] }] } }, 'more than 10000 items', 400],
    [{ justified: { rowHeight: 0, ratio: () => 1 } }, 'layout.justified.rowHeight', 400],
    [{ justified: { rowHeight: 100, ratio: () => NaN } }, 'layout.justified.ratio for item 0', 100],
    [{ columns: 2, span: () => 1.5 }, 'layout.span for item 0', 200],
  ]) {
    it(`report "${text}" once, and still show the items`, async () => {
      const errors = catchErrors();
      const view = await mount({ cell: Row, items: rows(3), layout });
      expect(errors.map(({ error }) => error.message.includes(text))).to.eql([true]);
      expect(onScreen(view).map((cell) => cell.width)).to.eql([width, width, width]);
    });
  }
});

describe('a section background', () => {
  it('moves with an animated update, behind the cells that cross it', async () => {
    await addFeatures('animation');
    const Panel = makeCell({ show: (element) => delete element.dataset.id });
    const build = (ids) => (b) => {
      for (const [name, items] of [
        ['a', ids],
        ['b', [10]],
      ]) {
        b.section(name, () => (b.background(name, Panel), b.cells(items, Row)));
      }
    };
    const view = await mount({
      build: build([0, 1, 2]),
      animated: true,
      style: '--ss-animation-duration: 600s',
    });
    const panels = [...view.children].filter((child) => child instanceof Panel);
    const edges = () => panels.map((panel) => Math.round(panel.getBoundingClientRect().bottom));
    view.buildViewModel(build([0, 2]));
    await view.updateComplete;
    expect([edges(), document.elementFromPoint(50, 125).closest('[data-id]').dataset.id]).to.eql([
      [150, 200],
      '2',
    ]);
    for (const animation of document.getAnimations()) animation.finish();
    expect(edges()).to.eql([100, 150]);
  });

  it('lies behind all of its section, is recycled, and follows updates', async () => {
    const Panel = makeCell({
      show: (element, { name }) => ((element.dataset.name = name), delete element.dataset.id),
    });
    const build = (suffix) => (b) => {
      for (const section of range(0, 200)) {
        b.section(`s${section}`, { inset: 10 }, () => {
          b.background({ name: `${section}${suffix}` }, Panel);
          b.header({ id: `h${section}` }, Row);
          b.cells(rows(2, section * 2), Row);
        });
      }
    };
    const view = await mount({ build: build('') });
    const nameAt = (x, y) =>
      document.elementFromPoint(x, y).closest('[data-name], [data-id]').dataset.name;
    await scrollTo(view, 170 * 100);
    expect([nameAt(3, 60), nameAt(3, 168), nameAt(3, 230), nameAt(50, 80), nameAt(50, 20)]).to.eql([
      '100',
      '100',
      '101',
      undefined,
      undefined,
    ]);
    view.buildViewModel(build('!'));
    await view.updateComplete;
    expect([nameAt(3, 60), Panel.created < 14]).to.eql(['100!', true]);
    view.buildViewModel((b) => b.section('s100', () => b.cells(rows(2), Row)));
    await view.updateComplete;
    expect(view.querySelector('[data-name]')).to.equal(null);
  });
});
