// Writes custom-elements.json. With --check, fails if the file is stale and leaves it as it is.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { root, runNode } from './lib/run.js';

const ANALYZER = 'node_modules/@custom-elements-manifest/analyzer/cem.js';
const FILE = 'custom-elements.json';

function analyze() {
  const directory = mkdtempSync(join(tmpdir(), 'manifest-'));
  runNode([ANALYZER, 'analyze', '--quiet', '--outdir', relative(root, directory)]);
  const manifest = readFileSync(join(directory, FILE), 'utf8');
  rmSync(directory, { recursive: true });
  return manifest;
}

const path = join(root, FILE);
const manifest = analyze();

if (!process.argv.includes('--check')) {
  writeFileSync(path, manifest);
} else if (!existsSync(path) || readFileSync(path, 'utf8') !== manifest) {
  console.error(`${FILE} is stale. Run "npm run manifest" and commit the result.`);
  process.exit(1);
}
