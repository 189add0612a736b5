// What the components need that is not markup.
import type { Props } from '../shared/element-binder.js';
import { VIEW_EVENTS } from '../shared/events.js';
import { snapshot } from '../shared/same-value.js';
import type { Style } from '../shared/served-sizes.js';
import type { PascalCase, SlotName } from '../shared/types.js';
import { toViewProps, type ViewProps } from '../shared/view-binder.js';

export const VIEW = Symbol('CollectionView');

/** Svelte writes the names of handlers in lower case. */
const EVENTS: Record<string, string> = { ...VIEW_EVENTS };
for (const [name, event] of Object.entries(VIEW_EVENTS)) EVENTS[name.toLowerCase()] = event;

/** The slot of each snippet. */
const SLOTS: Record<Uncapitalize<PascalCase<SlotName>>, SlotName> = {
  empty: 'empty',
  loading: 'loading',
  error: 'error',
  refresh: 'refresh',
  topBar: 'top-bar',
  bottomBar: 'bottom-bar',
  previousIcon: 'previous-icon',
  nextIcon: 'next-icon',
  playIcon: 'play-icon',
  pauseIcon: 'pause-icon',
};

export function readProps(all: Props, item: unknown): ViewProps<unknown> {
  const own = Object.entries(all).filter(([name]) => !Object.hasOwn(SLOTS, name));
  return toViewProps({ ...Object.fromEntries(own), layout: snapshot(all.layout) }, item, EVENTS);
}

/** Each as the name of the slot, and the snippet for it. */
export function slottedIn(props: Props): [string, unknown][] {
  return Object.entries(SLOTS).flatMap(([name, slot]) =>
    props[name] ? [[slot, props[name]] as [string, unknown]] : [],
  );
}

/** A copy, so that a change in place gives the view a new array. */
export function copyOf(items: unknown): unknown {
  return Array.isArray(items) ? [...(items as unknown[])] : items;
}

export function styleText(style: Style | undefined, more = ''): string | undefined {
  const declarations = Object.entries(style ?? {}).map(([name, value]) => `${name}: ${value};`);
  return declarations.join(' ') + more || undefined;
}
