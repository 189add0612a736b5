import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { CollectionEventMap, SSCollectionView } from '../../index.js';
import type { SSDataTable } from '../../table/index.js';
import type { AnyRow } from '../../table/types.js';
import type { TableEvents, TableProperties } from '../shared/table-types.js';
import type { KebabCase, OrText, ViewProperties } from '../shared/types.js';

type Attributes<Properties> = {
  [Key in keyof Properties as KebabCase<Key>]: Properties[Key];
};

/** React 19 listens to `ss-select` for a prop named `onss-select`. */
type Listeners<Events> = {
  [Name in keyof Events & string as `on${Name}`]?: (event: Events[Name]) => void;
};

export type TagProps<E, Properties, Events> = DetailedHTMLProps<HTMLAttributes<E>, E> &
  OrText<Properties> &
  Attributes<OrText<Properties>> &
  Listeners<Events> & { class?: string };

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace JSX {
    interface IntrinsicElements {
      'ss-collection-view': TagProps<SSCollectionView, ViewProperties, CollectionEventMap>;
      'ss-data-table': TagProps<SSDataTable, TableProperties<AnyRow>, TableEvents<AnyRow>>;
    }
  }
}
