import { expect } from '@open-wc/testing';
import { cellInfo } from '../../../src/core/index.js';
import { engine } from '../../support/commands.js';
import {
  addFeatures,
  boxOf,
  catchErrors,
  deferred,
  fixedCell,
  idsOnScreen,
  middleOf,
  painted,
  range,
  record,
  rows,
  until,
} from '../../support/view.js';
import {
  at,
  below,
  grab,
  indicatorBox,
  isClean,
  letGo,
  markedIds,
  mountReorderable,
  moveMouse,
  order,
  pointIn,
  rectOf,
  spoken,
} from './helpers.js';

const TYPE = 'application/x-rows';
const cell = fixedCell();
const writeRows = (transfer, items) =>
  transfer.setData(TYPE, JSON.stringify(items.map(({ data }) => data)));
const readRows = (transfer) => JSON.parse(transfer.getData(TYPE)).map((row) => cellInfo(cell, row));
const dropIn = { types: [TYPE], read: readRows };

/** Carries on a drag that began outside the browser, which no driver can make. */
function dragFromOutside(data, type = TYPE) {
  const dataTransfer = new DataTransfer();
  dataTransfer.setData(type, JSON.stringify(data));
  let target;
  return async (name, [clientX, clientY] = [0, 0]) => {
    const init = {
      dataTransfer,
      clientX,
      clientY,
      bubbles: true,
      composed: true,
      cancelable: true,
    };
    if (name !== 'dragleave') {
      target = document.elementFromPoint(clientX, clientY);
      if (target.collectionRoot) target = target.shadowRoot.elementFromPoint(clientX, clientY);
    }
    const isAccepted = !target.dispatchEvent(new DragEvent(name, init));
    await painted();
    return isAccepted;
  };
}

async function dropFromOutside(data, point) {
  const send = dragFromOutside(data);
  await send('dragover', point);
  await send('drop', point);
}

describe('data that is dragged in', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`is inserted where the line shows (${dir})`, async () => {
      const view = await mountReorderable({ dir, count: 3, dropIn });
      const send = dragFromOutside(rows(2, 8));
      expect(await send('dragover', below(view, 1))).to.equal(true);
      expect(indicatorBox(view).top).to.be.closeTo(rectOf(view, 1).bottom, 2);
      await send('drop', below(view, 1));
      expect([idsOnScreen(view), isClean(view)]).to.eql([[0, 1, 8, 9, 2], true]);
      expect(spoken(view)).to.equal('Dropped 2 items at position 3 of 5.');
    });
  }

  it('is refused if its type is not listed, and forgotten when it leaves', async () => {
    const view = await mountReorderable({ dropIn });
    expect(await dragFromOutside([], 'text/plain')('dragover', below(view, 1))).to.equal(false);
    expect(isClean(view)).to.equal(true);
    const send = dragFromOutside([]);
    await send('dragover', below(view, 1));
    await send('dragleave');
    expect(isClean(view)).to.equal(true);
  });

  it('fills a view that is empty, or has no model at all', async () => {
    const view = await mountReorderable({ count: 0, dropIn });
    await dropFromOutside(rows(1), middleOf(view));
    expect(idsOnScreen(view)).to.eql([0]);
    view.viewModel = { sections: [] };
    await view.updateComplete;
    await dropFromOutside(rows(1, 5), middleOf(view));
    expect(idsOnScreen(view)).to.eql([5]);
  });

  it('keeps its place while it is read', async () => {
    const { promise, resolve } = deferred();
    const places = [];
    const read = (_, to) => places.push(to) && promise;
    const view = await mountReorderable({ count: 3, dropIn: { types: [TYPE], read } });
    await dropFromOutside([], below(view, 1));
    view.deleteItem(at(0, 0));
    resolve([cellInfo(cell, { id: 9 })]);
    await painted();
    expect([places, order(view)]).to.eql([[at(0, 2)], [[1, 9, 2]]]);
  });

  it('changes nothing when the hook fails, and says why', async () => {
    const errors = catchErrors();
    const view = await mountReorderable({ count: 3 });
    const read = () => Promise.reject(new Error('unreadable'));
    for (const hook of [{ types: [TYPE], read }, { types: [TYPE], read: () => 7 }, readRows]) {
      view.dropIn = hook;
      await dragFromOutside([])('dragover', below(view, 0));
      await dropFromOutside([], below(view, 1));
    }
    expect(errors.map(({ error }) => error.message.replace('<ss-collection-view>: ', ''))).to.eql([
      'unreadable',
      'the result of dropIn.read must be an array of cellInfo, not 7.',
      'dropIn must be an object with a types array and a read function, not a function.',
    ]);
    expect(errors.every(({ phase }) => phase === 'reorder')).to.equal(true);
    expect([order(view), isClean(view)]).to.eql([[[0, 1, 2]], true]);
  });

  it('is not put among authored children', async () => {
    await addFeatures('html');
    const errors = catchErrors();
    const children = '<p data-id="0" style="height: 50px"></p>';
    const view = await mountReorderable({ children, dropIn });
    await dropFromOutside(rows(1, 5), below(view, 0));
    expect(errors[0].error.message).to.include('Add the children in dropIn.read');
    expect(idsOnScreen(view)).to.eql([0]);
  });
});

