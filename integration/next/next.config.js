import { join } from 'node:path';

// The package's dependencies are in the repository's own node_modules.
export default { turbopack: { root: join(import.meta.dirname, '../..') } };
