import { ReactiveElement } from '@lit/reactive-element';
import { expect, fixture } from '@open-wc/testing';
import { css, html, LitElement } from 'lit';
import { CollectionControllerMixin } from '../../src/index.js';
import { moveEvents, recordPages, slideCell } from '../support/carousel.js';
import { sendMouse } from '../support/commands.js';
import { fixedCell, idsOnScreen, isShown, range, rows, until } from '../support/view.js';

describe('CollectionControllerMixin', () => {
  it('gives a plain ReactiveElement diffing, auto-rolling and page events', async () => {
    customElements.define(
      'offer-strip',
      class extends CollectionControllerMixin(ReactiveElement) {},
    );
    await sendMouse({ type: 'move', position: [900, 600] });
    const strip = await fixture(
      '<offer-strip direction="horizontal" style="width: 300px"></offer-strip>',
    );
    const Cell = slideCell();
    const items = rows(2);
    const log = recordPages(strip);
    Object.assign(strip, { cell: Cell, items, autoRolling: true, autoRollingInterval: 0.05 });
    await until(() => log.length === 6);
    expect(log).to.eql(['will-appear 0', 'did-appear 0', ...moveEvents(0, 1)]);
    strip.items = [items[0], { id: 1, text: 'new' }];
    await strip.updateComplete;
    expect(Cell.calls('configure')).to.eql([0, 1, 1]);
    expect(idsOnScreen(strip)).to.eql([1]);
  });

  it('lets a LitElement place the collection in its own template, beside its own slots', async () => {
    class TitledList extends CollectionControllerMixin(LitElement) {
      static properties = { heading: {} };
      static shadowRootOptions = { mode: 'open', delegatesFocus: true };
      static styles = css`
        header {
          flex: 0 0 100px;
        }
      `;
      render() {
        return html`<header>${this.heading}<slot name="tools"></slot></header>
          ${this.collectionRoot}`;
      }
    }
    customElements.define('titled-list', TitledList);
    const list = await fixture(
      '<titled-list heading="Cities" style="height: 300px"><b slot="tools">Sort</b></titled-list>',
    );
    Object.assign(list, { cell: fixedCell(), items: rows(100) });
    await list.updateComplete;
    expect(list.shadowRoot.querySelector('header').textContent).to.equal('Cities');
    expect(isShown(list.querySelector('b'))).to.equal(true);
    expect(idsOnScreen(list)).to.eql(range(0, 4));
  });
});
