// What templates and JSX may set on an element, derived from its class so that it cannot go stale.
import type { LitElement } from 'lit';
import type { Labels } from '../../core/api.js';
import type { SSCollectionView } from '../../core/index.js';
import type { RefreshHandler } from '../../features/refresh/index.js';
import type { ScrollState } from '../../features/restore/index.js';
import type { SwipeActions } from '../../features/swipe/index.js';
import type {
  CellContext,
  ItemDetail,
  Key,
  SectionLayout,
  ViewModelInput,
} from '../../model/types.js';
import type { ViewModel } from '../../model/view-model.js';
import type { ItemSize } from './slot-cell.js';

type IsSame<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

type IsWritable<E, Key extends keyof E> = IsSame<
  Pick<E, Key>,
  { -readonly [Name in keyof Pick<E, Key>]: E[Name] }
>;

type SettableKey<E, Key extends keyof E> = Key extends keyof LitElement
  ? never
  : E[Key] extends (...args: never[]) => unknown
    ? never
    : IsWritable<E, Key> extends true
      ? Key
      : never;

/** An element's own properties, less its methods and what is read-only. */
export type Settable<E> = { [Key in keyof E as SettableKey<E, Key>]?: E[Key] | undefined };

/** A mapped type sees only getters, and these setters take more. */
interface ViewSetters {
  viewModel?: ViewModel | ViewModelInput | null | undefined;
  items?: readonly unknown[] | null | undefined;
  labels?: Partial<Labels> | undefined;
  scrollState?: ScrollState | string | null | undefined;
  autoRollingInterval?: number | `${number}${'' | 's' | 'ms'}` | undefined;
  impressionTime?: ViewSetters['autoRollingInterval'];
}

export type ViewProperties = Omit<Settable<SSCollectionView>, keyof ViewSetters> & ViewSetters;

type CellFor<T> = new () => HTMLElement & { configure?: (data: T, context: CellContext) => void };

/** What a view and a section both take, with `T` the type of their items. */
export interface ItemProps<T> {
  items?: readonly T[] | null | undefined;
  cell?: CellFor<T> | string | undefined;
  itemKey?: Key<T> | undefined;
  /** A row's size, as a cell's `static size` gives it. Without it, rows are measured. */
  itemSize?: ItemSize<T> | undefined;
}

export interface SectionOptions<T> extends ItemProps<T> {
  id?: string | undefined;
  layout?: SectionLayout | undefined;
}

export interface ViewItemProps<T> extends ItemProps<T> {
  /** Given to the element's `onRefresh`. */
  onRefresh?: RefreshHandler | undefined;
  itemText?: ((item: T) => string) | undefined;
  isDisabled?: ((item: ItemDetail<T>) => boolean) | undefined;
  swipeActions?: ((item: ItemDetail<T>) => SwipeActions | undefined) | undefined;
}

export type ViewOptions<T> = Omit<ViewProperties, keyof ViewItemProps<T>> & ViewItemProps<T>;

type AsText<Value> = Value extends boolean
  ? '' | `${Value}`
  : Value extends number
    ? `${number}` | `${number}px`
    : never;

/** Also takes each value as an attribute would spell it, such as `"false"` or `"8"`. */
export type OrText<Properties> = {
  [Key in keyof Properties]: Properties[Key] | AsText<Properties[Key]>;
};

export type KebabCase<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : '';

export type PascalCase<Name> = Name extends `${infer Word}-${infer Rest}`
  ? `${Capitalize<Word>}${PascalCase<Rest>}`
  : Capitalize<Name & string>;

export type SlotName =
  | 'empty'
  | 'loading'
  | 'error'
  | 'refresh'
  | 'top-bar'
  | 'bottom-bar'
  | `${'previous' | 'next' | 'play' | 'pause'}-icon`;
