import { Controller } from '../../core/controller.js';
import type { Builder } from '../../model/builder-types.js';
import { refuse } from '../../model/errors.js';
import type { Subscribable, Subscription } from './api.js';

/** Rebuilds the model from each value of a live source, while the view is on the page. */
export class SourceController extends Controller {
  readonly phase = 'data';
  #subscribe: (() => () => void) | undefined;
  #unsubscribe: (() => void) | undefined;

  connect<T>(source: Subscribable<T>, build: (b: Builder, value: T) => void): () => void {
    if (typeof source?.subscribe !== 'function') {
      refuse('source', 'an object with subscribe', source);
    }
    if (typeof build !== 'function') refuse('the second argument of connect', 'a function', build);
    const subscribe = (): (() => void) => this.#listen(source, build);
    this.#letGo();
    this.#subscribe = subscribe;
    if (this.host.isConnected) this.hostConnected();
    return () => {
      if (this.#subscribe !== subscribe) return;
      this.#subscribe = undefined;
      this.#letGo();
    };
  }

  hostConnected(): void {
    this.#unsubscribe ??= this.#subscribe?.();
  }

  override hostDisconnected(): void {
    this.#letGo();
  }

  #listen<T>(source: Subscribable<T>, build: (b: Builder, value: T) => void): () => void {
    let isActive = true;
    const next = (value: T): void => {
      const { page, hasNext } = this.collection.newestModel;
      try {
        if (isActive) {
          this.collection.binding.bindBuild((b) => build(b, value), { page: page || 1, hasNext });
        }
      } catch (error) {
        this.collection.report(error, 'model');
      }
    };
    // A Svelte store calls its second argument, with no error, before every value.
    const fail = (...errors: unknown[]): void => {
      if (isActive && errors.length) this.collection.report(errors[0], 'source');
    };
    let subscription: Subscription | undefined;
    try {
      subscription = (source.subscribe as (...callbacks: unknown[]) => Subscription)(next, fail);
    } catch (error) {
      fail(error);
    }
    return () => {
      isActive = false;
      if (typeof subscription === 'function') subscription();
      else subscription?.unsubscribe();
    };
  }

  #letGo(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
  }
}
