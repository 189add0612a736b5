import '../../index.js';

export { CollectionView, Section } from './core.js';
export { DataTable } from './data-table.js';
export type {} from './tags.js';
