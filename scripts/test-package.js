// Checks the package as it would be published, and as an app outside this checkout gets it.
import { ensureInstalled } from './lib/install.js';
import { pack } from './lib/pack.js';
import { runNode, runNpm } from './lib/run.js';

ensureInstalled();
const tarball = pack();

runNpm(['exec', '--no', '--', 'publint', 'run', tarball, '--strict']);
// The package has ES modules only, by design, and a style sheet has no types.
runNpm([
  'exec',
  '--no',
  '--',
  'attw',
  tarball,
  '--profile',
  'esm-only',
  '--exclude-entrypoints',
  'styles.css',
]);
runNode(['--test', '--test-reporter=spec', 'integration/install.test.js'], {
  env: { ...process.env, TARBALL: tarball },
});
