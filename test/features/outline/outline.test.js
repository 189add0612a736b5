import { expect } from '@open-wc/testing';
import {
  addFeatures,
  at,
  boxOf,
  catchErrors,
  catchWarnings,
  configuredBy,
  expectSeamless,
  idsOnScreen,
  makeCell,
  mount,
  onScreen,
  painted,
  record,
  rows,
  scrollBy,
  scrollTo,
  unevenRows,
} from '../../support/view.js';
import {
  aria,
  cellOf,
  files,
  mountOutline,
  node,
  nodeCell,
  outlineOf,
  rebuild,
  Row,
  toggle,
} from './helpers.js';

const shown = (view) => idsOnScreen(view).join(' ');
const depthOf = (element) => getComputedStyle(element).getPropertyValue('--ss-depth');

describe('an outline', () => {
  it('opens and closes, tells its cells and listeners, and remembers what was open inside', async () => {
    const view = await mountOutline();
    const toggles = record(view, 'ss-toggle');
    expect(onScreen(view).map(({ element }) => element.shown)).to.eql([
      [0, false],
      [0, undefined],
      [0, false],
    ]);
    expect(await configuredBy(view, Row, () => view.toggleItem('a'))).to.eql(['a', 'a1', 'a2']);
    await toggle(view, 'a1', true);
    await toggle(view, 'a1', true);
    await toggle(view, 'b');
    expect(shown(view)).to.equal('a a1 a1x a1y a2 b c');
    expect([cellOf(view, 'a1').shown, depthOf(cellOf(view, 'a1y'))]).to.eql([[1, true], '2']);
    await toggle(view, 'a');
    expect(shown(view)).to.equal('a b c');
    await toggle(view, 'a');
    expect(shown(view)).to.equal('a a1 a1x a1y a2 b c');
    expect(toggles.map(({ id, expanded }) => `${id} ${expanded}`).join()).to.equal(
      'a true,a1 true,a false,a true',
    );
    expect([toggles[1].indexPath, toggles[1].data.id]).to.eql([at(1), 'a1']);
  });

  it('starts with all, some ids or what a function picks open, and takes a key', async () => {
    const view = await mountOutline([]);
    for (const [expanded, ids] of [
      [true, 'a a1 a1x a1y a2 b c c1'],
      [new Set(['c', 'a1']), 'a b c c1'],
      [({ id }) => id === 'a', 'a a1 a2 b c'],
    ]) {
      await rebuild(view, outlineOf(files(), { expanded, children: (it) => it.children }));
      expect(shown(view)).to.equal(ids);
    }
    await rebuild(view, outlineOf(files(), { key: ({ id }) => `/${id}` }));
    view.toggleItem('/a1', true);
    await toggle(view, '/a');
    expect(shown(view)).to.equal('a a1 a1x a1y a2 b c');
  });

  it('keeps what is open for new data, in each of several sections, and past a placeholder', async () => {
    const build = (roots) => (b) => {
      b.section('one', () => outlineOf(roots)(b));
      b.section('two', () => outlineOf([node('x', node('x1')), node('y')], { expanded: true })(b));
    };
    const view = await mount({ build: build(files()) });
    for (const id of ['a', 'a1', 'x']) view.toggleItem(id);
    await painted();
    const [{ children }] = files();
    const moved = [node('new', node('n1')), children[0]];
    await rebuild(view, build([...moved, node('a', node('a3'))]));
    expect(shown(view)).to.equal('new a1 a1x a1y a a3 x y');
    expect(cellOf(view, 'a1').shown).to.eql([0, true]);

    await rebuild(view, (b) => b.section('one', () => b.cells([node('a1'), node('z')], Row)));
    for (const { element } of onScreen(view)) {
      expect([...aria(element, 'level', 'expanded'), depthOf(element)]).to.eql([null, null, '']);
      expect([element.role, ...element.shown]).to.eql(['listitem', undefined, undefined]);
    }
    await rebuild(view, build(files()));
    expect(shown(view)).to.equal('a a1 a1x a1y a2 b c x y');
  });

  it('configures a cell again for a new depth, and leaves nothing in a recycled one', async () => {
    const Cell = nodeCell();
    const leaf = node('leaf');
    const view = await mount({ build: outlineOf([leaf], {}, Cell) });
    await rebuild(view, outlineOf([node('top', leaf)], { expanded: true }, Cell));
    expect(cellOf(view, 'leaf').shown).to.eql([1, undefined]);

    const roots = rows(300).map(({ id }) => (id % 3 ? node(id) : node(id, node(`${id}c`))));
    await rebuild(view, outlineOf(roots, { expanded: ({ id }) => id % 2 === 0 }, Cell));
    for (let step = 0; step < 4; step++) {
      await scrollBy(view, 530);
      for (const { id, element } of onScreen(view)) {
        const depth = typeof id === 'string' ? 1 : 0;
        const expanded = depth || id % 3 ? undefined : id % 2 === 0;
        expect([...element.shown, depthOf(element)]).to.eql([depth, expanded, String(depth)]);
        expect(aria(element, 'expanded')).to.eql([expanded?.toString() ?? null]);
      }
    }
  });

  it('opens 100,000 children without asking about them, and the node stays where it is', async () => {
    const roots = unevenRows(60);
    roots[57].children = unevenRows(100_000, 100);
    let asked = 0;
    const children = (data) => (asked++, data.children);
    const view = await mount({ build: outlineOf(roots, { children }, makeCell()) });
    await view.scrollToItem(at(57), { align: 'end' });
    await toggle(view, 57);
    await view.scrollToItem(at(57), { offset: 30 });
    expect([asked < 100, view.viewModel.sections[0].count]).to.eql([true, 100_060]);
    // Too few rows follow it to fill the view.
    for (const next of [58, 100, 58]) {
      await toggle(view, 57);
      expect(boxOf(view, 57).top).to.be.closeTo(30, 1);
      expect(boxOf(view, next).top).to.be.closeTo(boxOf(view, 57).bottom, 1);
    }
    await scrollBy(view, -600);
    await scrollTo(view, 1e6);
    expectSeamless(view);

    await toggle(view, 57);
    await view.scrollToItem(at(50_000));
    await toggle(view, 57);
    expect(idsOnScreen(view)).to.include(57);
  });

  it('animates a toggle', async () => {
    await addFeatures('animation');
    const view = await mountOutline(files(), {}, { animated: true });
    view.toggleItem('a');
    await view.updateComplete;
    const moving = [...view.children].filter((cell) => cell.getAnimations().length);
    expect(moving.map(({ dataset }) => dataset.id)).to.have.members(['a1', 'a2', 'b', 'c']);
  });

  it('goes 10,000 deep, and names a node that is inside itself', async () => {
    let root = node(10_000);
    for (let id = 9_999; id >= 0; id--) root = node(id, root);
    const view = await mountOutline([root], { expanded: true });
    await view.scrollToItem(at(10_000));
    expect(aria(cellOf(view, 10_000), 'level')).to.eql(['10001']);
    await toggle(view, 0);
    expect(shown(view)).to.equal('0');
    await toggle(view, 0);
    expect(view.viewModel.sections[0].count).to.equal(10_001);

    const errors = catchErrors();
    catchWarnings();
    const loop = node('loop', node('inner'));
    loop.children[0].children = [loop];
    await rebuild(view, outlineOf([loop, node('z')], { expanded: true }));
    expect(shown(view)).to.equal('loop inner loop z');
    onScreen(view)[2].element.context.send('toggle');
    await painted();
    expect(errors.length).to.equal(2);
    for (const { error } of errors) expect(error.message).to.include('"loop" is inside itself');
  });

  it('refuses bad arguments, and goes on when a callback throws', async () => {
    const errors = catchErrors();
    const view = await mountOutline();
    const build = (options) => () => view.buildViewModel(outlineOf(files(), options));
    expect(build({ children: undefined })).to.throw('children must be a property name');
    expect(build({ expanded: 'a' })).to.throw('expanded must be a boolean, a list of ids');
    expect(() => view.toggleItem('nobody')).to.throw(RangeError, '"nobody"');
    expect(() => view.toggleItem('a', 'yes')).to.throw('expanded must be a boolean');

    for (const name of ['expanded', 'hasChildren', 'children']) {
      const fail = () => {
        throw new Error(name);
      };
      await rebuild(view, outlineOf(files(), { [name]: fail }));
      expect([shown(view), errors.splice(0)[0].error.message]).to.eql(['a b c', name]);
    }
    await rebuild(view, outlineOf([{ id: 'odd', children: 3 }], { expanded: true }));
    expect(errors[0].error.message).to.include('the children of the node "odd" must be an array');
  });

  it('takes back an edit of its rows, and survives one of its section', async () => {
    await addFeatures('edits', 'restore', 'pagination');
    const errors = catchErrors();
    const view = await mount({
      build(b) {
        b.section('tree', () => outlineOf(files())(b));
        b.section('list', () => b.cell(node('z'), Row));
      },
    });
    await toggle(view, 'a');
    for (const edit of [
      () => view.deleteItem(at(0)),
      () => view.moveItem(at(0, 1), at(1)),
      () => view.extendViewModel((b) => b.section('tree', () => b.cell(node('y'), Row))),
    ]) {
      edit();
      await painted();
      expect(shown(view)).to.equal('a a1 a2 b c z');
      expect(errors.pop().error.message).to.include('the outline "tree" cannot be edited');
    }
    view.moveSection(0, 1);
    await toggle(view, 'c');
    expect(shown(view)).to.equal('z a a1 a2 b c c1');
    view.loadPage(1, (b) => b.section('tree', () => outlineOf(files().slice(2))(b)));
    await painted();
    expect([shown(view), errors]).to.eql(['c c1', []]);
  });

  it('returns to a scrollState, given what was open', async () => {
    await addFeatures('restore');
    const roots = [node('a', ...rows(50)), node('b')];
    const view = await mountOutline(roots);
    await toggle(view, 'a');
    await view.scrollToItem(at(31));
    const again = await mountOutline(roots, { expanded: ['a'] }, { scrollState: view.scrollState });
    expect(idsOnScreen(again)[0]).to.equal(30);
  });
});
