import { show } from '../model/errors.js';

const PREFIX = '<ss-data-table>: ';

export function tableError(text: string, Kind: ErrorConstructor = Error): Error {
  return new Kind(PREFIX + text);
}

/** Throws "`where` must be `expected`, not `value`." */
export function refuse(where: string, expected: string, value: unknown): never {
  throw tableError(`${where} must be ${expected}, not ${show(value)}.`, TypeError);
}

/** An error as a sentence for the person who looks at the table. */
export function sentenceOf(error: unknown): string {
  const text = (error instanceof Error ? error.message : String(error)).replace(PREFIX, '');
  return text.charAt(0).toUpperCase() + text.slice(1);
}
