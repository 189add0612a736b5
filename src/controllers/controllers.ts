import type { Engine } from '../viewport/engine.js';
import { FocusController } from './access/focus-controller.js';
import { KeyboardController } from './access/keyboard-controller.js';
import { PressController } from './access/press-controller.js';
import { SelectionController } from './access/selection-controller.js';
import { SemanticsController } from './access/semantics-controller.js';
import { TabOrderController } from './access/tab-order-controller.js';
import { ActionController } from './action-controller.js';
import { AnimationController } from './animation-controller.js';
import { BindingController } from './binding-controller.js';
import { ChildrenController } from './children-controller.js';
import { DiffingController } from './diffing-controller.js';
import { DisplayController } from './display-controller.js';
import { LayoutController } from './layout-controller.js';
import { PaginationController } from './pagination-controller.js';
import { AutoRollingController } from './paging/auto-rolling-controller.js';
import { ControlsController } from './paging/controls-controller.js';
import { DragController } from './paging/drag-controller.js';
import { PageLifecycleController } from './paging/page-lifecycle-controller.js';
import { PagingController } from './paging/paging-controller.js';
import { PrefetchController } from './prefetch-controller.js';
import { RemoteController } from './remote-controller.js';
import { ReorderLoader } from './reorder-loader.js';
import { ScrollController } from './scroll-controller.js';
import { ScrollStateController } from './scroll-state-controller.js';
import { SourceController } from './source-controller.js';
import { StatusController } from './status-controller.js';
import { StickController } from './stick-controller.js';

/** All the controllers of one view. They take part in a pass in the order that they are made. */
export class Controllers {
  readonly engine: Engine;
  readonly diffing: DiffingController;
  readonly binding: BindingController;
  readonly children: ChildrenController;
  readonly source: SourceController;
  readonly layout: LayoutController;
  readonly paging: PagingController;
  readonly scroll: ScrollController;
  readonly scrollState: ScrollStateController;
  readonly selection: SelectionController;
  readonly tabOrder: TabOrderController;
  readonly focus: FocusController;
  readonly animation: AnimationController;
  readonly display: DisplayController;
  readonly pagination: PaginationController;

  constructor(engine: Engine) {
    this.engine = engine;

    // What to show.
    const diffing = (this.diffing = new DiffingController(engine));
    const binding = (this.binding = new BindingController(engine, diffing));
    this.children = new ChildrenController(engine, binding);
    this.source = new SourceController(engine, diffing, binding);
    this.layout = new LayoutController(engine);

    // Where to rest. A page wins over the end, and an explicit move over both.
    const stick = new StickController(engine);
    const paging = (this.paging = new PagingController(engine, diffing, () =>
      this.#addCarouselControllers(),
    ));
    const { pagers } = paging;
    const scroll = (this.scroll = new ScrollController(engine, paging, stick));
    this.scrollState = new ScrollStateController(engine, scroll, stick, paging);

    // Attributes and focus are in place before any listener hears of the pass.
    const selection = (this.selection = new SelectionController(engine, diffing));
    new SemanticsController(engine, pagers, selection);
    this.tabOrder = new TabOrderController(engine);
    const focus = (this.focus = new FocusController(engine, scroll, this.tabOrder));
    this.animation = new AnimationController(engine);

    this.display = new DisplayController(engine);
    new PrefetchController(engine);
    // Tab could never leave a feed that grew as it went.
    this.pagination = new PaginationController(
      engine,
      diffing,
      binding,
      () => this.tabOrder.isTabbing,
    );
    new RemoteController(engine, binding, this.pagination);
    new StatusController(engine, this.pagination);
    engine.observers.add({ passEnded: () => diffing.announce() });

    // Input.
    new ActionController(engine);
    new PressController(engine, selection);
    new KeyboardController(engine, { scroll, focus, selection, pagers });
    new ReorderLoader(this);
  }

  /** Made when the view first has pages or a rail. */
  #addCarouselControllers(): void {
    const { engine } = this;
    const { pagers } = this.paging;
    const lifecycle = new PageLifecycleController(engine, pagers);
    new ControlsController(engine, pagers, new AutoRollingController(engine, pagers, lifecycle));
    new DragController(engine, pagers);
  }
}
