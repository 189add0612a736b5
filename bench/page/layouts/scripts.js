// Each layout has about 30 tiles to 1,000 px, so that they have the same cells to pay for.
import { CardCell } from '../cells.js';
import { createItems } from '../data.js';
import { frames, MOUNT_FRAMES, settle } from '../frames.js';
import { VIEW } from '../lists/rows-on-screen.js';
import { check, createStage, visibleCells } from '../screen.js';

const SECTION_SIZE = 30;
const STEP = 100;
const SCROLL_FRAMES = 120;

class MeasuredCard extends CardCell {
  static size = undefined;

  updated() {
    this.style.height = `${100 - (this.data.id % 3) * 15}px`;
  }
}
customElements.define('measured-card', MeasuredCard);
customElements.define('plain-panel', class extends HTMLElement {});

const GRID = { columns: 3, itemHeight: 100 };
const PAIR = { direction: 'vertical', items: [{ count: 2 }] };
const LAYOUTS = {
  grid: GRID,
  equal: { columns: 3, equalHeights: true },
  spans: { columns: 4, itemHeight: 100, span: ({ id }) => (id % 3 ? 1 : 2) },
  groups: { group: { height: 100, items: [{ width: '60%' }, PAIR] } },
  justified: { justified: { rowHeight: 100, ratio: ({ id }) => 1 + (id % 3) / 3 } },
  backgrounds: GRID,
};

function show({ createView }, stage, layout, items) {
  const view = Object.assign(createView(), { layout: LAYOUTS[layout], style: 'height: 100%' });
  const size = layout === 'backgrounds' ? SECTION_SIZE : items.length;
  view.buildViewModel((b) => {
    for (let first = 0; first < items.length; first += size) {
      b.section(() => {
        if (layout === 'backgrounds') b.background(first, 'plain-panel');
        b.cells(
          size < items.length ? items.slice(first, first + size) : items,
          layout === 'equal' ? MeasuredCard : CardCell,
        );
      });
    }
  });
  return stage.appendChild(view);
}

function checkTiles(stage, view, distance) {
  const tiles = ['card-cell', 'measured-card'].flatMap((tag) => visibleCells(stage, tag));
  const first = view.visibleItems[0].id;
  check(tiles.length >= 18 && tiles.length <= 33, `${tiles.length} tiles are on screen.`);
  check(Math.abs(first - distance * 0.03) <= distance * 0.005, `The first tile is ${first}.`);
}

export function mount(subject, { layout, count }) {
  const stage = createStage(VIEW.width, VIEW.height);
  const items = createItems(count);
  let view;
  return {
    async run() {
      view = show(subject, stage, layout, items);
      await frames(MOUNT_FRAMES);
    },
    verify: () => checkTiles(stage, view, 0),
  };
}

export async function scroll(subject, { layout, count }) {
  const stage = createStage(VIEW.width, VIEW.height);
  const view = show(subject, stage, layout, createItems(count));
  await settle();
  return {
    async run() {
      for (let frame = 0; frame < SCROLL_FRAMES; frame++) {
        view.viewport.scrollTop += STEP;
        await frames(1);
      }
    },
    verify: () => checkTiles(stage, view, SCROLL_FRAMES * STEP),
  };
}
