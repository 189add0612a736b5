import type { AnyCell, CellOptions, DataOf, PageOptions, SectionLayout } from './types.js';

/** Any iterable but a string. */
type List<T> = Iterable<T> & object;

/** No further demand if cell `C` takes `T`. Otherwise one that fails, and names what `C` takes. */
export type Takes<C, T> = [T] extends [DataOf<C>] ? unknown : { cellTakes: DataOf<C> };

type AddOne = <T, C extends AnyCell>(
  data: T,
  cell: C & Takes<C, T>,
  options?: CellOptions<NoInfer<T>>,
) => void;

export interface GroupOptions<K> {
  /** Sorts the groups by key. Without it they come in the order first seen. */
  order?: 'asc' | 'desc' | ((a: K, b: K) => number);
  layout?: SectionLayout | ((key: K) => SectionLayout | undefined);
}

/** One function per unit type. Each gets its own member of a discriminated union. */
type Adaptors<Unit, Field extends string> = [Unit] extends [
  Record<Field, infer Type extends string>,
]
  ? string extends Type
    ? Record<string, (unit: Unit) => void>
    : { [Name in Type]?: (unit: Unit & Record<Field, Name>) => void }
  : Record<string, { adapt(unit: Unit): void }['adapt']>;

export interface Builder {
  section(fill: () => void): void;
  section(idOrLayout: string | SectionLayout | undefined, fill: () => void): void;
  section(id: string | undefined, layout: SectionLayout | undefined, fill: () => void): void;

  /** Outside a section, this and the next four go to an unnamed one. */
  cell: AddOne;
  cells<T, C extends AnyCell>(
    list: List<T>,
    cell: (C | { choose: (data: T) => C }) & NoInfer<Takes<C, T>>,
    options?: CellOptions<NoInfer<T>>,
  ): void;
  header: AddOne;
  footer: AddOne;
  /** A view behind the whole section. */
  background: AddOne;

  /** One section per key, whose id is `String(key)`. */
  grouped<T, K>(
    list: List<T>,
    options: { by: (data: T) => K } & GroupOptions<K>,
    fill: (key: K, items: T[]) => void,
  ): void;
  grouped<T, Name extends keyof T>(
    list: List<T>,
    options: { by: Name } & GroupOptions<T[Name]>,
    fill: (key: T[Name], items: T[]) => void,
  ): void;

  /** Hands each unit to the adaptor named by its `type` field. Skips unknown and malformed ones. */
  units<Unit, Field extends string>(
    list: List<Unit>,
    options: { type: Field; adaptors: NoInfer<Adaptors<Unit, Field>> },
  ): void;
}

export type Build = (b: Builder) => void;

export interface BuildOptions extends PageOptions {
  /** Gets an error for each malformed unit. Defaults to `console.error`. */
  onError?: (error: Error) => void;
}
