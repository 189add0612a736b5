'use client';

import '../../core/index.js';

export { CollectionView } from './collection-view.js';
export { reactCell } from './react-cell.js';
export { Section } from './section.js';

export type { CollectionViewProps } from './collection-view.js';
export type { CellProps, ReactCellOptions } from './react-cell.js';
export type { SectionProps } from './section.js';
