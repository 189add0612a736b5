import { ours } from './ours.js';

const rails = (id, railCount, growthFrom) => ({
  id,
  title: `Mount ${railCount.toLocaleString('en')} rails of 1,000 items, 12 frames`,
  script: 'rails',
  parameters: { railCount, count: 1000 },
  growthFrom,
});

const frozen = (id, count, growthFrom) => ({
  id,
  title: `Mount a frozen array of ${count.toLocaleString('en')} rows, 12 frames`,
  script: 'mountFrozen',
  parameters: { count },
  growthFrom,
});

const append = (id, added, growthFrom) => ({
  id,
  title: `${added.toLocaleString('en')} single appendItem calls on 100,000 rows`,
  script: 'append',
  parameters: { count: 100_000, added },
  figures: { renders: 'renders' },
  growthFrom,
});

const diff = (id, count, growthFrom) => ({
  id,
  title: `diff of ${count.toLocaleString('en')} items, 4 in 1,000 changed`,
  script: 'diffModels',
  parameters: { count },
  growthFrom,
});

const feed = (id, first, growthFrom) => ({
  id,
  title: `Scroll through 10 pages of 100, up to page ${first + 10}, with max-pages="5"`,
  script: 'feedPages',
  parameters: { before: first, pages: 10 },
  growthFrom,
});

const feedHeap = (pages) => ({
  id: `feed-heap-${pages}`,
  script: 'feedPages',
  // The compiled code grows for longer than the feed does, so both come after the same warm-up.
  parameters: { before: 0, pages, warmUp: 1000 },
  figures: { heapMegabytes: `whole heap after ${pages} pages with max-pages="5", MB` },
});

export const scaling = {
  id: 'scaling',
  subjects: [ours],
  scenarios: [
    frozen('frozen-100k', 100_000),
    frozen('frozen-1m', 1_000_000, 'frozen-100k'),
    rails('rails-10', 10),
    rails('rails-1k', 1000, 'rails-10'),
    append('append-5k', 5000),
    append('append-10k', 10_000, 'append-5k'),
    append('append-20k', 20_000, 'append-10k'),
    diff('diff-100k', 100_000),
    diff('diff-1m', 1_000_000, 'diff-100k'),
    feed('feed-10', 10),
    feed('feed-1000', 990, 'feed-10'),
  ],
  checks: [
    feedHeap(100),
    feedHeap(1000),
    {
      id: 'find-index',
      script: 'indexText',
      parameters: { count: 50_000 },
      figures: {
        longest: 'longest task while 50,000 items are indexed for find, ms',
        seconds: '  until all can be found, s',
      },
    },
  ],
};
