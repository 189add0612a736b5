import { expect } from '@open-wc/testing';
import '../../../src/features/paging/index.js';
import {
  carousel,
  centred,
  drag,
  moveEvents,
  recordPages,
  slideCell,
} from '../../support/carousel.js';
import {
  can,
  resetMouse,
  sendKeys,
  sendMouse,
  swipe,
  touch,
  wheel,
} from '../../support/commands.js';
import {
  focused,
  idsOnScreen,
  isShown,
  middleOf,
  part,
  parts,
  record,
  still,
  until,
} from '../../support/view.js';

afterEach(() => resetMouse());

const settledOn = (log, page) =>
  until(() => log.at(-1) === `did-appear ${page}`, `page ${page} after ${log}`);

const linkCell = () =>
  slideCell(1, {
    show(cell, { id }) {
      cell.innerHTML = `<a href="#slide-${id}" style="display: block; height: 100%">${id}</a>`;
    },
  });

for (const dir of ['ltr', 'rtl']) {
  // A finger or a mouse moves against the reading direction to go forward.
  const forward = dir === 'rtl' ? 1 : -1;

  describe(`turning pages by hand (${dir})`, () => {
    it('turns with a mouse drag past halfway, and follows the mouse on the way', async () => {
      const view = await carousel('paging', { dir });
      const log = recordPages(view);
      await drag(middleOf(view), [240 * forward, 0], { release: false });
      expect([idsOnScreen(view), log]).to.eql([[0, 1], []]);
      await sendMouse({ type: 'up' });
      await settledOn(log, 1);
      expect([centred(view), log]).to.eql([1, moveEvents(0, 1)]);
    });

    it('springs back from a short drag, with no events', async () => {
      const view = await carousel('infinite', { dir });
      const log = recordPages(view);
      await drag(middleOf(view), [-120 * forward, 0]);
      await until(() => centred(view) === 0);
      await still(view);
      expect([centred(view), log]).to.eql([0, []]);
    });

    it('does not follow a link that a drag ends on, but does on a click', async () => {
      const view = await carousel('paging', { dir, cell: linkCell() });
      const followed = [];
      view.addEventListener(
        'click',
        (event) => (event.preventDefault(), followed.push(event.target.hash)),
      );
      const selected = record(view, 'ss-select');
      await drag(middleOf(view), [250 * forward, 0]);
      await until(() => centred(view) === 1);
      expect([followed, selected]).to.eql([[], []]);
      await sendMouse({ type: 'click', position: middleOf(view) });
      expect(followed).to.eql(['#slide-1']);
    });

    it('turns with a sideways wheel', async () => {
      const view = await carousel('infinite', { dir });
      const log = recordPages(view);
      const [x, y] = middleOf(view);
      await wheel({ x, y, deltaX: 260 * forward });
      await settledOn(log, 4);
      expect([centred(view), log]).to.eql([4, moveEvents(0, 4)]);
    });

    it('turns with the keys, and takes the focus along', async () => {
      const view = await carousel('infinite', { dir });
      view.focus();
      await sendKeys({ press: dir === 'rtl' ? 'ArrowRight' : 'ArrowLeft' });
      await until(() => centred(view) === 4 && focused().dataset.id === '4');
      await sendKeys({ press: 'Home' });
      await until(() => centred(view) === 0 && focused().dataset.id === '0');
    });

    if (!can('swipe')) return;

    const swipeBy = (view, dx, options) => {
      const [x, y] = middleOf(view);
      return swipe({ from: [x - dx / 2, y], to: [x + dx / 2, y], ...options });
    };

    it('turns one page for each swipe, round the circle both ways', async () => {
      const view = await carousel('infinite align-center', { dir, count: 3, share: 0.8 });
      const log = recordPages(view);
      let page = 0;
      for (const step of [-1, -1, 1, 1, 1]) {
        const from = page;
        page = (page + step + 3) % 3;
        await swipeBy(view, 220 * forward * step);
        await settledOn(log, page);
        expect([centred(view), view.currentPage, log.splice(0)]).to.eql([
          page,
          page,
          moveEvents(from, page),
        ]);
      }
    });

    it('never runs out under swipes that give it no rest', async () => {
      const view = await carousel('infinite', { dir, count: 2 });
      const shown = record(view, 'ss-will-display');
      for (let step = 0; step < 14; step++) await swipeBy(view, 340 * forward, { steps: 4 });
      await still(view);
      expect(shown.length).to.be.at.least(12);
      await until(() => centred(view) === view.currentPage);
    });

    it('springs back from a touch that rests, with no events', async () => {
      const view = await carousel('paging', { dir });
      const log = recordPages(view);
      const [x, y] = middleOf(view);
      await touch({ type: 'start', x, y });
      for (const dx of [30, 150, 260, 150, 40, 39]) {
        await touch({ type: 'move', x: x + dx * forward, y });
        await still(view, 8);
      }
      await touch({ type: 'end', x, y });
      await until(() => centred(view) === 0);
      await still(view);
      expect(log).to.eql([]);
    });

    it('rewinds on a swipe past the end when looping', async () => {
      const view = await carousel('looping', { dir, attributes: { 'current-page': 4 } });
      const log = recordPages(view);
      await swipeBy(view, 200 * forward);
      await settledOn(log, 0);
      expect(centred(view)).to.equal(0);
    });

    it('leaves a vertical swipe to the page', async () => {
      const view = await carousel('infinite', { dir, parentStyle: 'padding: 200px 0 3000px' });
      const [x, y] = middleOf(view);
      await swipe({ from: [x, y + 80], to: [x + 10, y - 80], hold: true });
      await until(() => window.scrollY > 100);
      window.scrollTo(0, 0);
      expect([view.currentPage, centred(view)]).to.eql([0, 0]);
    });
  });
}

