import eslint from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports run one way: each room, and the rooms that it must not know. */
const FORBIDDEN_ROOMS = {
  'src/geometry': ['model', 'text', 'images', 'readers', 'scene', 'drivers', 'cli'],
  'src/model': ['text', 'images', 'readers', 'scene', 'drivers', 'cli'],
  'src/text': ['images', 'readers', 'scene', 'drivers', 'cli'],
  'src/images': ['text', 'readers', 'scene', 'drivers', 'cli'],
  'src/readers': ['scene', 'drivers', 'cli'],
  'src/scene': ['readers', 'drivers', 'cli'],
  drivers: ['readers', 'cli'],
};

const SYSTEM_ACCESS = {
  regex: '^node:(fs|child_process|net|http|https)',
  message: "Only src/cli touches the user's files; elsewhere they arrive through the Host.",
};

const roomRules = Object.entries(FORBIDDEN_ROOMS).map(([room, others]) => ({
  files: [`${room}/**`],
  ignores: ['src/text/font-store.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          SYSTEM_ACCESS,
          { regex: `\\.\\./(src/)?(${others.join('|')})/`, message: 'Imports run one way.' },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist'] },
  eslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', curly: ['error', 'multi-line'] },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  roomRules,
);
