import type { PascalCase } from '../types.js';

/** `ss-page-did-appear` becomes `onPageDidAppear`. */
type PropName<Event> = Event extends `ss-${infer Name}` ? `on${PascalCase<Name>}` : never;

/** The table that `@lit/react` needs. It does not compile with an event missing. */
export type EventTable<Events> = { [Name in keyof Events as PropName<Name>]: Name };

export type EventProps<Events> = {
  [Name in keyof Events as PropName<Name>]?: ((event: Events[Name]) => void) | undefined;
};
