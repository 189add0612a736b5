import type { PropertyValues } from '@lit/reactive-element';
import { createRootAnywhere } from '../cells/adopt-styles.js';
import type { ElementClass } from './constructor.js';
import { ENGINE, engineOf } from './engine-of.js';
import type { Collection } from './feature.js';
import { defineFeatureMembers, FEATURE_ATTRIBUTES } from './feature-members.js';
import { ViewEngine } from './view-engine.js';

const NAMING_ATTRIBUTES = ['aria-label', 'aria-labelledby'];

/** Gives an element an engine and the members of the features, and ties them to its lifecycle. */
export function HostingMixin<T extends ElementClass>(Base: T): T {
  class Hosting extends (Base as ElementClass) {
    static {
      defineFeatureMembers(this.prototype, (host) => engineOf(host).features);
    }

    static get observedAttributes(): string[] {
      const inherited = Reflect.get(Base, 'observedAttributes', this) as string[];
      return [...inherited, ...FEATURE_ATTRIBUTES.keys(), ...NAMING_ATTRIBUTES];
    }

    #isUpdating = false;

    constructor(...args: unknown[]) {
      super(...args);
      const update = (): void => {
        if (this.isUpdatePending && this.renderRoot && !this.#isUpdating) this.performUpdate();
      };
      const value = new ViewEngine(this as unknown as Collection['host'], update);
      Object.defineProperty(this, ENGINE, { value });
    }

    override attachShadow(init: ShadowRootInit): ShadowRoot {
      return super.attachShadow({ ...init, slotAssignment: 'manual' });
    }

    override addEventListener(...args: Parameters<EventTarget['addEventListener']>): void {
      super.addEventListener(...(args as [string, EventListener]));
      const [type] = args;
      // A base class may listen before there is an engine.
      const engine = engineOf(this) as ViewEngine | undefined;
      if (!engine || !String(type).startsWith('ss-')) return;
      engine.features.consider(`listener for ${type}`);
      engine.observers.notify('listenerAdded', type);
    }

    override attributeChangedCallback(
      name: string,
      old: string | null,
      value: string | null,
    ): void {
      const property = FEATURE_ATTRIBUTES.get(name);
      if (property) Reflect.set(this, property, value);
      if (NAMING_ATTRIBUTES.includes(name)) this.requestUpdate();
      super.attributeChangedCallback(name, old, value);
    }

    override connectedCallback(): void {
      if (!this.renderRoot && this.firstElementChild) engineOf(this).features.consider('markup');
      super.connectedCallback();
      engineOf(this).connect();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      engineOf(this).disconnect();
    }

    adoptedCallback(...args: unknown[]): void {
      (Base.prototype as { adoptedCallback?(...args: unknown[]): void }).adoptedCallback?.apply(
        this,
        args,
      );
      engineOf(this).adopt();
    }

    protected override createRenderRoot(): HTMLElement | DocumentFragment {
      return createRootAnywhere(this, () => super.createRenderRoot());
    }

    protected override performUpdate(): void {
      // A listener that runs during an update may ask for the layout, which asks for an update.
      this.#isUpdating = true;
      try {
        super.performUpdate();
      } finally {
        this.#isUpdating = false;
      }
    }

    protected override update(changed: PropertyValues): void {
      const engine = engineOf(this);
      engine.readOptions();
      super.update(changed);
      engine.hostRendered();
    }

    protected override async getUpdateComplete(): Promise<boolean> {
      const engine = engineOf(this);
      const isFinal = await super.getUpdateComplete();
      engine.endRush();
      await engine.whenSettled();
      return isFinal;
    }
  }
  return Hosting as unknown as T;
}
