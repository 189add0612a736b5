type Moment<Moments, Name extends keyof Moments> = Extract<
  Moments[Name],
  (...args: never[]) => unknown
>;

type Callback = (...args: unknown[]) => unknown;

/** Calls observers in the order of their ranks. A moment costs only those that want it. */
export class Observers<Moments extends object> {
  #all: { observer: Moments; rank: string }[] = [];
  // Its lists are dropped and never changed, so an observer can come during a call.
  readonly #callbacks = new Map<PropertyKey, Callback[]>();

  /** Those of one rank are called in the order that they were added. */
  add(observer: Moments, rank: string): void {
    const later = this.#all.findIndex((other) => other.rank > rank);
    this.#all.splice(later < 0 ? Infinity : later, 0, { observer, rank });
    this.#callbacks.clear();
  }

  notify<Name extends keyof Moments>(name: Name, ...args: Parameters<Moment<Moments, Name>>): void {
    for (const callback of this.#callbacksFor(name)) callback(...args);
  }

  /** The first answer that is not undefined. */
  ask<Name extends keyof Moments>(
    name: Name,
    ...args: Parameters<Moment<Moments, Name>>
  ): ReturnType<Moment<Moments, Name>> | undefined {
    for (const callback of this.#callbacksFor(name)) {
      const answer = callback(...args);
      if (answer !== undefined) return answer as ReturnType<Moment<Moments, Name>>;
    }
    return undefined;
  }

  #callbacksFor(name: keyof Moments): Callback[] {
    let callbacks = this.#callbacks.get(name);
    if (!callbacks) {
      callbacks = [];
      for (const { observer } of this.#all) {
        if (observer[name]) callbacks.push((observer[name] as Callback).bind(observer));
      }
      this.#callbacks.set(name, callbacks);
    }
    return callbacks;
  }
}
