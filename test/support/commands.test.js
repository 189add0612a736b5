import { expect, fixture, html, waitUntil } from '@open-wc/testing';
import {
  accessibilityTree,
  can,
  collectGarbage,
  sendKeys,
  sendMouse,
  setMedia,
  setViewport,
  swipe,
  touch,
  wheel,
} from './commands.js';

const until = (condition) => waitUntil(condition, `${condition}`, { timeout: 10_000 });

const scroller = () =>
  fixture(html`
    <div style="width: 400px; height: 400px; overflow: scroll">
      <div style="width: 9000px; height: 9000px"></div>
    </div>
  `);

describe('the test page', () => {
  it('is 1000 by 900 and in the foreground', async () => {
    await until(() => innerWidth === 1000);
    expect(innerHeight).to.equal(900);
    expect(document.visibilityState).to.equal('visible');
  });

  it('has scrollbars that take up room', async () => {
    expect((await scroller()).clientWidth).to.be.below(400);
  });

  it('runs the production build of Lit', () => {
    expect(window.litHtmlVersions).to.have.length(1);
    expect(window.litIssuedWarnings).to.equal(undefined);
  });

  it('takes clicks and keys', async () => {
    const input = await fixture(html`<input style="width: 200px; height: 40px" />`);
    await sendMouse({ type: 'click', position: [20, 20] });
    await sendKeys({ type: 'Oslo' });
    await sendKeys({ press: 'Backspace' });
    expect(input.value).to.equal('Osl');
  });

  it('holds one key while another is pressed', async () => {
    const row = await fixture(html`<p><input /><input /></p>`);
    row.lastElementChild.focus();
    await sendKeys({ down: 'Shift' });
    await sendKeys({ press: 'Tab' });
    await sendKeys({ up: 'Shift' });
    expect(document.activeElement).to.equal(row.firstElementChild);
  });

  it('can be resized', async () => {
    await setViewport({ width: 600, height: 500 });
    await until(() => innerWidth === 600);
    expect(innerHeight).to.equal(500);
    await setViewport({ width: 1000, height: 900 });
  });

  it('scrolls by the distance of a wheel step', async () => {
    const box = await scroller();
    await wheel({ x: 100, y: 100, deltaY: 100 });
    await until(() => box.scrollTop === 100);
    expect(box.scrollLeft).to.equal(0);
  });

  if (can('touch')) {
    it('scrolls under a finger', async () => {
      const box = await scroller();
      await touch({ type: 'start', x: 300, y: 100 });
      for (const x of [250, 200, 150]) await touch({ type: 'move', x, y: 100 });
      await until(() => box.scrollLeft > 100);
      await touch({ type: 'end' });
      expect(box.scrollTop).to.equal(0);
    });
  }

  if (can('swipe')) {
    it('stops where a held swipe ends', async () => {
      const box = await scroller();
      const ended = new Promise((resolve) => box.addEventListener('scrollend', resolve));
      await swipe({ from: [100, 350], to: [100, 50], hold: true });
      await ended;
      expect(box.scrollTop).to.be.within(250, 300);
    });

    it('flings on after a quick swipe', async () => {
      const box = await scroller();
      await swipe({ from: [100, 350], to: [100, 50] });
      await until(() => box.scrollTop > 400);
      expect(box.scrollLeft).to.equal(0);
    });
  }

  if (can('setMedia')) {
    it('follows emulated preferences, and drops them again', async () => {
      const query = '(prefers-reduced-motion) and (prefers-color-scheme: dark) and (forced-colors)';
      await setMedia({ reducedMotion: 'reduce', colorScheme: 'dark', forcedColors: 'active' });
      expect(matchMedia(query).matches).to.equal(true);
      await setMedia();
      expect(matchMedia(query).matches).to.equal(false);
    });
  }

  if (can('collectGarbage')) {
    it('collects an element that nothing holds', async () => {
      const reference = new WeakRef(document.createElement('div'));
      await collectGarbage();
      expect(reference.deref()).to.equal(undefined);
    });
  }

  if (can('accessibilityTree')) {
    it('shows what a screen reader is given', async () => {
      await fixture(html`<button aria-expanded="true">Menu</button>`);
      const flatten = (node) => [node, ...node.children.flatMap(flatten)];
      const button = flatten(await accessibilityTree()).find(({ role }) => role === 'button');
      expect(button).to.include({ name: 'Menu', expanded: true });
    });
  }
});
