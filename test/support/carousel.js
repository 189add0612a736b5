import { sendMouse } from './commands.js';
import {
  afterTest,
  makeCell,
  mount,
  nextFrame,
  onScreen,
  painted,
  rows,
  windowOf,
} from './view.js';

/** Slides that take a share of the viewport's width. */
export const slideCell = (share = 1, options = {}) =>
  makeCell({ size: (_, { width }) => ({ width: width * share, height: 200 }), ...options });

/** Logs page events as `will-appear 1`, by index. */
export function recordPages(target, describe = ({ index }) => index) {
  const log = [];
  for (const name of ['will-appear', 'did-appear', 'will-disappear', 'did-disappear']) {
    const listener = ({ detail }) => log.push(`${name} ${describe(detail)}`);
    target.addEventListener(`ss-page-${name}`, listener);
    afterTest(() => target.removeEventListener(`ss-page-${name}`, listener));
  }
  return log;
}

export const moveEvents = (a, b) => [
  `will-disappear ${a}`,
  `will-appear ${b}`,
  `did-disappear ${a}`,
  `did-appear ${b}`,
];

/** A horizontal view, 400 × 200, with the attributes that are named. */
export function carousel(flags, { count = 5, share = 1, attributes, style = '', ...options } = {}) {
  const named = Object.fromEntries(
    flags
      .split(' ')
      .filter(Boolean)
      .map((flag) => [flag, '']),
  );
  return mount({
    style: `height: 200px; margin: 0 200px; ${style}`,
    attributes: { direction: 'horizontal', ...named, ...attributes },
    ...(!options.children?.includes('data-id') && { cell: slideCell(share), items: rows(count) }),
    ...options,
  });
}

/** The id of the slide in the middle of the view, if it is exactly there. */
export function centred(view) {
  const { width } = windowOf(view);
  return onScreen(view).find(({ start, end }) => Math.abs(start + end - width) < 2)?.id;
}

/** Drags with the mouse. With `rest`, it stops before letting go, so that it is no flick. */
export async function drag([x, y], [dx, dy], { rest = true, release = true } = {}) {
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  for (const share of [0.25, 0.5, 0.75, 1]) {
    await sendMouse({
      type: 'move',
      position: [Math.round(x + dx * share), Math.round(y + dy * share)],
    });
  }
  for (const end = performance.now() + 120; rest && performance.now() < end;) await nextFrame();
  if (release) await sendMouse({ type: 'up' });
  await painted();
}

/** Takes over timers of half a second to ten seconds, so that a test decides when they run. */
export function holdTimers() {
  const { setTimeout: set, clearTimeout: clear } = window;
  const pending = new Map();
  let nextId = -1;
  window.setTimeout = (callback, delay, ...rest) => {
    if (!(delay >= 500 && delay <= 10_000)) return set(callback, delay, ...rest);
    pending.set(nextId, { callback, delay });
    return nextId--;
  };
  window.clearTimeout = (id) => pending.delete(id) || clear(id);
  afterTest(() => Object.assign(window, { setTimeout: set, clearTimeout: clear }));
  return {
    get delays() {
      return [...pending.values()].map(({ delay }) => delay);
    },
    get ids() {
      return [...pending.keys()];
    },
    fire() {
      for (const [id, { callback }] of [...pending]) pending.delete(id) && callback();
    },
  };
}
