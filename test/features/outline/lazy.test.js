import { expect } from '@open-wc/testing';
import { expectAccessible } from '../../support/axe.js';
import { resetMouse } from '../../support/commands.js';
import { focusedId, walk } from '../../support/keyboard.js';
import {
  catchErrors,
  deferred,
  idsOnScreen,
  middleOf,
  painted,
  part,
  rows,
  scrollBy,
} from '../../support/view.js';
import { aria, cellOf, click, mountOutline, node, outlineOf, rebuild, toggle } from './helpers.js';

const shown = (view) => idsOnScreen(view).join(' ');
const folder = (id) => ({ id, isFolder: true });

function createServer() {
  const requests = [];
  const children = ({ id }) => requests[requests.push({ id, ...deferred() }) - 1].promise;
  const end = (how) => (index, value) => (requests[index][how](value), painted());
  return {
    options: { children, hasChildren: 'isFolder' },
    asked: () => requests.map(({ id }) => id),
    answer: end('resolve'),
    fail: end('reject'),
  };
}

describe('the lazy children of an outline', () => {
  afterEach(() => resetMouse());

  it('load once, when their node opens, with a spinner on its row', async () => {
    const server = createServer();
    const view = await mountOutline([node('file'), folder('a')], server.options, { dir: 'rtl' });
    expect([server.asked(), aria(cellOf(view, 'file'), 'expanded')]).to.eql([[], [null]]);
    await toggle(view, 'a');
    const row = cellOf(view, 'a');
    const [x, y] = middleOf(part(view, 'node-status'));
    expect(aria(row, 'expanded', 'busy')).to.eql(['true', 'true']);
    expect([x < middleOf(row)[0], y]).to.eql([true, middleOf(row)[1]]);
    await expectAccessible(view);
    await server.answer(0, [node('a1')]);
    expect([aria(row, 'busy'), part(view, 'node-status')]).to.eql([[null], null]);
    await toggle(view, 'a');
    await toggle(view, 'a');
    expect([shown(view), server.asked()]).to.eql(['file a a1', ['a']]);
  });

  it('are not fetched for the nodes that scroll by, even with no hasChildren', async () => {
    for (const [wrap, most] of [
      [(load) => load, 1],
      [(load) => async (data) => load(data), 0],
    ]) {
      const server = createServer();
      const view = await mountOutline(rows(200), { children: wrap(server.options.children) });
      await scrollBy(view, 2000);
      expect(server.asked().length).to.equal(most);
      expect(aria(cellOf(view, 52), 'expanded')).to.eql(['false']);
      await toggle(view, 52);
      await server.answer(most, []);
      expect(aria(cellOf(view, 52), 'expanded')).to.eql([null]);
    }
  });

  it('report a failure, and retry by pointer and by key', async () => {
    const errors = catchErrors();
    const server = createServer();
    const labels = { childrenError: '<b>Fehler</b>', childrenRetry: 'Nochmal' };
    const view = await mountOutline([folder('a')], server.options, { labels });
    await toggle(view, 'a');
    await server.fail(0, new Error('offline'));
    expect(errors.map(({ error, phase }) => [error.message, phase])).to.eql([['offline', 'load']]);
    expect(part(view, 'node-status').textContent).to.equal('<b>Fehler</b>Nochmal');
    expect(view.shadowRoot.querySelector('[role=status]').textContent).to.include('Fehler');
    await expectAccessible(view);
    await click(part(view, 'node-status').querySelector('button'));
    expect([focusedId(), ...aria(cellOf(view, 'a'), 'busy')]).to.eql(['a', 'true']);
    await server.fail(1, new Error('offline'));
    await walk('Enter');
    await server.answer(2, { items: [] });
    expect(errors[2].error.message).to.include('the children of the node "a" must be an array');
    await walk('ArrowRight');
    await server.answer(3, [node('a1')]);
    expect(await walk('ArrowRight')).to.eql(['a1']);
  });

  it('do no harm when they come after a close, or after new data', async () => {
    const errors = catchErrors();
    const server = createServer();
    const roots = [folder('a'), folder('b')];
    const view = await mountOutline(roots, server.options);
    for (const id of ['a', 'b', 'a', 'b']) view.toggleItem(id);
    await server.answer(0, [node('a1')]);
    await server.fail(1, new Error('late'));
    expect(shown(view)).to.equal('a b');
    await toggle(view, 'a');
    await toggle(view, 'b');

    // The children that were there stay until the new ones come.
    await rebuild(view, outlineOf([folder('a'), folder('b')], server.options));
    await server.answer(2, [node('stale')]);
    expect([shown(view), server.asked().join('')]).to.eql(['a a1 b', 'abbab']);
    await server.answer(3, [node('a2')]);
    expect(shown(view)).to.equal('a a2 b');
    await rebuild(view, () => {});
    await server.fail(4, new Error('late'));
    expect([shown(view), errors]).to.eql(['', []]);
  });

  it('load for the nodes that start open, level by level, once each', async () => {
    const server = createServer();
    const expanded = ['a', 'a1', 'b'];
    const view = await mountOutline([folder('a'), folder('b')], { ...server.options, expanded });
    await server.answer(1, [node('b1')]);
    await server.answer(0, [folder('a1'), folder('a2')]);
    await server.answer(2, [node('a1x')]);
    expect([shown(view), server.asked()]).to.eql(['a a1 a1x a2 b b1', ['a', 'b', 'a1']]);
  });
});
