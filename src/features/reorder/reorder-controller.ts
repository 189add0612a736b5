import type { Collection, Moments } from '../../core/feature.js';
import { Listeners } from '../../viewport/dom.js';
import type { LiveCell } from '../../viewport/types.js';
import type { Context } from './drag.js';
import { Announcer } from './feedback/announcer.js';
import { Indicator } from './feedback/indicator.js';
import type { Input } from './input/input.js';
import { KeyboardInput } from './input/keyboard-input.js';
import { MouseInput } from './input/mouse-input.js';
import { NativeInput } from './input/native-input.js';
import { TouchInput } from './input/touch-input.js';
import { HeaderStops } from './sections/header-stops.js';

/** Listens for drags while its view is on the page and has items or sections that can be moved. */
export class ReorderController implements Moments {
  readonly phase = 'late';
  readonly #context: Context;
  readonly #inputs: Input[];
  readonly #listeners = new Listeners();
  readonly #headerStops: HeaderStops;
  #isListening = false;
  #allowed = { items: false, sections: false };

  constructor(collection: Collection) {
    const context: Context = {
      view: collection.host,
      collection,
      indicator: new Indicator(collection),
      announcer: new Announcer(collection),
      gesture: undefined,
    };
    const native = new NativeInput(context);
    this.#context = context;
    this.#headerStops = new HeaderStops(collection);
    this.#inputs = [
      new MouseInput(context, native),
      new TouchInput(context),
      new KeyboardInput(context),
      native,
    ];
  }

  hostConnected(): void {
    this.optionsChanged();
  }

  optionsChanged(): void {
    const { view } = this.#context;
    const { reorderable: items, reorderableSections: sections } = view;
    // What is being carried may be of the kind that can no longer move.
    if ((this.#allowed.items && !items) || (this.#allowed.sections && !sections)) this.#stop();
    this.#allowed = { items, sections };
    if ((items || sections) && view.isConnected) this.#start();
    else this.#stop();
    this.#headerStops.update();
  }

  hostDisconnected(): void {
    this.#stop();
  }

  /** The animation has looked by now, as its phase is earlier. */
  modelWillShow(): void {
    this.#context.dropHold?.cancel();
    this.#context.dropHold = undefined;
  }

  cellReleased({ element }: LiveCell): void {
    this.#headerStops.release(element);
  }

  passEnded(): void {
    this.#headerStops.update();
    this.#context.gesture?.update();
  }

  #start(): void {
    if (this.#isListening) return;
    const { collection, announcer } = this.#context;
    this.#isListening = true;
    collection.dom.root.append(announcer.element);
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
