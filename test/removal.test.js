import '../src/index.js';
import { expect, fixture } from '@open-wc/testing';
import { BehaviorSubject } from 'rxjs';
import { slideCell } from './support/carousel.js';
import { can, collectGarbage } from './support/commands.js';
import { afterTest, painted, rows, uniqueTag, until } from './support/view.js';

/** Tracks what is started through the platform, and names what has not been stopped. */
function trackResources() {
  const live = new Map();
  const patch = (owner, name, wrap) => {
    const original = owner[name];
    owner[name] = function (...args) {
      return wrap.call(this, (...changed) => original.apply(this, changed), ...args);
    };
    afterTest(() => (owner[name] = original));
  };
  const isOurs = () => /\/(src|cdn)\//.test(new Error().stack);
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    patch(window, start, (call, callback, delay) => {
      const id = call(
        (...args) => (start === 'setInterval' || live.delete(start + id), callback(...args)),
        delay,
      );
      if (isOurs()) live.set(start + id, start);
      return id;
    });
    patch(window, stop, (call, id) => (live.delete(start + id), call(id)));
  }
  for (const { prototype, name } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
    patch(prototype, 'observe', function (call, ...args) {
      live.set(this, name);
      call(...args);
    });
    patch(prototype, 'disconnect', function (call) {
      live.delete(this);
      call();
    });
  }
  for (const target of [window, document]) {
    patch(target, 'addEventListener', (call, type, listener, options) => {
      const key = options?.signal ? {} : listener;
      live.set(key, `${type} listener`);
      options?.signal?.addEventListener('abort', () => live.delete(key));
      call(type, listener, options);
    });
    patch(
      target,
      'removeEventListener',
      (call, type, listener, options) => (live.delete(listener), call(type, listener, options)),
    );
  }
  return () => [...live.values()];
}

/** A view that is busy in every way that it can be. */
async function busyView(parent, style, signals, source) {
  const Cell = slideCell(1, { show: (_cell, _data, { signal }) => void signals.push(signal) });
  const view = parent.appendChild(document.createElement('ss-collection-view'));
  view.style.cssText = style;
  Object.assign(view, { reorderable: true, animated: true, workingRange: 2 });
  view.connect(source, (b, items) => {
    b.section({ paging: { autoRolling: true, infinite: true, controls: true } }, () =>
      b.cells(items, Cell),
    );
    b.cells(items, Cell);
    b.cell('late', uniqueTag());
  });
  view.onNextRequest(({ signal }) => new Promise(() => signals.push(signal)));
  await view.updateComplete;
  view.moveToNextPage({ section: 0 });
  view.viewport.scrollTop = 30;
  source.next(rows(4, 1));
  await painted();
  return view;
}

for (const style of ['height: 400px', '']) {
  describe(`a view that is removed (${style || 'no height'})`, () => {
    it('leaves no timer, observer, listener, subscription or request', async () => {
      const parent = await fixture('<div></div>');
      const remaining = trackResources();
      const [signals, source] = [[], new BehaviorSubject(rows(5))];
      const view = await busyView(parent, style, signals, source);
      expect(remaining()).to.include.members([
        'ResizeObserver',
        'IntersectionObserver',
        'setTimeout',
      ]);
      view.remove();
      await view.updateComplete;
      expect(remaining()).to.eql([]);
      expect([source.observed, signals.every(({ aborted }) => aborted)]).to.eql([false, true]);
    });

    if (!can('collectGarbage')) return;

    it('can be collected', async () => {
      const parent = await fixture('<div></div>');
      const source = new BehaviorSubject(rows(5));
      const reference = new WeakRef(await busyView(parent, style, { push() {} }, source));
      parent.replaceChildren();
      await until(async () => (await collectGarbage(), !reference.deref()));
    });
  });
}
