import { expect } from '@open-wc/testing';
import '../../../src/features/paging/index.js';
import { carousel, slideCell } from '../../support/carousel.js';
import { sendKeys, sendMouse } from '../../support/commands.js';
import {
  boxOf,
  idsOnScreen,
  isShown,
  middleOf,
  onScreen,
  painted,
  part,
  parts,
  record,
  rows,
  still,
  until,
} from '../../support/view.js';

async function press(view, name) {
  const arrivals = record(view, 'ss-page-did-appear');
  await sendMouse({ type: 'click', position: middleOf(part(view, name)) });
  await until(() => arrivals.length, `${name} to move the view`);
}

const isOff = (view, name) => part(view, name).hasAttribute('aria-disabled');

describe('controls, with several slides in view', () => {
  const cases = [
    { name: '8, four in view', count: 8, share: 0.25, firsts: [0, 1, 2, 3, 4] },
    {
      name: '8, four in view, right to left',
      dir: 'rtl',
      count: 8,
      share: 0.25,
      firsts: [0, 1, 2, 3, 4],
    },
    { name: '5, two and a half in view', count: 5, share: 0.4, firsts: [0, 1, 2, 2] },
    {
      name: '10, in two rows',
      count: 10,
      share: 0.5,
      layout: { rows: 2, itemHeight: 100 },
      firsts: [0, 2, 4, 6],
    },
  ];
  for (const { name, firsts, ...options } of cases) {
    it(`count the places to rest at: ${name}`, async () => {
      const view = await carousel('controls', options);
      const places = [];
      expect([parts(view, 'dot').length, view.pageCount]).to.eql([firsts.length, options.count]);
      while (places.push(onScreen(view)[0]) <= firsts.length && !isOff(view, 'next')) {
        await press(view, 'next');
      }
      expect(places.map(({ id }) => id)).to.eql(firsts);
      expect(new Set(places.map(({ id, start }) => `${id} ${start}`)).size).to.equal(firsts.length);
      expect(part(view, 'current-dot').getAttribute('aria-label')).to.equal(
        `${firsts.length} of ${firsts.length}`,
      );

      await view.moveToPage(options.count - 1, { animated: false });
      expect([view.currentPage, isOff(view, 'next')]).to.eql([options.count - 1, true]);
      await press(view, 'previous');
      expect(onScreen(view)[0]).to.include({ id: places.at(-2).id, start: places.at(-2).start });
    });
  }

  it('rewind from the last place when looping, and go when all slides fit', async () => {
    const view = await carousel('controls looping', { count: 6, share: 0.25 });
    for (const [button, first] of [
      ['previous', 2],
      ['next', 0],
    ]) {
      await press(view, button);
      expect(idsOnScreen(view)[0]).to.equal(first);
    }
    view.items = rows(4);
    await until(() => !isShown(part(view, 'next')) && !isShown(part(view, 'dots')));
  });
});

describe('a widget inside a slide', () => {
  const BOX = 'style="width: 380px; height: 150px"';
  const slidesOf = (markup, setUp) =>
    carousel('paging', {
      cell: slideCell(1, {
        show(cell) {
          cell.innerHTML = markup;
          setUp?.(cell.firstChild);
        },
      }),
    });
  const on = (name, listener) => (element) => element.addEventListener(name, listener);
  const dragged = {
    'a slider': [`<div role="slider" ${BOX}></div>`],
    'a surface with touch-action': [
      `<canvas style="width: 380px; height: 150px; touch-action: none"></canvas>`,
    ],
    'one that captures the pointer': [
      `<div ${BOX}></div>`,
      on('pointerdown', (event) => event.target.setPointerCapture(event.pointerId)),
    ],
    'one that cancels mousedown': [
      `<div ${BOX}></div>`,
      on('mousedown', (event) => event.preventDefault()),
    ],
    'a box that scrolls sideways': [
      '<div style="overflow: auto"><div style="width: 900px; height: 150px"></div></div>',
    ],
  };
  for (const [name, widget] of Object.entries(dragged)) {
    it(`keeps its drags: ${name}`, async () => {
      const view = await slidesOf(...widget);
      await sendMouse({ type: 'move', position: [350, 100] });
      await sendMouse({ type: 'down' });
      for (const x of [300, 200, 80]) await sendMouse({ type: 'move', position: [x, 100] });
      await painted();
      const { left } = boxOf(view, 0);
      await sendMouse({ type: 'up' });
      expect([left, view.currentPage]).to.eql([0, 0]);
    });
  }

  for (const role of ['toolbar', 'radiogroup', 'tablist', 'grid']) {
    it(`keeps its keys: a button in a ${role}`, async () => {
      const view = await slidesOf(`<div role="${role}"><button>A</button></div>`);
      boxOf(view, 0).element.querySelector('button').focus();
      for (const press of ['ArrowRight', 'End']) await sendKeys({ press });
      await still(view);
      expect(view.currentPage).to.equal(0);
    });
  }
});
