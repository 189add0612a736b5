import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** Makes a CommonJS or UMD script that requires nothing, such as Papa Parse, fit to import natively. */
export function asModule(source) {
  return `const module = { exports: {} }, exports = module.exports;\n${source}\nexport default module.exports;\n`;
}

/** The same for a CommonJS package of several files, such as chardet. */
export async function packageAsModule(name) {
  const { outputFiles } = await build({
    entryPoints: [name],
    absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}
