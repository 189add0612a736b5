import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureInstalled } from './lib/install.js';
import { root, runNode } from './lib/run.js';

ensureInstalled();
const { build } = await import('esbuild');

rmSync(join(root, 'dist'), { recursive: true, force: true });
runNode(['node_modules/typescript/bin/tsc', '--project', 'tsconfig.build.json']);

const modules = readdirSync(join(root, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.d.ts') && file !== 'cdn.ts')
  .map((file) => join('src', file));

const common = { absWorkingDir: root, sourcemap: true, target: 'es2022', logLevel: 'warning' };
const cdn = { ...common, entryPoints: ['src/cdn.ts'], bundle: true, minify: true };

await Promise.all([
  // tsc writes only the types. Its JavaScript throws on load when a class with #private methods
  // names itself in a static field, and esbuild is the compiler that the tests run.
  build({ ...common, entryPoints: modules, outbase: 'src', outdir: 'dist' }),
  build({ ...cdn, format: 'esm', outfile: 'dist/cdn/ss-collection-view.js' }),
  build({
    ...cdn,
    format: 'iife',
    globalName: 'SSCollection',
    outfile: 'dist/cdn/ss-collection-view.global.js',
  }),
]);
