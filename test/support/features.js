import { afterTest } from './cleanup.js';

// Each in an import of its own, so that the runner can put a CDN file in its place.
const FEATURES = {
  animation: () => import('../../src/features/animation/index.js'),
  chat: () => import('../../src/features/chat/index.js'),
  connect: () => import('../../src/features/connect/index.js'),
  edits: () => import('../../src/features/edits/index.js'),
  find: () => import('../../src/features/find/index.js'),
  grouping: () => import('../../src/features/grouping/index.js'),
  groups: () => import('../../src/features/groups/index.js'),
  justified: () => import('../../src/features/justified/index.js'),
  html: () => import('../../src/features/html/index.js'),
  masonry: () => import('../../src/features/masonry/index.js'),
  pagination: () => import('../../src/features/pagination/index.js'),
  paging: () => import('../../src/features/paging/index.js'),
  prefetch: () => import('../../src/features/prefetch/index.js'),
  reorder: () => import('../../src/features/reorder/index.js'),
  swipe: () => import('../../src/features/swipe/index.js'),
  'index-bar': () => import('../../src/features/index-bar/index.js'),
  outline: () => import('../../src/features/outline/index.js'),
  refresh: () => import('../../src/features/refresh/index.js'),
  restore: () => import('../../src/features/restore/index.js'),
  selection: () => import('../../src/features/selection/index.js'),
};
/** What each import added. A module runs once, so later tests take it from here. */
const takenOut = new Map();

/** Adds features for this test alone, so that the others in its file still run without them. */
export async function addFeatures(...names) {
  const key = Object.getOwnPropertySymbols(window).find((it) => / features$/.test(it.description));
  const { features, listeners } = window[key];
  const before = new Set(features.keys());
  for (const name of names.includes('html') ? ['pagination', 'handover', ...names] : names) {
    if (takenOut.has(name)) features.set(name, takenOut.get(name));
    else if (name !== 'handover') await FEATURES[name]();
  }
  for (const listener of listeners) listener();
  afterTest(() => {
    for (const [name, feature] of features) {
      if (!before.has(name) && features.delete(name)) takenOut.set(name, feature);
    }
  });
}
