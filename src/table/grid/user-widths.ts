import type { Field } from '../fields.js';
import { identitiesOf } from './column-identity.js';

interface Choice {
  readonly width: number;
  /** The column's own `width` at the time. If the app changes that, the app has the last word. */
  readonly declared: number | undefined;
}

const identitiesIn = (fields: readonly Field[]): string[] =>
  identitiesOf(fields.map(({ column }) => column));

/** The widths that the user gave to columns. */
export class UserWidths {
  readonly #choices = new Map<string, Choice>();
  /** Columns before a resized one keep their share of the spare room, or its edge would not follow the pointer. */
  readonly #shares = new Map<string, number>();

  /** `widths` are those on screen. Returns a function that takes the choice back. */
  choose(
    fields: readonly Field[],
    index: number,
    width: number,
    widths: readonly number[],
  ): () => void {
    const identities = identitiesIn(fields);
    const identity = identities[index];
    const previous = this.#choices.get(identity);
    this.#choices.set(identity, { width, declared: fields[index].column.width });
    for (let before = 0; before < index; before++) {
      this.#shares.set(identities[before], widths[before]);
    }
    return () => {
      if (previous) this.#choices.set(identity, previous);
      else this.#choices.delete(identity);
    };
  }

  /** By column: the width that the user chose, and the least that one before it keeps. */
  resolve(fields: readonly Field[]): Record<'chosen' | 'held', (number | undefined)[]> {
    if (!this.#choices.size && !this.#shares.size) return { chosen: [], held: [] };
    const identities = identitiesIn(fields);
    let lastFixed = -1;
    const chosen = identities.map((identity, index) => {
      const choice = this.#choices.get(identity);
      const declared = fields[index].column.width;
      if (!choice) return undefined;
      // An app that stores the user's width, and hands it back, has changed nothing.
      if (declared === choice.width) this.#choices.set(identity, { ...choice, declared });
      else if (declared !== choice.declared) return void this.#choices.delete(identity);
      lastFixed = index;
      return choice.width;
    });
    const held = identities.map((identity, index) =>
      index < lastFixed ? this.#shares.get(identity) : undefined,
    );
    return { chosen, held };
  }
}