describe('controls', () => {
  const click = (element) => sendMouse({ type: 'click', position: middleOf(element) });

  for (const dir of ['ltr', 'rtl']) {
    it(`have previous, next and a dot for each page (${dir})`, async () => {
      const view = await carousel('controls', { dir, count: 4 });
      expect(middleOf(part(view, 'next'))[0] > middleOf(view)[0]).to.equal(dir === 'ltr');
      expect(part(view, 'previous').getAttribute('aria-disabled')).to.equal('true');
      await click(part(view, 'next'));
      await until(() => centred(view) === 1);
      await click(parts(view, 'dot')[3]);
      await until(() => centred(view) === 3);
      expect(part(view, 'current-dot').getAttribute('aria-label')).to.equal('4 of 4');
      await click(part(view, 'previous'));
      await until(() => centred(view) === 2);
      expect(isShown(part(view, 'pause'))).to.equal(false);
    });
  }

  it('stay usable with 1,000 pages', async () => {
    const view = await carousel('controls', { count: 1000, attributes: { 'current-page': 500 } });
    const dots = parts(view, 'dot');
    expect(dots.length).to.be.below(10);
    expect(part(view, 'dots').offsetWidth).to.be.below(400);
    expect(part(view, 'counter').textContent).to.equal('501 / 1000');
    await click(dots.at(-1));
    await until(() => centred(view) === 504);
  });

  it('can be translated and given icons', async () => {
    const labels = { next: 'Weiter', page: (position, count) => `${position} von ${count}` };
    const view = await carousel('controls', { labels, children: '<b slot="next-icon">»</b>' });
    expect(
      ['next', 'previous', 'current-dot'].map((name) =>
        part(view, name).getAttribute('aria-label'),
      ),
    ).to.eql(['Weiter', 'Previous slide', '1 von 5']);
    expect(middleOf(view.querySelector('b'))[0]).to.be.closeTo(middleOf(part(view, 'next'))[0], 1);
  });

  it('keep off-screen slides out of the tab order', async () => {
    const view = await carousel('infinite', { cell: linkCell() });
    const after = view.parentElement.appendChild(document.createElement('button'));
    view.focus();
    await sendKeys({ press: 'Tab' });
    expect(focused().hash).to.equal('#slide-0');
    await sendKeys({ press: 'Tab' });
    expect([focused() === after, centred(view)]).to.eql([true, 0]);
  });
});
