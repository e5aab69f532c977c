// The rules for templates/report. scripts/test applies them, and fails on any warning.
import js from '@eslint/js';

// Named one by one, so that a forgotten variable is not taken for the window's `name`, `event` or `top`.
const GLOBALS = 'd3 document history addEventListener setTimeout clearTimeout innerHeight scrollBy atob Blob Response DecompressionStream URL XMLSerializer';

export default [
  js.configs.recommended,
  {
    languageOptions: {ecmaVersion: 2023, sourceType: 'module', globals: Object.fromEntries(GLOBALS.split(' ').map(name => [name, 'readonly']))},
    linterOptions: {noInlineConfig: true},
    rules: {
      'array-callback-return': 'error',
      'consistent-return': 'error',
      'eqeqeq': 'error',
      'max-len': ['error', 180],
      'max-lines': ['error', 200],
      'max-lines-per-function': ['error', 50],
      'no-duplicate-imports': 'error',
      'no-eval': 'error',
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'quotes': ['error', 'single'],
      'semi': 'error',
      'no-restricted-syntax': ['error',
        {selector: 'MemberExpression[property.name=/^(html|innerHTML|outerHTML|insertAdjacentHTML)$/]', message: 'Text from the input must stay text.'},
        {
          selector: 'ExportDefaultDeclaration, ExportAllDeclaration, ExportSpecifier, ExportNamedDeclaration > VariableDeclaration[kind="let"], ImportDefaultSpecifier, ImportNamespaceSpecifier',
          message: 'Scripts.java joins only named imports, and exported constants, functions and classes.',
        }],
    },
  },
];
