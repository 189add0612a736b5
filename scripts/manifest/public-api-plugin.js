import ts from 'typescript';
import { entries } from '../lib/package.js';
import { exportsOf } from '../lib/program.js';
import { featureDocs, viewSymbol } from './features.js';
import { descriptionOf, membersOf, signatureOf } from './members.js';

/** `analyzed` has what the class's comment and its `static properties` say. */
function describeClass(symbol, analyzed) {
  const members = membersOf(symbol).map(({ feature, ...member }) => member);
  for (const member of members) {
    member.attribute ??= analyzed.attributes?.find((it) => it.fieldName === member.name)?.name;
  }
  const attributes = members
    .filter(({ attribute }) => attribute)
    .map(({ attribute, name, type, description }) => ({
      name: attribute,
      fieldName: name,
      type,
      description,
    }));
  const { tagName, slots, cssParts, cssProperties } = analyzed;
  // The analyzer also guesses events from calls of dispatchEvent.
  const events = analyzed.events?.filter(({ description }) => description);
  const element = tagName && {
    customElement: true,
    tagName,
    attributes,
    events,
    slots,
    cssParts,
    cssProperties,
  };
  for (const [name, added] of Object.entries(symbol === viewSymbol() ? featureDocs() : {})) {
    element[name] = [...element[name], ...added];
  }
  return { kind: 'class', members, ...element };
}

function describe({ name, symbol }, analyzed) {
  const declaration = symbol.valueDeclaration;
  const common = { kind: 'variable', name, description: descriptionOf(symbol) };
  if (ts.isClassDeclaration(declaration)) {
    const found = analyzed.find((it) => it.kind === 'class' && it.name === symbol.name);
    return { ...common, ...describeClass(symbol, found) };
  }
  if (!ts.isFunctionDeclaration(declaration)) return common;
  const kind = name.endsWith('Mixin') ? 'mixin' : 'function';
  return { ...common, kind, ...signatureOf(declaration) };
}

/**
 * Replaces the analyzer's modules by the package's entry points. The analyzer does not follow a
 * mixin to the interface that documents it, so members are read with the TypeScript checker.
 */
export function publicApiPlugin() {
  return {
    name: 'public-api',
    packageLinkPhase({ customElementsManifest: manifest }) {
      const analyzed = manifest.modules.flatMap((module) => module.declarations);
      const modules = entries.map(({ path, source }) => ({
        path,
        values: exportsOf(source).filter(({ isValue }) => isValue),
      }));
      // What the main entry exports again is declared in the narrower one.
      const homeOf = ({ symbol }) =>
        modules.findLast(({ values }) => values.some((it) => it.symbol === symbol)).path;

      manifest.modules = modules.map(({ path, values }) => {
        const declarations = values
          .filter((value) => homeOf(value) === path)
          .map((value) => describe(value, analyzed));
        const exported = values.map((value) => ({
          kind: 'js',
          name: value.name,
          declaration: { name: value.name, module: homeOf(value) },
        }));
        const defined = declarations
          .filter(({ tagName }) => tagName)
          .map(({ name, tagName }) => ({
            kind: 'custom-element-definition',
            name: tagName,
            declaration: { name, module: path },
          }));
        return {
          kind: 'javascript-module',
          path,
          declarations,
          exports: [...exported, ...defined],
        };
      });
    },
  };
}
