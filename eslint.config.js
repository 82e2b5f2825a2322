import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import { createProjectGraphAsync } from 'nx/src/project-graph/project-graph.js';
import typescript from 'typescript-eslint';

// Without a current project graph the boundary rule skips itself.
await createProjectGraphAsync();

const tests = ['**/*.spec.{ts,tsx}', '**/test/**/*.{ts,tsx}'];
const assembly = 'libs/gpr/kernels/assembly/**';
const radar = ['core', 'kernels', 'formats', 'filters', 'depth', 'layers', 'render'].map(
  (name) => `lib:gpr-${name}`,
);
const unusedNames = {
  '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
};

/** Which libraries each library may import; docs/architecture.md has the reasons. */
const mayImport = {
  'lib:gpr-core': [],
  'lib:gpr-kernels': [],
  'lib:tasks-validate': [],
  'lib:net-request': [],
  'lib:envi-header': [],
  ...Object.fromEntries(
    ['filters', 'depth', 'layers', 'render'].map((name) => [
      `lib:gpr-${name}`,
      [...radar, 'lib:tasks-validate'],
    ]),
  ),
  'lib:gpr-formats': [...radar, 'lib:tasks-validate', 'lib:net-request', 'lib:envi-header'],
  'lib:gpr-batch': [...radar, 'lib:tasks-validate'],
  'lib:gpr-tasks': ['scope:gpr', 'scope:tasks', 'lib:ese-types'],
  'scope:tasks': ['scope:tasks'],
  'scope:ese': ['scope:ese', 'scope:tasks', 'lib:net-request', 'lib:envi-header'],
  'scope:web': ['scope:web', 'lib:tasks-validate'],
};

export default defineConfig(
  { ignores: ['dist', '.nx', 'coverage', '**/*.generated.ts'] },
  js.configs.recommended,
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  { files: [...tests, assembly], extends: [typescript.configs.recommended], rules: unusedNames },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: [...tests, assembly],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json' } },
    plugins: { '@nx': nx },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      // Indexing is checked, so a loop over a known range says `values[i]!`.
      '@typescript-eslint/no-non-null-assertion': 'off',
      ...unusedNames,
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@nx/enforce-module-boundaries': [
        'error',
        {
          allow: ['../../../package.json'],
          // Start-up time: one command loads on demand what another needs at once.
          checkDynamicDependenciesExceptions: ['^@'],
          depConstraints: [
            ...Object.entries(mayImport).map(([sourceTag, onlyDependOnLibsWithTags]) => ({
              sourceTag,
              onlyDependOnLibsWithTags,
            })),
            ...['apps', 'tools', 'tests'].map((scope) => ({
              sourceTag: `scope:${scope}`,
              onlyDependOnLibsWithTags: ['*'],
            })),
          ],
        },
      ],
    },
  },
  {
    // These run in the browser too. What needs Node lives in a `node` folder.
    files: ['libs/gpr/{core,kernels,formats,filters,depth,layers,render,batch}/src/**'],
    ignores: [...tests, '**/node/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['node:*'] }] },
  },
);
