import { isElement } from '../../../cells/nodes.js';
import type { Collection } from '../../../core/feature.js';
import { refuse } from '../../../model/errors.js';
import { create, flatParent, scaleOf } from '../../../viewport/dom.js';
import type { Point } from '../geometry.js';
import { guard, hasHook } from '../hooks.js';
import type { TrackedItems } from '../model/tracked-items.js';
import { lookAlike } from './look-alike.js';

const SLOT = 'drag-preview';

/** The picture that follows the pointer. It is in the top layer, so nothing clips or covers it. */
export class Preview {
  readonly element = create('div', { class: 'drag-preview', popover: 'manual', inert: '' });
  readonly #collection: Collection;
  readonly #content = create('div', { part: 'drag-preview' }, this.element);
  readonly #badge = create('div', { class: 'drag-count', part: 'drag-count' });
  #custom: Element | undefined;

  /** A section has no `items`, and shows as a picture of its header. */
  constructor(
    collection: Collection,
    cell: HTMLElement,
    items: TrackedItems | undefined,
    origin: Point,
  ) {
    const { left, top, width, height } = cell.getBoundingClientRect();
    const { style } = this.element;
    this.#collection = collection;
    // In shares of its size, so that a preview of any size is held where the cell was.
    const x = (100 * (origin.x - left)) / width;
    const y = (100 * (origin.y - top)) / height;
    style.transform = `scale(${scaleOf(cell)}) translate(${-x}%, ${-y}%)`;
    this.#content.style.transformOrigin = `${x}% ${y}%`;
    collection.dom.root.append(this.element);
    this.render(cell, items);
    this.moveTo(origin);
    // Without popovers, it is still fixed to the window.
    this.element.showPopover?.();
  }

  /** Without a cell, the picture that is there stays. */
  render(cell: HTMLElement | undefined, items: TrackedItems | undefined): void {
    const custom = items && this.#askForCustom(items);
    const count = items?.all.length ?? 1;
    if (custom) this.#showCustom(custom);
    else if (cell) this.#showPicture(cell);
    this.#badge.textContent = count.toLocaleString();
    if (count > 1 && !custom) this.#content.append(this.#badge);
    else this.#badge.remove();
  }

  moveTo({ x, y }: Point): void {
    this.element.style.translate = `${x}px ${y}px`;
  }

  remove(): void {
    this.#custom?.remove();
    this.element.remove();
  }

  #askForCustom(items: TrackedItems): Element | undefined {
    const view = this.#collection.host;
    return guard(this.#collection, () => {
      const custom: unknown = hasHook(view, 'dragPreview')
        ? view.dragPreview!(items.details)
        : null;
      if (custom === undefined || custom === null) return undefined;
      return isElement(custom) ? custom : refuse('the result of dragPreview', 'an element', custom);
    });
  }

  #showCustom(custom: Element): void {
    this.#custom?.remove();
    this.#custom = undefined;
    // An element that is on the page belongs to someone, and stays where it is.
    if (custom.isConnected) return this.#showPicture(custom);
    const slot = create('slot', { name: SLOT });
    this.#content.className = '';
    this.#content.style.backgroundColor = '';
    this.#content.replaceChildren(slot);
    // As a child of the view, it is in reach of the page's styles.
    custom.slot = SLOT;
    this.#collection.host.append((this.#custom = custom));
    slot.assign(custom);
  }

  #showPicture(source: Element): void {
    const picture = lookAlike(source);
    const { borderRadius, display } = picture.style;
    Object.assign(picture.style, {
      display: display === 'inline' ? 'inline-block' : display,
      position: 'relative',
      inset: 'auto',
      margin: '0',
      translate: 'none',
      outline: 'none',
    });
    if (source.hasAttribute('dragging')) picture.style.opacity = '1';
    this.#custom?.remove();
    this.#content.className = 'picture';
    Object.assign(this.#content.style, { borderRadius, backgroundColor: backdropOf(source) });
    this.#content.replaceChildren(picture);
  }
}

/** The colour that shows through a cell with no background. */
function backdropOf(cell: Element): string {
  for (let node = flatParent(cell); node; node = flatParent(node)) {
    const { backgroundColor } = getComputedStyle(node);
    const isSeeThrough = /^rgba|\//.test(backgroundColor);
    if (!isSeeThrough) return backgroundColor;
  }
  return 'Canvas';
}
