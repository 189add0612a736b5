import { expect } from '@open-wc/testing';
import '../../../src/features/paging/index.js';
import { can, sendMouse, setMedia } from '../../support/commands.js';
import {
  at,
  boxOf,
  fixedCell,
  idsOnScreen,
  makeCell,
  middleOf,
  mount,
  onScreen,
  painted,
  part,
  parts,
  record,
  rows,
  still,
  until,
} from '../../support/view.js';

const Row = fixedCell();
const HEIGHTS = [100, 220, 60];
const slides = rows(3, 0, (id) => ({ height: HEIGHTS[id] }));
const carousel = (properties) =>
  mount({
    direction: 'horizontal',
    cell: Row,
    items: rows(10),
    style: 'height: auto',
    ...properties,
  });

async function eachFrame(move, read) {
  const seen = [];
  let isDone = false;
  void move.then(() => (isDone = true));
  while (!isDone) {
    await painted();
    seen.push(read());
  }
  return seen;
}

describe('auto-height', () => {
  const kinds = {
    async view(paging) {
      const view = await carousel({ cell: makeCell(), items: slides, ...paging });
      return [view, () => view.offsetHeight, {}];
    },
    async section(paging) {
      const build = (b) => (
        b.section({ paging }, () => b.cells(slides, makeCell())),
        b.cells(rows(20, 100), Row)
      );
      const view = await mount({ build });
      return [view, () => Math.round(boxOf(view, 100).top), { section: 0 }];
    },
  };
  for (const [name, open] of Object.entries(kinds)) {
    it(`makes a ${name} as tall as its page, by degrees, round a circle`, async () => {
      const [view, height, options] = await open({ autoHeight: true, infinite: true });
      await still(view, 3);
      expect(height()).to.equal(100);
      const growing = await eachFrame(view.moveToNextPage(options), height);
      expect(growing).to.eql(growing.toSorted((a, b) => a - b));
      expect(
        growing.some((it) => it > 100 && it < 220),
        String(growing),
      ).to.equal(true);
      for (const wanted of [220, 60, 100]) {
        await until(() => height() === wanted, `${wanted} px`);
        await view.moveToNextPage(options);
      }
    });
  }
});

describe('effect="fade"', () => {
  const looks = (view) =>
    onScreen(view)
      .map(({ id, left, element }) => [
        id,
        Math.round(left) + 0,
        +(+getComputedStyle(element).opacity).toFixed(1),
      ])
      .sort();

  for (const dir of ['ltr', 'rtl']) {
    it(`follows a drag with both slides in place, past the first, ${dir}`, async () => {
      const view = await carousel({ effect: 'fade', infinite: true, dir });
      const [x] = middleOf(view);
      const sign = dir === 'rtl' ? -1 : 1;
      await sendMouse({ type: 'move', position: [x - sign * 150, 25] });
      await sendMouse({ type: 'down' });
      for (const distance of [20, 150, 290]) {
        await sendMouse({ type: 'move', position: [x + sign * (distance - 150), 25] });
      }
      await painted();
      expect(looks(view)).to.eql([
        [0, 0, 0.3],
        [9, 0, 0.7],
      ]);
      await sendMouse({ type: 'up' });
      await until(() => String(looks(view)) === '9,0,1');
      view.effect = 'slide';
      await view.updateComplete;
      expect(boxOf(view, 9).element.style.opacity).to.equal('');
    });
  }

  if (can('setMedia')) {
    it('turns at once for a reader who wants less motion', async () => {
      await setMedia({ reducedMotion: 'reduce' });
      const view = await carousel({ effect: 'fade' });
      void view.moveToNextPage();
      await painted();
      expect(looks(view)).to.eql([[1, 0, 1]]);
    });
  }
});

describe('per-move', () => {
  for (const [perMove, infinite, places] of [
    ['page', false, [4, 8]],
    [3, false, [3, 6]],
    ['page', true, [4, 8, 0]],
  ]) {
    it(`turns by ${perMove}${infinite ? ', round a circle' : ''}, with a dot and an event for each place`, async () => {
      const view = await carousel({
        attributes: { 'per-move': perMove },
        infinite,
        controls: true,
        layout: { itemWidth: 100 },
      });
      await still(view, 3);
      const appeared = record(view, 'ss-page-did-appear');
      expect(parts(view, 'dot')).to.have.length(3);
      for (const index of places) {
        part(view, 'next').click();
        await until(() => appeared.at(-1)?.index === index, `page ${index}`);
        expect(idsOnScreen(view)[0]).to.equal(infinite ? index : Math.min(index, 6));
      }
      expect(part(view, 'next').hasAttribute('aria-disabled')).to.equal(!infinite);
    });
  }
});

describe('--ss-progress', () => {
  it("is each slide's distance from the current place, through a turn", async () => {
    const view = await carousel({
      progress: true,
      alignCenter: true,
      infinite: true,
      gap: 10,
      layout: { itemWidth: 200 },
    });
    const progressOf = ({ element }) =>
      Number(getComputedStyle(element).getPropertyValue('--ss-progress'));
    expect(onScreen(view).map(progressOf)).to.eql([-1, 0, 1]);
    const errors = await eachFrame(view.moveToNextPage(), () =>
      onScreen(view).map((it) => Math.abs(progressOf(it) - (it.left - 100) / 210)),
    );
    expect(Math.max(...errors.flat())).to.be.below(0.01);
  });
});

describe('ss-rail-scroll', () => {
  it('tells where a rail is, from the start, and leaves ss-scroll to the view', async () => {
    const view = await mount({ dir: 'rtl' });
    const [details, own] = ['ss-rail-scroll', 'ss-scroll'].map((name) => record(view, name));
    view.buildViewModel((b) =>
      b.section({ direction: 'horizontal', itemWidth: 100 }, () => b.cells(rows(10), Row)),
    );
    await view.updateComplete;
    part(view, 'rail').scrollLeft = -250;
    await until(() => details.length > 1);
    await view.scrollToItem(at(9));
    expect([details.map(Object.values), own]).to.eql([
      [
        [0, 0, true, false],
        [0, 250, false, false],
        [0, 600, false, true],
      ],
      [],
    ]);
  });
});
