import { painted, rows, until } from './view.js';

/**
 * A server of `pages` pages of `size` rows, with ids from 0. `asked` lists its requests.
 * With `cursors`, only a cursor finds a page. `hold` may return a promise to wait for, or throw.
 */
export function feedServer({ pages = 50, size = 20, cursors = false, row = rows } = {}) {
  const server = { asked: [], hold: () => {} };
  async function answer(side, number, { cursor, signal }) {
    server.asked.push(`${side} ${cursors ? (cursor?.at ?? 'start') : number}`);
    const page = cursors ? (cursor?.at ?? 1) : number;
    await server.hold(side, page, signal);
    const items = row(size, (page - 1) * size);
    if (!cursors) return { items, hasNext: page < pages, hasPrevious: page > 1 };
    const to = (at) => (at >= 1 && at <= pages ? { at } : null);
    return { items, next: to(page + 1), previous: to(page - 1) };
  }
  server.serve = (view, sides = ['next', 'previous']) => {
    if (sides.includes('next')) view.onNextRequest((it) => answer('next', it.nextPage, it));
    if (sides.includes('previous')) {
      view.onPreviousRequest((it) => answer('previous', it.previousPage, it));
    }
    return view;
  };
  return server;
}

export async function idle(view) {
  await painted();
  await until(async () => (await view.updateComplete) && !view.loading, 'loading to end');
}

/** Scrolls a step at a time, as each page arrives, until a condition holds. */
export async function scrollUntil(view, step, condition) {
  await until(
    async () => {
      await idle(view);
      if (condition()) return true;
      view.viewport.scrollTop += step;
    },
    String(condition),
    15_000,
  );
}
