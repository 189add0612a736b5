import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** Makes a CommonJS package, such as chardet, fit to import natively. */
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
