// Keeps something for each entry of the tab's history. Storage that is full or blocked loses only that.
import { isObject } from '../../model/errors.js';
import type { ScrollState } from './api.js';

const STAMP = 'ssCollectionView';
/** As many as a browser's history has. */
const MOST_ENTRIES = 50;

export interface Visit {
  /** An entry keeps its name when a router replaces it with another page. */
  readonly path: string;
  readonly feedKey: string | undefined;
  readonly state: ScrollState;
  /** Where the page was, which the browser or a router may put back by itself. */
  readonly pageOffset: number | undefined;
}

/** A name for the current entry, which lasts through Back, Forward and reload. */
export function entryName({ history, navigation }: Window): string | undefined {
  const key = navigation?.currentEntry?.key;
  if (key) return key;
  const state: unknown = history.state ?? {};
  if (!isObject(state)) return undefined;
  try {
    if (!state[STAMP]) history.replaceState({ ...state, [STAMP]: Math.random().toString(36) }, '');
  } catch {
    // Safari limits how often a state can be replaced.
  }
  return (history.state as Record<string, string> | null)?.[STAMP];
}

export function readVisit(view: Window, restoreKey: string, entry: string): Visit | undefined {
  return readAll(view, restoreKey).find(([name]) => name === entry)?.[1];
}

export function writeVisit(view: Window, restoreKey: string, entry: string, visit: Visit): void {
  const others = readAll(view, restoreKey).filter(([name]) => name !== entry);
  try {
    view.sessionStorage.setItem(
      itemName(restoreKey),
      JSON.stringify([[entry, visit], ...others].slice(0, MOST_ENTRIES)),
    );
  } catch {
    forget(view, restoreKey);
  }
}

/** A place that could not be brought up to date would be the wrong one. */
function forget(view: Window, restoreKey: string): void {
  try {
    view.sessionStorage.removeItem(itemName(restoreKey));
  } catch {
    // Then nothing was ever stored.
  }
}

function readAll(view: Window, restoreKey: string): [string, Visit][] {
  try {
    const all = JSON.parse(view.sessionStorage.getItem(itemName(restoreKey)) ?? '[]') as unknown[];
    return all.filter((it): it is [string, Visit] => Array.isArray(it) && isObject(it[1]));
  } catch {
    return [];
  }
}

function itemName(restoreKey: string): string {
  return `ss-collection-view:${restoreKey}`;
}
