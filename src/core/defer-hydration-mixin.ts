import type { ReactiveElement } from '@lit/reactive-element';
import type { ElementClass } from './constructor.js';

const ATTRIBUTE = 'defer-hydration';

/**
 * An element that a server rendered with `defer-hydration` leaves itself and its children as they
 * came, until the framework that hydrates them takes the attribute off.
 */
export function DeferHydrationMixin<T extends ElementClass>(Base: T): T {
  return class Deferring extends Base {
    static get observedAttributes(): string[] {
      const inherited = Reflect.get(
        Base,
        'observedAttributes',
        this,
      ) as (typeof ReactiveElement)['observedAttributes'];
      return [...inherited, ATTRIBUTE];
    }

    #isWaiting = false;

    override connectedCallback(): void {
      this.#isWaiting = this.hasAttribute(ATTRIBUTE);
      if (!this.#isWaiting) super.connectedCallback();
    }

    override attributeChangedCallback(
      name: string,
      old: string | null,
      value: string | null,
    ): void {
      super.attributeChangedCallback(name, old, value);
      if (name === ATTRIBUTE && this.#isWaiting && this.isConnected) this.connectedCallback();
    }
  };
}
