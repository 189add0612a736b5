import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The full path of every file in a directory and those below it, sorted. */
export function filesUnder(directory) {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}
