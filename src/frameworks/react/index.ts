'use client';

import '../../index.js';

export { CollectionView, reactCell, Section } from './core.js';
export { DataTable } from './data-table.js';

export type { CellProps, CollectionViewProps, ReactCellOptions, SectionProps } from './core.js';
export type { DataTableProps } from './data-table.js';
export type { DataTableColumn } from './inline-columns.js';
export type {} from './jsx.js';
