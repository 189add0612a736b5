import { screen, waitFor } from '@testing-library/dom';
import userEvent from '@testing-library/user-event';
import { expect, it } from 'vitest';
import { ordersFrom } from '../shared/shop';

export const names = (first, count) => ordersFrom(first, count).map(({ name }) => name);
export const listed = () => screen.getAllByRole('listitem').map((row) => row.textContent.trim());

/** What an app's own tests would ask, in any framework. */
export function testRows(render) {
  it('has the first rows at once, hears clicks, and follows changes in order', async () => {
    render('list');
    expect(screen.getAllByText(/^Order \d+$/)).toHaveLength(20);
    await document.querySelector('#orders').updateComplete;
    await userEvent.click(screen.getByText('Order 3'));
    await waitFor(() => expect(document.querySelector('#selected').textContent).toBe('Order 3'));
    await userEvent.click(screen.getByText('Add order'));
    await waitFor(() => expect(listed()).toEqual(names(-1, 20)));
  });

  it('has the first rows of each section', async () => {
    render('shop');
    await screen.findByRole('heading', { name: 'For you 0' });
    await waitFor(() =>
      expect(screen.getAllByRole('link', { hidden: true })).toHaveLength(4 + 24 + 24),
    );
  });
}
