// How this library's cost grows with its data. No peer has these operations.
import { CardCell, RowCell } from '../cells.js';
import { createItems, edited } from '../data.js';
import { frames, MOUNT_FRAMES, settle } from '../frames.js';
import { checkRows, checkRowsAt, VIEW, visibleRows } from '../lists/rows-on-screen.js';
import { check, createStage, visibleCells } from '../screen.js';

const RAIL = { direction: 'horizontal', itemWidth: 150, itemHeight: 100 };
const DIFF_BLOCK = 1000;
const PAGE_SIZE = 100;

export function mountFrozen({ mountList }, { count }) {
  const stage = createStage(VIEW.width, VIEW.height);
  const items = Object.freeze(createItems(count));
  return {
    async run() {
      mountList(stage, items);
      await frames(MOUNT_FRAMES);
    },
    verify: () => checkRowsAt(stage, items, 0),
  };
}

export function rails(_subject, { railCount, count }) {
  const stage = createStage(VIEW.width, VIEW.height);
  const lists = Array.from({ length: railCount }, (_, rail) =>
    createItems(count, { firstId: rail * count }),
  );
  return {
    async run() {
      const view = document.createElement('ss-collection-view');
      view.style.height = '100%';
      view.buildViewModel((b) => {
        for (const [rail, list] of lists.entries()) {
          b.section(`rail-${rail}`, RAIL, () => b.cells(list, CardCell));
        }
      });
      stage.append(view);
      await frames(MOUNT_FRAMES);
    },
    verify() {
      const tiles = visibleCells(stage, 'card-cell');
      const perRail = Math.ceil(VIEW.width / RAIL.itemWidth);
      const expected = lists.flatMap((list) => list.slice(0, perRail));
      check(
        tiles.at(-1)?.bottom >= VIEW.height - RAIL.itemHeight / 2,
        'Rails do not fill the view.',
      );
      for (const [order, { title }] of tiles.entries()) {
        check(
          title === expected[order].title,
          `"${title}" is where "${expected[order].title}" should be.`,
        );
      }
    },
  };
}

export async function append({ cellInfo, mountList }, { count, added }) {
  const stage = createStage(VIEW.width, VIEW.height);
  const items = createItems(count + added);
  const { view } = mountList(stage, items.slice(0, count));
  await settle();
  let renders = 0;
  view.addEventListener('ss-update', () => (renders += 1));
  return {
    async run() {
      for (let index = count; index < items.length; index++) {
        view.appendItem(cellInfo(RowCell, items[index]));
      }
      await view.updateComplete;
      await frames(3);
    },
    async verify() {
      const figures = { renders };
      await view.scrollToItem({ section: 0, item: items.length - 1 }, { align: 'end' });
      await settle();
      checkRows(stage, items);
      check(visibleRows(stage).at(-1).title === items.at(-1).title, 'The last item is missing.');
      return figures;
    },
  };
}

export async function indexText({ addFind, mountList }, { count }) {
  await addFind();
  const stage = createStage(VIEW.width, VIEW.height);
  const { view } = mountList(stage, createItems(count));
  await settle();
  const figures = { longest: 0 };
  return {
    async run() {
      let indexed = 0;
      const start = performance.now();
      view.itemText = ({ title, subtitle }) => (indexed++, `${title} ${subtitle}`);
      // The gap between two frames is at least as long as any task between them.
      for (let last = start; indexed < count - view.children.length; last = performance.now()) {
        await frames(1);
        figures.longest = Math.max(figures.longest, performance.now() - last);
      }
      figures.seconds = (performance.now() - start) / 1000;
    },
    verify: () => figures,
  };
}

export async function feedPages(subject, { before, pages, warmUp }) {
  if (warmUp) {
    await (await feedPages(subject, { before: 0, pages: warmUp })).run();
    document.body.replaceChildren();
  }
  const stage = createStage(VIEW.width, VIEW.height);
  const view = document.createElement('ss-collection-view');
  Object.assign(view, { cell: RowCell, hasNext: true, maxPages: 5, style: 'height: 100%' });
  view.onNextRequest(({ nextPage }) => ({
    items: createItems(PAGE_SIZE, { firstId: (nextPage - 1) * PAGE_SIZE }),
    next: `after-${nextPage}`,
  }));
  stage.append(view);
  await settle();
  async function readTo(page) {
    while (view.viewModel.page < page) {
      view.viewport.scrollTop = view.viewport.scrollHeight;
      await frames(1);
    }
  }
  await readTo(before);
  return {
    run: () => readTo(before + pages),
    async verify() {
      await settle();
      check(view.items.length <= 5 * PAGE_SIZE, `${view.items.length} items are held.`);
      const lastId = (before + pages) * PAGE_SIZE - 1;
      check(
        view.items.some(({ id }) => id === lastId),
        'The last page is missing.',
      );
      checkRows(stage, view.items);
    },
  };
}

/** In each block of items: one moved, one edited, one deleted and one inserted. */
function withScatteredChanges(items) {
  const inserted = createItems(items.length / DIFF_BLOCK, { firstId: items.length });
  return inserted.flatMap((newItem, index) => {
    const block = items.slice(index * DIFF_BLOCK, (index + 1) * DIFF_BLOCK);
    block.splice(100, 0, block.shift());
    block[300] = edited(block[300]);
    block.splice(500, 1);
    block.splice(700, 0, newItem);
    return block;
  });
}

export function diffModels({ buildViewModel, diff }, { count }) {
  const items = createItems(count);
  const [before, after] = [items, withScatteredChanges(items)].map((list) =>
    buildViewModel((b) => b.section('orders', () => b.cells(list, RowCell))),
  );
  let changes;
  return {
    run() {
      changes = diff(before, after).items;
    },
    verify() {
      for (const kind of ['inserted', 'deleted', 'moved', 'updated']) {
        const { length } = changes[kind];
        check(length === count / DIFF_BLOCK, `${length} items ${kind}, not ${count / DIFF_BLOCK}.`);
      }
    },
  };
}
