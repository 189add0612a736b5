import '../../core/index.js';

export { CollectionView } from './collection-view.js';
export { Section } from './section.js';
