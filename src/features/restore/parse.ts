import { isObject, show, warn } from '../../model/errors.js';
import type { ScrollState } from './api.js';

/** Undefined, with a warning, for anything that no release has stored. Format 2 only adds to format 1. */
export function parseScrollState(input: unknown): ScrollState | undefined {
  let state = input;
  try {
    if (typeof input === 'string') state = JSON.parse(input);
  } catch {
    // Text that is not JSON gets the warning below.
  }
  if (isObject(state) && state.version !== 1 && state.version !== 2) {
    warn(`scrollState has the unknown version ${show(state.version)}, and is ignored.`);
    return undefined;
  }
  const { place, rails = [] } = (state ?? {}) as Record<string, unknown>;
  if (
    isObject(state) &&
    (!place || isPlace(place)) &&
    Array.isArray(rails) &&
    rails.every(isPlace)
  ) {
    return state as unknown as ScrollState;
  }
  warn(`scrollState is ${show(input)}, not a value read from scrollState, and is ignored.`);
  return undefined;
}

function isPlace(place: unknown): boolean {
  if (!isObject(place) || !Number.isInteger(place.index) || !Number.isFinite(place.offset)) {
    return false;
  }
  if ([place.page, place.lead].some((it) => it !== undefined && !Number.isInteger(it))) {
    return false;
  }
  return typeof place.section === 'string' || Number.isInteger(place.section);
}
