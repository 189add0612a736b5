import { Controller } from '../../core/controller.js';
import type { Collection } from '../../core/feature.js';
import { keyPressOf } from '../../core/keys.js';
import { ItemHandle } from '../../model/item-handle.js';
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
    const pager = press && this.#pagers.of(press.viewport);
    if (!press || !pager?.isCarousel || !pager.count) return;
    const { event, viewport, item, arrow } = press;
    const isEnd = (event.key === 'Home' || event.key === 'End') && !event.ctrlKey && !event.metaKey;
    const isAlong = arrow?.isHorizontal === viewport.port.axis.horizontal;
    if (!isEnd && !isAlong && !(arrow?.isPage && !viewport.owner)) return;
    event.preventDefault();
    if (arrow) void pager.step(arrow.direction, true);
    else void pager.moveToIndex(event.key === 'End' ? pager.count - 1 : 0, true);
    if (item) collection.focusItem(new ItemHandle(collection.newestModel.sections, pager.path!));
  }
}
