const MARKS = {
  // What stays behind is dimmed, and cannot be used until the drop.
  pointer: { dragging: 'pointer', 'aria-disabled': 'true' },
  keyboard: { dragging: 'keyboard' },
};

export type InputKind = keyof typeof MARKS;

/** Gives the cells that are picked up their attributes, and takes them back. */
export class Marks {
  readonly #input: InputKind;
  /** The attributes that each cell was given. */
  readonly #given = new Map<Element, string[]>();

  constructor(input: InputKind) {
    this.#input = input;
  }

  set(cells: readonly { element: Element }[]): void {
    const elements = new Set(cells.map(({ element }) => element));
    for (const [element, names] of this.#given) {
      if (elements.has(element)) continue;
      for (const name of names) element.removeAttribute(name);
      this.#given.delete(element);
    }
    for (const element of elements) {
      if (this.#given.has(element)) continue;
      const marks = Object.entries(MARKS[this.#input]).filter(
        ([name]) => !element.hasAttribute(name),
      );
      for (const [name, value] of marks) element.setAttribute(name, value);
      this.#given.set(
        element,
        marks.map(([name]) => name),
      );
    }
  }
}
