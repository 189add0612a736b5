import { sheetIn } from '../cells/adopt-styles.js';
import { HAS_NO_LAYOUT } from '../cells/no-layout.js';
import { viewportStyles } from '../viewport/styles.js';
import { accessStyles } from './access/styles.js';
import type { Feature } from './feature.js';
import { separatorStyles } from './separator-controller.js';

/** The sheets of one view's shadow root: the core's, each started feature's, and then the host's own. */
export class StyleSheets {
  readonly #features: Feature[] = [];
  #adopted: CSSStyleSheet[] = [];

  add(feature: Feature): void {
    this.#features.push(feature);
    this.#features.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** Call after a move to another document, where the old sheets cannot be adopted again. */
  reset(root: ShadowRoot): void {
    root.adoptedStyleSheets = this.#adopted = [];
  }

  adoptIn(root: ShadowRoot): void {
    if (HAS_NO_LAYOUT) return;
    const styles = new Set([
      viewportStyles,
      accessStyles,
      separatorStyles,
      ...this.#features.flatMap(({ styles }) => styles ?? []),
    ]);
    const sheets = [...styles].flatMap((style) => sheetIn(root.ownerDocument, style) ?? []);
    const present = [...root.adoptedStyleSheets];
    if (sheets.every((sheet) => present.includes(sheet))) return;
    root.adoptedStyleSheets = [
      ...sheets,
      ...present.filter((sheet) => !this.#adopted.includes(sheet)),
    ];
    this.#adopted = sheets;
  }
}
