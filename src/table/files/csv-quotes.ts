import { readRecord, type Syntax } from './csv-records.js';

/** The ways to read a line whose quotes break the rules, the likeliest first. */
export function* waysToRead(line: string, syntax: Syntax): Generator<string[]> {
  const { delimiter } = syntax;
  if (line.includes('\\"')) {
    const { values, fault } = readRecord(line.replaceAll('\\"', '""'), 0, 1, syntax);
    if (!fault) yield values;
  }
  const parts = line.split(delimiter);
  for (const mayStartQuoted of [false, true]) {
    const values = joinQuoted(parts, syntax, mayStartQuoted);
    if (values) yield values;
  }
  // Plain TSV has no quoting at all.
  if (delimiter === '\t') yield parts;
}

/**
 * Takes a quote for the end of a field only where it is the last thing before a delimiter, as in
 * `"a "big" one"`. With `mayStartQuoted`, a field such as `"Big" Al` is plain text.
 */
function joinQuoted(
  parts: string[],
  { delimiter, skipsSpaces }: Syntax,
  mayStartQuoted: boolean,
): string[] | undefined {
  const values: string[] = [];
  for (let index = 0; index < parts.length; index++) {
    const first = skipsSpaces ? parts[index].trimStart() : parts[index];
    const isPlain = mayStartQuoted && !first.endsWith('"') && first.includes('"', 1);
    if (!first.startsWith('"') || isPlain) {
      values.push(first);
      continue;
    }
    const inside = [first.slice(1)];
    while (!inside.at(-1)!.endsWith('"')) {
      if (++index === parts.length) return undefined;
      inside.push(parts[index]);
    }
    values.push(inside.join(delimiter).slice(0, -1).replaceAll('""', '"'));
  }
  return values;
}
