import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { Listeners } from '../viewport/dom.js';
import type { Engine } from '../viewport/engine.js';
import type { EngineObserver } from '../viewport/observers.js';

/** A reactive controller that also takes part in the engine's passes. `Options` is what it reads from its host. */
export class Controller<Options = object> implements ReactiveController {
  protected readonly host: ReactiveElement & Options;
  protected readonly engine: Engine;
  /** Cleared when the host leaves the page. */
  protected readonly listeners = new Listeners();

  constructor(engine: Engine) {
    this.engine = engine;
    this.host = engine.host as ReactiveElement & Options;
    this.host.addController(this);
    engine.observers.add(this as EngineObserver);
  }

  hostDisconnected(): void {
    this.listeners.clear();
  }
}
