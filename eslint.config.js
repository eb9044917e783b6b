import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { importsPointDown } from './eslint.layers.js';

const layer = (name) => ({ regex: `^(\\.\\./)+${name}/`, message: `This layer may not import ${name}/.` });
const NODE = { regex: '^(node:|better-sqlite3$|piscina$)', message: 'This layer must run without Node.' };
const ELECTRON = { regex: '^electron$', message: 'Only electron/ may import Electron.' };

/** These run in the window and in other people's programs too. */
const PORTABLE = ['api', 'core', 'formats', 'presentation'];

/** Beside the order in eslint.layers.js: hosts reach the database through the Planner, and the window takes only types. */
const FORBIDDEN_IMPORTS = {
  ...Object.fromEntries(PORTABLE.map((folder) => [folder, [NODE, ELECTRON, layer('db')]])),
  data: [ELECTRON],
  db: [ELECTRON],
  service: [ELECTRON],
  cli: [ELECTRON, layer('db')],
  electron: [layer('db')],
  renderer: [
    NODE,
    ELECTRON,
    ...['data', 'db', 'cli'].map(layer),
    ...['service', 'electron'].map((name) => ({ ...layer(name), allowTypeImports: true })),
  ],
};

const within = (folders) => folders.map((folder) => `${folder}/**`);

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
    ignores: within([...PORTABLE, 'renderer']),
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
    files: within([...PORTABLE, 'bench', 'scripts/fade-table']),
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  {
    files: within(PORTABLE),
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require'] },
  },
  {
    files: within(Object.keys(FORBIDDEN_IMPORTS)),
    plugins: { layers: { rules: { 'imports-point-down': importsPointDown } } },
    rules: { 'layers/imports-point-down': 'error' },
  },
  Object.entries(FORBIDDEN_IMPORTS).map(([folder, patterns]) => ({
    files: [`${folder}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  })),
  {
    files: ['test/**', '**/*.config.js', 'eslint.layers.js'],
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
