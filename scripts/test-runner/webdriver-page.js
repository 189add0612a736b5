import { Key } from 'webdriverio';

const BUTTONS = { left: 0, middle: 1, right: 2 };

/** From a name such as `ArrowDown`, `ShiftLeft` or `KeyA` to the character WebDriver wants. */
function keyValue(name) {
  const base = name.replace(/^(Shift|Control|Alt|Meta)(Left|Right)$/, '$1');
  if (base === 'Meta') return Key.Command;
  // WebDriver's own "Enter" is the one on the number pad.
  if (base === 'Enter') return Key.Return;
  const value = Key[base] ?? base.replace(/^(?:Key|Digit)(.)$/, (_, key) => key.toLowerCase());
  if ([...value].length !== 1) throw new Error(`WebDriver has no key named "${name}".`);
  return value;
}

/** The part of Puppeteer's `Page` that the test runner's input commands use, over WebDriver. */
export function webdriverPage(driver) {
  const perform = (type, actions, id = type) => driver.performActions([{ type, id, actions }]);
  const keyDown = (name) => ({ type: 'keyDown', value: keyValue(name) });
  const keyUp = (name) => ({ type: 'keyUp', value: keyValue(name) });
  const stroke = (name) => [keyDown(name), keyUp(name)];
  const button = (type, options) => ({ type, button: BUTTONS[options?.button ?? 'left'] });
  let position = { x: 0, y: 0 };
  let turns = 0;

  const keyboard = {
    down: (name) => perform('key', [keyDown(name)]),
    up: (name) => perform('key', [keyUp(name)]),
    press: (name) => perform('key', stroke(name)),
    type: (text) => perform('key', [...text].flatMap(stroke)),
  };

  const mouse = {
    move(x, y) {
      position = { x: Math.round(x), y: Math.round(y) };
      return perform('pointer', [{ type: 'pointerMove', duration: 0, ...position }]);
    },
    down: (options) => perform('pointer', [button('pointerDown', options)]),
    up: (options) => perform('pointer', [button('pointerUp', options)]),
    async click(x, y, options) {
      await mouse.move(x, y);
      await perform('pointer', [button('pointerDown', options), button('pointerUp', options)]);
    },
    // WebKit sends only the difference from the same wheel's last turn, so each gets a new wheel.
    wheel: (deltas) =>
      perform('wheel', [{ type: 'scroll', ...position, ...deltas }], `wheel-${turns++}`),
    async reset() {
      await driver.releaseActions();
      await mouse.move(0, 0);
    },
  };

  async function setViewport({ width, height }) {
    // WebDriver sizes the window, toolbar included.
    const [innerWidth, innerHeight] = await driver.execute('return [innerWidth, innerHeight]');
    const outer = await driver.getWindowRect();
    await driver.setWindowSize(
      width + outer.width - innerWidth,
      height + outer.height - innerHeight,
    );
    await driver.waitUntil(
      () => driver.execute(`return innerWidth === ${width} && innerHeight === ${height}`),
      { interval: 20, timeoutMsg: `The window would not resize to ${width} by ${height}.` },
    );
  }

  return { keyboard, mouse, setViewport, screenshot: () => driver.takeScreenshot() };
}
