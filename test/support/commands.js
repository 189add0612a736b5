// Real input, sent by the browser's driver. Coordinates are CSS pixels in the window.
import { executeServerCommand } from '@web/test-runner-commands';

export { resetMouse, sendKeys, sendMouse, setViewport } from '@web/test-runner-commands';

const description = await executeServerCommand('describe-engine');

/** `'chromium'`, `'firefox'` or `'webkit'`. */
export const { engine } = description;

/** Whether this engine's driver can carry out the command of that name, such as `'swipe'`. */
export function can(name) {
  return description.abilities.includes(name);
}

async function drive(name, options) {
  const { value } = await executeServerCommand('drive', { name, options });
  return value;
}

/** Turns the wheel over a point. The scroll may end after this resolves. */
export async function wheel({ x, y, deltaX = 0, deltaY = 0 }) {
  // The compositor aims the wheel by the last frame that it was given.
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  return drive('wheel', { x, y, deltaX, deltaY });
}

/** One step of a one-finger gesture. `type` is `'start'`, `'move'` or `'end'`. */
export function touch({ type, x, y }) {
  return drive('touch', { type, x, y });
}

/**
 * Drags a finger, one step every 16 ms, and lifts it. It flings unless it first rests for `hold`
 * milliseconds; `hold: true` is long enough.
 */
export function swipe({ from, to, steps = 10, hold = 0 }) {
  const path = Array.from({ length: steps + 1 }, (_, step) =>
    from.map((start, axis) => start + ((to[axis] - start) * step) / steps),
  );
  return drive('swipe', { path, hold: hold === true ? 200 : Number(hold) });
}

/** Emulates user preferences, by their CSS values. One that is left out returns to its default. */
export function setMedia({ reducedMotion, colorScheme, forcedColors } = {}) {
  return drive('setMedia', { reducedMotion, colorScheme, forcedColors });
}

/** What is painted at each `[x, y]`, as `'red,green,blue'`. */
export async function coloursAt(points) {
  const picture = Object.assign(new Image(), {
    src: `data:image/png;base64,${await drive('screenshot')}`,
  });
  await picture.decode();
  const { width, height } = picture;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext(
    '2d',
  );
  context.drawImage(picture, 0, 0);
  return points.map(([x, y]) => context.getImageData(x, y, 1, 1).data.slice(0, 3).join());
}

export async function collectGarbage() {
  await drive('collectGarbage');
}

/** What a screen reader is given: `{role, name, ...states, children}`, in reading order. */
export function accessibilityTree() {
  return drive('accessibilityTree');
}

/** The page's `{nodes, listeners, heapBytes}`. */
export function memory() {
  return drive('memory');
}
