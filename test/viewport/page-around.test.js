import { expect, fixture } from '@open-wc/testing';
import { css, html, LitElement } from 'lit';
import { defineCell } from '../../src/core/index.js';
import { carousel } from '../support/carousel.js';
import { engine, sendKeys, sendMouse, wheel } from '../support/commands.js';
import {
  addFeatures,
  afterTest,
  at,
  boxOf,
  expectSeamless,
  fixedCell,
  idsOnScreen,
  makeCell,
  middleOf,
  mount,
  onScreen,
  openFrame,
  painted,
  range,
  rows,
  still,
  unevenRows,
  uniqueTag,
  until,
} from '../support/view.js';

afterEach(() => window.scrollTo(0, 0));

const block = (height) => {
  const element = document.createElement('div');
  element.style.cssText = `flex: none; height: ${height}px`;
  return element;
};
const growing = (id) => ({ height: 30 + id });
const shrinking = (id) => ({ height: Math.max(20, 330 - 3 * id) });

/** Waits until a scroll position has moved, and then come to rest. */
async function restOf(scroller) {
  const start = scroller.scrollTop;
  await until(() => scroller.scrollTop !== start);
  let [last, quiet] = [NaN, 0];
  await until(
    () => {
      quiet = scroller.scrollTop === last ? quiet + 1 : 0;
      last = scroller.scrollTop;
      return quiet > 15;
    },
    'the scroll to end',
    15_000,
  );
}

describe('a chat above a composer', () => {
  for (const order of ['add resize', 'resize add', 'add wait resize', 'resize wait add']) {
    it(`goes on following through: ${order}`, async () => {
      await addFeatures('chat');
      const view = await mount({
        parentStyle: 'display: flex; flex-direction: column; height: 600px',
        style: 'flex: 1; height: auto',
        stickToEnd: true,
        cell: makeCell(),
        items: unevenRows(200),
      });
      const composer = view.parentNode.appendChild(block(100));
      for (const height of [40, 160, 40]) {
        await still(view, 3);
        const steps = {
          add: () => void (view.items = unevenRows(view.items.length + 1)),
          resize: () => void (composer.style.height = `${height}px`),
          wait: painted,
        };
        for (const step of order.split(' ')) if (steps[step]()) await painted();
        await still(view, 3);
        expect(boxOf(view, view.items.length - 1)?.bottom).to.be.closeTo(600 - height, 1);
      }
    });
  }

  it('goes on following while the composer measures its text', async () => {
    await addFeatures('chat');
    const view = await mount({
      parentStyle: 'display: flex; flex-direction: column; height: 600px',
      style: 'flex: 1; height: auto',
      stickToEnd: true,
      cell: makeCell(),
      items: unevenRows(200),
    });
    const composer = view.parentNode.appendChild(document.createElement('textarea'));
    composer.style.cssText = 'flex: none; height: 150px; box-sizing: border-box';
    composer.addEventListener('input', () => {
      composer.style.height = '0';
      composer.style.height = `${Math.max(150, composer.scrollHeight)}px`;
    });
    await still(view, 3);
    composer.focus();
    await sendKeys({ type: 'Hi' });
    view.items = unevenRows(201);
    await still(view);
    expect(boxOf(view, 200)?.bottom).to.be.closeTo(450, 1);
  });
});

describe('a view that the page scrolls', () => {
  it('leaves the page at the top when a carousel above it gets its height', async () => {
    await addFeatures('html', 'paging');
    const slides = '<div style="height: 240px">Slide</div>'.repeat(3);
    const parent = await fixture(
      `<div><ss-collection-view defer-hydration direction="horizontal" controls>${slides}</ss-collection-view><ss-collection-view defer-hydration></ss-collection-view></div>`,
    );
    const view = parent.lastChild;
    await painted();
    Object.assign(view, { cell: makeCell(), items: unevenRows(200) });
    for (const each of parent.children) each.removeAttribute('defer-hydration');
    await still(view);
    expect([scrollY, boxOf(view, 0).top]).to.eql([0, 240]);
  });

  // WebKit has no scroll anchoring, so there a neighbour moves everything on the page.
  if (engine !== 'webkit') {
    it('keeps the reader in place when a neighbour above it grows', async () => {
      const view = await mount({ style: 'height: auto', cell: makeCell(), items: unevenRows(500) });
      const banner = view.parentNode.insertBefore(block(10), view);
      await view.scrollToItem(at(200));
      await still(view);
      banner.style.height = '300px';
      await still(view);
      expect(boxOf(view, 200).top).to.be.closeTo(0, 1);
    });
  }

  for (const [name, heightOf] of Object.entries({ longer: growing, shorter: shrinking })) {
    for (const way of ['scrollIntoView', 'a link']) {
      it(`lets ${way} reach a footer, past rows that get ${name}`, async () => {
        const view = await mount({
          style: 'height: auto',
          cell: makeCell(),
          items: rows(300, 0, heightOf),
        });
        const [link, footer] = [
          Object.assign(document.createElement('a'), { href: '#footer', textContent: 'Down' }),
          block(3000),
        ];
        footer.id = 'footer';
        view.before(link);
        view.after(footer);
        await still(view);
        document.documentElement.style.scrollBehavior = 'smooth';
        afterTest(() => {
          document.documentElement.style.scrollBehavior = '';
          history.replaceState(null, '', location.pathname + location.search);
          window.scrollTo(0, 0);
        });
        const rest = restOf(document.scrollingElement);
        if (way === 'a link') await sendMouse({ type: 'click', position: middleOf(link) });
        else footer.scrollIntoView({ behavior: 'smooth' });
        await rest;
        expect(footer.getBoundingClientRect().top).to.be.closeTo(0, 1);
        window.scrollBy({ top: -300, behavior: 'instant' });
        await still(view);
        expect(boxOf(view, 299).bottom).to.be.closeTo(300, 1);
      });
    }
  }

  it('passes every row under the wheel, however wrong its estimate', async () => {
    const Cell = makeCell();
    const view = await mount({
      style: 'height: auto',
      cell: Cell,
      items: rows(70, 0, (id) => ({ height: id < 45 ? 30 : 300 })),
    });
    while (!boxOf(view, 69)) await wheel({ x: 100, y: 300, deltaY: 400 });
    expect([...new Set(Cell.calls('willDisplay'))]).to.have.members(range(0, 70));
  });
});

