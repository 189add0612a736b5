import '../../index.js';

export { CollectionView, Section } from './core.js';
export type {} from './tags.js';
