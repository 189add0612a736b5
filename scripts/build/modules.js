import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { filesUnder } from '../lib/files.js';
import { sourceProgram } from '../lib/program.js';
import { root } from '../lib/run.js';
import { minifyCssPlugin, withOriginalSources } from './minify-css.js';

export const COMMON_OPTIONS = {
  absWorkingDir: root,
  sourcemap: true,
  target: 'es2022',
  logLevel: 'warning',
  write: false,
};

const sources = filesUnder(join(root, 'src')).filter(
  (path) => /(?<!\.d)\.ts$/.test(path) && !path.startsWith(join(root, 'src/cdn')),
);

/**
 * One JavaScript file for each source file. tsc's own output throws on load when a class with
 * #private methods names itself in a static field, and esbuild is the compiler that the tests run.
 */
export async function buildModules() {
  const options = {
    entryPoints: sources,
    outbase: 'src',
    outdir: 'dist',
    plugins: [minifyCssPlugin],
  };
  return (await build({ ...COMMON_OPTIONS, ...options })).outputFiles.map(withOriginalSources);
}

export function buildTypes() {
  const program = sourceProgram();
  const files = [];
  const collect = (path, text) => files.push({ path: resolve(path), text });
  const problems = sources.flatMap(
    (path) => program.emit(program.getSourceFile(path), collect).diagnostics,
  );
  if (problems.length > 0) {
    throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost({})));
  }
  return files;
}
