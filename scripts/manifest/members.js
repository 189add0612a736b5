import ts from 'typescript';
import { isHidden, isOurs, sourceProgram } from '../lib/program.js';
import { featureOf, needsImport } from './features.js';

const checker = sourceProgram().getTypeChecker();
const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

export function descriptionOf(symbol) {
  // An accessor pair can carry the comment on either half, and the checker repeats it.
  const parts = symbol.getDocumentationComment(checker).map(({ text }) => text);
  return oneLine([...new Set(parts)].join('')) || undefined;
}

/** The type as it is written, except that a choice among strings is spelled out. */
function typeOf(node, written = node.type) {
  const type = checker.getTypeAtLocation(written ?? node);
  const isChoice = type.isUnion() && type.types.every((part) => part.isStringLiteral());
  if (isChoice) {
    return {
      text: type.types
        .map(({ value }) => `'${value}'`)
        .sort()
        .join(' | '),
    };
  }
  const text = written?.getText() ?? checker.typeToString(type);
  return { text: oneLine(text).replace(/\( /g, '(').replace(/, \)/g, ')') };
}

export function signatureOf(declaration) {
  const parameters = declaration.parameters
    .filter(({ name }) => name.getText() !== 'this')
    .map((parameter) => ({
      name: ts.isIdentifier(parameter.name) ? parameter.name.text : 'options',
      type: typeOf(parameter),
      optional: checker.isOptionalParameter(parameter) || undefined,
    }));
  return { parameters, return: { type: typeOf(declaration) } };
}

function fieldTypeOf(declarations) {
  const [first] = declarations;
  // A setter takes all that its getter gives, and may take more.
  const setter = declarations.find(ts.isSetAccessor);
  if (setter) return typeOf(setter.parameters[0]);
  if (!ts.isMethodSignature(first)) return typeOf(first);
  const { parameters, return: result } = signatureOf(first);
  const list = parameters.map(({ name, type }) => `${name}: ${type.text}`).join(', ');
  return { text: `(${list}) => ${result.type.text}` };
}

function toMember(symbol) {
  const { name, declarations } = symbol;
  const feature = featureOf(declarations[0]);
  const notes = [descriptionOf(symbol), feature && needsImport(feature)];
  const description = notes.filter(Boolean).join(' ') || undefined;
  // An optional method is a hook that the user sets.
  if (symbol.flags & ts.SymbolFlags.Method && !(symbol.flags & ts.SymbolFlags.Optional)) {
    return { kind: 'method', name, feature, description, ...signatureOf(declarations[0]) };
  }
  const isReadonly =
    declarations.every(ts.isGetAccessor) ||
    Boolean(ts.getCombinedModifierFlags(declarations[0]) & ts.ModifierFlags.Readonly);
  return {
    kind: 'field',
    name,
    feature,
    description,
    type: fieldTypeOf(declarations),
    readonly: isReadonly || undefined,
    attribute: symbol
      .getJsDocTags()
      .find((tag) => tag.name === 'attr')
      ?.text[0].text.trim(),
  };
}

/** The public instance members that our code gives a class, through mixins too. */
export function membersOf(classSymbol) {
  const type = checker.getDeclaredTypeOfSymbol(classSymbol);
  const isInherited = (name, from) =>
    (from.getBaseTypes() ?? []).some(
      (base) =>
        base.getProperty(name)?.declarations.some((it) => !isOurs(it)) || isInherited(name, base),
    );
  const isProtected = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Protected;
  const isPublic = (node) => isOurs(node) && !isHidden(node) && !isProtected(node);
  return type
    .getProperties()
    .filter(({ name, declarations }) => declarations?.every(isPublic) && !isInherited(name, type))
    .map(toMember)
    .sort((a, b) => (a.feature ?? '').localeCompare(b.feature ?? ''));
}
