import { packageAsModule } from '../../demo/server/as-module.js';

/** chardet has no ES module. An app's bundler makes one, and here this does. */
export function chardetPlugin() {
  return {
    name: 'chardet',
    serve: ({ path }) =>
      path.endsWith('/chardet/lib/index.js') ? packageAsModule('chardet') : undefined,
  };
}
