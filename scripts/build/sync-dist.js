import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesUnder } from '../lib/files.js';
import { root } from '../lib/run.js';

const PARTIAL = '.partial';

function replace({ path, text }) {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  const partial = `${path}.${process.pid}${PARTIAL}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(partial, text);
  renameSync(partial, path);
}

/**
 * Makes dist/ hold these `{path, text}` files and no others. A server or another build may be
 * using it, so no file is ever missing or half written.
 */
export function syncDist(files) {
  files.forEach(replace);
  const wanted = new Set(files.map(({ path }) => path));
  for (const path of filesUnder(join(root, 'dist'))) {
    if (!wanted.has(path) && !path.endsWith(PARTIAL)) rmSync(path, { force: true });
  }
}
