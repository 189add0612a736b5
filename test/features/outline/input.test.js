import { expect } from '@open-wc/testing';
import { expectAccessible } from '../../support/axe.js';
import { can, resetMouse, sendKeys, touch } from '../../support/commands.js';
import { focusedId, walk } from '../../support/keyboard.js';
import {
  addFeatures,
  at,
  boxOf,
  idsOnScreen,
  middleOf,
  onScreen,
  painted,
  record,
  rows,
  scrollTo,
  until,
} from '../../support/view.js';
import { aria, cellOf, click, files, mountOutline, node, toggle } from './helpers.js';

const shown = (view) => idsOnScreen(view).join(' ');
const selected = (view) => view.selectedItems.map(({ id }) => id);
const treeOf = (view) => view.shadowRoot.querySelector('[role=tree]');

describe('the input and roles of an outline', () => {
  afterEach(() => resetMouse());

  it('is a tree for assistive technology, with and without a selection', async () => {
    const view = await mountOutline(files(), { expanded: ['a'] });
    const states = onScreen(view).map(({ element }) =>
      [element.role, ...aria(element, 'level', 'posinset', 'setsize', 'expanded')].join(),
    );
    expect(states).to.eql([
      'treeitem,1,1,3,true',
      'treeitem,2,1,2,false',
      'treeitem,2,2,2,',
      'treeitem,1,2,3,',
      'treeitem,1,3,3,false',
    ]);
    await expectAccessible(view);
    view.selection = 'multiple';
    view.selectItem(at(1));
    await painted();
    expect(aria(treeOf(view), 'multiselectable', 'label')).to.eql(['true', 'Items']);
    expect(['a', 'a1'].flatMap((id) => aria(cellOf(view, id), 'selected'))).to.eql([
      'false',
      'true',
    ]);
    await expectAccessible(view);
  });

  for (const [dir, into, out] of [
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ]) {
    it(`follows the keys of the tree pattern (${dir})`, async () => {
      const view = await mountOutline(files(), {}, { dir, itemText: ({ id }) => id });
      cellOf(view, 'a').focus();
      const inward = await walk(out, into, into, into, into, into, 'ArrowDown');
      expect(inward.join(' ')).to.equal('a a a1 a1 a1x a1x a1y');
      expect((await walk(out, out, out, out, 'End')).join(' ')).to.equal('a1 a1 a a c');
      expect(shown(view)).to.equal('a b c');
      expect(await walk('*', 'b', 'Home', 'Enter')).to.eql(['c', 'b', 'a', 'a']);
      expect(shown(view)).to.equal('a b c c1');
    });
  }

  it('keeps the focused node still for *, skips disabled ones, and takes the focus from closed rows', async () => {
    const roots = rows(30).map(({ id }) => node(id, ...rows(40, 100 * (id + 1))));
    const isDisabled = ({ id }) => id === 3 || id === 1600;
    const view = await mountOutline(roots, {}, { isDisabled });
    const toggles = record(view, 'ss-toggle');
    await scrollTo(view, 400);
    cellOf(view, 15).focus();
    await walk('*');
    expect([boxOf(view, 15).top, toggles.length]).to.eql([200, 29]);
    expect(await walk('ArrowRight')).to.eql([1601]);
    await toggle(view, 15);
    expect([focusedId(), boxOf(view, 15).top]).to.eql([15, 200]);

    await toggle(view, 15);
    await view.scrollToItem(view.indexPathFor(1630));
    cellOf(view, 1635).focus();
    await toggle(view, 15);
    expect([focusedId(), idsOnScreen(view)[0]]).to.eql([15, 15]);
  });

  it('toggles by a click on the row where nothing is selectable, and by its control always', async () => {
    const view = await mountOutline();
    await click(cellOf(view, 'a'));
    expect(shown(view)).to.equal('a a1 a2 b c');
    view.selection = 'single';
    await click(cellOf(view, 'c'));
    await click(cellOf(view, 'a1').firstChild);
    expect([shown(view), selected(view)]).to.eql(['a a1 a1x a1y a2 b c', ['c']]);

    view.selection = 'multiple';
    await click(cellOf(view, 'a1y'));
    await walk('Shift+ArrowDown', 'Shift+ArrowDown');
    expect(selected(view)).to.eql(['a1y', 'a2', 'b']);
    await click(cellOf(view, 'a1').firstChild);
    expect(selected(view)).to.eql(['a2', 'b']);
  });

  if (can('touch')) {
    it('toggles by a tap', async () => {
      const view = await mountOutline();
      const [x, y] = middleOf(cellOf(view, 'c'));
      await touch({ type: 'start', x, y });
      await touch({ type: 'end', x, y });
      await until(() => shown(view) === 'a b c c1');
    });
  }

  it('tells the app of a move of its rows, and does not make it', async () => {
    await addFeatures('reorder');
    const view = await mountOutline(files(), { expanded: ['a'] }, { reorderable: true });
    const [asked, made] = [record(view, 'ss-will-reorder'), record(view, 'ss-did-reorder')];
    cellOf(view, 'a').focus();
    await walk('Alt+ArrowDown');
    await sendKeys({ press: 'Enter' });
    await until(() => asked.length);
    await painted();
    expect([shown(view), made]).to.eql(['a a1 a2 b c', []]);
  });
});
