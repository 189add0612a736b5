// Prints what each entry adds to an app, and fails if one is over its budget.
// With the names of entries, such as "core paging", it prints their bytes by module instead.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { entries, packageJson } from './lib/package.js';
import { root } from './lib/run.js';

/** In kB, gzipped. A feature is counted with the core. */
const BUDGETS = {
  root: 89,
  core: 47.5,
  animation: 48.5,
  chat: 48,
  connect: 47.5,
  edits: 48.5,
  grouping: 48,
  html: 64,
  masonry: 48.5,
  pagination: 56.5,
  paging: 60,
  prefetch: 48,
  range: 58.5,
  restore: 50,
  selection: 53.5,
  find: 50.5,
  impressions: 48,
  groups: 49,
  justified: 48.5,
  swipe: 60,
  'index-bar': 52,
  outline: 60,
  refresh: 52,
  'core/reorder': 62,
  model: 8.5,
  reorder: 101.5,
  table: 118.5,
  react: 95.5,
  vue: 95.5,
  svelte: 96,
  angular: 90,
  'core/react': 54.5,
  'core/vue': 55,
  'core/svelte': 55.5,
};

/** What an app takes from an entry whose side effects would not keep it. */
const EXPORTS = {
  model: '*',
  range: '*',
  angular: '*',
  react: '{ CollectionView, Section }',
  svelte: '*',
  vue: '*',
};

const sveltePlugin = {
  name: 'svelte',
  setup(bundler) {
    bundler.onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compile(readFileSync(path, 'utf8'), { filename: path }).js.code,
    }));
  },
};

async function bundle(names) {
  const specifiers = names.map((name) => packageJson.name + (name === 'root' ? '' : `/${name}`));
  const wanted = (name) => EXPORTS[name.replace('core/', '')];
  const contents = names
    .map(
      (name, i) => `${wanted(name) ? `export ${wanted(name)} from` : 'import'} '${specifiers[i]}';`,
    )
    .join('');
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    external: Object.keys(packageJson.peerDependencies),
    plugins: [sveltePlugin],
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return { inputs, size: gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000 };
}

async function printModules(names) {
  const { inputs, size } = await bundle(names);
  const modules = Object.entries(inputs).map(([path, { bytesInOutput }]) => [bytesInOutput, path]);
  for (const [bytes, path] of modules.sort(([a], [b]) => b - a)) {
    if (bytes) console.log(`${String(bytes).padStart(6)} B minified  ${path}`);
  }
  console.log(`${size.toFixed(2)} kB gzipped in all`);
}

async function checkBudgets() {
  for (const { specifier } of entries) {
    const name = specifier.slice(packageJson.name.length + 1) || 'root';
    const { size } = await bundle([name]);
    const isWithin = size <= BUDGETS[name];
    const verdict = `${isWithin ? 'within' : 'OVER'} its budget of ${BUDGETS[name] ?? 'none'}`;
    console.log(`${name.padEnd(14)}${size.toFixed(2).padStart(7)} kB  ${verdict}`);
    if (!isWithin) process.exitCode = 1;
  }
}

await (process.argv.length > 2 ? printModules(process.argv.slice(2)) : checkBudgets());
