import { ours } from './ours.js';

const NAMES = ['grid', 'equal', 'spans', 'groups', 'justified', 'backgrounds'];

const mount = (layout, count, growthFrom) => ({
  id: `layout-mount-${layout}-${count / 1000}k`,
  title: `Mount ${count.toLocaleString('en')} tiles: ${layout}`,
  script: 'mount',
  parameters: { layout, count },
  growthFrom,
});

const scroll = (layout, growthFrom) => ({
  id: `layout-scroll-${layout}`,
  title: `Scroll 120 frames × 100 px: ${layout}`,
  script: 'scroll',
  parameters: { layout, count: 100_000 },
  growthFrom: growthFrom === layout ? undefined : `layout-scroll-${growthFrom}`,
});

export const layouts = {
  id: 'layouts',
  subjects: [ours],
  scenarios: [
    ...NAMES.map((name) => scroll(name, 'grid')),
    ...NAMES.flatMap((name) => [
      mount(name, 10_000),
      mount(name, 100_000, `layout-mount-${name}-10k`),
    ]),
  ],
  checks: [],
};
