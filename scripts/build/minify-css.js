import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { walk } from '../lib/program.js';

/** Minifies the css`` templates of a module. What follows each keeps its line and column. */
function minifyCssTemplates(path, source) {
  if (!source.includes('css`')) return source;
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest);
  const templates = [];
  walk(file, (node) => {
    const isCss = ts.isTaggedTemplateExpression(node) && node.tag.text === 'css';
    if (isCss && ts.isNoSubstitutionTemplateLiteral(node.template)) templates.push(node.template);
  });

  let result = source;
  for (const template of templates.reverse()) {
    const { code } = transformSync(template.text, {
      loader: 'css',
      minify: true,
      sourcefile: path,
    });
    const literal = `\`${code.trim().replace(/[\\`]|\$\{/g, '\\$&')}\``;
    const start = template.getStart(file);
    const lines = source.slice(start, template.end).split('\n');
    const padding = '\n'.repeat(lines.length - 1) + ' '.repeat(lines.at(-1).length);
    if (lines.length === 1) continue;
    result = result.slice(0, start) + literal + padding + result.slice(template.end);
  }
  return result;
}

/** An app's bundler cannot do this: to it, a template is just text. */
export const minifyCssPlugin = {
  name: 'minify-css',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: minifyCssTemplates(path, readFileSync(path, 'utf8')),
      loader: 'ts',
    }));
  },
};

/** A debugger should show the sources as they are written, and not as they were minified. */
export function withOriginalSources({ path, text }) {
  if (!path.endsWith('.map')) return { path, text };
  const map = JSON.parse(text);
  map.sources.forEach((source, index) => {
    if (!/^(\.\.\/)+src\//.test(source)) return;
    map.sourcesContent[index] = readFileSync(join(dirname(path), source), 'utf8');
  });
  return { path, text: JSON.stringify(map) };
}
