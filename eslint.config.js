import js from '@eslint/js';
import lit from 'eslint-plugin-lit';
import svelte from 'eslint-plugin-svelte';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { allowed } from './scripts/lint/browser-floor/allowed.js';
import { browserFloor } from './scripts/lint/browser-floor/rule.js';
import { noEngineWrites } from './scripts/lint/no-engine-writes.js';

const unusedNames = { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true };

export default defineConfig(
  globalIgnores(['**/dist/', '**/.next/', '**/.nuxt/', '**/.output/', '**/next-env.d.ts']),
  js.configs.recommended,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  svelte.configs.recommended,
  {
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-unused-vars': ['error', unusedNames],
      'no-var': 'error',
      'no-warning-comments': ['error', { terms: ['todo', 'fixme'] }],
      'prefer-const': 'error',
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', unusedNames] },
  },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: {
      local: { rules: { 'browser-floor': browserFloor, 'no-engine-writes': noEngineWrites } },
    },
    rules: {
      'local/browser-floor': ['error', allowed],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // This is how a feature adds its members to the core's interfaces.
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
    },
  },
  {
    files: ['**/*.svelte'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
    rules: { 'prefer-const': 'off', 'svelte/prefer-const': 'error' },
  },
  {
    files: ['src/features/**/*.ts'],
    rules: { 'local/no-engine-writes': 'error' },
  },
  {
    files: ['test/types/**/*.ts'],
    // A type test is often a bare expression, or a declaration that nothing reads.
    rules: {
      '@typescript-eslint/no-unused-expressions': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
    },
  },
  {
    files: ['{bench,demo,integration,test,scripts/demo-checks}/**/*.{js,jsx}'],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  {
    files: [
      '*.{js,cjs}',
      '{bench,integration,scripts}/**/*.js',
      'demo/*.js',
      'demo/server/**/*.js',
    ],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['test/**/*.js'],
    languageOptions: { globals: globals.mocha },
    rules: {
      'no-restricted-properties': [
        'error',
        ...['describe', 'it'].flatMap((object) =>
          ['only', 'skip'].map((property) => ({ object, property, message: 'Run every test.' })),
        ),
      ],
    },
  },
);
