import { checkObject, isLength } from '../../model/checks.js';
import { message, refuse } from '../../model/errors.js';

const DEEPEST = 16;
/** Each item of a pattern has a frame of its own. A pattern repeats, so it has no need to be long. */
const MOST_ITEMS = 10_000;

/** What is wrong with a pattern, if anything is. */
export function objectionTo(group: unknown): Error | undefined {
  try {
    checkObject(group, 'layout.group');
    countItems({ items: null, ...(group as object) }, 'layout.group', 1);
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

function countItems(entry: unknown, path: string, depth: number): number {
  checkObject(entry, path);
  const {
    width,
    height,
    count = 1,
    direction = 'horizontal',
    spacing = 0,
    items,
  } = entry as Record<string, unknown>;
  for (const [name, length] of Object.entries({ width, height })) {
    const isText = typeof length === 'string' && /^(\d*\.)?\d+(%|px)$/.test(length);
    if (
      length !== undefined &&
      !((isText || isLength(length)) && parseFloat(length as string) > 0)
    ) {
      refuse(`${path}.${name}`, 'pixels or a percentage above 0, such as 120 or "50%"', length);
    }
  }
  if (!Number.isInteger(count) || (count as number) < 1) {
    refuse(`${path}.count`, 'a whole number of 1 or more', count);
  }
  let total = 1;
  if (items !== undefined) {
    if (depth > DEEPEST) {
      throw new RangeError(message(`${path} is nested deeper than ${DEEPEST} groups.`));
    }
    if (direction !== 'horizontal' && direction !== 'vertical') {
      refuse(`${path}.direction`, '"horizontal" or "vertical"', direction);
    }
    if (!isLength(spacing)) refuse(`${path}.spacing`, 'a number of 0 or more', spacing);
    if (!Array.isArray(items) || !items.length) {
      refuse(`${path}.items`, 'an array with at least one entry', items);
    }
    total = 0;
    for (const [index, item] of items.entries()) {
      total += countItems(item, `${path}.items[${index}]`, depth + 1);
      if (total > MOST_ITEMS) break;
    }
  }
  total *= count as number;
  if (total > MOST_ITEMS) {
    throw new RangeError(message(`${path} holds more than ${MOST_ITEMS} items.`));
  }
  return total;
}
