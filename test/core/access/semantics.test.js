import { expect } from '@open-wc/testing';
import { expectAccessible } from '../../support/axe.js';
import { carousel, slideCell } from '../../support/carousel.js';
import { accessibilityTree, can, sendKeys, setMedia } from '../../support/commands.js';
import {
  addFeatures,
  boxOf,
  catchErrors,
  deferred,
  expectSeamless,
  fixedCell,
  makeCell,
  mount,
  painted,
  range,
  rows,
  scrollBy,
  still,
  unevenRows,
  until,
} from '../../support/view.js';

const attributes = { 'aria-label': 'Cities' };
const withButton = (cell, { id }) => (cell.innerHTML = `City ${id} <button>Save</button>`);
const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
const ariaOf = (element, ...names) =>
  names.map((name) => element.getAttribute(name === 'role' ? name : `aria-${name}`));

const sections = (Cell, layout) => (b) => {
  for (const s of range(0, 3)) {
    b.section(`s${s}`, layout, () => {
      b.header({ id: `Region ${s}` }, fixedCell(30));
      b.cells(rows(500, s * 1000), Cell);
    });
  }
};

describe('axe', () => {
  const tile = (options) => makeCell({ size: () => ({ width: 150, height: 90 }), ...options });
  const modes = {
    'a list': () => ({
      build: sections(fixedCell(50, { show: withButton }), { stickyHeader: true }),
    }),
    'an empty view': () => ({ children: '<p slot="empty">None</p>' }),
    'a single selection': () => ({ selection: 'single', cell: fixedCell(), items: rows(99) }),
    'a multiple selection with buttons': () => ({
      selection: 'multiple',
      build: sections(fixedCell(50, { show: withButton }), { columns: 2 }),
    }),
    rails: () => ({ build: sections(tile(), { direction: 'horizontal' }) }),
    'selectable rails': () => ({
      selection: 'single',
      build: sections(tile(), { direction: 'horizontal' }),
    }),
    'carousel rails': () => ({
      build: sections(tile({ show: withButton }), { paging: { controls: true, infinite: true } }),
    }),
    'a carousel': () => ({
      direction: 'horizontal',
      controls: true,
      autoRolling: true,
      infinite: true,
      cell: slideCell(0.8, { show: withButton }),
      items: rows(30),
    }),
    'links from a template': () => ({
      children: '<template><a href="#city" data-bind="id"></a></template>',
      items: rows(99),
    }),
  };
  for (const [name, options] of Object.entries(modes)) {
    it(`finds nothing in ${name}`, async () => {
      if (name !== 'a list') await addFeatures('html', 'paging', 'selection');
      await expectAccessible(await mount({ attributes, ...options() }));
    });
  }
});

