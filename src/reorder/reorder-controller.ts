import type { ReactiveController } from '@lit/reactive-element';
import type { Controllers } from '../controllers/controllers.js';
import { Listeners } from '../viewport/dom.js';
import type { EngineObserver } from '../viewport/observers.js';
import type { Context } from './drag.js';
import { Announcer } from './feedback/announcer.js';
import { Indicator } from './feedback/indicator.js';
import { addStyles } from './feedback/styles.js';
import type { Input } from './input/input.js';
import { KeyboardInput } from './input/keyboard-input.js';
import { MouseInput } from './input/mouse-input.js';
import { NativeInput } from './input/native-input.js';
import { TouchInput } from './input/touch-input.js';
import type { View } from './types.js';

/** Listens for drags while its view is on the page and `reorderable`. */
export class ReorderController implements ReactiveController, EngineObserver {
  readonly #context: Context;
  readonly #inputs: Input[];
  readonly #listeners = new Listeners();
  #isListening = false;

  constructor(controllers: Controllers) {
    const { engine } = controllers;
    const view = engine.host as View;
    const context: Context = {
      view,
      engine,
      controllers,
      indicator: new Indicator(engine),
      announcer: new Announcer(engine),
      gesture: undefined,
    };
    const native = new NativeInput(context);
    this.#context = context;
    this.#inputs = [
      new MouseInput(context, native),
      new TouchInput(context),
      new KeyboardInput(context),
      native,
    ];
    engine.observers.add(this);
    view.addController(this);
  }

  hostConnected(): void {
    this.hostUpdated();
  }

  hostUpdated(): void {
    const { view } = this.#context;
    if (view.reorderable && view.isConnected) this.#start();
    else this.#stop();
  }

  hostDisconnected(): void {
    this.#stop();
  }

  passEnded(): void {
    this.#context.gesture?.update();
  }

  #start(): void {
    if (this.#isListening) return;
    const { view, engine, announcer } = this.#context;
    this.#isListening = true;
    addStyles(view.renderRoot as ShadowRoot);
    engine.dom.root.append(announcer.element);
    for (const input of this.#inputs) input.listen(this.#listeners);
  }

  #stop(): void {
    if (!this.#isListening) return;
    this.#isListening = false;
    this.#listeners.clear();
    this.#context.gesture?.cancel();
    for (const input of this.#inputs) input.stop();
    this.#context.announcer.element.replaceChildren();
    this.#context.announcer.element.remove();
  }
}
