import { join } from 'node:path';
import ts from 'typescript';
import { root } from './run.js';

const SOURCE = join(root, 'src/').replaceAll('\\', '/');
let program;

/** The TypeScript program of src/, made once. */
export function sourceProgram() {
  if (program) return program;
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  // Type errors are for `npm run typecheck` to report.
  program = ts.createProgram(fileNames, { ...options, emitDeclarationOnly: true, noCheck: true });
  return program;
}

/** Whether a node is in src/, and not in a dependency or the standard library. */
export function isOurs(node) {
  return node.getSourceFile().fileName.startsWith(SOURCE);
}

/** Calls `visit` with a node and with everything in it. */
export function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

/** What a module exports, by name, with re-exports followed to what they name. */
export function exportsOf(path) {
  const checker = sourceProgram().getTypeChecker();
  const module = checker.getSymbolAtLocation(sourceProgram().getSourceFile(path));
  return checker.getExportsOfModule(module).map((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const isTypeOnly = exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
    const isValue = !isTypeOnly && Boolean(symbol.flags & ts.SymbolFlags.Value);
    return { name: exported.name, symbol, isValue };
  });
}

/** Whether a class member is one that users cannot reach. */
export function isHidden(declaration) {
  return (
    Boolean(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private) ||
    (declaration.name !== undefined && ts.isPrivateIdentifier(declaration.name)) ||
    ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === 'internal')
  );
}
