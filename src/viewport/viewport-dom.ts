import { create } from './dom.js';

/** The shadow elements of one scrolling area: the view's own, or a rail's. */
export class ViewportDom {
  /** Does not scroll, so controls can lie over the content. */
  readonly frame = create('div', { class: 'frame' });
  readonly scroller: HTMLElement;
  /** Gives the scroller its length. */
  readonly content: HTMLElement;
  /** Its margin puts the layer in place. A margin of the layer's own would keep that from sticking. */
  readonly spacer: HTMLElement;
  /** Holds the live sections, near the scroll position, so that their own offsets stay small. */
  readonly layer: HTMLElement;

  constructor(part: 'viewport' | 'rail') {
    this.scroller = create('div', { class: 'scroller', part, tabindex: '-1' }, this.frame);
    this.content = create('div', { class: 'content' }, this.scroller);
    const track = create('div', { class: 'track' }, this.content);
    this.spacer = create('div', {}, track);
    this.layer = create('div', { class: 'layer' }, track);
  }
}

/** The shadow elements of the whole view. */
export class CollectionDom extends ViewportDom {
  readonly root = create('div', { class: 'root' });
  readonly topBar = create('div', { class: 'bar top', part: 'top-bar' }, this.root);
  readonly bottomBar = create('div', { class: 'bar bottom', part: 'bottom-bar' }, this.root);
  /** Covers the scroller less its scrollbars, to read that size with fractions and no transforms. */
  readonly ruler = create('div', { class: 'ruler' });
  /** Scrolls after the content, with the empty, loading and error states. */
  readonly status = create('div', { class: 'status', part: 'status' }, this.scroller);

  constructor() {
    super('viewport');
    this.scroller.prepend(this.ruler);
    this.topBar.after(this.frame);
    create('slot', { name: 'top-bar' }, this.topBar);
    create('slot', { name: 'bottom-bar' }, this.bottomBar);
  }
}
