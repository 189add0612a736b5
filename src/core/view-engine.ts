import { restoreStyles } from '../cells/adopt-styles.js';
import type { ItemHandle } from '../model/item-handle.js';
import type { ViewModel } from '../model/view-model.js';
import { ACTIVE, Listeners } from '../viewport/dom.js';
import { Engine } from '../viewport/engine.js';
import type { Observers } from '../viewport/observers.js';
import type { LiveCell } from '../viewport/types.js';
import { FocusController } from './access/focus-controller.js';
import { SemanticsController } from './access/semantics-controller.js';
import { TabOrderController } from './access/tab-order-controller.js';
import { ActionController } from './action-controller.js';
import type { ScrollToItemOptions } from './api.js';
import { BindingController, NO_PAGES } from './binding-controller.js';
import { ChildrenController } from './children-controller.js';
import { DiffingController } from './diffing-controller.js';
import { DisplayController } from './display-controller.js';
import { EdgeKeyController } from './edge-key-controller.js';
import {
  PHASES,
  type Collection,
  type Feature,
  type ItemMove,
  type ModelChange,
  type Moments,
} from './feature.js';
import { FeatureSet } from './feature-set.js';
import type { Internals } from './internals.js';
import { LabelSet } from './labels.js';
import { LayoutController } from './layout-controller.js';
import { ReuseController } from './reuse-controller.js';
import { ScrollController } from './scroll-controller.js';
import { SeparatorController } from './separator-controller.js';
import { StyleSheets } from './style-sheets.js';
import { SelectedTextController } from './text/selected-text-controller.js';

const INPUT_EVENTS = ['click', 'keydown', 'mousedown', 'pointerdown'] as const;

/** The engine of one element, with the core's controllers and the features that it has started. */
export class ViewEngine extends Engine implements Internals {
  declare readonly host: Collection['host'];
  declare readonly observers: Observers<Moments>;
  readonly features: FeatureSet = new FeatureSet(this, {
    enlist: (feature, controllers) => this.#enlist(feature, controllers),
  });
  readonly labels = new LabelSet();
  readonly binding: BindingController = new BindingController(this);
  readonly layout: LayoutController = new LayoutController(this);
  readonly tabOrder: TabOrderController = new TabOrderController(this);
  readonly #children: ChildrenController = new ChildrenController(this);
  readonly #scroll: ScrollController = new ScrollController(this);
  readonly #focus: FocusController = new FocusController(this, this.tabOrder);
  readonly #semantics: SemanticsController = new SemanticsController(this);
  readonly #styles = new StyleSheets();
  readonly #listeners = new Listeners();
  readonly #updateHost: () => void;
  #isConnected = false;
  #hasReadOptions = false;

  constructor(host: Collection['host'], updateHost: () => void) {
    super(host);
    this.#updateHost = updateHost;
    this.newestModel = NO_PAGES;
    // Before they are connected, as a copy of a cell has no data to render.
    this.pool.removeCopies();
    this.#observe('', [
      this.binding,
      this.#children,
      this.layout,
      this.#scroll,
      new ActionController(this),
      new SeparatorController(this),
      this.#semantics,
      this.tabOrder,
      this.#focus,
      new ReuseController(this),
      new DisplayController(this),
      new DiffingController(this),
      new SelectedTextController(this),
      new EdgeKeyController(this),
    ]);
  }

  get model(): ViewModel {
    this.#children.catchUp();
    return this.newestModel;
  }

  get children(): readonly Element[] {
    return this.#children.unslotted;
  }

  get itemMove(): ItemMove | undefined {
    return this.#scroll.move;
  }

  get isTabbing(): boolean {
    return this.tabOrder.isTabbing;
  }

  get isTabDown(): boolean {
    return this.tabOrder.isTabDown;
  }

  get isMovingFocus(): boolean {
    return this.#focus.isMovingFocus;
  }

  applyProperties(): void {
    this.#updateHost();
  }

  setModel(model: ViewModel, change: ModelChange): void {
    const previous = this.newestModel;
    this.newestModel = model;
    if (model.hasNext) this.features.use('hasNext');
    this.scheduler.request();
    this.observers.notify('modelChanged', change, previous);
  }

  scrollTo(handle: ItemHandle, options: ScrollToItemOptions): Promise<void> {
    return this.#scroll.scrollTo(handle, options);
  }

  focusItem(handle: ItemHandle, onFocused?: (cell: LiveCell) => void): void {
    this.#focus.focusItem(handle, onFocused);
  }

  ownRoleOf(element: Element): string | undefined {
    return this.#semantics.ownRoleOf(element);
  }

  peer<T>(name: string): T | undefined {
    return this.features.peer(name) as T | undefined;
  }

  override connect(): void {
    this.#styles.adoptIn(this.host.renderRoot as ShadowRoot);
    for (const name of INPUT_EVENTS) this.#listeners.on(this.host, name, this.#onInput, ACTIVE);
    // A feature that starts meanwhile is told on its own.
    this.#isConnected = true;
    this.observers.notify('hostConnected');
    this.features.connect();
    super.connect();
  }

  disconnect(): void {
    this.#isConnected = false;
    this.#listeners.clear();
    this.features.disconnect();
    this.observers.notify('hostDisconnected');
    this.invalidate();
  }

  /** The host has moved to another document. `connect` follows, once it is on the page there. */
  adopt(): void {
    const { host } = this;
    if (host.shadowRoot) this.#styles.reset(host.shadowRoot);
    for (const element of [host, ...this.pool.elements]) restoreStyles(element);
    this.room.stopWatching();
    this.scheduler.cancelNextFrame();
  }

  readOptions(): void {
    if (this.host.localName !== 'ss-collection-view') this.features.useOverridden();
    this.#hasReadOptions = true;
    this.observers.notify('optionsChanged');
  }

  /** Call after each update of the host, whose template may have new slots. */
  hostRendered(): void {
    if (!this.dom.root.parentNode) this.host.renderRoot.append(this.dom.root);
    this.#children.assignSlots();
  }

  readonly #onInput = (event: Event): void => {
    this.features.consider('input');
    this.observers.notify('handleInput', event);
  };

  #observe(featureName: string, controllers: Moments[]): void {
    for (const controller of controllers) {
      this.observers.add(controller, `${PHASES.indexOf(controller.phase)} ${featureName}`);
    }
  }

  #enlist(feature: Feature, controllers: Moments[]): void {
    this.#observe(feature.name, controllers);
    this.#styles.add(feature);
    if (!this.#isConnected) return;
    this.#styles.adoptIn(this.host.renderRoot as ShadowRoot);
    for (const controller of controllers) controller.hostConnected?.();
    if (!this.#hasReadOptions) return;
    for (const controller of controllers) controller.optionsChanged?.();
    this.#children.assignSlots();
  }
}
