import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { entries } from '../../scripts/lib/package.js';

export const benchRoot = fileURLToPath(new URL('..', import.meta.url));

/** One production script per subject, so that no page holds another library's code. */
export async function bundle(suite, subject, { isReadable } = {}) {
  const isApp = !!suite.takeSample;
  const { outputFiles } = await build({
    absWorkingDir: benchRoot,
    stdin: {
      resolveDir: benchRoot,
      contents: isApp
        ? `import './page/${suite.id}/${subject.id}.jsx';`
        : `
        import { expose } from './page/harness.js';
        import * as scripts from './page/${suite.id}/scripts.js';
        import * as subject from './page/${suite.id}/${subject.id}.js';
        expose(scripts, subject);`,
    },
    alias: {
      ...Object.fromEntries(entries.map(({ specifier, path }) => [specifier, `../${path}`])),
      // An app has one copy of Lit and React. These resolve to the benchmark's, wherever they are imported.
      lit: 'lit',
      react: 'react',
      'react-dom': 'react-dom',
      '@lit/reactive-element': '@lit/reactive-element',
      // Vaadin's own opt-out from its usage reports.
      '@vaadin/vaadin-usage-statistics/vaadin-usage-statistics.js':
        '@vaadin/vaadin-usage-statistics/vaadin-usage-statistics-optout.js',
    },
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    minify: isApp && !isReadable,
    jsx: 'automatic',
    format: 'iife',
    target: 'es2022',
    sourcemap: 'external',
    outfile: 'bundle.js',
    write: false,
    logLevel: 'silent',
  });

  const textOf = (extension) => outputFiles.find(({ path }) => path.endsWith(extension)).text;
  return { code: `${textOf('.js')}\n//# sourceURL=bundle.js`, map: textOf('.map') };
}
