import { OwnedAttributes, type Attributes } from '../../core/access/owned-attributes.js';
import { nameOfSection } from '../../core/access/section-name.js';
import { Controller } from '../../core/controller.js';
import type { Collection, Roles } from '../../core/feature.js';
import { hasFocusWithin } from '../../viewport/dom.js';
import type { LiveCell, LiveSection } from '../../viewport/types.js';
import type { Pagers } from './pagers.js';

const CAROUSEL: Roles = { section: false, cell: 'group' };

/** Describes carousels and their slides, and keeps the slides that are off screen out of reach. */
export class CarouselRoles extends Controller {
  readonly phase = 'position';
  readonly #pagers: Pagers;
  readonly #attributes = new OwnedAttributes();
  #hadCarousel = false;

  constructor(collection: Collection, pagers: Pagers) {
    super(collection);
    this.#pagers = pagers;
  }

  rolesFor({ viewport }: LiveSection): Roles | undefined {
    return this.#pagers.of(viewport)?.isCarousel ? CAROUSEL : undefined;
  }

  describeCell(cell: LiveCell, role: string, attributes: Attributes): void {
    const pager = this.#pagers.of(cell.section.viewport);
    if (!pager?.isCarousel || role !== CAROUSEL.cell) return;
    const { labels } = this.host;
    attributes['aria-roledescription'] = labels.slide;
    attributes['aria-label'] = labels.page(pager.indexOf(cell.indexPath) + 1, pager.count);
  }

  cellReleased({ element }: LiveCell): void {
    if (this.#hadCarousel) this.#attributes.offer(element, 'inert', false);
  }

  passEnded(): void {
    const { host, collection } = this;
    const hasCarousel = this.#pagers.all.some((pager) => pager.isCarousel && pager.viewport);
    if (!hasCarousel && !this.#hadCarousel) return;
    this.#hadCarousel = hasCarousel;
    for (const { viewport, isCarousel } of this.#pagers.all) {
      const description = { 'aria-roledescription': isCarousel && host.labels.carousel };
      if (viewport === collection.root) this.#attributes.replace(host, description);
      if (!viewport?.owner) continue;
      const attributes = { role: 'group', ...description, ...nameOfSection(host, viewport.owner) };
      this.#attributes.replace(viewport.port.dom.frame, isCarousel ? attributes : {});
    }
    for (const { element, frame, section } of collection.cells) {
      const isSlide = frame.item >= 0 && !!this.rolesFor(section);
      const isOffStage =
        !section.viewport.shows(frame.start, frame.size) && !hasFocusWithin(element);
      this.#attributes.offer(element, 'inert', isSlide && isOffStage && '');
    }
  }
}
