import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import * as esbuild from 'esbuild';
import * as vite from 'vite';

const entry = join(import.meta.dirname, '../dist/one-import.js');

const bundlers = {
  async esbuild() {
    const options = { bundle: true, format: 'esm', write: false };
    return (await esbuild.build({ entryPoints: [entry], ...options })).outputFiles[0].text;
  },
  async Vite() {
    const build = { write: false, minify: false, rolldownOptions: { input: entry } };
    return (await vite.build({ configFile: false, logLevel: 'error', build })).output[0].code;
  },
};

const definedBy = {
  CollectionView: ['ss-collection-view'],
  DataTable: ['ss-collection-view', 'ss-data-table'],
};

const cases = ['React', 'Vue'].flatMap((framework) =>
  Object.entries(definedBy).map((definition) => [framework, ...definition]),
);

for (const [bundler, bundle] of Object.entries(bundlers)) {
  for (const [framework, name, tags] of cases) {
    it(`with ${bundler}, ${framework}'s ${name} brings only ${tags.join(' and ')}`, async () => {
      writeFileSync(
        entry,
        `import { ${name} } from 'ss-collection-view/${framework.toLowerCase()}'; window.kept = ${name};`,
      );
      const defined = (await bundle()).matchAll(/customElements\.define\("([a-z-]+)"/g);
      assert.deepEqual([...defined].map(([, tag]) => tag).sort(), tags);
    });
  }
}
