import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../lib/run.js';
import { shortNames } from './mangle.js';
import { minifyCssTemplates } from './minify-css.js';
import { COMMON_OPTIONS } from './modules.js';

const CORE = 'ss-collection-view.js';
const EXTENSIONS_KEY = 'ss-collection-view.extensions';

/** Makes an add-on import the core bundle beside it, in place of a second copy. */
const coreBesidePlugin = {
  name: 'core-beside',
  setup(bundler) {
    bundler.onResolve({ filter: /^lit$|\/index\.js$/ }, ({ path, resolveDir }) => {
      const isCore = path === 'lit' || join(resolveDir, path) === join(root, 'src/index.js');
      return isCore ? { path: `./${CORE}`, external: true } : undefined;
    });
  },
};

const BUNDLES = [
  { name: CORE, source: 'src/cdn.ts' },
  {
    name: 'ss-collection-view.global.js',
    source: 'src/cdn.ts',
    format: 'iife',
    globalName: 'SSCollection',
  },
  { name: 'ss-reorder.js', source: 'src/reorder/index.ts', plugins: [coreBesidePlugin] },
  { name: 'ss-data-table.js', source: 'src/table/index.ts', plugins: [coreBesidePlugin] },
];

function bundle({ name, source, plugins = [], ...own }, { plugin, ...shared }) {
  return build({
    ...COMMON_OPTIONS,
    entryPoints: [source],
    outfile: `dist/cdn/${name}`,
    format: 'esm',
    bundle: true,
    inject: ['scripts/build/dom-stand-ins.js'],
    plugins: plugin ? [...plugins, plugin] : plugins,
    ...own,
    ...shared,
  });
}

async function bundledDependencies() {
  const results = await Promise.all(BUNDLES.map((each) => bundle(each, { metafile: true })));
  const inputs = new Set(results.flatMap(({ metafile }) => Object.keys(metafile.inputs)));
  return [...inputs].filter((path) => path.endsWith('.js')).map((path) => join(root, path));
}

/**
 * An add-on reaches into the core through a global key. A key for each table of names keeps it
 * from a core that names its internals differently, such as one from npm on the same page.
 */
function rewritePlugin(names) {
  const hash = createHash('sha256').update(JSON.stringify(names)).digest('hex').slice(0, 8);
  return {
    name: 'rewrite',
    setup(bundler) {
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const source = readFileSync(path, 'utf8').replace(EXTENSIONS_KEY, `$&.${hash}`);
        return { contents: minifyCssTemplates(path, source), loader: 'ts' };
      });
    },
  };
}

/** A debugger should show the sources as they are written, and not as they were rewritten. */
function withOriginalSources({ path, text }) {
  if (!path.endsWith('.map')) return { path, text };
  const map = JSON.parse(text);
  map.sources.forEach((source, index) => {
    if (!source.startsWith('../../src/')) return;
    map.sourcesContent[index] = readFileSync(join(dirname(path), source), 'utf8');
  });
  return { path, text: JSON.stringify(map) };
}

export async function buildCdn() {
  const names = shortNames(await bundledDependencies());
  const options = {
    minify: true,
    mangleProps: new RegExp(`^(${Object.keys(names).join('|')})$`),
    mangleCache: names,
    plugin: rewritePlugin(names),
  };
  const results = await Promise.all(BUNDLES.map((each) => bundle(each, options)));
  return results.flatMap(({ outputFiles }) => outputFiles.map(withOriginalSources));
}
