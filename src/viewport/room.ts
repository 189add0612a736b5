import { toSize } from '../layout/axis.js';
import type { LayoutEnvironment } from '../layout/types.js';
import { itemCount } from '../model/view-model.js';
import { PageWatcher } from './page-watcher.js';
import { isPage } from './root-port.js';
import type { Stage } from './stage.js';

/** More items than this hardly ever fit in a view. */
const LONG_LIST = 200;

/** The space that the page gives the view: it keeps watch on it, and describes it to layout. */
export class Room {
  isWatched = false;
  pageWatcher: PageWatcher | undefined;
  readonly #stage: Stage;
  #environment: LayoutEnvironment | undefined;
  #expectsScrollbar = false;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Whether anything that sizes depend on has changed since `environment` was last read. */
  get hasChanged(): boolean {
    return !this.#environment;
  }

  get environment(): LayoutEnvironment {
    return (this.#environment ??= this.#describe());
  }

  noteChange(): void {
    this.#environment = undefined;
  }

  /** Before a plan: measures if the geometry is in doubt, and returns whether it was. */
  review(hasNewModel: boolean): boolean {
    const { port, isShown, readyModel } = this.#stage;
    // The task that changed the model may have resized the view, and no observer has said so yet.
    const isInDoubt =
      !isShown || !this.isWatched || this.hasChanged || (hasNewModel && port.isResized);
    // A right guess saves laying everything out twice.
    this.#expectsScrollbar = !isShown && !port.length && itemCount(readyModel) > LONG_LIST;
    if (this.#expectsScrollbar) port.expectScrollbar();
    if (isInDoubt) this.measure();
    return isInDoubt;
  }

  /** After a plan: returns whether a scrollbar has changed the room by coming or going. */
  followScrollbar(overflowed: boolean): boolean {
    const mayDiffer = this.#expectsScrollbar || this.#stage.port.overflows !== overflowed;
    return mayDiffer && this.measure();
  }

  /** Returns whether the geometry changed. */
  measure(): boolean {
    const { port, root, settings } = this.#stage;
    const { outer, axis, rtl, size, crossSize, grows } = port;
    const hasChanged = port.measure(settings.axis);
    const isTurned = port.axis !== axis || port.rtl !== rtl;
    const isResized = port.size !== size || port.crossSize !== crossSize || port.grows !== grows;
    if (isTurned || port.outer !== outer || !port.isShown) root.losePosition();
    if (isTurned || isResized) this.noteChange();
    if (!this.isWatched || port.outer !== outer) this.#watch();
    return hasChanged;
  }

  stopWatching(): void {
    const { root, sizes } = this.#stage;
    root.activity.stop();
    sizes.stop();
    this.pageWatcher?.stop();
    this.pageWatcher = undefined;
    this.isWatched = false;
    this.noteChange();
  }

  #watch(): void {
    const stage = this.#stage;
    const { port, root, dom, sizes } = stage;
    const ancestor = port.outer && !isPage(port.outer) ? [port.outer] : [];
    this.isWatched = true;
    this.pageWatcher?.stop();
    this.pageWatcher = port.outer && new PageWatcher(stage);
    root.activity.listenTo(ancestor[0] ?? port.outer?.ownerDocument ?? dom.scroller);
    sizes.start([dom.ruler, dom.status, dom.topBar, dom.bottomBar, ...ancestor]);
  }

  #describe(): LayoutEnvironment {
    const stage = this.#stage;
    const { port, settings, cellTypes } = stage;
    const viewport = Object.freeze(toSize(port.axis, port.size, port.crossSize));
    return {
      axis: port.axis,
      viewport,
      fitsCross: port.axis.horizontal && port.grows,
      paging: settings.paging,
      inRail: false,
      optionsFor: (section, index) => settings.optionsFor(section, index, viewport),
      bodyFor: (options, env) => stage.observers.ask('bodyFor', options, env),
      declaredSize: (cell, data, parent) => cellTypes.declaredSize(cell, data, parent),
      report: (error) => stage.report(error, 'layout'),
    };
  }
}
