// What each folder under src/features/ adds to the element, as its types and comments say.
import { join } from 'node:path';
import ts from 'typescript';
import { exportsOf, sourceProgram, walk } from '../lib/program.js';
import { root } from '../lib/run.js';

/** The folder of the feature that a node is in, if any. */
export function featureOf(node) {
  return /\/src\/features\/([^/]+)\//.exec(node.getSourceFile().fileName)?.[1];
}

/** Each `@tag` in the features' comments, as `{feature, text}`. */
export function featureTags(name) {
  const tags = new Set();
  for (const file of sourceProgram().getSourceFiles().filter(featureOf)) {
    walk(file, (node) => node.jsDoc?.forEach((doc) => doc.tags?.forEach((tag) => tags.add(tag))));
  }
  return [...tags]
    .filter(({ tagName }) => tagName.text === name)
    .map((tag) => ({ feature: featureOf(tag), text: ts.getTextOfJSDocComment(tag.comment) }))
    .sort((a, b) => a.feature.localeCompare(b.feature));
}

export function viewSymbol() {
  const exported = exportsOf(join(root, 'src/core/index.ts'));
  return exported.find(({ name }) => name === 'SSCollectionView').symbol;
}

export const needsImport = (feature) => `In \`/${feature}\`.`;

const TAG =
  /^(?:\{(?<type>.*)\} )?(?:\[(?<optional>[^=]+)=(?<initial>.*)\]|(?<name>\S+)) - (?<text>.*)$/;

/** The events, slots, parts and CSS properties of the features, as a manifest lists them. */
export function featureDocs() {
  const listOf = (name) =>
    featureTags(name).map(({ feature, text }) => {
      const { groups } = TAG.exec(text);
      return {
        name: groups.name ?? groups.optional,
        type: groups.type && { text: groups.type },
        default: groups.initial,
        description: `${groups.text} ${needsImport(feature)}`,
      };
    });
  return {
    events: listOf('event'),
    slots: listOf('slot'),
    cssParts: listOf('csspart'),
    cssProperties: listOf('cssproperty'),
  };
}
