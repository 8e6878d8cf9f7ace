import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import globals from 'globals';
import ts from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/test/**', 'e2e/**'];

// A package imports only from its own group and those before it.
const groups = ['foundation', 'data', 'ml', 'analysis', 'platform'];

export default ts.config(
  { ignores: ['dist', '.nx', 'coverage', '**/generated', '**/.venv'] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{apps,libs}/**/*.{ts,tsx}'],
    ignores: tests,
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        {
          // Commands load their libraries lazily, which keeps `--help` fast.
          checkDynamicDependenciesExceptions: ['@tarmac/.*'],
          depConstraints: [
            { sourceTag: 'app', onlyDependOnLibsWithTags: groups },
            ...groups.map((group, at) => ({ sourceTag: group, onlyDependOnLibsWithTags: groups.slice(0, at + 1) })),
          ],
        },
      ],
    },
  },
  {
    files: ['{apps,libs,bench}/**/*.{ts,tsx}'],
    ignores: tests,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
      'max-lines': ['error', { max: 300, skipBlankLines: true, skipComments: true }],
    },
  },
  {
    rules: {
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      // Indexing a typed array inside its bounds is the one use of `!`.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
);
