import type { ReactiveElement } from '@lit/reactive-element';

// TypeScript requires this very signature of a mixin's base.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Constructor<T> = new (...args: any[]) => T;

export type ElementClass = Constructor<ReactiveElement>;
