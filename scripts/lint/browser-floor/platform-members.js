// Finds MDN's name for a member of a built-in or DOM object.
import ts from 'typescript';
import { isKnown } from './compat.js';

/** The types that MDN knows by another name. */
const ALIASES = {
  ArrayIterator: 'Iterator',
  IteratorObject: 'Iterator',
  ReadonlyArray: 'Array',
  ReadonlyMap: 'Map',
  ReadonlySet: 'Set',
  Console: 'console',
};
const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/;
const STYLES = /^CSSStyle(Declaration|Properties)/;

/** The type, then all that it inherits: MDN lists a mixin's members under the class that has it. */
function lineage(type, checker) {
  const apparent = checker.getApparentType(type);
  if (apparent.isUnionOrIntersection()) {
    return apparent.types.flatMap((part) => lineage(part, checker));
  }
  const target = apparent.target ?? apparent;
  if (checker.isTupleType(apparent)) return ['Array'];
  const bases = target.isClassOrInterface() ? checker.getBaseTypes(target) : [];
  return [...nameOf(target.symbol), ...bases.flatMap((base) => lineage(base, checker))];
}

function nameOf(symbol) {
  const declaration = symbol?.declarations?.find((each) => each.getSourceFile().isDeclarationFile);
  if (symbol?.name === 'globalThis') return ['Window'];
  if (!declaration) return [];
  // The statics of a DOM class are a type literal: `declare var URL: { canParse… }`.
  const owner = ts.isTypeLiteralNode(declaration) ? declaration.parent : declaration;
  const name = owner.name?.text?.replace(/Constructor$/, '');
  if (!name) return [];
  const scope = ts.findAncestor(owner.parent, ts.isModuleDeclaration)?.name.text;
  if (scope === 'Intl') return [`Intl.${name}`];
  return TYPED_ARRAY.test(name) ? [name, 'TypedArray'] : [ALIASES[name] ?? name];
}

export function globalFeature(name) {
  return [`javascript.builtins.${name}`, `api.${name}`, `api.Window.${name}`].find(isKnown);
}

export function memberFeature(type, name, checker) {
  const member = checker.getApparentType(checker.getNonNullableType(type)).getProperty(name);
  // A class of ours may reuse a name that the platform took later.
  if (member?.declarations?.every(({ parent }) => ts.isClassLike(parent))) return undefined;
  const dashed = name.replace(/[A-Z]/g, '-$&').toLowerCase();
  return lineage(type, checker)
    .flatMap((owner) => [
      `javascript.builtins.${owner}.${name}`,
      `api.${owner}.${name}`,
      `api.${owner}.${name}_static`,
      `api.${owner}.${name.replace(/^on(.+)/, '$1_event')}`,
      ...(STYLES.test(owner) ? [`css.properties.${dashed}`] : []),
      ...(owner === 'Window' ? [globalFeature(name) ?? ''] : []),
    ])
    .find(isKnown);
}
