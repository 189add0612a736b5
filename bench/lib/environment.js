import { readFileSync } from 'node:fs';
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { benchRoot } from './bundle.js';

const versionIn = (directory) =>
  JSON.parse(readFileSync(join(benchRoot, directory, 'package.json'), 'utf8')).version;

export async function describeEnvironment(browser, subjects) {
  const packages = ['lit', 'react', ...subjects.flatMap((subject) => subject.package ?? [])];
  return {
    browser: await browser.version(),
    hardware: `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()} ${arch()}`,
    versions: {
      'ss-collection-view': versionIn('..'),
      ...Object.fromEntries(packages.map((name) => [name, versionIn(`node_modules/${name}`)])),
    },
  };
}

export function gzippedBundleBytes() {
  const code = readFileSync(join(benchRoot, '../dist/cdn/ss-collection-view.js'));
  return gzipSync(code, { level: 9 }).length;
}
