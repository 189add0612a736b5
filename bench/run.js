import { writeFileSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { chromiumLaunchOptions } from '../scripts/lib/chromium.js';
import { runNode } from '../scripts/lib/run.js';
import { describeEnvironment, gzippedBundleBytes } from './lib/environment.js';
import { formatNumber } from './lib/format.js';
import { readOptions } from './lib/options.js';
import { runProfile } from './lib/profile.js';
import { failuresOf, printSuite } from './lib/report.js';
import { runSuite } from './lib/run-suite.js';

const options = readOptions();
const subjects = options.suites.flatMap((suite) => suite.subjects);
const includesOurs = subjects.some(({ role }) => role === 'ours');

async function runBenchmark(browser) {
  const environment = await describeEnvironment(browser, subjects);
  const bundleBytes = includesOurs ? gzippedBundleBytes() : undefined;
  console.log(`${environment.browser} on ${environment.hardware}`);
  console.log(
    Object.entries(environment.versions)
      .map((entry) => entry.join(' '))
      .join(', '),
  );
  console.log(`Main-thread CPU, median of ${options.runs}. Compare only within one run.`);

  const results = {};
  for (const suite of options.suites) {
    Object.assign(results, await runSuite(browser, suite, options.runs));
    printSuite(suite, results);
  }
  if (bundleBytes) {
    console.log(
      `\ndist/cdn/ss-collection-view.js, gzipped: ${formatNumber(bundleBytes / 1000)} kB`,
    );
  }
  if (options.json) {
    writeFileSync(options.json, JSON.stringify({ ...environment, bundleBytes, results }, null, 2));
  }

  const failures = failuresOf(results);
  if (failures.length > 0) {
    console.error(`\nFailed:\n  ${failures.join('\n  ')}`);
    process.exitCode = 1;
  }
}

if (includesOurs && options.build) runNode(['scripts/build.js']);

const browser = await puppeteer.launch({
  ...(await chromiumLaunchOptions()),
  defaultViewport: { width: 1000, height: 900 },
  // The limit for one step of a sample, so that a subject that hangs fails and the others go on.
  protocolTimeout: 90_000,
});
try {
  await (options.profile ? runProfile(browser, options.profile) : runBenchmark(browser));
} finally {
  await browser.close();
}
