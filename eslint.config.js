import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.{ts,tsx}', '**/e2e/**', '**/testing/**', '**/*.config.{ts,js}'];

export default defineConfig(
  globalIgnores([
    '**/dist/',
    '**/.next/',
    '**/out/',
    '**/generated/',
    '**/*-env.d.ts',
    '**/test-results/',
    'compatibility/',
    '.toolchain/',
  ]),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    linterOptions: { noInlineConfig: true },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      'no-undef': 'off',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['apps/admin/**/*.{ts,tsx}'], ignores: tests, extends: [reactHooks.configs.flat.recommended] },
  // These run before Node 24 is installed, so their types are in JSDoc.
  { files: ['{bin,scripts}/**/*.js'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' } },
  {
    // type-graphql's classes only describe shapes: resolvers answer with plain objects and rows.
    files: ['apps/api/**'],
    rules: { '@typescript-eslint/no-unsafe-class-instance-assignment': 'off' },
  },
  {
    files: tests,
    extends: [tseslint.configs.disableTypeChecked],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
);
