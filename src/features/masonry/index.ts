import '../../core/index.js';
import { FLAG } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { MasonryLayout } from './masonry-layout.js';

export type {} from './api.js';

addFeature({
  name: 'masonry',
  options: { masonry: FLAG },
  start: ({ host }) => [
    {
      // After paging, whose rails come first.
      phase: 'state',
      willLayOut({ layout }) {
        layout.masonry = host.masonry;
      },
      bodyFor: ({ masonry }, { paging, fitsCross }) =>
        masonry && !paging && !fitsCross ? MasonryLayout : undefined,
    },
  ],
});
