// A minifier renames a property everywhere or nowhere, so a name is shortened only if every
// use of it is one that the compiler can see, on one of our own internal types.
import ts from 'typescript';
import { isOurs, sourceProgram, walk } from '../lib/program.js';
import { publicNames } from './public-names.js';

const LETTERS = [...'etnrisoalhcudfpmgvybwxkjqzETNRISOALHCUDFPMGVYBWXKJQZ'];
const SHORT_NAMES = [...LETTERS, ...LETTERS.flatMap((a) => LETTERS.map((b) => a + b))];
/** Calls that turn the property names of their argument into data. */
const READS_KEYS = /^(Object\.(keys|entries)|JSON\.stringify|Reflect\.ownKeys)$/;

const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);
const nameOf = (node) => node.name && ts.isIdentifier(node.name) && node.name.text;

/** The names of properties in the DOM, the language, Lit and the other typed dependencies. */
function foreignNames(program) {
  const names = new Set();
  for (const file of program.getSourceFiles()) {
    // No CDN file holds code of these frameworks.
    if (isOurs(file) || /node_modules\/(@types\/react|csstype|@?vue|@babel)/.test(file.fileName)) {
      continue;
    }
    walk(file, (node) => {
      const isGlobal = ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node);
      if (isMember(node) || isGlobal) names.add(node.name?.text);
    });
  }
  return names;
}

/** The names in a dependency's JavaScript, which has more properties than its types tell of. */
function namesInScripts(paths) {
  const names = new Set();
  for (const path of paths) {
    const file = ts.createSourceFile(path, ts.sys.readFile(path), ts.ScriptTarget.Latest);
    walk(file, (node) => {
      if (ts.isStringLiteralLike(node)) names.add(node.text);
      if (ts.isBindingElement(node)) names.add((node.propertyName ?? node.name).text);
      if (
        ts.isPropertyAccessExpression(node) ||
        ts.isObjectLiteralElement(node) ||
        isMember(node)
      ) {
        names.add(node.name?.text);
      }
    });
  }
  return names;
}

/** The names that `node` makes unsafe to change. */
function namesPinnedBy(node, checker) {
  const typeOf = (expression) => checker.getTypeAtLocation(expression);
  const partsOf = (type) => (type?.isUnion() ? type.types : type ? [type] : []);
  const propertiesOf = (type) => partsOf(type).flatMap((part) => part.getProperties());
  const namesOf = (type) => propertiesOf(type).map(({ name }) => name);
  const unlessIn = (type, name) => (namesOf(type).includes(name) ? [] : [name]);

  if (ts.isStringLiteralLike(node)) return [node.text];
  // Read from `any` or from a dictionary.
  if (ts.isPropertyAccessExpression(node)) {
    return checker.getSymbolAtLocation(node.name)?.flags & ts.SymbolFlags.ClassMember
      ? []
      : [node.name.text];
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    return unlessIn(typeOf(node.parent), (node.propertyName ?? node.name).text);
  }
  // Written where no type asks for it, as in a dictionary of attributes.
  if (ts.isObjectLiteralExpression(node)) {
    const wanted = checker.getContextualType(node);
    return node.properties.filter(nameOf).flatMap((key) => unlessIn(wanted, nameOf(key)));
  }
  // A claim about the shape of an object that may have been made elsewhere.
  if (ts.isAsExpression(node) || ts.isTypePredicateNode(node)) {
    const claimed = node.type ? partsOf(typeOf(node.type)) : [];
    return claimed.filter((type) => !type.isClass()).flatMap(namesOf);
  }
  if (ts.isCallExpression(node) && READS_KEYS.test(node.expression.getText())) {
    return namesOf(typeOf(node.arguments[0]));
  }
  if (ts.isForInStatement(node)) return namesOf(typeOf(node.expression));
  // A page can extend an element, or set properties of its own on one.
  if (ts.isClassLike(node) && namesOf(typeOf(node)).includes('shadowRoot')) {
    return node.members.map(nameOf);
  }
  return [];
}

/** From each internal property name to a short one. `dependencies` are the scripts bundled with ours. */
export function shortNames(dependencies) {
  const program = sourceProgram();
  const checker = program.getTypeChecker();
  const kept = new Set([
    ...publicNames(),
    ...foreignNames(program),
    ...namesInScripts(dependencies),
  ]);
  const declared = new Set();
  const uses = new Map();

  for (const file of program.getSourceFiles().filter(isOurs)) {
    walk(file, (node) => {
      if (isMember(node) && nameOf(node)) declared.add(nameOf(node));
      if (ts.isIdentifier(node)) uses.set(node.text, (uses.get(node.text) ?? 0) + 1);
      for (const name of namesPinnedBy(node, checker)) kept.add(name);
    });
  }

  const free = SHORT_NAMES.filter((name) => !kept.has(name) && !uses.has(name));
  const internal = [...declared].filter((name) => !kept.has(name));
  internal.sort((a, b) => uses.get(b) - uses.get(a) || (a < b ? -1 : 1));
  return Object.fromEntries(internal.map((name, index) => [name, free[index]]));
}
