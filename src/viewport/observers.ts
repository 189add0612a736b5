import type { LiveCell } from './live-cell.js';
import type { Viewport } from './viewport.js';

/** The moments in a pass that controllers can take part in. */
export interface EngineObserver {
  /** The last moment to give the engine a model or a move. */
  willRender?(): void;
  /** A new model is about to replace the one on screen. */
  modelWillShow?(): void;
  viewportWillPlan?(viewport: Viewport): void;
  viewportClosed?(viewport: Viewport): void;
  /** A cell has a new item, or an update may have changed its index. It is configured next. */
  cellPlaced?(cell: LiveCell): void;
  cellReleased?(cell: LiveCell): void;
  /** Everything is measured and placed, or else the view is hidden. */
  passEnded?(): void;
}

const MOMENTS = [
  'willRender',
  'modelWillShow',
  'viewportWillPlan',
  'viewportClosed',
  'cellPlaced',
  'cellReleased',
  'passEnded',
] as const satisfies (keyof EngineObserver)[];

type Callback = (subject: never) => void;

/** Calls observers in the order that they were added. A moment costs only those that want it. */
export class Observers {
  // The lists are replaced and never changed, so an observer can come or go during a call.
  readonly #callbacks = new Map(MOMENTS.map((name) => [name, [] as Callback[]]));

  /** Returns a function that removes it. */
  add(observer: EngineObserver): () => void {
    const all = this.#callbacks;
    const own = new Set<Callback>();
    for (const [name, others] of all) {
      const callback: Callback | undefined = observer[name]?.bind(observer);
      if (!callback) continue;
      own.add(callback);
      all.set(name, [...others, callback]);
    }
    return () => {
      for (const [name, callbacks] of all) {
        all.set(
          name,
          callbacks.filter((other) => !own.has(other)),
        );
      }
    };
  }

  notify<Name extends keyof EngineObserver>(
    name: Name,
    subject?: Parameters<Required<EngineObserver>[Name]>[0],
  ): void {
    for (const callback of this.#callbacks.get(name)!) callback(subject as never);
  }
}
