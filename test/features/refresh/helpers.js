import '../../../src/features/refresh/index.js';
import { sendMouse, touch } from '../../support/commands.js';
import { boxOf, deferred, fixedCell, mount, rows, until } from '../../support/view.js';

/** A list whose every refresh is put in `requests`, for the test to resolve or reject. */
export async function mountRefreshable(options) {
  const view = await mount({ cell: fixedCell(), items: rows(100), ...options });
  const requests = [];
  const remove = view.onRefresh((request) => {
    requests.push({ ...request, ...deferred() });
    return requests.at(-1).promise;
  });
  await view.updateComplete;
  return { view, requests, remove };
}

export const topOf = (view, id) => boxOf(view, id)?.top;

export const restsAt = (view, id, top) =>
  until(() => Math.abs(topOf(view, id) - top) < 0.5, `${id} at ${top}`);

export const finger = {
  press: ([x, y]) => touch({ type: 'start', x, y }),
  move: ([x, y]) => touch({ type: 'move', x, y }),
  release: () => touch({ type: 'end' }),
};

export const mouse = {
  async press(position) {
    await sendMouse({ type: 'move', position });
    await sendMouse({ type: 'down' });
  },
  move: (position) => sendMouse({ type: 'move', position }),
  release: () => sendMouse({ type: 'up' }),
};

/** Presses and moves, and does not let go. */
export async function drag(pointer, [x, y], across, down) {
  await pointer.press([x, y]);
  for (const share of [1 / 3, 2 / 3, 1]) {
    await pointer.move([Math.round(x + across * share), Math.round(y + down * share)]);
  }
}
