import { Controller } from '../../core/controller.js';
import type { Collection } from '../../core/feature.js';
import { PageLifecycle } from './page-lifecycle.js';
import type { Pager } from './pager.js';
import type { Pagers } from './pagers.js';
import { PerCarousel } from './per-carousel.js';
import { Presence } from './presence.js';

/** Fires the four page events of every carousel that is on screen. */
export class PageLifecycleController extends Controller {
  readonly phase = 'late';
  readonly #pagers: Pagers;
  readonly #presences: PerCarousel<Presence>;
  readonly #lifecycles = new WeakMap<Pager, PageLifecycle>();

  constructor(collection: Collection, pagers: Pagers) {
    super(collection);
    this.#pagers = pagers;
    this.#presences = new PerCarousel(
      pagers,
      (_, { port }) => new Presence(port.dom.frame, () => collection.invalidate()),
    );
  }

  isOnScreen(pager: Pager): boolean {
    return this.collection.isShown && !!this.#presences.get(pager)?.isOnScreen;
  }

  override hostDisconnected(): void {
    this.#presences.clear();
  }

  passEnded(): void {
    const pagers = this.#pagers;
    const { sections } = this.collection.shownModel;
    this.#presences.update();
    for (const pager of pagers.all) {
      // A listener may have changed the model. The pass that shows it will go on from here.
      if (!this.collection.isShown || !pagers.isFollowing(sections)) return;
      const lifecycle = this.#lifecycles.get(pager);
      const target = pager.isCarousel ? pager.path : undefined;
      // Nothing appears where nobody can see it, but a page that is gone may leave at any time.
      if (!(target ? this.isOnScreen(pager) : lifecycle)) continue;
      const hasSettled = !pager.isAdrift && !!pager.viewport?.isAtRest;
      (lifecycle ?? this.#start(pager)).update(
        sections,
        target,
        (path) => pager.indexOf(path),
        hasSettled,
      );
    }
    pagers.forgetIdle();
  }

  #start(pager: Pager): PageLifecycle {
    const lifecycle = new PageLifecycle((name, detail) =>
      this.collection.emit(name, detail, { bubbles: true, composed: true }),
    );
    this.#lifecycles.set(pager, lifecycle);
    return lifecycle;
  }
}
