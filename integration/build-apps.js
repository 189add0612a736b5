// Builds each app into dist/, with its framework's warnings left in.
import { join } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import { runNode } from '../scripts/lib/run.js';

const here = import.meta.dirname;
const react18 = (name) => join(here, 'react-18/node_modules', name);
const reactApp = {
  source: 'react',
  plugins: react,
  pages: ['index.html', 'rows.html', 'scenes.html'],
  server: 'server.jsx',
};

const apps = {
  'react-18': {
    ...reactApp,
    alias: { react: react18('react'), 'react-dom': react18('react-dom') },
  },
  'react-19': reactApp,
  vue: {
    plugins: () =>
      vue({
        template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('ss-') } },
      }),
    pages: ['index.html', 'rows.html', 'scenes.html'],
    server: 'server.js',
  },
  svelte: {
    plugins: () =>
      svelte({
        configFile: false,
        dynamicCompileOptions: ({ filename }) => ({
          customElement: filename.endsWith('Cell.svelte'),
        }),
      }),
    server: 'server.js',
  },
};

async function buildApp(
  name,
  { source = name, plugins, pages = ['index.html', 'rows.html'], server, alias },
) {
  const root = join(here, source);
  const config = (outDir, options) => ({
    root,
    base: './',
    configFile: false,
    logLevel: 'warn',
    plugins: [plugins()],
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: { alias },
    // Neither an alias nor Svelte's compiler reaches a package that Node loads itself.
    ssr: { noExternal: alias || name === 'svelte' ? true : undefined },
    build: {
      outDir: join(here, 'dist', outDir),
      emptyOutDir: true,
      chunkSizeWarningLimit: Infinity,
      ...options,
    },
  });
  const input = pages.map((page) => join(root, page));
  await build(config(name, { rolldownOptions: { input } }));
  if (server) await build(config(`${name}-server`, { ssr: server }));
}

for (const [name, app] of Object.entries(apps)) await buildApp(name, app);
runNode(['node_modules/@angular/cli/bin/ng.js', 'build'], { cwd: here });
