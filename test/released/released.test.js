// a57a39f.json was read from that release, and never changes.
import { expect } from '@open-wc/testing';
import { LitElement } from 'lit';
import * as entry from '../../src/index.js';
import { boxOf, fixedCell, mount, rows } from '../support/view.js';

const read = async (path) => (await fetch(path)).json();
const released = await read('/test/released/a57a39f.json');

describe('what a57a39f released', () => {
  it('is still declared by each entry and element', async () => {
    const { modules } = await read('/custom-elements.json');
    const { exports } = await read('/package.json');
    const namesOf = (list) => list.map(({ name }) => name);
    for (const [subpath, names] of Object.entries(released.exports)) {
      const module = modules.find(({ path }) => `./${path}` === exports[subpath].default);
      expect(namesOf(module.exports), subpath).to.include.members(names);
    }
    for (const [tag, lists] of Object.entries(released.elements)) {
      const element = modules.flatMap((it) => it.declarations).find((it) => it.tagName === tag);
      for (const [kind, names] of Object.entries(lists)) {
        expect(namesOf(element[kind]), `the ${kind} of ${tag}`).to.include.members(names);
      }
    }
  });

  it('is on the element and the mixin, with the same defaults', () => {
    const { attributes, members } = released.elements['ss-collection-view'];
    customElements.define('own-view', entry.CollectionControllerMixin(LitElement));
    expect(entry).to.include.keys(released.exports['.']);
    for (const tag of ['ss-collection-view', 'own-view']) {
      const view = document.createElement(tag);
      expect(view.constructor.observedAttributes).to.include.members(attributes);
      expect(members.filter((name) => !(name in view))).to.eql([]);
      expect(view).to.include(released.defaults);
      expect(view.labels).to.include.keys(released.labels);
    }
  });

  it('opens a scrollState that it stored', async () => {
    const Cell = fixedCell();
    const view = await mount({
      scrollState: released.scrollState,
      build(b) {
        b.section('top', () => b.cells(rows(100), Cell));
        b.section('rail', { direction: 'horizontal', itemWidth: 100 }, () =>
          b.cells(rows(50, 1000), Cell),
        );
        b.section('rest', () => b.cells(rows(100, 2000), Cell));
      },
    });
    expect([boxOf(view, 97).top, boxOf(view, 1012).left]).to.eql([-20, 0]);
  });
});
