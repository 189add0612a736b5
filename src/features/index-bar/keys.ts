import { clamp } from '../../layout/math.js';
import { fold } from '../../model/fold.js';
import type { Stop } from './titles.js';

/** Letters typed with no longer pause than this spell one title. */
const TYPING_PAUSE_MS = 700;
const PAGES = 10;

/** Says which stop a key on the bar asks for. */
export class Keys {
  #typed = '';
  #typedAt = 0;

  /** Undefined for a key that is not the bar's. */
  target(
    event: KeyboardEvent,
    stops: readonly Stop[],
    current: number,
    rtl: boolean,
  ): number | undefined {
    const { key, timeStamp } = event;
    const hasCommand = event.ctrlKey || event.metaKey || event.altKey;
    if (hasCommand && !event.getModifierState('AltGraph')) return undefined;
    if (timeStamp - this.#typedAt > TYPING_PAUSE_MS) this.#typed = '';
    if ([...key].length === 1) {
      this.#typedAt = timeStamp;
      return this.#type(key, stops, current);
    }
    const page = Math.ceil(stops.length / PAGES);
    const steps: Record<string, number | undefined> = {
      ArrowDown: 1,
      ArrowUp: -1,
      ArrowRight: rtl ? -1 : 1,
      ArrowLeft: rtl ? 1 : -1,
      PageDown: page,
      PageUp: -page,
      End: stops.length,
      Home: -stops.length,
    };
    const step = steps[key];
    if (step === undefined) return undefined;
    this.#typed = '';
    return clamp(current + step, 0, stops.length - 1);
  }

  /** A letter goes on with the word if a title does, and otherwise to the next title that it starts. */
  #type(letter: string, stops: readonly Stop[], current: number): number | undefined {
    const inWord = this.#typed ? search(stops, this.#typed + letter, current) : undefined;
    this.#typed = inWord === undefined ? letter : this.#typed + letter;
    return inWord ?? search(stops, letter, current + 1);
  }
}

/** Accents count where they can, since some alphabets have both A and Å. */
function search(stops: readonly Stop[], text: string, from: number): number | undefined {
  for (const simplify of [withoutCase, fold]) {
    const wanted = simplify(text);
    for (let step = 0; step < stops.length; step++) {
      const index = (from + step) % stops.length;
      if (simplify(stops[index].title).startsWith(wanted)) return index;
    }
  }
  return undefined;
}

function withoutCase(text: string): string {
  return text.normalize().toLowerCase();
}
