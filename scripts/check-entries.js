// The tests run the source. This loads each built file in Node, as a server would, and holds the
// manifest against the classes that it describes.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { entries, packageJson } from './lib/package.js';
import { root, runNode } from './lib/run.js';

/** Attributes that any element can have. */
const STANDARD = /^(defer-hydration|lang|dir|aria-.*)$/;

const { modules } = JSON.parse(readFileSync(join(root, packageJson.customElements), 'utf8'));
const namesOf = (list) => list.map(({ name }) => name).sort();
const cdnFiles = readdirSync(join(root, 'dist/cdn'))
  .filter((name) => name.endsWith('.js'))
  .map((name) => `${packageJson.name}/dist/cdn/${name}`);

const { sharedKey } = await import('../dist/model/shared-key.js');
assert.ok(
  sharedKey('').description.includes(`@${packageJson.version} `),
  'src/model/shared-key.ts must have the version of the package.',
);

// Svelte's entries need its compiler. The integration tests render them on a server.
const loadable = entries.filter(({ specifier }) => !specifier.endsWith('/svelte'));

// Each in a process of its own, so that none relies on a global that another left behind.
for (const specifier of [...loadable.map((entry) => entry.specifier), ...cdnFiles]) {
  runNode(['--input-type=module', '--eval', `import '${specifier}';`]);
  console.log(`${specifier} loads in Node`);
}

for (const { specifier, path } of loadable) {
  const loaded = await import(specifier);
  const { exports, declarations } = modules.find((module) => module.path === path);
  assert.deepEqual(
    Object.keys(loaded).sort(),
    namesOf(exports.filter(({ kind }) => kind === 'js')),
  );

  for (const { name, attributes, members } of declarations.filter(({ tagName }) => tagName)) {
    const { observedAttributes, prototype } = loaded[name];
    const observed = observedAttributes.filter((attribute) => !STANDARD.test(attribute));
    assert.deepEqual(namesOf(attributes), observed.sort());
    const methods = namesOf(members.filter(({ kind }) => kind === 'method'));
    assert.deepEqual(
      methods.filter((method) => typeof prototype[method] !== 'function'),
      [],
    );
  }
}