describe('semantics', () => {
  it('gives the true position and count, also after an update', async () => {
    await addFeatures('edits');
    const view = await mount({ cell: fixedCell(), items: rows(1_000_000) });
    await view.scrollToItem({ section: 0, item: 800_000 });
    view.deleteItem({ section: 0, item: 0 });
    await view.updateComplete;
    expect(ariaOf(boxOf(view, 800_001).element, 'role', 'posinset', 'setsize')).to.eql([
      'listitem',
      '800001',
      '999999',
    ]);
  });

  it('gives no count for the section that has more pages', async () => {
    await addFeatures('pagination');
    const build = (b) =>
      ['a', 'b'].forEach((id, i) => b.section(id, () => b.cells(rows(3, i * 10), fixedCell())));
    const view = await mount({ build, options: { hasNext: true } });
    const sizes = () => [0, 10].map((id) => boxOf(view, id).element.getAttribute('aria-setsize'));
    expect(sizes()).to.eql(['3', '-1']);
    view.hasNext = false;
    await view.updateComplete;
    expect(sizes()).to.eql(['3', '3']);
  });

  it('follows the selection mode and the selection', async () => {
    await addFeatures('selection');
    const view = await mount({ cell: fixedCell(), items: rows(3) });
    const { element } = boxOf(view, 1);
    view.selection = 'single';
    view.selectItem({ section: 0, item: 1 });
    await view.updateComplete;
    expect(ariaOf(element, 'role', 'selected')).to.eql(['option', 'true']);
    view.selection = 'none';
    await view.updateComplete;
    expect(ariaOf(element, 'role', 'selected')).to.eql(['listitem', null]);
  });

  it('keeps a role that a cell sets itself', async () => {
    const view = await mount({
      cell: fixedCell(50, { show: (cell) => cell.setAttribute('role', 'article') }),
      items: rows(99),
    });
    await scrollBy(view, 900);
    expect(ariaOf(boxOf(view, 20).element, 'role', 'posinset')).to.eql(['article', '21']);
    await expectAccessible(view);
  });

  it('describes a carousel and its slides', async () => {
    await addFeatures('paging');
    const view = await carousel('infinite', { attributes });
    expect(ariaOf(view, 'role', 'roledescription')).to.eql(['group', 'carousel']);
    expect(ariaOf(boxOf(view, 0).element, 'role', 'roledescription', 'label')).to.eql([
      'group',
      'slide',
      '1 of 5',
    ]);
  });

  it('announces loading, what was loaded, and errors', async () => {
    await addFeatures('pagination');
    catchErrors();
    const view = await mount({
      cell: fixedCell(),
      items: rows(30),
      hasNext: true,
      nextRequestDistance: 3,
    });
    const status = view.shadowRoot.querySelector('[role=status]');
    let answer = deferred();
    view.onNextRequest(() => answer.promise);
    await until(() => status.textContent === 'Loading');
    answer.resolve({ hasNext: true, items: rows(40, 30) });
    await until(() => status.textContent === '40 more loaded');
    answer = deferred();
    await scrollBy(view, 3000);
    answer.reject(new Error('offline'));
    await until(() => status.textContent === 'Could not load more.');
  });

  it('shows the focus', async () => {
    await addFeatures('selection');
    const view = await mount({ cell: fixedCell(), items: rows(3) });
    view.focus();
    await sendKeys({ press: 'ArrowDown' });
    expect(getComputedStyle(boxOf(view, 1).element)).to.include({
      outlineStyle: 'solid',
      outlineWidth: '2px',
    });
  });

  if (can('setMedia')) {
    it('marks the selection in forced colours', async () => {
      await addFeatures('selection');
      const view = await mount({ selection: 'single', cell: fixedCell(), items: rows(3) });
      view.selectItem({ section: 0, item: 1 });
      await setMedia({ forcedColors: 'active' });
      const outlines = [0, 1].map((id) => getComputedStyle(boxOf(view, id).element).outlineStyle);
      await setMedia();
      expect(outlines).to.eql(['none', 'solid']);
    });
  }

  if (can('accessibilityTree')) {
    it('names its list as the view is named, and follows that name', async () => {
      const view = await mount({ attributes, cell: fixedCell(), items: rows(3) });
      const isNamed = (name) =>
        until(
          async () =>
            flatten(await accessibilityTree()).find(({ role }) => role === 'list').name === name,
          name,
        );
      view.insertAdjacentHTML('beforebegin', '<h2 id="title">Ports</h2><p id="area">of Europe</p>');
      await isNamed('Cities');
      view.setAttribute('aria-labelledby', 'title missing area');
      await isNamed('Ports of Europe');
      document.getElementById('title').textContent = 'Towns';
      await isNamed('Towns of Europe');
    });

    it('returns to visual order by itself after scrolling in every frame', async () => {
      const view = await mount({ attributes, cell: makeCell(), items: unevenRows(5000) });
      for (let frame = 0; frame < 40; frame++) {
        view.viewport.scrollTop += 170;
        await painted();
        expectSeamless(view);
      }
      await until(async () => {
        const ids = flatten(await accessibilityTree())
          .filter(({ role }) => role === 'StaticText')
          .map(({ name }) => Number(name));
        return ids.length > 5 && ids.every((id, i) => id === ids[0] + i);
      });
    });

    it('is in visual order after long scrolling, with sections named by their headers', async () => {
      const view = await mount({ attributes, build: sections(fixedCell(), { columns: 2 }) });
      for (let step = 0; step < 40; step++) await scrollBy(view, step % 5 === 4 ? -330 : 470);
      await still(view, 3);
      const nodes = flatten(await accessibilityTree());
      const texts = nodes.filter(({ role }) => role === 'StaticText').map(({ name }) => name);
      const [first, last] = [Number(texts[1]), Number(texts.at(-1))];
      expect(texts).to.eql(
        ['Region 0', ...range(first, 500), 'Region 1', ...range(1000, last + 1)].map(String),
      );
      expect(nodes.filter(({ role }) => role === 'list').map(({ name }) => name)).to.eql([
        'Region 0',
        'Region 1',
      ]);
    });
  }
});
