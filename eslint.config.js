import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default defineConfig(
  globalIgnores([
    'dist',
    'coverage',
    '__tests__/hosts/.cache',
    'docs/.vitepress/cache',
    'docs/.vitepress/dist',
    'docs/.vitepress/.temp',
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { ignores: ['src/**'], languageOptions: { globals: globals.node } },
  {
    files: ['docs/.vitepress/theme/**', '__tests__/browser/**', '__tests__/site/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['src/**', 'cli/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      // The rule below allows `any` as a type parameter's default or constraint, and nowhere else.
      '@typescript-eslint/no-explicit-any': 'off',
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'TSAnyKeyword:not(TSTypeParameter TSAnyKeyword)',
          message: "`any` is only for a type parameter's default or constraint.",
        },
        { selector: 'PrivateIdentifier', message: 'A #field fails behind a Proxy: use `private`.' },
        { selector: 'ExportDefaultDeclaration', message: 'The build adds the default export.' },
        { selector: 'TSEnumDeclaration', message: 'An enum does not read well in a JavaScript snippet.' },
      ],
    },
  },
  // Holes and `any` are inputs that the tests must cover.
  {
    files: ['__tests__/**'],
    rules: { 'no-sparse-arrays': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },
  // A release's programs are never edited, and they use loose types on purpose, as users' programs do.
  {
    files: ['__tests__/released/[0-9]*.ts'],
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unsafe-function-type': 'off',
      '@typescript-eslint/no-unused-vars': 'off',
    },
  },
);
