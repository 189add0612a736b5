import { expect } from '@open-wc/testing';
import { sendMouse } from '../../support/commands.js';
import {
  addFeatures,
  boxOf,
  catchErrors,
  fixedCell,
  focused,
  idsOnScreen,
  makeCell,
  range,
  record,
  rows,
  windowOf,
} from '../../support/view.js';
import {
  at,
  indicatorBox,
  inside,
  isClean,
  markedIds,
  mountReorderable,
  order,
  press,
  rectOf,
  sectionsOf,
  shadowCell,
  spoken,
  summary,
  tileCell,
} from './helpers.js';

async function focus(view, id) {
  boxOf(view, id).element.focus();
  await view.updateComplete;
}

const focusedId = () => +focused().dataset.id;

for (const [dir, forward, back] of [
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
]) {
  describe(`moving with the keyboard (${dir})`, () => {
    it('picks up, moves and drops a row, and says so', async () => {
      await addFeatures('selection');
      const view = await mountReorderable({ dir, selection: 'multiple' });
      const dropped = record(view, 'ss-did-reorder');
      await focus(view, 1);
      await press('Alt+ArrowDown');
      expect(spoken(view)).to.equal(
        'Picked up 1 item. Arrow keys move, Enter drops, Escape cancels. Position 3 of 6.',
      );
      await press('ArrowDown', 'Alt+ArrowDown', 'ArrowUp', forward);
      expect(spoken(view)).to.equal('Position 4 of 6.');
      expect(indicatorBox(view).top).to.be.closeTo(rectOf(view, 3).bottom, 2);
      expect([markedIds(view), order(view)]).to.eql([[1], [range(0, 6)]]);

      await press('Space');
      expect(idsOnScreen(view)).to.eql([0, 2, 3, 1, 4, 5]);
      expect(dropped.map(summary)).to.eql([{ ids: [1], to: at(0, 3) }]);
      expect(spoken(view)).to.equal('Dropped 1 item at position 4 of 6.');
      expect([focusedId(), view.selectedItems, isClean(view)]).to.eql([1, [], true]);
      await press('Space', 'ArrowDown');
      expect([view.selectedItems[0].id, focusedId()]).to.eql([1, 4]);
    });

    it('moves by rows and columns in a grid', async () => {
      const view = await mountReorderable({ dir, count: 12, columns: 4 });
      const { start, top } = boxOf(view, 10);
      await focus(view, 1);
      await press('Alt+ArrowDown', 'ArrowDown', forward, forward, back, 'Enter');
      expect(boxOf(view, 1)).to.include({ start, top });
      await press('Alt+ArrowUp', 'Enter');
      expect(boxOf(view, 1)).to.include({ start, top: top - 50 });
    });

    it('moves along and between the lanes of masonry', async () => {
      await addFeatures('masonry');
      const items = rows(9, 0, (id) => ({ height: id === 1 ? 200 : 60 }));
      const view = await mountReorderable({
        dir,
        columns: 3,
        masonry: true,
        cell: makeCell(),
        items,
      });
      await focus(view, 0);
      await press('Alt+ArrowDown');
      expect(spoken(view)).to.match(/Position 4 of 9/);
      await press(forward);
      expect(spoken(view)).to.equal('Position 2 of 9.');
    });

    it('moves along a horizontal view', async () => {
      const view = await mountReorderable({
        dir,
        direction: 'horizontal',
        style: 'height: 150px',
        cell: tileCell(),
        items: rows(12),
      });
      await focus(view, 2);
      await press(`Alt+${forward}`, forward, forward, 'Enter');
      expect(idsOnScreen(view).slice(-3)).to.eql([4, 5, 2]);
    });

    it('moves along a rail, and between a rail and a grid', async () => {
      await addFeatures('paging');
      const layout = { a: { direction: 'horizontal' }, b: { columns: 4 } };
      const build = sectionsOf({ a: range(0, 12), b: range(20, 24) }, layout, tileCell());
      const view = await mountReorderable({ dir, build });
      await focus(view, 0);
      await press(`Alt+${forward}`, forward, 'ArrowDown', 'Enter');
      expect(order(view)).to.eql([range(1, 12), [20, 21, 0, 22, 23]]);
      expect(focusedId()).to.equal(0);
      await press('Alt+ArrowUp', forward, forward, forward, 'Enter');
      expect(view.indexPathFor(0)).to.eql(at(0, 5));
      expect([focusedId(), idsOnScreen(view).includes(0)]).to.eql([0, true]);
    });
  });
}

