import { join } from 'node:path';
import { ensureInstalled } from './lib/install.js';
import { root } from './lib/run.js';

ensureInstalled();
ensureInstalled(join(root, 'bench'));
await import('../bench/run.js');
