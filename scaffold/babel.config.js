// Files that use both `import` and `module.exports`. WeChat compiles them to CommonJS, and so does this build.
const mixedModules = []

module.exports = {
  presets: [
    // WeChat turns `let` and `const` into `var`, and code written for it may read one before its line.
    ['taro', { framework: 'react', ts: true, compiler: 'webpack5', include: ['transform-block-scoping'] }],
  ],
  parserOpts: { allowReturnOutsideFunction: true },
  overrides: mixedModules.map((test) => ({ test, plugins: ['@babel/plugin-transform-modules-commonjs'] })),
}
