import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runNpm } from './run.js';

/** A directory outside the checkout, which is removed when this process ends. */
export function temporaryDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'ss-collection-view-'));
  process.once('exit', () => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

/** Builds and packs the package as `npm publish` would. Returns the path of the tarball. */
export function pack() {
  const directory = temporaryDirectory();
  runNpm(['pack', '--loglevel=error', '--pack-destination', directory]);
  return join(directory, readdirSync(directory)[0]);
}
