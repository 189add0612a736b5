import { Controller } from '../../core/controller.js';
import type { Collection } from '../../core/feature.js';
import { setAttribute } from '../../viewport/dom.js';
import type { AutoRollingController } from './auto-rolling-controller.js';
import { Controls } from './controls.js';
import type { Pagers } from './pagers.js';
import { PerCarousel } from './per-carousel.js';

/** Gives each carousel the buttons that its options ask for. */
export class ControlsController extends Controller {
  readonly phase = 'late';
  readonly #pagers: Pagers;
  readonly #rolling: AutoRollingController;
  readonly #controls: PerCarousel<Controls>;

  constructor(collection: Collection, pagers: Pagers, rolling: AutoRollingController) {
    super(collection);
    this.#pagers = pagers;
    this.#rolling = rolling;
    this.#controls = new PerCarousel(
      pagers,
      (pager, viewport) => new Controls(pager, viewport, this.host, rolling),
      ({ settings }) => settings.controls || settings.autoRolling,
    );
  }

  passEnded(): void {
    this.#controls.update();
    for (const pager of this.#pagers.all) {
      if (!pager.viewport) continue;
      // Slides that turn by themselves would talk over everything else.
      const politeness = this.#rolling.isRolling(pager) ? 'off' : 'polite';
      setAttribute(pager.viewport.port.dom.layer, 'aria-live', pager.isCarousel && politeness);
    }
  }
}
