// Answers from MDN's data. A feature is named by its path there, such as "api.Element.moveBefore".
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const data = require('@mdn/browser-compat-data');
const { browserslist } = require('../../../package.json');

const floor = browserslist.map((query) => {
  const [, browser, version] = /^(\w+) >= ([\d.]+)$/.exec(query) ?? [];
  if (!data.browsers[browser]) throw new Error(`Write "${query}" like "chrome >= 105".`);
  return { browser, version };
});

const nodeAt = (path) =>
  path
    .split('.')
    .reduce((node, key) => (node && Object.hasOwn(node, key) ? node[key] : null), data);

export const isKnown = (path) => Boolean(nodeAt(path)?.__compat);

export const childrenOf = (path) =>
  Object.keys(nodeAt(path) ?? {}).filter((key) => key !== '__compat');

const isAtMost = (a, b) => a.replace('≤', '').localeCompare(b, 'en', { numeric: true }) <= 0;

/** What the feature needs beyond the floor, such as "Firefox 125". Empty if nothing, or unknown. */
export function shortfall(path) {
  const support = nodeAt(path)?.__compat?.support ?? {};
  return floor.flatMap(({ browser, version }) => {
    if (!support[browser]) return [];
    // Partial support counts, since it mostly marks a bug in a corner.
    const spans = [support[browser]]
      .flat()
      .filter((span) => !span.flags && !span.prefix && !span.alternative_name)
      .filter((span) => /\d/.test(span.version_added))
      .filter((span) => !span.version_removed || !isAtMost(span.version_removed, version));
    if (spans.some((span) => isAtMost(span.version_added, version))) return [];
    const { name } = data.browsers[browser];
    return spans.length ? `${name} ${spans.at(-1).version_added}` : `${name} (no version has it)`;
  });
}
