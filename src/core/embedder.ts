import { sharedKey } from '../model/shared-key.js';

/** An element that shows its own content in a view, and so knows more about that than the view does. */
export interface Embedder {
  textOf(data: unknown): string;
  setPrinting(isPrinting: boolean): void;
}

const EMBEDDER = sharedKey('embedder');

export function embedderOf(view: object): Embedder | undefined {
  return Reflect.get(view, EMBEDDER) as Embedder | undefined;
}

export function setEmbedder(view: object, embedder: Embedder): void {
  Reflect.set(view, EMBEDDER, embedder);
}
