// Prints what each entry adds to an app, and fails if one is over its budget.
// With the names of entries, such as "core paging", it prints their bytes by module instead.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { entries, packageJson } from './lib/package.js';
import { root } from './lib/run.js';

/** In kB, gzipped. A feature is counted with the core, and the table without its detector of encodings. */
const BUDGETS = {
  root: 95.5,
  core: 50.5,
  animation: 51.5,
  chat: 51,
  connect: 50.5,
  edits: 51.5,
  grouping: 51,
  html: 68,
  masonry: 51.5,
  pagination: 60.5,
  paging: 62.5,
  prefetch: 51,
  range: 63,
  restore: 53,
  selection: 58.5,
  find: 53.5,
  impressions: 51.5,
  groups: 52,
  justified: 51.5,
  swipe: 62.5,
  'index-bar': 54,
  outline: 65.5,
  refresh: 54.5,
  'core/reorder': 67,
  model: 8.5,
  reorder: 110,
  table: 131.5,
  react: 102,
  vue: 102.5,
  svelte: 102.5,
  angular: 96.5,
  'core/react': 58,
  'core/vue': 58,
  'core/svelte': 58.5,
};

/** What an app takes from an entry whose side effects would not keep it. */
const EXPORTS = {
  model: '*',
  range: '*',
  angular: '*',
  react: '{ CollectionView, Section }',
  svelte: '*',
  vue: '{ CollectionView, Section }',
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
    external: [...Object.keys(packageJson.peerDependencies), '*/guess-encoding.js'],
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
