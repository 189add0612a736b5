// The long runs, which are kept out of the quick suite.
import { ensureInstalled } from './lib/install.js';
import { runNode } from './lib/run.js';

function soak(browser, file) {
  console.log(`\n${file} in ${browser}`);
  const env = { ...process.env, BROWSER: browser, SOAK: '1' };
  runNode(['scripts/test.js', `test/soak/${file}.soak.js`], { env });
}

ensureInstalled();
soak('chromium', 'random-steps');
soak('chromium', 'outline');
soak('chromium', 'table');
soak('chromium', 'leaks');
for (const browser of ['chromium', 'firefox', 'webkit']) soak(browser, 'ten-million');
