import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../lib/run.js';
import { COMMON_OPTIONS } from './modules.js';

const CORE = 'ss-collection-view.js';
const ADD_ONS = {
  'ss-reorder.js': 'src/reorder/index.ts',
  'ss-data-table.js': 'src/table/index.ts',
};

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

export async function buildCdn() {
  const files = [];
  async function bundle(name, source, options) {
    const { outputFiles } = await build({
      ...COMMON_OPTIONS,
      entryPoints: [source],
      outfile: `dist/cdn/${name}`,
      format: 'esm',
      bundle: true,
      minify: true,
      ...options,
    });
    files.push(...outputFiles);
  }

  await bundle(CORE, 'src/cdn.ts');
  await bundle('ss-collection-view.global.js', 'src/cdn.ts', {
    format: 'iife',
    globalName: 'SSCollection',
  });
  for (const [name, source] of Object.entries(ADD_ONS)) {
    if (existsSync(join(root, source))) await bundle(name, source, { plugins: [coreBesidePlugin] });
  }
  return files;
}
