'use client';

import '../../index.js';

export { CollectionView } from './collection-view.js';
export { DataTable } from './data-table.js';
export { reactCell } from './react-cell.js';

export type { CellProps } from './cell-store.js';
export type { CollectionViewProps } from './collection-view.js';
export type { DataTableProps } from './data-table.js';
export type {} from './jsx.js';
export type { ReactCellOptions } from './react-cell.js';
