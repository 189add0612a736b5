import '../../core/index.js';
import { addFeature } from '../../core/registry.js';
import { heldStyles } from '../../core/shared-styles.js';
import { AutoRollingController } from './auto-rolling-controller.js';
import { CarouselKeys } from './carousel-keys.js';
import { CarouselRoles } from './carousel-roles.js';
import { ControlsController } from './controls-controller.js';
import { DragController } from './drag-controller.js';
import { EffectsController } from './effects-controller.js';
import { PageLifecycleController } from './page-lifecycle-controller.js';
import { PagingController } from './paging-controller.js';
import { VIEW_OPTIONS } from './paging-options.js';
import { RailController } from './rail-controller.js';
import { pagingStyles } from './styles.js';

export type { PagingOptions } from '../../model/index.js';
export type { MoveOptions, PageDetail, RailScrollDetail } from './api.js';
/** @internal */
export type { PagingController } from './paging-controller.js';

addFeature({
  name: 'paging',
  options: VIEW_OPTIONS,
  labels: {
    carousel: 'carousel',
    slide: 'slide',
    page: (position, count) => `${position} of ${count}`,
    previous: 'Previous slide',
    next: 'Next slide',
    play: 'Start automatic slide show',
    pause: 'Pause automatic slide show',
  },
  styles: [pagingStyles, heldStyles],
  start(collection) {
    const paging = new PagingController(collection);
    const { pagers } = paging;
    const lifecycle = new PageLifecycleController(collection, pagers);
    const rolling = new AutoRollingController(collection, pagers, lifecycle);
    return [
      paging,
      new RailController(collection, paging),
      new CarouselRoles(collection, pagers),
      new CarouselKeys(collection, pagers),
      new EffectsController(collection, pagers),
      lifecycle,
      rolling,
      new ControlsController(collection, pagers, rolling),
      new DragController(collection, pagers),
    ];
  },
});
