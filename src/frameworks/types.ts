// What templates and JSX may set on an element, derived from its class so that it cannot go stale.
import type { LitElement } from 'lit';
import type {
  CollectionEventMap,
  Labels,
  ScrollState,
  SSCollectionView,
  ViewModel,
  ViewModelInput,
} from '../index.js';
import type { Column, DataTableEventMap, SSDataTable } from '../table/index.js';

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
}

export type ViewProperties = Omit<Settable<SSCollectionView>, keyof ViewSetters> & ViewSetters;

/** Spelled out, so that the compiler can infer `Row` from `data`. */
interface RowProperties<Row> {
  data?: readonly Row[] | null | undefined;
  columns?: readonly Column<NoInfer<Row>>[] | null | undefined;
  rowKey?: SSDataTable<Row>['rowKey'];
  configureCell?: SSDataTable<Row>['configureCell'];
  selectedRows?: readonly Row[] | null | undefined;
}

export type TableProperties<Row> = Omit<Settable<SSDataTable>, keyof RowProperties<Row>> &
  RowProperties<Row>;

export type TableEvents<Row> = DataTableEventMap<Row> & Pick<CollectionEventMap, 'ss-action'>;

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
