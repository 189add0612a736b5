import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { buildStyles } from './scripts/build/styles.js';
import { freePort } from './scripts/lib/free-port.js';
import { apiServers } from './scripts/test-runner/api-servers.js';
import { cdnBundlePlugin, cdnTestFiles } from './scripts/test-runner/cdn-bundle-plugin.js';
import { chardetPlugin } from './scripts/test-runner/chardet-plugin.js';
import { commandsPlugin } from './scripts/test-runner/commands-plugin.js';
import { loadEngine } from './scripts/test-runner/engines.js';
import { totalsReporter } from './scripts/test-runner/totals-reporter.js';
import { typescriptImportsPlugin } from './scripts/test-runner/typescript-imports-plugin.js';

const engine = await loadEngine(process.env.BROWSER);
const isCdn = process.env.BUNDLE === 'cdn';

export default {
  files: isCdn ? cdnTestFiles() : 'test/**/*.test.js',
  port: await freePort(),
  browsers: [engine.launcher],
  // Only the page in the foreground gets animation frames, focus and real input.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: process.env.SOAK ? 3_600_000 : 600_000,
  testFramework: { config: { timeout: 20_000 } },
  // Without the "development" condition, Lit resolves to the build that users ship.
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  middleware: [apiServers],
  plugins: [
    ...(isCdn ? [cdnBundlePlugin()] : []),
    typescriptImportsPlugin(),
    chardetPlugin(),
    {
      name: 'styles',
      serve: async ({ path }) =>
        path === '/styles.css' ? (await buildStyles())[0].text : undefined,
    },
    esbuildPlugin({ ts: true, target: 'esnext', tsconfig: 'tsconfig.json' }),
    commandsPlugin(engine),
  ],
  reporters: [
    defaultReporter({ reportTestProgress: process.stdout.isTTY === true }),
    totalsReporter(),
  ],
  testRunnerHtml: (testFramework) => `<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <title>ss-collection-view tests</title>
        <link rel="icon" href="data:," />
        <style>body { margin: 0; }</style>
      </head>
      <body>
        <script type="module" src="/test/support/page-guard.js"></script>
        <script type="module" src="${testFramework}"></script>
      </body>
    </html>`,
};
