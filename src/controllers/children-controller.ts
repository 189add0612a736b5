import { templateCell } from '../cells/template-cell.js';
import { isShallowEqual } from '../model/sequences.js';
import type { Engine } from '../viewport/engine.js';
import type { BindingController } from './binding-controller.js';
import { Controller } from './controller.js';

const NEVER_ITEMS = 'template, script, style, link, [slot], [hidden]';

/**
 * Sorts the view's children into slotted content, a cell template and authored items.
 * Slots are assigned by hand in this shadow root, so the `slot` attribute needs this help too.
 */
export class ChildrenController extends Controller {
  readonly #binding: BindingController;
  // Two observers: one that followed the children of every descendant would wake for each cell.
  readonly #childObserver = new MutationObserver((records) => this.#onChange(records));
  readonly #attributeObserver = new MutationObserver((records) => this.#onChange(records));
  #template: HTMLTemplateElement | undefined;

  constructor(engine: Engine, binding: BindingController) {
    super(engine);
    this.#binding = binding;
  }

  hostConnected(): void {
    this.#childObserver.observe(this.host, { childList: true });
    this.#attributeObserver.observe(this.host, {
      subtree: true,
      attributeFilter: ['slot', 'hidden'],
    });
    this.#sort();
    if (document.readyState === 'loading') {
      // The parser may not have filled the template yet.
      this.listeners.on(document, 'DOMContentLoaded', () => this.#sort());
    }
  }

  override hostDisconnected(): void {
    super.hostDisconnected();
    this.#childObserver.disconnect();
    this.#attributeObserver.disconnect();
  }

  hostUpdated(): void {
    this.#assignSlots();
  }

  /** Takes note of changes that the observers have not delivered yet. */
  catchUp(): void {
    this.#onChange([
      ...this.#childObserver.takeRecords(),
      ...this.#attributeObserver.takeRecords(),
    ]);
  }

  #assignSlots(): void {
    const { topBar, bottomBar } = this.engine.dom;
    const slotted = [...this.host.querySelectorAll(':scope > [slot]')];
    for (const slot of this.host.renderRoot.querySelectorAll<HTMLSlotElement>('slot[name]')) {
      const wanted = slotted.filter((child) => child.slot === slot.name);
      // WebKit answers any assignment by building the view's boxes anew, which can move its scroll.
      if (!isShallowEqual(wanted, slot.assignedNodes())) slot.assign(...wanted);
    }
    for (const bar of [topBar, bottomBar]) {
      bar.classList.toggle(
        'filled',
        (bar.firstChild as HTMLSlotElement).assignedNodes().length > 0,
      );
    }
  }

  #onChange(records: MutationRecord[]): void {
    const { pool } = this.engine;
    const isForeign = (node: Node): boolean => !pool.owns(node);
    const matters = ({ type, target, addedNodes, removedNodes }: MutationRecord): boolean =>
      type === 'attributes'
        ? target.parentNode === this.host && isForeign(target)
        : removedNodes.length > 0 || [...addedNodes].some(isForeign);
    if (records.some(matters)) this.#sort();
  }

  #sort(): void {
    const { host, engine } = this;
    if (engine.pool.reattach()) engine.invalidate();
    const children = [...host.children].filter((child) => !engine.pool.owns(child));
    const template = children.find((child) => child instanceof HTMLTemplateElement);
    const isParsed =
      document.readyState !== 'loading' || !!(template?.nextSibling ?? host.nextSibling);
    if (template !== this.#template && isParsed) {
      this.#template = template;
      this.#binding.setTemplateCell(template && templateCell(template));
    }
    this.#binding.setChildren(children.filter((child) => !child.matches(NEVER_ITEMS)));
    this.#assignSlots();
  }
}
