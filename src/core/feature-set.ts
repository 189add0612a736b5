import { warn } from '../model/errors.js';
import type { Cause, Collection, Feature, Moments } from './feature.js';
import { attributeOf, FLAG, parseOption } from './options.js';
import { describeMissing, OWNED_NAMES, refuseMissing } from './owned-names.js';
import { registry } from './registry.js';

/** An import may be further down the page, or be lazy. */
const PATIENCE_MS = 1000;

export interface FeatureSetDelegate {
  /** Makes the controllers of a feature that has just started take part. */
  enlist(feature: Feature, controllers: Moments[]): void;
}

/** The features of one view. Each starts when it is first used, or when it arrives after that. */
export class FeatureSet {
  readonly #collection: Collection;
  readonly #delegate: FeatureSetDelegate;
  /** The first controller of each feature that has started. */
  readonly #running = new Map<string, Moments | undefined>();
  readonly #values = new Map<string, unknown>();
  /** What was set, and what was used, while its feature was missing. */
  readonly #early = new Map<string, unknown>();
  readonly #missing = new Set<string>();
  readonly #warned = new Set<string>();
  #known = registry.features.size;
  #isConnected = false;
  #timer = 0;

  constructor(collection: Collection, delegate: FeatureSetDelegate) {
    this.#collection = collection;
    this.#delegate = delegate;
  }

  peer(name: string): Moments | undefined {
    return this.#running.get(name);
  }

  read(name: string): unknown {
    const feature = this.#ownerOf(name);
    const option = feature?.options?.[name];
    if (option?.read) return option.read(this.#collection.host, this.#values);
    if (option) return this.#values.get(name) ?? option.initial;
    if (feature) return Reflect.get(this.#start(feature), name);
    const { kind } = OWNED_NAMES.get(name)!;
    if (kind === 'readonly') this.use(name);
    return kind === 'flags' ? FLAG.parse(this.#early.get(name)) : this.#early.get(name);
  }

  write(name: string, value: unknown): void {
    const { host } = this.#collection;
    const feature = this.#ownerOf(name);
    const option = feature?.options?.[name];
    const isGiven = value !== undefined && value !== null;
    if (!feature) {
      this.#early.set(name, value);
      if (isGiven && this.read(name) !== false) this.use(name);
    } else if (option) {
      const previous = this.#values.get(name) ?? option.initial;
      const parsed = parseOption(attributeOf(name), option, value, previous, host.localName);
      this.#values.set(name, parsed);
      if (parsed !== option.initial) this.#start(feature);
      host.requestUpdate(name, previous, { hasChanged: () => parsed !== previous });
    } else if (isGiven || this.#running.has(feature.name)) {
      Reflect.set(this.#start(feature), name, value);
    }
  }

  call(name: string, args: unknown[]): unknown {
    const api = this.#start(this.#ownerOf(name) ?? refuseMissing(name));
    return Reflect.apply(Reflect.get(api, name) as () => unknown, api, args);
  }

  /** Starts the feature that owns a name, if one does. */
  use(name: string): void {
    if (!OWNED_NAMES.has(name)) return;
    const feature = this.#ownerOf(name);
    if (feature) return void this.#start(feature);
    this.#missing.add(name);
    this.#warnLater();
  }

  /** Starts the features that have a reason of their own to. */
  consider(cause: Cause): void {
    for (const feature of registry.features.values()) {
      const isIdle = !this.#running.has(feature.name);
      if (isIdle && feature.startsWhen?.(this.#collection, cause)) this.#start(feature);
    }
  }

  /** A subclass can give an option its value with a field or an accessor, which no setter sees. */
  useOverridden(): void {
    for (const feature of registry.features.values()) {
      const isOverridden = (name: string): boolean =>
        Reflect.get(this.#collection.host, name) !== this.read(name);
      if (Object.keys(feature.options ?? {}).some(isOverridden)) this.#start(feature);
    }
  }

  connect(): void {
    this.#isConnected = true;
    registry.listeners.add(this.#catchUp);
    this.#catchUp();
    this.#warnLater();
  }

  disconnect(): void {
    this.#isConnected = false;
    registry.listeners.delete(this.#catchUp);
    this.#stopWaiting();
  }

  #ownerOf(name: string): Feature | undefined {
    this.#catchUp();
    return registry.features.get(OWNED_NAMES.get(name)!.feature);
  }

  #start(feature: Feature): Moments {
    if (!this.#running.has(feature.name)) {
      // Marked first, as its controllers may use its own names while they are made.
      this.#running.set(feature.name, undefined);
      const controllers = feature.start?.(this.#collection) ?? [];
      this.#running.set(feature.name, controllers[0]);
      this.#delegate.enlist(feature, controllers);
    }
    return this.#running.get(feature.name)!;
  }

  /** Gives the features that have arrived what was kept for them. */
  readonly #catchUp = (): void => {
    if (this.#known === registry.features.size) return;
    this.#known = registry.features.size;
    const collection = this.#collection;
    for (const [name, value] of this.#early) {
      if (!this.#ownerOf(name)) continue;
      this.#early.delete(name);
      try {
        this.write(name, value);
      } catch (error) {
        collection.report(error, 'model');
      }
    }
    for (const name of this.#missing) {
      if (!this.#ownerOf(name)) continue;
      this.#missing.delete(name);
      this.use(name);
      collection.reconfigure(() => false);
    }
    if (!this.#missing.size) this.#stopWaiting();
    if (collection.host.hasUpdated) this.consider('model');
    collection.host.requestUpdate();
  };

  #warnLater(): void {
    const unwarned = (): string[] => [...this.#missing].filter((name) => !this.#warned.has(name));
    if (this.#timer || !this.#isConnected || !unwarned().length) return;
    this.#timer = setTimeout(() => {
      this.#timer = 0;
      for (const name of unwarned()) {
        this.#warned.add(name);
        warn(describeMissing(name));
      }
    }, PATIENCE_MS);
  }

  #stopWaiting(): void {
    clearTimeout(this.#timer);
    this.#timer = 0;
  }
}
