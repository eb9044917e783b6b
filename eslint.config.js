import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const layer = (name) => ({ regex: `^(\\.\\./)+${name}/`, message: `This layer may not import ${name}/.` });
const NODE = { regex: '^(node:|better-sqlite3$|piscina$)', message: 'This layer must run without Node.' };
const ELECTRON = { regex: '^electron$', message: 'Only electron/ may import Electron.' };

/** Imports point one way: electron, cli -> service -> db, core. The renderer takes only types from service. */
const FORBIDDEN_IMPORTS = {
  core: [NODE, ELECTRON, ...['db', 'service', 'cli', 'electron', 'renderer'].map(layer)],
  db: [ELECTRON, ...['service', 'cli', 'electron', 'renderer'].map(layer)],
  service: [ELECTRON, ...['cli', 'electron', 'renderer'].map(layer)],
  cli: [ELECTRON, ...['db', 'electron', 'renderer'].map(layer)],
  electron: ['db', 'cli', 'renderer'].map(layer),
  renderer: [
    NODE,
    ELECTRON,
    ...['db', 'cli'].map(layer),
    ...['service', 'electron'].map((name) => ({ ...layer(name), allowTypeImports: true })),
  ],
};

export default defineConfig(
  { ignores: ['out', 'dist'] },
  js.configs.recommended,
  ts.configs.strictTypeChecked,
  svelte.configs.recommended,
  {
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.svelte'] } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    ignores: ['core/**', 'formats/**', 'presentation/**', 'renderer/**'],
    languageOptions: { globals: globals.node },
  },
  { files: ['renderer/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    // ESLint's parser takes every imported component's props for `any`. svelte-check sees their real types.
    files: ['**/*.svelte'],
    rules: Object.fromEntries(
      ['argument', 'assignment', 'call', 'member-access', 'return'].map((use) => [
        `@typescript-eslint/no-unsafe-${use}`,
        'off',
      ]),
    ),
  },
  {
    // Numerical loops index arrays whose bounds the loop itself sets.
    files: ['core/**', 'formats/**', 'presentation/**', 'bench/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    files: ['core/**', 'formats/**', 'presentation/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require'] },
  },
  Object.entries(FORBIDDEN_IMPORTS).map(([folder, patterns]) => ({
    files: [`${folder}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  })),
  {
    files: ['test/**', '**/*.config.js'],
    extends: [ts.configs.disableTypeChecked],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'ExpressionStatement > CallExpression[callee.object.name="fc"][callee.property.name="assert"]',
          message: 'fc.assert returns a promise: await it, or the test cannot fail.',
        },
      ],
    },
  },
);
