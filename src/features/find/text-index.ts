import { shownCount } from '../../model/flat-index.js';
import { listOf, type Section } from '../../model/section.js';
import type { IndexPath } from '../../model/types.js';
import { create } from '../../viewport/dom.js';

/** Items come in blocks, so that the browser lays out a few hundred boxes and not one for each. */
const BLOCK = 100;

export interface Wanted {
  readonly sections: readonly Section[];
  /** The items to cover, counted through all sections. */
  readonly from: number;
  readonly to: number;
  /** By section, the items that have a cell, whose text the browser finds there. */
  readonly live: ReadonlyMap<number, ReadonlySet<number>>;
  readonly textOf: (data: unknown) => string;
}

interface Block {
  readonly element: HTMLElement;
  readonly section: number;
  readonly items: readonly number[];
  readonly data: readonly unknown[];
}

/**
 * The text of the items that have no cell, hidden until found. One part is before the cells and one
 * after, so that the page reads as the whole list, in order and with nothing twice.
 */
export class TextIndex {
  readonly parts = [0, 1].map(() => create('div', { class: 'index', 'aria-hidden': 'true' }));
  readonly #blocks = new Map<string, Block>();

  /** The item that an entry stands for, and the data that it had. */
  itemOf(entry: Element): { path: IndexPath; data: unknown } | undefined {
    for (const { element, section, items, data } of this.#blocks.values()) {
      if (element !== entry.parentNode) continue;
      const index = [...element.children].indexOf(entry);
      return { path: { section, item: items[index] }, data: data[index] };
    }
    return undefined;
  }

  /** Makes the next `update` write a block again, as after the browser has revealed it. */
  forget(matches: (element: Element) => boolean): void {
    for (const [key, block] of this.#blocks) {
      if (matches(block.element)) this.#blocks.set(key, { ...block, data: [] });
    }
  }

  clear(): void {
    this.#blocks.clear();
    for (const part of this.parts) part.replaceChildren();
  }

  /** Each step does one block. */
  *update(wanted: Wanted): Generator<void> {
    const planned = [...plan(wanted)];
    const keys = new Set(planned.map(({ key }) => key));
    for (const [key, { element }] of this.#blocks) {
      if (keys.has(key)) continue;
      element.remove();
      this.#blocks.delete(key);
      yield;
    }
    const last: (Element | undefined)[] = [];
    for (const { key, side, section, items } of planned) {
      const list = listOf(wanted.sections[section]);
      const data = items.map((item) => list.dataAt(item));
      let block = this.#blocks.get(key);
      if (!block || !isSameList(block.items, items) || !isSameList(block.data, data)) {
        block?.element.remove();
        block = { element: write(data, wanted.textOf), section, items, data };
        this.#blocks.set(key, block);
      }
      const next = last[side] ? last[side].nextSibling : this.parts[side].firstChild;
      if (next !== block.element) this.parts[side].insertBefore(block.element, next);
      last[side] = block.element;
      yield;
    }
  }
}

function* plan({
  sections,
  from,
  to,
  live,
}: Wanted): Generator<{ key: string; side: number; section: number; items: number[] }> {
  let side = 0;
  let start = 0;
  for (const [section, content] of sections.entries()) {
    const count = shownCount(content);
    const shown = live.get(section);
    const end = Math.min(count, to - start);
    for (
      let first = Math.max(0, Math.floor((from - start) / BLOCK) * BLOCK);
      first < end;
      first += BLOCK
    ) {
      const bySide: number[][] = [[], []];
      for (let item = Math.max(first, from - start); item < Math.min(first + BLOCK, end); item++) {
        if (shown?.has(item)) side = 1;
        else bySide[side].push(item);
      }
      for (const [own, items] of bySide.entries()) {
        // A block keeps its key when it changes sides, and is only moved.
        const key = `${section} ${first} ${own && bySide[0].length ? 'rest' : ''}`;
        if (items.length) yield { key, side: own, section, items };
      }
    }
    start += count;
  }
}

function write(data: readonly unknown[], textOf: Wanted['textOf']): HTMLElement {
  const block = create('div', { hidden: 'until-found' });
  for (const each of data) {
    create('div', { hidden: 'until-found' }, block).textContent = textOf(each);
  }
  return block;
}

function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((each, index) => each === b[index]);
}
