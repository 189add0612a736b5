import { fireEvent, screen, waitFor } from '@testing-library/dom';
import { defineCell } from 'ss-collection-view';
import 'ss-collection-view/reorder';
import { html } from 'lit';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { ordersFrom } from '../shared/shop';
import { listed, names } from './rows';

afterEach(() => document.querySelector('#plain').remove());

describe('the plain element', () => {
  function mount(markup) {
    document.body.insertAdjacentHTML('beforeend', `<div id="plain">${markup}</div>`);
    return document.querySelector('#plain').firstElementChild;
  }

  it('selects, sends actions, animates and scrolls to an item', async () => {
    const view = mount(
      '<ss-collection-view selection="multiple" animated reorderable columns="2"></ss-collection-view>',
    );
    const onAction = vi.fn();
    view.addEventListener('ss-action', ({ detail }) => onAction(detail.action, detail.id));
    view.cell = defineCell('order-cell', {
      render: ({ name }) => html`${name} <button data-action="buy">Buy</button>`,
    });
    view.items = ordersFrom(0, 1000);
    await view.updateComplete;
    const [first, second] = screen.getAllByRole('gridcell');
    fireEvent.click(first);
    second.shadowRoot.querySelector('button').click();
    expect(view.selectedItems.map(({ id }) => id)).toEqual([0]);
    expect(onAction.mock.calls).toEqual([['buy', 1]]);

    view.deleteItem({ section: 0, item: 0 });
    await view.scrollToItem({ section: 0, item: 500 }, { behavior: 'smooth' });
    expect(view.cellAt({ section: 0, item: 500 }).shadowRoot.textContent).toContain('Order 501');
  });

  it('turns the pages of authored children', async () => {
    const view = mount(
      '<ss-collection-view direction="horizontal" infinite auto-rolling controls><p>One</p><p>Two</p><p>Three</p></ss-collection-view>',
    );
    const pages = [];
    view.addEventListener('ss-page-did-appear', ({ detail }) => pages.push(detail.index));
    await view.updateComplete;
    view.shadowRoot.querySelector('[part~=next]').click();
    await waitFor(() => expect(pages).toEqual([0, 1]));
  });

  it('fills a template, and loads the next page', async () => {
    const view = mount(
      '<ss-collection-view has-next><template><p data-bind="name"></p></template></ss-collection-view>',
    );
    view.onNextRequest(({ nextPage }) => ({
      hasNext: nextPage < 2,
      items: ordersFrom(nextPage * 3, 3),
    }));
    await waitFor(() => expect(listed()).toEqual(names(3, 6)));
  });
});
