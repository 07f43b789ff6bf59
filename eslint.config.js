import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The folders of src/ that each folder may import. The command line and the entry files may import anything. */
const MAY_IMPORT = {
  protocol: [],
  client: ['protocol'],
  cartography: ['protocol'],
  ui: ['protocol'],
  template: ['protocol', 'client', 'ui'],
  widgets: ['protocol', 'client', 'cartography', 'template', 'ui'],
  backend: ['protocol'],
  hosts: ['protocol', 'backend'],
};

const zones = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  target: `./src/${folder}`,
  from: './src',
  except: [folder, ...allowed].map((name) => `./${name}`),
  message: `src/${folder} may import only: ${allowed.join(', ') || 'itself'}.`,
}));

export default defineConfig(
  globalIgnores(['dist', 'demo/site', 'storybook-static', 'test/fixtures', '**/node_modules']),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['**/*.ts'], ignores: ['src/**'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked, lit.configs['flat/recommended'], wc.configs['flat/recommended']],
    languageOptions: { parserOptions: { project: 'tsconfig.json' } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
      'no-eval': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // Loops over typed arrays index within bounds that the compiler cannot see.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Lit calls a template's listeners with the element as `this`.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**', 'src/hosts/node/**'],
    rules: { 'import-x/no-nodejs-modules': 'error' },
  },
  {
    files: ['src/{protocol,client,cartography,backend}/**/*.ts'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'location', 'DOMParser', 'process', 'Buffer'],
      'no-restricted-imports': ['error', { patterns: ['lit', 'lit/*', 'leaflet*'] }],
    },
  },
  // Chai's assertions, such as `expect(x).to.be.true`, are bare expressions.
  { files: ['test/**/*.browser.test.ts'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
);
