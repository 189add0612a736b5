import { expect } from '@open-wc/testing';
import { css, html } from 'lit';
import { defineCell } from '../../../src/core/index.js';
import {
  addFeatures,
  afterTest,
  boxOf,
  catchErrors,
  fixedCell,
  middleOf,
  part,
  rows,
  uniqueTag,
} from '../../support/view.js';
import {
  at,
  below,
  grab,
  letGo,
  mountReorderable,
  moveMouse,
  order,
  pointIn,
  previewOf,
} from './helpers.js';

const leafWith = (root, text) =>
  [...root.querySelectorAll('*')].find(
    (node) => !node.children.length && node.textContent === text,
  );

describe('the drag preview', () => {
  it('looks like a cell with a shadow tree, and runs none of its code', async () => {
    let made = 0;
    const badge = uniqueTag('badge');
    customElements.define(
      badge,
      class extends HTMLElement {
        constructor() {
          super();
          made++;
          this.attachShadow({ mode: 'open' }).innerHTML = '<u>(<slot></slot>)</u>';
        }
      },
    );
    const cell = defineCell(uniqueTag(), {
      size: () => ({ height: 50 }),
      styles: css`
        :host {
          display: flex;
          gap: 30px;
          align-items: center;
          background: rgb(1, 2, 3);
        }
        b {
          color: rgb(200, 100, 50);
          font-size: 21px;
        }
        i::before {
          content: '★';
        }
      `,
      render: ({ id }) =>
        html`<b>Row ${id}</b><i></i><input /><canvas width="4" height="4"></canvas>`,
    });
    const view = await mountReorderable({ cell, items: rows(3) });
    const source = view.cellAt(at(0, 1));
    const { shadowRoot } = source;
    shadowRoot.querySelector('input').value = 'typed';
    shadowRoot.querySelector('canvas').getContext('2d').fillRect(0, 0, 4, 4);
    shadowRoot.append(Object.assign(document.createElement(badge), { textContent: 'new' }));
    await grab(middleOf(shadowRoot.querySelector('b')));

    const preview = previewOf(view);
    const [original, copy] = [shadowRoot.querySelector('b'), leafWith(preview, 'Row 1')];
    const lookOf = (element) => {
      const { color, fontSize, fontWeight } = getComputedStyle(element);
      return [color, fontSize, fontWeight, element.offsetWidth, element.offsetHeight];
    };
    expect(lookOf(copy)).to.eql(lookOf(original));
    expect([preview.offsetWidth, preview.offsetHeight]).to.eql([400, 50]);
    expect(getComputedStyle(preview.firstChild)).to.include({
      backgroundColor: 'rgb(1, 2, 3)',
      opacity: '1',
    });
    expect(preview.textContent).to.equal('Row 1★(new)');
    expect(preview.querySelector('input').value).to.equal('typed');
    const pixel = preview.querySelector('canvas').getContext('2d').getImageData(1, 1, 1, 1).data;
    expect([...pixel]).to.eql([0, 0, 0, 255]);
    expect([made, part(view, 'drag-count')]).to.eql([1, null]);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`follows the pointer out of a parent that clips (${dir})`, async () => {
      const parentStyle = 'width: 600px; overflow: hidden; transform: translate(5px, 5px)';
      const view = await mountReorderable({ dir, parentStyle });
      await grab(pointIn(view, 1));
      await moveMouse([750, 700]);
      expect(middleOf(previewOf(view))).to.eql([750, 700]);
      expect(previewOf(view).parentNode.matches(':popover-open')).to.equal(true);
    });
  }

  it('can be any element, which the page can style and which is no item', async () => {
    await addFeatures('html', 'selection');
    const style = document.head.appendChild(document.createElement('style'));
    afterTest(() => style.remove());
    style.textContent = '.chip { width: 80px; height: 20px }';
    const chip = Object.assign(document.createElement('div'), { className: 'chip' });
    const view = await mountReorderable({
      children: '<p data-id="0" style="height: 50px"></p><p data-id="1" style="height: 50px"></p>',
      selection: 'multiple',
      dragPreview: (items) => Object.assign(chip, { textContent: `${items.length} rows` }),
    });
    view.selectAll();
    await grab(pointIn(view, 1));
    await moveMouse([320, 300]);
    expect([chip.textContent, chip.offsetWidth, middleOf(chip)]).to.eql(['2 rows', 80, [320, 300]]);
    expect([view.viewModel.sections[0].count, part(view, 'drag-count')]).to.eql([2, null]);
    await letGo();
    expect(chip.isConnected).to.equal(false);
  });

  it('is a picture of an element that is on the page already', async () => {
    const view = await mountReorderable({ dragPreview: () => boxOf(view, 4).element });
    await grab(pointIn(view, 1));
    expect([previewOf(view).textContent, boxOf(view, 4).top]).to.eql(['4', 200]);
  });

  it('is the usual one if dragPreview fails', async () => {
    const errors = catchErrors();
    const view = await mountReorderable({
      cell: fixedCell(),
      items: rows(3),
      dragPreview: () => '<b>',
    });
    await grab(pointIn(view, 0));
    expect(previewOf(view).textContent).to.equal('0');
    await moveMouse(below(view, 1));
    await letGo();
    expect(errors.map(({ error, phase }) => [error.message, phase])).to.eql([
      ['<ss-collection-view>: the result of dragPreview must be an element, not "<b>".', 'reorder'],
    ]);
    expect(order(view)).to.eql([[1, 0, 2]]);
  });
});