// The other drivers cannot steer the browser's own drag and drop.
if (engine === 'chromium') {
  describe("the browser's own drag and drop", () => {
    async function hover([x, y]) {
      await moveMouse([x - 1, y]);
      await moveMouse([x, y]);
    }

    it('still reorders, with the same events', async () => {
      const effects = [];
      const view = await mountReorderable({ dragOut: () => (effect) => effects.push(effect) });
      const [dropped, starts] = [record(view, 'ss-did-reorder'), record(view, 'dragstart')];
      await grab(pointIn(view, 1));
      await hover(below(view, 3));
      expect([starts.length, markedIds(view)]).to.eql([1, [1]]);
      expect(indicatorBox(view).top).to.be.closeTo(rectOf(view, 3).bottom, 2);
      await letGo();
      await until(() => isClean(view));
      expect([order(view), dropped.length, effects]).to.eql([[[0, 2, 3, 1, 4, 5]], 1, []]);
      expect(view.querySelector('[draggable]')).to.equal(null);
    });

    async function mountPair(onDropped, read, options) {
      const source = await mountReorderable({
        ...options,
        style: 'height: 300px; margin-bottom: 0',
        dragOut(transfer, items) {
          writeRows(transfer, items);
          return (effect) => onDropped(effect, items);
        },
      });
      const target = await mountReorderable({
        cell,
        items: rows(2, 10),
        dropIn: { types: [TYPE], read },
        style: 'height: 200px',
      });
      return { source, target };
    }

    async function carry(source, target) {
      await grab(pointIn(source, 1));
      await hover(below(source, 2));
      await hover(below(target, 10));
      expect(indicatorBox(source)).to.equal(undefined);
      await letGo();
      await until(() => isClean(source) && isClean(target));
    }

    it('carries the selection to another view, and tells the first', async () => {
      await addFeatures('selection');
      function onDropped(effect, items) {
        if (effect === 'move') source.deleteItems(items.map(({ id }) => source.indexPathFor(id)));
      }
      const { source, target } = await mountPair(onDropped, readRows, { selection: 'multiple' });
      source.selectItem(at(0, 1));
      source.selectItem(at(0, 3));
      await carry(source, target);
      expect([order(source), order(target)]).to.eql([[[0, 2, 4, 5]], [[10, 1, 3, 11]]]);
    });

    async function dropOnAnother(read) {
      const effects = [];
      const { source, target } = await mountPair((effect) => effects.push(effect), read);
      await carry(source, target);
      return { source, target, effects };
    }

    const untaken = {
      'returns nothing': () => {},
      'returns no items': () => [],
      throws: () => JSON.parse('{'),
      'fails later': () => Promise.reject(new Error('offline')),
      'returns what is no item': () => [{ id: 1 }],
    };
    for (const [name, read] of Object.entries(untaken)) {
      it(`keeps the items in the first view if the other ${name}`, async () => {
        catchErrors();
        const { source, target, effects } = await dropOnAnother(read);
        await until(() => spoken(source) === 'Move cancelled.');
        expect([effects, order(target)]).to.eql([[], [[10, 11]]]);
      });
    }

    it('tells the first view only when the other has stored the items', async () => {
      const { promise, resolve } = deferred();
      const { effects } = await dropOnAnother(() => promise);
      expect(effects).to.eql([]);
      resolve(true);
      await until(() => effects.length);
      expect(effects).to.eql(['move']);
    });

    it('scrolls at an edge while the cells under it are recycled', async () => {
      const view = await mountReorderable({ count: 2000, dragOut: writeRows });
      await grab(pointIn(view, 1));
      await hover([300, 470]);
      await until(() => idsOnScreen(view)[0] > 20, 'row 20', 15_000);
      await hover([300, 300]);
      const target = idsOnScreen(view)[4];
      await hover(below(view, target));
      await letGo();
      await until(() => isClean(view));
      expect(view.indexPathFor(1)).to.eql(at(0, target));
      expect(boxOf(view, 1).top).to.be.closeTo(boxOf(view, target).bottom, 0.01);
    });

    it('changes nothing if it ends over nothing', async () => {
      const effects = [];
      const view = await mountReorderable({ dragOut: () => (effect) => effects.push(effect) });
      await grab(pointIn(view, 1));
      await hover(below(view, 3));
      await hover([800, 700]);
      await letGo();
      await until(() => isClean(view));
      expect([order(view), effects, spoken(view)]).to.eql([[range(0, 6)], [], 'Move cancelled.']);
    });

    it('does not begin if dragOut throws', async () => {
      const errors = catchErrors();
      const error = new Error('no data');
      const view = await mountReorderable({
        dragOut() {
          throw error;
        },
      });
      await grab(pointIn(view, 1));
      await hover(below(view, 3));
      expect([errors, isClean(view)]).to.eql([[{ error, phase: 'reorder' }], true]);
    });
  });
}
