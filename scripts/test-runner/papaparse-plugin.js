import { asModule } from '../../demo/server/as-module.js';

/** Papa Parse has no ES module. An app's bundler makes one, and here this does. */
export function papaparsePlugin() {
  return {
    name: 'papaparse',
    transform: ({ path, body }) =>
      path.endsWith('/papaparse/papaparse.min.js') ? asModule(body) : undefined,
  };
}
