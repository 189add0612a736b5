import { NEVER_CONTENT } from '../cells/cell-contract.js';
import { isShallowEqual } from '../model/sequences.js';
import { assignTo } from '../viewport/dom.js';
import { Controller } from './controller.js';
import type { Internals } from './internals.js';

/**
 * Sorts the view's children into cells, slotted content and the rest.
 * Slots are assigned by hand in this shadow root, so the `slot` attribute needs this help too.
 */
export class ChildrenController extends Controller<Internals> {
  readonly phase = 'data';
  unslotted: readonly Element[] = [];
  // Two observers: one that followed the children of every descendant would wake for each cell.
  readonly #childObserver = new MutationObserver((records) => this.#onChange(records));
  readonly #attributeObserver = new MutationObserver((records) => this.#onChange(records));

  hostConnected(): void {
    this.#childObserver.observe(this.host, { childList: true });
    this.#attributeObserver.observe(this.host, {
      subtree: true,
      attributeFilter: ['slot', 'hidden'],
    });
    this.#sort();
    const { ownerDocument } = this.host;
    if (ownerDocument.readyState === 'loading') {
      // The parser may not have filled the template yet.
      this.listeners.on(ownerDocument, 'DOMContentLoaded', () => this.#sort());
    }
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#childObserver.disconnect();
    this.#attributeObserver.disconnect();
  }

  /** Takes note of changes that the observers have not delivered yet. */
  catchUp(): void {
    this.#onChange([
      ...this.#childObserver.takeRecords(),
      ...this.#attributeObserver.takeRecords(),
    ]);
  }

  assignSlots(): void {
    const { topBar, bottomBar } = this.collection.dom;
    const slotted = [...this.host.querySelectorAll(':scope > [slot]')];
    for (const child of slotted) this.collection.features.use(`slot=${child.slot}`);
    for (const slot of this.host.renderRoot.querySelectorAll<HTMLSlotElement>('slot[name]')) {
      const wanted = slotted.filter((child) => child.slot === slot.name);
      // WebKit answers any assignment by building the view's boxes anew, which can move its scroll.
      if (!isShallowEqual(wanted, slot.assignedNodes())) assignTo(slot, wanted);
    }
    for (const bar of [topBar, bottomBar]) {
      bar.classList.toggle(
        'filled',
        (bar.firstChild as HTMLSlotElement).assignedNodes().length > 0,
      );
    }
  }

  #onChange(records: MutationRecord[]): void {
    const { pool } = this.collection;
    const isForeign = (node: Node): boolean => !pool.owns(node);
    const matters = ({ type, target, addedNodes, removedNodes }: MutationRecord): boolean =>
      type === 'attributes'
        ? target.parentNode === this.host && isForeign(target)
        : removedNodes.length > 0 || [...addedNodes].some(isForeign);
    if (records.some(matters)) this.#sort();
  }

  #sort(): void {
    const { host, collection } = this;
    if (collection.pool.reattach()) collection.invalidate();
    collection.pool.removeCopies();
    this.unslotted = [...host.children].filter(
      (child) =>
        !collection.pool.owns(child) &&
        (child.localName === 'template' || !child.matches(NEVER_CONTENT)),
    );
    if (this.unslotted.length) collection.features.use('children');
    collection.observers.notify('childrenChanged');
    this.assignSlots();
  }
}
