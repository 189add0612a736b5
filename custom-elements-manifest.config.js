import { publicApiPlugin } from './scripts/manifest/public-api-plugin.js';

export default {
  globs: ['src/**/*.ts'],
  litelement: true,
  packagejson: false,
  plugins: [publicApiPlugin()],
};
