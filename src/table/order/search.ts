import { fold } from '../../model/fold.js';
import type { Field } from '../fields.js';

export function wordsOf(search: string): string[] {
  return fold(search).split(/\s+/).filter(Boolean);
}

/** All that a row shows. No word holds a line end, so none can match across two cells. */
export function searchableText(row: unknown, fields: readonly Field[]): string {
  return fold(fields.map((field) => field.quietTextIn(row)).join('\n'));
}
