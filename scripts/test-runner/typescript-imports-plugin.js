import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../lib/run.js';

/** Lets plain JavaScript import `../src/index.js` and get `../src/index.ts`. */
export function typescriptImportsPlugin() {
  return {
    name: 'typescript-imports',
    resolveImport({ source, context }) {
      const match = /^([./].*)\.js(\?.*)?$/.exec(source);
      if (!match) return undefined;

      const [, name, query = ''] = match;
      const path = posix.resolve(posix.dirname(context.path), `${name}.ts`);
      return path.startsWith('/src/') && existsSync(join(root, path)) ? path + query : undefined;
    },
  };
}
