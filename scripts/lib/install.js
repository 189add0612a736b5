import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, runNpm } from './run.js';

const readPackages = (lockFile) => JSON.parse(readFileSync(lockFile, 'utf8')).packages;

function isInstalled(directory) {
  // npm writes this record last, so an interrupted install has none.
  const record = join(directory, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;

  const installed = readPackages(record);
  return Object.entries(readPackages(join(directory, 'package-lock.json'))).every(
    ([path, { version, optional }]) =>
      path === '' || (path in installed ? installed[path].version === version : optional),
  );
}

/** Runs `npm ci` unless node_modules already matches the lock file. */
export function ensureInstalled(directory = root) {
  if (isInstalled(directory)) return;
  console.log('Installing dependencies…');
  runNpm(['ci', '--include=dev', '--ignore-scripts'], { cwd: directory });
}
