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
