// Lets vue-tsc check the plain tags in templates.
import type { HTMLAttributes, PublicProps } from 'vue';
import type { CollectionEventMap, SSCollectionView } from '../../index.js';
import type { SSDataTable } from '../../table/index.js';
import type { AnyRow } from '../../table/types.js';
import type { TableEvents, TableProperties } from '../shared/table-types.js';
import type { OrText, PascalCase, ViewProperties } from '../shared/types.js';

type Listeners<Events> = {
  [Name in keyof Events as `on${PascalCase<Name>}`]?: (event: Events[Name]) => void;
};

type Component<E, Properties, Events> = new () => E & {
  $props: Omit<HTMLAttributes, keyof Properties> &
    PublicProps &
    OrText<Properties> &
    Listeners<Events> & { deferHydration?: '' | undefined };
};

declare module 'vue' {
  interface GlobalComponents {
    'ss-collection-view': Component<SSCollectionView, ViewProperties, CollectionEventMap>;
    'ss-data-table': Component<SSDataTable, TableProperties<AnyRow>, TableEvents<AnyRow>>;
  }
}
