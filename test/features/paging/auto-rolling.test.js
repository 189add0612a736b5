import { expect } from '@open-wc/testing';
import '../../../src/features/paging/index.js';
import { carousel, centred, drag, holdTimers, recordPages } from '../../support/carousel.js';
import { can, sendKeys, sendMouse, setMedia } from '../../support/commands.js';
import {
  afterTest,
  catchWarnings,
  focused,
  middleOf,
  painted,
  part,
  rows,
  still,
  until,
} from '../../support/view.js';

const moveAway = () => sendMouse({ type: 'move', position: [900, 600] });

describe('auto-rolling', () => {
  let timers;
  const isTicking = () => until(() => timers.delays.length === 1, 'a timer');
  const isIdle = () => until(() => timers.delays.length === 0, 'no timer');
  beforeEach(async () => {
    await moveAway();
    timers = holdTimers();
  });

  it('rolls round the circle on its own, with every page announced', async () => {
    const view = await carousel('auto-rolling infinite', {
      count: 3,
      attributes: { 'auto-rolling-interval': '50ms' },
    });
    const log = recordPages(view);
    const appeared = () =>
      log.filter((entry) => entry.startsWith('did-appear')).map((entry) => entry.at(-1));
    await until(() => appeared().length >= 4);
    expect(appeared().slice(0, 4)).to.eql(['1', '2', '0', '1']);
  });

  for (const [value, delay] of [
    [undefined, 3000],
    ['4s', 4000],
    ['1500ms', 1500],
    ['2.5', 2500],
  ]) {
    it(`waits ${delay} ms for an interval of ${value}`, async () => {
      await carousel('auto-rolling', { attributes: value && { 'auto-rolling-interval': value } });
      expect(timers.delays).to.eql([delay]);
    });
  }

  it('warns of a bad interval and of a bare 3000, and keeps rolling', async () => {
    const warnings = catchWarnings();
    const view = await carousel('auto-rolling');
    for (const value of ['soon', '0', '-2']) {
      view.setAttribute('auto-rolling-interval', value);
      expect(warnings.pop()).to.include(value);
    }
    await view.updateComplete;
    expect(timers.delays).to.eql([3000]);
    view.autoRollingInterval = 3000;
    expect(warnings.pop()).to.include('seconds');
  });

  it('stops on the last page when it does not wrap', async () => {
    const view = await carousel('auto-rolling', { count: 2 });
    timers.fire();
    await until(() => centred(view) === 1);
    await isIdle();
  });

  it('stays on its item and keeps its timer when the items change', async () => {
    const view = await carousel('auto-rolling infinite');
    const { ids } = timers;
    view.items = rows(8, -3);
    await painted();
    expect([centred(view), timers.ids]).to.eql([0, ids]);
    timers.fire();
    await until(() => centred(view) === 1);
  });

  it('gives a full interval after a move by hand', async () => {
    const view = await carousel('auto-rolling infinite');
    const { ids } = timers;
    const move = view.moveToNextPage();
    await view.updateComplete;
    expect(timers.delays).to.eql([]);
    await move;
    expect(timers.delays).to.eql([3000]);
    expect(timers.ids).to.not.eql(ids);
  });

  const holds = {
    hover: [(view) => sendMouse({ type: 'move', position: middleOf(view) }), moveAway],
    focus: [(view) => view.focus(), () => focused().blur()],
    'a drag that leaves it': [
      (view) => drag(middleOf(view), [-40, 300], { release: false }),
      () => sendMouse({ type: 'up' }),
    ],
    'being off screen': [
      (view) => (view.style.marginTop = '3000px'),
      (view) => (view.style.marginTop = ''),
    ],
    'being hidden': [(view) => (view.hidden = true), (view) => (view.hidden = false)],
    'being off the page': [
      (view) => (view.home = view.parentElement).replaceChildren(),
      (view) => view.home.append(view),
    ],
    'a background tab': [() => setHidden(true), () => setHidden(false)],
  };
  for (const [name, [hold, release]] of Object.entries(holds)) {
    it(`pauses for ${name}, and does not catch up`, async () => {
      const view = await carousel('auto-rolling infinite');
      await hold(view);
      await isIdle();
      await release(view);
      await isTicking();
      await still(view, 3);
      expect([view.currentPage, timers.delays]).to.eql([0, [3000]]);
    });
  }

  it('has a pause button, first in the tab order, whose play overrides the focus on it', async () => {
    const view = await carousel('auto-rolling infinite controls');
    const live = () => view.shadowRoot.querySelector('[aria-live]').getAttribute('aria-live');
    const before = document.createElement('button');
    view.before(before);
    expect(live()).to.equal('off');
    before.focus();
    await sendKeys({ press: 'Tab' });
    await sendKeys({ press: 'Enter' });
    expect(focused()).to.equal(part(view, 'pause'));
    expect([focused().getAttribute('aria-label'), live()]).to.eql([
      'Start automatic slide show',
      'polite',
    ]);
    await sendKeys({ press: 'Enter' });
    await isTicking();
  });

  it('rolls again after a click on next, once the mouse leaves', async () => {
    const view = await carousel('auto-rolling infinite controls');
    await sendMouse({ type: 'click', position: middleOf(part(view, 'next')) });
    await moveAway();
    await isTicking();
    expect(centred(view)).to.equal(1);
  });

  if (can('setMedia')) {
    it('starts paused when the user prefers reduced motion', async () => {
      await setMedia({ reducedMotion: 'reduce' });
      try {
        const view = await carousel('auto-rolling infinite');
        expect(timers.delays).to.eql([]);
        part(view, 'pause').click();
        await isTicking();
      } finally {
        await setMedia();
      }
    });
  }
});

/** No driver can put a test's own tab in the background and go on running it. */
function setHidden(value) {
  Object.defineProperty(document, 'hidden', { value, configurable: true });
  afterTest(() => delete document.hidden);
  document.dispatchEvent(new Event('visibilitychange'));
}
