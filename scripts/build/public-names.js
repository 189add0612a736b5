import ts from 'typescript';
import { entries } from '../lib/package.js';
import { exportsOf, isHidden, isOurs, sourceProgram, walk } from '../lib/program.js';

/** Every property name in a declaration that the exports of an entry point lead to. */
export function publicNames() {
  const program = sourceProgram();
  const checker = program.getTypeChecker();
  const names = new Set();
  const seen = new Set();

  function follow(symbol) {
    const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations ?? []) {
      if (seen.has(declaration) || !isOurs(declaration) || ts.isSourceFile(declaration)) continue;
      seen.add(declaration);
      visit(declaration);
    }
  }

  /** For a declaration with no type written. */
  function followInferred(type) {
    if (seen.has(type)) return;
    seen.add(type);
    follow(type.aliasSymbol ?? type.symbol);
    if (type.isUnionOrIntersection()) type.types.forEach(followInferred);
    if (type.objectFlags & ts.ObjectFlags.Reference) {
      checker.getTypeArguments(type).forEach(followInferred);
    }
  }

  function visit(node) {
    if (ts.isBlock(node) || ts.isClassStaticBlockDeclaration(node)) return;
    // No exported class takes arguments. The others are exported only as the types of values.
    if (ts.isConstructorDeclaration(node)) return;
    if (ts.isClassElement(node) && isHidden(node)) return;
    if (ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node)) {
      if (node.name?.text) names.add(node.name.text);
    }
    if (ts.isIdentifier(node) && node !== node.parent.name) {
      follow(checker.getSymbolAtLocation(node));
    }

    const hasValue = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
    if (!hasValue) ts.forEachChild(node, visit);
    else if (node.type) visit(node.type);
    else followInferred(checker.getTypeAtLocation(node));
  }

  for (const { source } of entries) for (const { symbol } of exportsOf(source)) follow(symbol);
  for (const file of program.getSourceFiles().filter(isOurs)) {
    walk(file, (node) => ts.isModuleDeclaration(node) && visit(node.body));
  }
  return names;
}
