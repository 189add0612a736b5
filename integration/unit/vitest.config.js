import { svelte } from '@sveltejs/vite-plugin-svelte';
import react from '@vitejs/plugin-react';
import vue from '@vitejs/plugin-vue';

// What any app of these frameworks has. Nothing here is for the view.
export default {
  plugins: [react(), vue(), svelte({ configFile: false })],
  resolve: { conditions: ['browser'] },
  test: {
    dir: import.meta.dirname,
    globals: true,
    // Svelte's plugin does this for each package in an app's package.json, and this one is copied in.
    server: { deps: { inline: [/frameworks\/svelte/] } },
    projects: ['jsdom', 'happy-dom'].map((name) => ({
      extends: true,
      test: { name, environment: name },
    })),
  },
};
