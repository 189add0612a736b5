import { Controller } from '../../core/controller.js';
import { isWidget, pathInCell, viewportOfEvent } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { hasNativeGestures } from '../../core/gestures.js';
import { keyPressOf } from '../../core/keys.js';
import { ItemHandle } from '../../model/item-handle.js';
import { windowOf } from '../../viewport/dom.js';
import type { Pagers } from './pagers.js';

/** Turns a carousel's pages with the arrow keys, Page Up and Down, Home and End. */
export class CarouselKeys extends Controller {
  readonly phase = 'position';
  readonly #pagers: Pagers;

  constructor(collection: Collection, pagers: Pagers) {
    super(collection);
    this.#pagers = pagers;
  }

  handleInput(input: Event): void {
    const { collection } = this;
    const press = keyPressOf(collection, input);
    if (!press && input.type === 'keydown') this.#keepStill(input as KeyboardEvent);
    const pager = press && this.#pagers.of(press.viewport);
    if (!press || !pager?.isCarousel || !pager.count) return;
    const { event, viewport, item, arrow } = press;
    const isEnd = (event.key === 'Home' || event.key === 'End') && !event.ctrlKey && !event.metaKey;
    const isAlong = arrow?.isHorizontal === viewport.port.axis.horizontal;
    if (!isEnd && !isAlong && !(arrow?.isPage && !viewport.owner)) return;
    event.preventDefault();
    // The focus visits every slide, also those that share the last place.
    if (arrow) void (item ? pager.step(arrow.direction, true) : pager.turn(arrow.direction));
    else void pager.moveToIndex(event.key === 'End' ? pager.count - 1 : 0, true);
    if (item) collection.focusItem(new ItemHandle(collection.newestModel.sections, pager.path!));
  }

  /** The browser would scroll for a key that a widget uses and does not cancel, and so turn the page. */
  #keepStill(event: KeyboardEvent): void {
    const viewport = viewportOfEvent(this.collection, event);
    if (!viewport || !this.#pagers.of(viewport)?.isCarousel || event.altKey || event.metaKey) {
      return;
    }
    const scrolls = viewport.port.axis.horizontal
      ? /^Arrow(Left|Right)$/
      : /^(Arrow(Up|Down)|Page.*|Home|End)$/;
    const path = pathInCell(this.collection, event);
    const isNative = (element: Element): boolean => hasNativeGestures(element, viewport.port.axis);
    if (!scrolls.test(event.key) || !path.some(isWidget) || path.some(isNative)) return;
    // Last of all, as a widget's own listener may be further up and ignore a cancelled key.
    this.listeners.on(
      windowOf(this.host),
      'keydown',
      (last) => last === event && last.preventDefault(),
      { once: true, passive: false },
    );
  }
}
