import { join, relative } from 'node:path';
import { build } from 'esbuild';
import { cdnNameOf, entries } from '../lib/package.js';
import { root } from '../lib/run.js';
import { minifyCssPlugin, withOriginalSources } from './minify-css.js';
import { COMMON_OPTIONS } from './modules.js';

const ROOT_FILE = 'ss-collection-view.js';
const TABLE_FILE = 'ss-data-table.js';
const ENCODINGS_FILE = 'ss-table-encodings.js';

const sourceOf = ({ path, resolveDir }) =>
  relative(root, join(resolveDir, path)).replaceAll('\\', '/');

/** A feature finds whichever core is on the page, through the registry. */
const withoutCorePlugin = {
  name: 'without-core',
  setup(bundler) {
    bundler.onResolve({ filter: /\/core\/index\.js$/ }, () => ({
      path: 'core',
      namespace: 'none',
    }));
    bundler.onLoad({ filter: /./, namespace: 'none' }, () => ({ contents: '' }));
  },
};

/** What brings the root entry with it imports the root's file beside it, in place of a second copy. */
const rootBesidePlugin = {
  name: 'root-beside',
  setup(bundler) {
    bundler.onResolve({ filter: /^lit$|\/index\.js$/ }, (request) => {
      const isInRoot =
        request.path === 'lit' ||
        /^src\/(core\/|features\/(?!reorder|range)\w+\/)?index\.js$/.test(sourceOf(request));
      return isInRoot ? { path: `./${ROOT_FILE}`, external: true } : undefined;
    });
  },
};

/** The detector is large, and only a file that is not in Unicode needs it. */
const encodingsBesidePlugin = {
  name: 'encodings-beside',
  setup(bundler) {
    bundler.onResolve({ filter: /\/guess-encoding\.js$/ }, () => ({
      path: `./${ENCODINGS_FILE}`,
      external: true,
    }));
  },
};

const features = entries
  .filter(({ path }) => path.startsWith('dist/features/'))
  .map((entry) => ({ name: cdnNameOf(entry), source: entry.source, plugins: [withoutCorePlugin] }));

const BUNDLES = [
  { name: ROOT_FILE, source: 'src/cdn/root.ts' },
  {
    name: 'ss-collection-view.global.js',
    source: 'src/cdn/root.ts',
    format: 'iife',
    globalName: 'SSCollection',
  },
  { name: 'ss-core.js', source: 'src/cdn/core.ts' },
  { name: 'ss-model.js', source: 'src/model/index.ts' },
  { name: 'ss-reorder.js', source: 'src/reorder.ts', plugins: [rootBesidePlugin] },
  {
    name: TABLE_FILE,
    source: 'src/table/index.ts',
    plugins: [rootBesidePlugin, encodingsBesidePlugin],
  },
  { name: ENCODINGS_FILE, source: 'src/table/files/guess-encoding.ts' },
  ...features,
];

function bundle({ name, source, plugins = [], ...own }) {
  return build({
    ...COMMON_OPTIONS,
    entryPoints: [source],
    outfile: `dist/cdn/${name}`,
    format: 'esm',
    bundle: true,
    minify: true,
    inject: ['scripts/build/dom-stand-ins.js'],
    plugins: [...plugins, minifyCssPlugin],
    ...own,
  });
}

export async function buildCdn() {
  const results = await Promise.all(BUNDLES.map(bundle));
  // Every other file is named after its entry, so this name is the one that a reader would guess.
  const alias = {
    path: join(root, 'dist/cdn/ss-table.js'),
    text: `export * from './${TABLE_FILE}';\n`,
  };
  return [alias, ...results.flatMap(({ outputFiles }) => outputFiles.map(withOriginalSources))];
}
