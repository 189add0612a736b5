import { ensureInstalled } from './lib/install.js';

ensureInstalled();
const { buildCdn } = await import('./build/cdn.js');
const { buildModules, buildTypes } = await import('./build/modules.js');
const { syncDist } = await import('./build/sync-dist.js');

const outputs = await Promise.all([buildTypes(), buildModules(), buildCdn()]);
syncDist(outputs.flat());
