import { countBefore, pathAt, stepFrom } from '../../model/flat-index.js';
import { fold } from '../../model/fold.js';
import type { Section } from '../../model/section.js';
import type { IndexPath } from '../../model/types.js';

/** A key that comes later than this starts a new word. */
const PAUSE_MS = 1000;

/** Collects what is typed in a list, and finds the item whose text starts with it. */
export class TypeAhead {
  #typed = '';
  #lastTime = 0;

  endWord(): void {
    this.#typed = '';
  }

  /** Returns whether the key was taken. A space is, only inside a word: otherwise it selects. */
  take({ key, timeStamp, ctrlKey, metaKey }: KeyboardEvent): boolean {
    if (key === 'Shift' || key === 'Dead') return false;
    const isText = [...key].length === 1 && !ctrlKey && !metaKey;
    if (!isText || timeStamp - this.#lastTime > PAUSE_MS) this.#typed = '';
    if (!isText || (key === ' ' && !this.#typed)) return false;
    this.#typed += fold(key);
    this.#lastTime = timeStamp;
    return true;
  }

  /** Searches from the focused item, if there is one, and round past the end. */
  find(
    sections: readonly Section[],
    focused: IndexPath | undefined,
    textAt: (path: IndexPath) => string,
    isOpen: (path: IndexPath) => boolean,
  ): IndexPath | undefined {
    const letters = [...this.#typed];
    const search = (prefix: string, skip: number): IndexPath | undefined => {
      let path = focused && stepFrom(sections, focused, skip);
      for (let left = countBefore(sections); left > 0; left--) {
        path ??= pathAt(sections, 0)!;
        if (fold(textAt(path)).trimStart().startsWith(prefix) && isOpen(path)) return path;
        path = stepFrom(sections, path, 1);
      }
      return undefined;
    };
    // One letter again and again steps through its items. "Aaron" is found at the letter after.
    const isOneLetter = letters.every((letter) => letter === letters[0]);
    return isOneLetter ? search(letters[0] ?? '', 1) : search(this.#typed, 0);
  }
}
