// Writes custom-elements.json and docs/reference.md. With --check, fails if either is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { temporaryDirectory } from './lib/pack.js';
import { root, runNode } from './lib/run.js';
import { referenceOf } from './manifest/reference.js';

const ANALYZER = 'node_modules/@custom-elements-manifest/analyzer/cem.js';
const MANIFEST = 'custom-elements.json';
const REFERENCE = 'docs/reference.md';

function analyze() {
  const directory = temporaryDirectory();
  runNode([ANALYZER, 'analyze', '--quiet', '--outdir', relative(root, directory)]);
  return readFileSync(join(directory, MANIFEST), 'utf8');
}

const manifest = analyze();
const style = { ...(await resolveConfig(join(root, REFERENCE))), parser: 'markdown' };
const reference = await format(referenceOf(JSON.parse(manifest)), style);

for (const [file, text] of Object.entries({ [MANIFEST]: manifest, [REFERENCE]: reference })) {
  const path = join(root, file);
  if (!process.argv.includes('--check')) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${file} is stale. Run "npm run manifest" and commit the result.`);
    process.exitCode = 1;
  }
}