describe('moving with the keyboard', () => {
  it('stops at every place, in empty and collapsed sections too', async () => {
    const view = await mountReorderable({
      build: sectionsOf({ a: [0, 1], b: [], c: [2], d: [3, 4] }),
    });
    view.toggleSection('c');
    await focus(view, 0);
    const places = ['1 of 2 in Day a', '2 of 2 in Day a', '1 of 1 in Day b', '2 of 2 in Day c'];
    places.push(...[1, 2, 3].map((position) => `${position} of 3 in Day d`));
    const visit = async (key, expected) => {
      for (const place of expected) {
        await press(key);
        expect(spoken(view)).to.include(`Position ${place}.`);
      }
    };
    await visit('Alt+ArrowDown', [...places.slice(1), places.at(-1)]);
    await visit('ArrowUp', [...places.slice(0, -1).reverse(), places[0]]);
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect([order(view), focusedId()]).to.eql([[[1], [0], [2], [3, 4]], 0]);
  });

  it('goes far with End, Home and the page keys, and keeps the spot in sight', async () => {
    const view = await mountReorderable({ count: 100_000 });
    await focus(view, 1);
    await press('Alt+ArrowDown', 'PageDown');
    expect(spoken(view)).to.equal('Position 11 of 100000.');
    await press('End', 'PageUp');
    expect(spoken(view)).to.equal('Position 99992 of 100000.');
    expect(indicatorBox(view).top).to.be.within(windowOf(view).top - 2, windowOf(view).bottom);
    await press('Enter');
    expect(view.indexPathFor(1)).to.eql(at(0, 99_991));
    expect([focusedId(), idsOnScreen(view).includes(1)]).to.eql([1, true]);
    await press('Alt+ArrowUp', 'Home', 'Enter');
    expect([focusedId(), idsOnScreen(view)[0]]).to.eql([1, 1]);
  });

  it('scrolls to an empty section that is far away', async () => {
    const view = await mountReorderable({ build: sectionsOf({ a: range(0, 100), b: [] }) });
    await focus(view, 1);
    await press('Alt+ArrowDown', 'End');
    expect(spoken(view)).to.equal('Position 1 of 1 in Day b.');
    expect(indicatorBox(view).toJSON()).to.eql(rectOf(view, 'b').toJSON());
    await press('Enter');
    expect([focusedId(), idsOnScreen(view).at(-1)]).to.eql([1, 1]);
  });

  it('moves the whole selection, and keeps the focus on its item', async () => {
    await addFeatures('selection');
    const view = await mountReorderable({ count: 8, selection: 'multiple' });
    for (const item of [1, 2, 6]) view.selectItem(at(0, item));
    await focus(view, 2);
    await press('Alt+ArrowDown');
    expect(spoken(view)).to.match(/^Picked up 3 items.* Position 3 of 8/);
    await press('Enter');
    expect([order(view), focusedId()]).to.eql([[[0, 3, 1, 2, 6, 4, 5, 7]], 2]);
  });

  it('puts the item back on Escape, and scrolls back to it', async () => {
    const view = await mountReorderable({ count: 1000 });
    const heard = record(view, 'ss-will-reorder');
    await focus(view, 1);
    await press('Alt+ArrowDown', 'End', 'Escape');
    expect([heard, focusedId(), isClean(view)]).to.eql([[], 1, true]);
    expect(idsOnScreen(view)).to.include(1);
    expect(spoken(view)).to.equal('Move cancelled.');
  });

  it('is cancelled by Tab, by a click and by losing the focus', async () => {
    const view = await mountReorderable();
    const button = view.parentNode.appendChild(document.createElement('button'));
    const click = () => sendMouse({ type: 'click', position: [20, 20] });
    for (const leave of [() => press('Tab'), click, () => button.focus()]) {
      await focus(view, 1);
      await press('Alt+ArrowDown');
      expect(isClean(view)).to.equal(false);
      await leave();
      expect(isClean(view)).to.equal(true);
    }
    expect(order(view)).to.eql([range(0, 6)]);
  });

  for (const key of ['Enter', 'Space']) {
    it(`picks up and drops with ${key} on a handle`, async () => {
      await addFeatures('selection');
      const view = await mountReorderable({
        cell: shadowCell(),
        items: rows(4),
        selection: 'single',
      });
      const handle = inside(view, 0, 'button');
      const clicks = record(view, 'click');
      handle.focus();
      await press(key);
      expect(spoken(view)).to.match(/^Picked up 1 item.* Position 1 of 4/);
      await press('ArrowDown', key);
      expect([order(view), view.selectedItems, clicks]).to.eql([[[1, 0, 2, 3]], [], []]);
      expect(focused() === handle).to.equal(true);
    });
  }

  it('leaves Alt and an arrow to a text field, and obeys canDrag', async () => {
    const canDrag = ({ id }) => id !== 1;
    const view = await mountReorderable({ cell: shadowCell(), items: rows(4), canDrag });
    inside(view, 0, 'input').focus();
    await press('Alt+ArrowDown');
    expect(isClean(view)).to.equal(true);
    await focus(view, 1);
    await press('Alt+ArrowDown');
    expect(isClean(view)).to.equal(true);
  });

  it('says how to move an item when Tab first reaches one', async () => {
    const view = await mountReorderable();
    view.parentNode.insertBefore(document.createElement('input'), view).focus();
    await press('Tab');
    expect(spoken(view)).to.equal('To move an item, press Alt and an arrow key.');
  });

  it('speaks in the words of labels, and names a section by its heading', async () => {
    const Header = fixedCell(30, {
      show: (header, { id }) => (header.innerHTML = `<h2>Jour ${id}</h2> <button>Plier</button>`),
    });
    const Row = fixedCell();
    const view = await mountReorderable({
      build: (b) => {
        for (const id of [1, 2]) {
          b.section(() => {
            b.header({ id: `n° ${id}` }, Header);
            b.cell({ id }, Row);
          });
        }
      },
      labels: {
        reorderStarted: (count) => `${count} saisi.`,
        reorderMoved: ({ position, count, section }) => `${section} : ${position} sur ${count}.`,
        reorderDropped: (count, { position }) => `${count} déposé en ${position}.`,
        reorderCancelled: 'Annulé.',
      },
    });
    await focus(view, 1);
    await press('Alt+ArrowDown');
    expect(spoken(view)).to.equal('1 saisi. Jour n° 2 : 1 sur 2.');
    await press('Enter');
    expect(spoken(view)).to.equal('1 déposé en 1.');
    await press('Alt+ArrowDown', 'Escape');
    expect(spoken(view)).to.equal('Annulé.');
  });

  it('reports a label that fails, and speaks English in its place', async () => {
    const errors = catchErrors();
    const view = await mountReorderable({ labels: { reorderMoved: 'déplacé' } });
    await focus(view, 1);
    await press('Alt+ArrowDown');
    expect(errors.map(({ phase }) => phase)).to.eql(['reorder']);
    expect(errors[0].error.message).to.include('reorderMoved');
    expect(spoken(view)).to.include('Position 3 of 6.');
  });
});
