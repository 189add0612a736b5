import { posix } from 'node:path';

const BUNDLES = {
  '/src/index.js': '/dist/cdn/ss-collection-view.js',
  '/src/model/index.js': '/dist/cdn/ss-collection-view.js',
  '/src/reorder/index.js': '/dist/cdn/ss-reorder.js',
  '/src/table/index.js': '/dist/cdn/ss-data-table.js',
};
/** These tests hand their models to internal modules, which only the source has. */
const UNIT_TESTS = /^\/(src|test\/(model|layout))\//;

/** With BUNDLE=cdn, gives the tests the built CDN files in place of the entry points' source. */
export function cdnBundlePlugin() {
  return {
    name: 'cdn-bundle',
    resolveImport({ source, context }) {
      if (UNIT_TESTS.test(context.path)) return undefined;
      const [path, query] = source.split('?');
      const bundle = BUNDLES[posix.resolve(posix.dirname(context.path), path)];
      return bundle && query ? `${bundle}?${query}` : bundle;
    },
  };
}
