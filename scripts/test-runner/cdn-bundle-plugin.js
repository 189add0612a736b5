import { readFileSync } from 'node:fs';
import { join, posix, relative } from 'node:path';
import { filesUnder } from '../lib/files.js';
import { cdnNameOf, entries } from '../lib/package.js';
import { root } from '../lib/run.js';

const BUNDLES = {
  ...Object.fromEntries(
    entries.map((entry) => [entry.path.replace('dist', '/src'), `/dist/cdn/${cdnNameOf(entry)}`]),
  ),
  '/src/table/index.js': '/dist/cdn/ss-data-table.js',
};

/** With BUNDLE=cdn, gives the tests the built CDN files in place of the entry points' source. */
export function cdnBundlePlugin() {
  return {
    name: 'cdn-bundle',
    resolveImport({ source, context }) {
      const [path, query] = source.split('?');
      const bundle = BUNDLES[posix.resolve(posix.dirname(context.path), path)];
      return bundle && query ? `${bundle}?${query}` : bundle;
    },
  };
}

/** These take long, and test the scrolling engine, which lies whole in one file. */
const ENGINE_TESTS = /^test\/(viewport\/|simulation\.)/;

/** Every other test file but those that import an internal module, which no bundle exports. */
export function cdnTestFiles() {
  const isInternal = ([, path]) => !(path in BUNDLES);
  const importsInternals = (file) =>
    [...readFileSync(join(root, file), 'utf8').matchAll(/\.\.(\/src\/[^'?]+)/g)].some(isInternal);
  const all = filesUnder(join(root, 'test'))
    .filter((path) => path.endsWith('.test.js'))
    .map((path) => relative(root, path))
    .filter((file) => !ENGINE_TESTS.test(file));
  const leftOut = all.filter(importsInternals);
  console.log(`These test internal modules, so they run only on the source: ${leftOut.join(' ')}`);
  return all.filter((file) => !leftOut.includes(file));
}