if ('onscrollend' in window) {
  describe('a view that scrolls itself', () => {
    it("lets the browser's smooth scroll reach the last row, and the first again", async () => {
      const view = await mount({ cell: makeCell(), items: rows(300, 0, growing) });
      for (const [top, id, edge, place] of [
        [view.viewport.scrollHeight, 299, 'bottom', 400],
        [0, 0, 'top', 0],
      ]) {
        const rest = restOf(view.viewport);
        view.viewport.scrollTo({ top, behavior: 'smooth' });
        await rest;
        expect(boxOf(view, id)?.[edge]).to.be.closeTo(place, 1);
      }
    });
  });
}

describe('a view in another document', () => {
  class StyledCell extends LitElement {
    static properties = { data: {} };
    static styles = css`
      div {
        height: 50px;
      }
    `;

    configure(data) {
      this.data = data;
      this.dataset.id = data.id;
    }

    render() {
      return html`<div>${this.data.id}</div>`;
    }
  }
  customElements.define('styled-cell', StyledCell);

  it('keeps its styles, its place and its keys, there and back', async () => {
    await addFeatures('selection');
    const page = await openFrame();
    const view = await mount({ cell: StyledCell, items: rows(1000), selection: 'single' });
    const home = view.parentNode;
    await view.scrollToItem(at(100));
    for (const [parent, first] of [
      [page.body, 100],
      [home, 500],
    ]) {
      parent.append(view);
      await still(view, 3);
      expect(idsOnScreen(view)).to.eql(range(first, first + 8));
      view.style.height = '500px';
      await until(() => idsOnScreen(view).length === 10);
      view.style.height = '400px';
      await view.scrollToItem(at(500));
      await still(view, 3);
      expect(idsOnScreen(view)).to.eql(range(500, 508));
      view.clearSelection();
      await sendMouse({
        type: 'click',
        position: middleOf(boxOf(view, 502).element).map(
          (value, axis) =>
            value + (axis && parent !== home ? page.defaultView.frameElement.offsetTop : 0),
        ),
      });
      for (const press of ['ArrowDown', 'Enter']) await sendKeys({ press });
      expect(view.selectedItems.map(({ id }) => id)).to.eql([503]);
    }
  });

  it("is scrolled by that document's page, and can be connected there first", async () => {
    const page = await openFrame();
    const view = Object.assign(document.createElement('ss-collection-view'), {
      cell: StyledCell,
      items: rows(1000),
    });
    page.body.append(view);
    await view.updateComplete;
    page.defaultView.scrollTo(0, 5000);
    await until(() => view.cellAt(at(100))?.getBoundingClientRect().top === 0);
    expect([view.visibleItems.length, scrollY]).to.eql([10, 0]);
  });

  it('can be dragged there as a carousel', async () => {
    await addFeatures('paging');
    const page = await openFrame();
    const view = await carousel('paging');
    page.body.append(view);
    await still(view, 3);
    await sendMouse({ type: 'move', position: [350, 100] });
    await sendMouse({ type: 'down' });
    for (const x of [300, 200, 80]) await sendMouse({ type: 'move', position: [x, 100] });
    await sendMouse({ type: 'up' });
    await until(() => idsOnScreen(view).join() === '1');
  });
});

describe('a clone of a view', () => {
  it("has none of the original's cells, and shows its own data", async () => {
    const cell = defineCell(uniqueTag(), { size: () => ({ height: 50 }), render: ({ id }) => id });
    const view = await mount({ cell, items: rows(100) });
    const clone = view.parentNode.appendChild(view.cloneNode(true));
    view.parentNode.insertAdjacentHTML('beforeend', view.outerHTML);
    await clone.updateComplete;
    expect([clone.children.length, clone.nextSibling.children.length]).to.eql([0, 0]);
    Object.assign(clone, { cell: fixedCell(), items: rows(3, 7) });
    await clone.updateComplete;
    expect(idsOnScreen(clone)).to.eql([7, 8, 9]);
  });

  it("has the original's authored children, as their author wrote them", async () => {
    await addFeatures('html', 'paging');
    const children = range(0, 4)
      .map((id) => `<div data-id="${id}" style="width: 100%; height: 90px"></div>`)
      .join('');
    const view = await carousel('paging', { children });
    await view.moveToPage(2, { animated: false });
    const clone = view.cloneNode(true);
    clone.setAttribute('direction', 'vertical');
    clone.removeAttribute('paging');
    clone.style.height = '400px';
    view.replaceWith(clone);
    await clone.updateComplete;
    expectSeamless(clone, { fills: false });
    expect(
      onScreen(clone).map(({ id, element }) => [id, element.inert, element.getAttribute('role')]),
    ).to.eql(range(0, 4).map((id) => [id, false, 'listitem']));
  });
});
