import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

export const packageJson = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Each typed entry point: what a user imports, the file in the package, and its source. */
export const entries = Object.entries(packageJson.exports)
  .filter(([, target]) => target.types)
  .map(([subpath, target]) => ({
    specifier: packageJson.name + subpath.slice(1),
    path: target.default.replace('./', ''),
    source: join(root, target.default.replace('./dist', 'src').replace(/\.js$/, '.ts')),
  }));

/** `ss-collection-view/paging` has `ss-paging.js`. */
export function cdnNameOf({ specifier }) {
  return `${specifier.replace(`${packageJson.name}/`, 'ss-').replace('/', '-')}.js`;
}
