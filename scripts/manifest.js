// Writes what is generated from the source's types and comments. With --check, fails if any is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { temporaryDirectory } from './lib/pack.js';
import { root, runNode } from './lib/run.js';
import { ownersSource } from './manifest/owners.js';
import { referenceOf } from './manifest/reference.js';

const ANALYZER = 'node_modules/@custom-elements-manifest/analyzer/cem.js';
const MANIFEST = 'custom-elements.json';
const REFERENCE = 'docs/reference.md';
const OWNERS = 'src/core/owners.ts';

function analyze() {
  const directory = temporaryDirectory();
  runNode([ANALYZER, 'analyze', '--quiet', '--outdir', relative(root, directory)]);
  return readFileSync(join(directory, MANIFEST), 'utf8');
}

const manifest = analyze();
const style = await resolveConfig(join(root, REFERENCE));
const files = {
  [MANIFEST]: manifest,
  [REFERENCE]: await format(referenceOf(JSON.parse(manifest)), { ...style, parser: 'markdown' }),
  [OWNERS]: await format(ownersSource(), { ...style, parser: 'typescript' }),
};

for (const [file, text] of Object.entries(files)) {
  const path = join(root, file);
  if (!process.argv.includes('--check')) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${file} is stale. Run "npm run manifest" and commit the result.`);
    process.exitCode = 1;
  }
}
