import { viewportStyles } from '../viewport/styles.js';
import { accessStyles } from './access/styles.js';
import type { Feature } from './feature.js';

/** The sheets of one view's shadow root: the core's, each started feature's, and then the host's own. */
export class StyleSheets {
  readonly #features: Feature[] = [];
  #adopted: CSSStyleSheet[] = [];

  add(feature: Feature): void {
    this.#features.push(feature);
    this.#features.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  adoptIn(root: ShadowRoot): void {
    const styles = new Set([
      viewportStyles,
      accessStyles,
      ...this.#features.flatMap(({ styles }) => styles ?? []),
    ]);
    if (styles.size === this.#adopted.length) return;
    const others = root.adoptedStyleSheets.filter((sheet) => !this.#adopted.includes(sheet));
    this.#adopted = [...styles].map((style) => style.styleSheet!);
    root.adoptedStyleSheets = [...this.#adopted, ...others];
  }
}
