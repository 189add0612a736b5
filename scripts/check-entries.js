// The tests run the source. This loads each built entry point, in Node, as a server would.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/run.js';

const { name, exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

for (const [path, target] of Object.entries(exports)) {
  if (!target.types) continue;
  const specifier = name + path.slice(1);
  const entry = await import(specifier);
  console.log(`${specifier}: ${Object.keys(entry).join(', ')}`);
}
