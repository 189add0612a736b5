// Builds the apps in integration/ against the packed package, and tests them in Chromium.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { filesUnder } from './lib/files.js';
import { ensureInstalled } from './lib/install.js';
import { pack } from './lib/pack.js';
import { root, run, runNode } from './lib/run.js';

const integration = join(root, 'integration');
ensureInstalled();
ensureInstalled(integration);

// A copy and not a link, which would take React and its types from the root's node_modules.
const installed = join(integration, 'node_modules/ss-collection-view');
rmSync(installed, { recursive: true, force: true });
mkdirSync(installed);
run('tar', ['-xzf', pack(), '-C', installed, '--strip-components=1']);

runNode(['integration/build-apps.js']);

const named = process.argv.slice(2);
const all = filesUnder(join(integration, 'test')).filter((path) => path.endsWith('.test.js'));
runNode([
  '--test',
  '--test-concurrency=1',
  '--test-reporter=spec',
  ...(named.length ? named : all),
]);
