import { expect, fixture } from '@open-wc/testing';
import { LitElement } from 'lit';
import { CollectionControllerMixin } from '../../src/core/index.js';
import { sendMouse } from '../support/commands.js';
import {
  addFeatures,
  at,
  boxOf,
  catchWarnings,
  fixedCell,
  idsOnScreen,
  isShown,
  middleOf,
  mount,
  range,
  rows,
  uniqueTag,
  until,
} from '../support/view.js';

const ALL = [
  'animation',
  'chat',
  'connect',
  'edits',
  'grouping',
  'html',
  'masonry',
  'pagination',
  'paging',
  'prefetch',
  'restore',
  'selection',
];
const needs = (name, entry) =>
  `<ss-collection-view>: "${name}" needs import 'ss-collection-view/${entry}'.`;
const sections = (layout) => (b) => b.section('a', layout, () => b.cells(rows(30), fixedCell()));

describe('a feature that is not imported', () => {
  it('is named once for each thing that needs it, and the list still shows', async () => {
    const warnings = catchWarnings();
    const view = await mount({
      attributes: { infinite: '', 'stick-to-end': '', looping: 'false' },
      children: '<p slot="empty">None</p><template></template>',
      scrollState: { version: 1 },
      animated: false,
      src: undefined,
      build: sections({ masonry: true, direction: 'horizontal' }),
      options: { hasNext: true },
    });
    await until(() => warnings.length);
    expect(warnings).to.have.members([
      needs('infinite', 'paging'),
      needs('stick-to-end', 'chat'),
      needs('slot=empty', 'pagination'),
      needs('has-next', 'pagination'),
      needs('children', 'html'),
      needs('scrollState', 'restore'),
      needs('layout.masonry', 'masonry'),
      needs('layout.direction', 'paging'),
    ]);
    expect([idsOnScreen(view), view.infinite, view.looping]).to.eql([range(0, 8), true, false]);
  });

  it('makes its methods throw, which changes nothing', async () => {
    const view = await mount({ build: sections() });
    expect(() => view.deleteItem(at(0))).to.throw(needs('deleteItem', 'edits'));
    expect(() => view.moveToNextPage()).to.throw(needs('moveToNextPage', 'paging'));
    expect(() => view.buildViewModel((b) => b.grouped([], { by: 'a' }, () => {}))).to.throw(
      needs('b.grouped', 'grouping'),
    );
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql(range(0, 8));
  });
});

describe('a feature that is imported late', () => {
  it('takes up what was set, on the element and on the mixin, on the page or off it', async () => {
    const tag = uniqueTag('list');
    customElements.define(tag, CollectionControllerMixin(LitElement));
    const parent = await fixture('<div></div>');
    const views = ['ss-collection-view', tag, tag].map((name) => document.createElement(name));
    for (const view of views) {
      view.style.cssText = 'width: 400px; height: 50px';
      view.setAttribute('current-page', '2');
      Object.assign(view, { paging: true, cell: fixedCell(), items: rows(5) });
    }
    parent.append(views[0], views[1]);
    await views[1].updateComplete;
    await addFeatures('paging');
    parent.append(views[2]);
    await Promise.all(views.map((view) => view.updateComplete));
    expect(views.map(idsOnScreen)).to.eql([[2], [2], [2]]);
    expect(views[0].labels.next).to.equal('Next slide');
  });

  it('lays out the sections and the children that were waiting for it', async () => {
    const rail = await mount({ build: sections({ direction: 'horizontal', itemWidth: 200 }) });
    const authored = await mount({ children: '<p data-id="a">A</p><p data-id="b">B</p>' });
    const empty = await mount({ items: [], children: '<p slot="empty">None</p>' });
    await addFeatures('html', 'paging');
    await Promise.all([rail, authored, empty].map((view) => view.updateComplete));
    expect([idsOnScreen(rail), idsOnScreen(authored)]).to.eql([
      [0, 1],
      ['a', 'b'],
    ]);
    expect(isShown(empty.querySelector('p'))).to.equal(true);
  });
});

describe('a feature that is imported', () => {
  /** The listeners, observers, shadow elements and style sheets of a plain list. */
  async function footprint() {
    const made = [];
    const spied = [
      [EventTarget, 'addEventListener'],
      ...[ResizeObserver, MutationObserver, IntersectionObserver].map((type) => [type, 'observe']),
    ].map(([{ prototype, name }, method]) => {
      const original = prototype[method];
      prototype[method] = function (...args) {
        made.push(typeof args[0] === 'string' ? args[0] : name);
        return original.apply(this, args);
      };
      return () => (prototype[method] = original);
    });
    const view = await mount({
      cell: fixedCell(),
      items: rows(100),
      infinite: false,
      selection: 'none',
    });
    for (const restore of spied) restore();
    const { shadowRoot } = view;
    return [
      made.sort(),
      shadowRoot.querySelectorAll('*').length,
      shadowRoot.adoptedStyleSheets.length,
    ];
  }

  it('makes nothing until it is used', async () => {
    catchWarnings();
    const alone = await footprint();
    await addFeatures(...ALL);
    expect(await footprint()).to.eql(alone);
  });

  it('starts for an option that a subclass gives as a field', async () => {
    await addFeatures('selection');
    const tag = uniqueTag('list');
    customElements.define(
      tag,
      class extends CollectionControllerMixin(LitElement) {
        selection = 'single';
      },
    );
    const view = await fixture(`<${tag} style="height: 100px"></${tag}>`);
    Object.assign(view, { cell: fixedCell(), items: rows(3) });
    await view.updateComplete;
    const { element } = boxOf(view, 1);
    expect(element.getAttribute('role')).to.equal('option');
    await sendMouse({ type: 'click', position: middleOf(element) });
    expect(view.selectedItems.map(({ id }) => id)).to.eql([1]);
  });
});
