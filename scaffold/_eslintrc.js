const readonly = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'readonly']))
const syntax = (...plugins) => ({
  babelOptions: {
    babelrc: false,
    configFile: false,
    parserOpts: { allowReturnOutsideFunction: true, plugins: ['decorators-legacy', ...plugins] },
  },
})

module.exports = {
  root: true,
  ignorePatterns: ['miniprogram_npm', '*.min.js', '*.d.ts'],
  env: { es2022: true, commonjs: true, 'shared-node-browser': true },
  globals: readonly(
    'defineAppConfig definePageConfig process requirePlugin requireMiniProgram WXWebAssembly __wxConfig',
  ),
  parser: '@babel/eslint-parser',
  parserOptions: { requireConfigFile: false, sourceType: 'unambiguous', ...syntax('jsx') },
  plugins: ['react'],
  rules: {
    // Warnings, because scripts came from the original as they were. Make them errors once they are clean.
    'no-undef': 'warn',
    'no-unused-vars': ['warn', { args: 'none' }],
    'react/jsx-no-duplicate-props': 'error',
    'react/jsx-no-undef': 'error',
    'react/jsx-uses-vars': 'error',
  },
  overrides: [
    { files: '*.jsx' },
    { files: '*.template.jsx', rules: { 'no-undef': 'error', 'no-unused-vars': 'error' } },
    // This parser does not follow types. The TypeScript compiler checks names in these files.
    {
      files: '*.tsx',
      parserOptions: syntax('jsx', 'typescript'),
      rules: { 'no-undef': 'off', 'no-unused-vars': 'off' },
    },
  ],
}
