import { existsSync } from 'node:fs';
import { ensureInstalled } from './lib/install.js';
import { runNode } from './lib/run.js';

const args = process.argv.slice(2);
const missing = args.find((arg) => /^[^*]+\.js$/.test(arg) && !existsSync(arg));
if (missing) {
  console.error(`There is no test file "${missing}". Give its path from the project's root.`);
  process.exit(1);
}

ensureInstalled();
if (process.env.BUNDLE === 'cdn') runNode(['scripts/build.js']);
const { startTestRunner } = await import('@web/test-runner');
await startTestRunner({ argv: args });
