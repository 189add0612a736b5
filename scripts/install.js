import { ensureInstalled } from './lib/install.js';

ensureInstalled();
