import js from '@eslint/js';
import globals from 'globals';

export default [js.configs.recommended, {
  languageOptions: {globals: globals.browser},
  rules: {
    curly: 'error',
    eqeqeq: 'error',
    'max-lines': ['error', 150],
    'no-shadow': 'error',
    'no-var': 'error',
    'prefer-const': 'error',
  },
}];
