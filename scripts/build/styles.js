import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { root } from '../lib/run.js';

const PLACE = /\/\* The build puts here .*\*\//;

const steps = (from, to, by) =>
  Array.from({ length: (to - from) / by + 1 }, (_, i) => from + i * by);

/** For each attribute, its property, its unit, and the values that work without typed `attr()`. */
const NUMBERS = {
  gap: ['--_ss-gap', 'px', steps(1, 48, 1)],
  columns: ['--_ss-tracks', '', steps(1, 12, 1)],
  'min-item-width': ['--_ss-least', 'px', steps(40, 480, 10)],
};

function numberRules() {
  const rule = (test, body) => `:where(ss-collection-view[${test}]) { ${body} }`;
  const entries = Object.entries(NUMBERS);
  const listed = entries.flatMap(([name, [property, unit, values]]) =>
    values.map((value) => rule(`${name}='${value}'`, `${property}: ${value}${unit}`)),
  );
  const typed = entries.map(([name, [property, unit]]) =>
    rule(
      name,
      `${property}: attr(${name} ${unit ? 'px, attr(' + name + ' type(<length>), 0px)' : 'type(<integer>), 1'})`,
    ),
  );
  const columnsWin = rule('columns', '--_ss-least: 0px');
  return `${listed.join('')} @supports (width: attr(gap px)) { ${typed.join('')} } ${columnsWin}`;
}

export async function buildStyles() {
  const source = readFileSync(join(root, 'src/styles.css'), 'utf8').replace(PLACE, numberRules);
  const { code } = await transform(source, { loader: 'css', minifyWhitespace: true });
  return [{ path: join(root, 'dist/styles.css'), text: code }];
}

/** An app's own Svelte compiles these. */
export function copySvelteFiles() {
  const folder = 'frameworks/svelte';
  return readdirSync(join(root, 'src', folder))
    .filter((name) => name.endsWith('.svelte'))
    .map((name) => ({
      path: join(root, 'dist', folder, name),
      text: readFileSync(join(root, 'src', folder, name), 'utf8'),
    }));
}
