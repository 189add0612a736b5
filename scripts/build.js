import { ensureInstalled } from './lib/install.js';

ensureInstalled();
const { buildCdn } = await import('./build/cdn.js');
const { buildModules, buildTypes } = await import('./build/modules.js');
const { syncDist } = await import('./build/sync-dist.js');
const { buildStyles, copySvelteFiles } = await import('./build/styles.js');

const outputs = await Promise.all([
  buildTypes(),
  buildModules(),
  buildCdn(),
  buildStyles(),
  copySvelteFiles(),
]);
syncDist(outputs.flat());
