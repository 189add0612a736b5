/** From the top down. Each may import those after it. */
const LAYERS = ['frameworks', 'table', 'features', 'core', 'viewport', 'layout', 'cells', 'model'];
/** What a feature must leave to `core/feature.ts` and `viewport/types.ts`. */
const ENGINE =
  '^src/(viewport/(engine|stage|managed-.*|recycler|room|layer)|core/(internals|view-engine|feature-set|.*mixin|.*-controller))\\.ts$';

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

module.exports = {
  forbidden: [
    forbid('no-circles', {}, { circular: true }),
    ...LAYERS.slice(1).map((layer, index) =>
      forbid(
        `${layer}-imports-downward`,
        { path: `^src/${layer}/` },
        { path: `^src/(${LAYERS.slice(0, index + 1).join('|')})/` },
      ),
    ),
    forbid(
      'root-entry-is-on-top',
      { path: `^src/(${LAYERS.slice(2).join('|')})/` },
      { path: '^src/[^/]+\\.ts$' },
    ),
    forbid(
      'features-meet-at-their-index',
      { path: '^src/features/([^/]+)/' },
      { path: '^src/features/', pathNot: ['^src/features/$1/', '^src/features/[^/]+/index\\.ts$'] },
    ),
    forbid('features-keep-to-the-interface', { path: '^src/features/' }, { path: ENGINE }),
    forbid('demo-needs-no-scripts', { path: '^demo/' }, { path: '^scripts/' }),
  ],
  options: {
    // Type imports count too.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    includeOnly: '^(src|demo|scripts)/',
  },
};
