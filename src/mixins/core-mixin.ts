import { ReactiveElement } from '@lit/reactive-element';
import type { CSSResultGroup, CSSResultOrNative, PropertyValues } from '@lit/reactive-element';
import { accessStyles } from '../controllers/access/semantics-controller.js';
import { Controllers } from '../controllers/controllers.js';
import { DEFAULT_LABELS, type Labels } from '../controllers/labels.js';
import { pagingStyles } from '../controllers/paging/styles.js';
import { statusStyles } from '../controllers/status-controller.js';
import { isObject, refuse } from '../model/errors.js';
import type { ViewModel } from '../model/view-model.js';
import { Engine } from '../viewport/engine.js';
import { viewportStyles } from '../viewport/styles.js';

// TypeScript requires this very signature of a mixin's base.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Constructor<T> = new (...args: any[]) => T;

export type ElementClass = Constructor<ReactiveElement>;

export interface CoreApi {
  /**
   * The shadow content of the collection. It is added to the render root, unless the element's own
   * template places it.
   */
  readonly collectionRoot: HTMLElement;
  /** The words that the view shows or speaks. Set any of them to translate it. */
  get labels(): Labels;
  set labels(labels: Partial<Labels> | undefined);
}

const controllersByHost = new WeakMap<object, Controllers>();

export function controllersOf(host: object): Controllers {
  return controllersByHost.get(host)!;
}

/** The newest model, with any authored children that were added in this task. */
export function modelOf(host: object): ViewModel {
  const { children, diffing } = controllersOf(host);
  children.catchUp();
  return diffing.model;
}

/** Gives an element an engine and its controllers, and ties them to its lifecycle. */
export function CoreMixin<T extends ElementClass>(Base: T): T & Constructor<CoreApi> {
  class Core extends (Base as ElementClass) implements CoreApi {
    protected static finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
      const all = [viewportStyles, statusStyles, pagingStyles, accessStyles, styles ?? []];
      return (ReactiveElement as unknown as typeof Core).finalizeStyles(all);
    }

    #labels = DEFAULT_LABELS;
    #isUpdating = false;

    constructor(...args: unknown[]) {
      super(...args);
      const applyProperties = (): void => {
        if (this.isUpdatePending && this.renderRoot && !this.#isUpdating) this.performUpdate();
      };
      controllersByHost.set(this, new Controllers(new Engine(this, applyProperties)));
    }

    get collectionRoot(): HTMLElement {
      return controllersOf(this).engine.dom.root;
    }

    get labels(): Labels {
      return this.#labels;
    }

    set labels(labels: Partial<Labels> | undefined) {
      if (labels && !isObject(labels)) refuse('labels', 'an object', labels);
      const given = Object.entries(labels ?? {}).filter(([, label]) => label !== undefined);
      for (const [key, label] of given) {
        const type = typeof DEFAULT_LABELS[key as keyof Labels];
        if (type !== 'undefined' && typeof label !== type) {
          refuse(`labels.${key}`, `a ${type}`, label);
        }
      }
      this.#labels = { ...DEFAULT_LABELS, ...Object.fromEntries(given) };
      this.requestUpdate();
    }

    override attachShadow(init: ShadowRootInit): ShadowRoot {
      return super.attachShadow({ ...init, slotAssignment: 'manual' });
    }

    override connectedCallback(): void {
      super.connectedCallback();
      controllersOf(this).engine.connect();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      controllersOf(this).engine.invalidate();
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
      super.update(changed);
      if (!this.collectionRoot.parentNode) this.renderRoot.append(this.collectionRoot);
    }

    protected override async getUpdateComplete(): Promise<boolean> {
      const { engine } = controllersOf(this);
      const isFinal = await super.getUpdateComplete();
      engine.endRush();
      await engine.scheduler.whenSettled();
      return isFinal;
    }
  }
  return Core as unknown as T & Constructor<CoreApi>;
}
