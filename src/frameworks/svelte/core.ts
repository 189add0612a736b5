import '../../core/index.js';
import type { ComponentConstructorOptions, Snippet, SvelteComponent } from 'svelte';
import type { HTMLAttributes } from 'svelte/elements';
import type { SSCollectionView } from '../../core/index.js';
import type { CellContext } from '../../model/types.js';
import type { EventProps, ViewEvents } from '../shared/events.js';
import type {
  OrText,
  PascalCase,
  SectionOptions,
  SlotName,
  ViewItemProps,
  ViewOptions,
} from '../shared/types.js';
import ViewComponent from './CollectionView.svelte';
import SectionComponent from './Section.svelte';

interface RowProps<T> {
  /** An item's row. */
  item?: Snippet<[data: T, context: CellContext]>;
}

type Handlers<T> = EventProps<ViewEvents<T>>;

type OwnProps<T> = OrText<Omit<ViewOptions<T>, keyof ViewItemProps<T>>> &
  ViewItemProps<T> &
  RowProps<T> &
  Handlers<T> & { [Name in keyof Handlers<T> as Lowercase<Name>]: Handlers<T>[Name] } & {
    [Name in SlotName as Uncapitalize<PascalCase<Name>>]?: Snippet;
  } & { element?: SSCollectionView | undefined };

export type CollectionViewProps<T = unknown> = OwnProps<T> &
  Omit<HTMLAttributes<SSCollectionView>, keyof OwnProps<T>>;

export type SectionProps<T = unknown> = SectionOptions<T> &
  RowProps<T> & { header?: Snippet; footer?: Snippet };

/** The shape that Svelte's own compiler gives a generic component. */
interface Generic<Kind extends 'view' | 'section', Bindings extends string> {
  new <T>(
    options: ComponentConstructorOptions<PropsOf<T>[Kind]>,
  ): SvelteComponent<PropsOf<T>[Kind]> & { $$bindings?: Bindings };
  <T>(internals: unknown, props: PropsOf<T>[Kind]): object;
  z_$$bindings?: Bindings;
}

interface PropsOf<T> {
  view: CollectionViewProps<T>;
  section: SectionProps<T>;
}

/** `<ss-collection-view>` for Svelte. `bind:element` gives the element. */
export const CollectionView = ViewComponent as Generic<'view', 'element'>;

/** One section of a `CollectionView`. */
export const Section = SectionComponent as Generic<'section', ''>;
