import { expect } from '@open-wc/testing';
import { can, collectGarbage } from '../../support/commands.js';
import { afterTest, boxOf, painted, range, still, until } from '../../support/view.js';
import {
  below,
  dragMouse,
  finger,
  grab,
  isClean,
  letGo,
  longPress,
  mountReorderable,
  moveMouse,
  order,
  pointIn,
  press,
} from './helpers.js';

/** The listeners on the window, and the frames, that are asked for from now on and not given up. */
function watchForLeftovers() {
  const { addEventListener, requestAnimationFrame } = window;
  const listeners = [];
  const leftovers = {
    frames: 0,
    get listeners() {
      return listeners.filter(({ signal }) => !signal?.aborted).map(({ name }) => name);
    },
  };
  window.addEventListener = (name, listener, options) => {
    if (new Error().stack.includes('/src/')) listeners.push({ name, signal: options?.signal });
    addEventListener(name, listener, options);
  };
  window.requestAnimationFrame = (callback) => {
    if (new Error().stack.includes('/src/')) leftovers.frames++;
    return requestAnimationFrame(callback);
  };
  afterTest(() => Object.assign(window, { addEventListener, requestAnimationFrame }));
  return leftovers;
}

const starts = {
  async mouse(view) {
    await grab(pointIn(view, 1));
    await moveMouse([300, 498]);
  },
  async keyboard(view) {
    boxOf(view, 1).element.focus();
    await press('Alt+ArrowDown');
  },
  ...(can('touch') && { touch: (view) => longPress(view, pointIn(view, 1)) }),
};

const ends = {
  'the view is removed': (view) => view.remove(),
  'reorderable is switched off': (view) => (view.reorderable = false),
  'the view is hidden': (view) => (view.hidden = true),
};

for (const [input, start] of Object.entries(starts)) {
  describe(`a ${input} drag`, () => {
    for (const [cause, end] of Object.entries(ends)) {
      it(`leaves nothing behind when ${cause}`, async () => {
        const view = await mountReorderable({ count: 100 });
        const leftovers = watchForLeftovers();
        await start(view);
        expect(isClean(view)).to.equal(false);
        end(view);
        await until(() => isClean(view));
        await still(view);
        leftovers.frames = 0;
        await still(view);
        expect(leftovers.frames).to.equal(0);
        if (!view.isConnected) expect(leftovers.listeners).to.eql([]);
        if (input === 'touch') await finger('end');
        else await (input === 'mouse' ? letGo() : press('Enter'));
        await painted();
        expect([order(view), leftovers.listeners]).to.eql([[range(0, 100)], []]);
      });
    }
  });
}

describe('a reorderable view', () => {
  it('stops and starts with the attribute, and after a move to another parent', async () => {
    const view = await mountReorderable({
      count: 3,
      style: '-webkit-user-select: none; user-select: none',
    });
    view.reorderable = false;
    await view.updateComplete;
    await dragMouse(pointIn(view, 0), below(view, 1));
    expect(order(view)).to.eql([[0, 1, 2]]);
    view.setAttribute('reorderable', '');
    view.parentNode.appendChild(document.createElement('div')).append(view);
    await view.updateComplete;
    await dragMouse(pointIn(view, 0), below(view, 1));
    expect(order(view)).to.eql([[1, 0, 2]]);
  });

  if (can('collectGarbage')) {
    it('can be collected after it is removed in the middle of a drag', async () => {
      async function dragAndRemove() {
        const view = await mountReorderable();
        await grab(pointIn(view, 1));
        view.remove();
        return new WeakRef(view);
      }
      const reference = await dragAndRemove();
      await letGo();
      await moveMouse([0, 0]);
      await until(async () => {
        await collectGarbage();
        return !reference.deref();
      }, 'the view to be collected');
    });
  }
});
