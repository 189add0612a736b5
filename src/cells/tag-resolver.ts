import type { CellClass, CellType } from '../model/types.js';

/** A cell's module may load after the data does, so a missing tag is not an error at once. */
const DEFINITION_PATIENCE_MS = 2000;

/** Turns tags into classes, and waits for those not yet defined. */
export class TagResolver {
  readonly #onDefined: () => void;
  readonly #onMissing: (text: string) => void;
  /** Each missing tag, with the timer that will report it. */
  readonly #awaited = new Map<string, number>();

  constructor(onDefined: () => void, onMissing: (text: string) => void) {
    this.#onDefined = onDefined;
    this.#onMissing = onMissing;
  }

  resolve(cell: CellType): CellClass | undefined {
    if (typeof cell !== 'string') return cell;
    const type = customElements.get(cell);
    if (!type && !this.#awaited.has(cell)) this.#await(cell);
    return type;
  }

  stopWaiting(): void {
    for (const timer of this.#awaited.values()) clearTimeout(timer);
    this.#awaited.clear();
  }

  #await(tag: string): void {
    const text = `"${tag}" is not a registered custom element. Import the module that defines it.`;
    const timer = setTimeout(() => this.#onMissing(text), DEFINITION_PATIENCE_MS);
    this.#awaited.set(tag, timer);
    TagResolver.#whenDefined(tag, new WeakRef(this));
  }

  // The registry keeps this callback for good, so it must not keep the view.
  static #whenDefined(tag: string, reference: WeakRef<TagResolver>): void {
    customElements.whenDefined(tag).then(
      () => {
        const resolver = reference.deref();
        if (!resolver) return;
        clearTimeout(resolver.#awaited.get(tag));
        resolver.#onDefined();
      },
      // A tag that is not a valid name is reported by the timer.
      () => undefined,
    );
  }
}
