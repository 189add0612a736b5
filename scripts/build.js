import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ensureInstalled } from './lib/install.js';
import { root, runNode } from './lib/run.js';

ensureInstalled();
const { build } = await import('esbuild');

rmSync(join(root, 'dist'), { recursive: true, force: true });
runNode(['node_modules/typescript/bin/tsc', '--project', 'tsconfig.build.json']);

const cdn = {
  absWorkingDir: root,
  entryPoints: ['src/cdn.ts'],
  bundle: true,
  minify: true,
  sourcemap: true,
  target: 'es2022',
  logLevel: 'warning',
};

await Promise.all([
  build({ ...cdn, format: 'esm', outfile: 'dist/cdn/ss-collection-view.js' }),
  build({
    ...cdn,
    format: 'iife',
    globalName: 'SSCollection',
    outfile: 'dist/cdn/ss-collection-view.global.js',
  }),
]);
