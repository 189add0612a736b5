import { buildViewModel, cellInfo, describe, diff } from '../../src/model/index.js';
import type { CellClass, CellInfo, SectionLayout, ViewModelInput } from '../../src/model/index.js';

interface Product {
  sku: string;
  title: string;
}
interface User {
  id: number;
  name: string;
}

declare const product: Product;
declare const products: Product[];
declare const user: User;
declare const users: readonly User[];
declare const mixed: (Product | User)[];

declare class ProductCell extends HTMLElement {
  configure(data: Product): void;
}
declare class UserCell extends HTMLElement {
  data?: User;
}
declare class StaticCell extends HTMLElement {
  static configure(cell: StaticCell, data: Product): void;
  label: string;
}
declare class SizedCell extends HTMLElement {
  static size: (data: Product) => { height: number };
}
declare class TitleCell extends HTMLElement {
  static size: () => { height: number };
  configure(data: { title: string }): void;
}
declare class NumberCell extends HTMLElement {
  data: number;
}
declare class PlainCell extends HTMLElement {}
declare const DefinedCell: CellClass<Product>;

declare global {
  interface HTMLElementTagNameMap {
    'typed-product-cell': ProductCell;
  }
}

// Data is typed against its cell, however the cell declares it.
buildViewModel((b) => {
  b.cells(products, ProductCell);
  b.cells(users, UserCell);
  b.cells(products, StaticCell);
  b.cells(products, SizedCell);
  b.cells(products, DefinedCell);
  b.cells(products, 'typed-product-cell');
  // @ts-expect-error: instance configure
  b.cells(users, ProductCell);
  // @ts-expect-error: data property
  b.cells(products, UserCell);
  // @ts-expect-error: static configure
  b.cells(users, StaticCell);
  // @ts-expect-error: static size
  b.cells(users, SizedCell);
  // @ts-expect-error: CellClass<T>
  b.cells(users, DefinedCell);
  // @ts-expect-error: a known tag
  b.cells(users, 'typed-product-cell');
  // @ts-expect-error: only some of the items fit
  b.cells(mixed, ProductCell);
  // @ts-expect-error: one cell
  b.cell(user, ProductCell);
  // @ts-expect-error: a header
  b.header(user, TitleCell);
  // @ts-expect-error: a footer
  b.footer(user, TitleCell);
  // @ts-expect-error: not an element
  b.cells(users, Date);
});

// A cell may take a supertype, or anything; a list is any iterable but a string.
buildViewModel((b) => {
  b.cells(products, TitleCell);
  b.header({ title: 'For you' }, TitleCell);
  b.cells(users, PlainCell);
  b.cells(users, 'unknown-cell');
  b.cells([], ProductCell);
  b.cells(new Set(products), ProductCell);
  b.cells(new Float64Array(3), NumberCell);
  // @ts-expect-error: a string is not a list
  b.cells('abc', PlainCell);
});

// Options and choose see the item's type.
buildViewModel((b) => {
  b.cells(products, TitleCell, { key: 'sku', onAction: ({ data }) => data.sku });
  b.cells(products, ProductCell, { key: (item) => item.sku, variant: 'wide' });
  b.cells(mixed, { choose: (item) => ('sku' in item ? ProductCell : UserCell) });
  b.cells(products, { choose: (item) => (item.sku ? 'typed-product-cell' : TitleCell) });
  // @ts-expect-error: no such property
  b.cells(products, ProductCell, { key: 'name' });
  // @ts-expect-error: neither cell takes a user
  b.cells(users, { choose: (item) => (item.id ? ProductCell : TitleCell) });
});

type Unit = { kind: 'rail'; products: Product[] } | { kind: 'profile'; user: User };
declare const units: Unit[];
declare const json: unknown[];
declare const loose: { type: string; title: string }[];

buildViewModel((b) => {
  b.section(() => {});
  b.section('a', () => {});
  b.section({ columns: 2 }, () => {});
  b.section('a', { itemWidth: '50%', paging: { infinite: true } }, () => {});
  b.grouped(users, { by: 'id', order: (x, y) => x - y }, (id, group) => {
    b.header({ title: id.toFixed() }, TitleCell);
    b.cells(group, UserCell);
  });
  b.grouped(users, { by: (item) => item.name, layout: (name) => ({ rows: name.length }) }, (name) =>
    b.header({ title: name }, TitleCell),
  );
  b.units(units, {
    type: 'kind',
    adaptors: {
      rail: (unit) => b.cells(unit.products, ProductCell),
      profile: (unit) => b.cell(unit.user, UserCell),
    },
  });
  b.units(json, { type: 'kind', adaptors: { one: (unit: Product) => b.cell(unit, ProductCell) } });
  b.units(loose, { type: 'type', adaptors: { title: (unit) => b.cell(unit, TitleCell) } });
  // @ts-expect-error: no such property
  b.grouped(users, { by: 'sku' }, () => {});
});

// @ts-expect-error: not a unit of length
export const badLayout: SectionLayout = { itemWidth: '50em' };

export const info: CellInfo<Product> = cellInfo(ProductCell, product, 'p1');
// @ts-expect-error: a user is not a product
cellInfo(ProductCell, user);

const plain: ViewModelInput = {
  sections: [{ id: 'a', items: [info, { cell: StaticCell, data: product }] }],
};
const model = buildViewModel(() => {}, { page: 2, hasNext: true });
export const firstMove: number | undefined = diff(plain, model).items.moved[0]?.to.item;
export const text: string = describe(model);
// @ts-expect-error: a model is immutable
model.page = 3;
// @ts-expect-error: and so are its items
model.sections[0]?.items.push(info);
