// Files that use both `import` and `module.exports`. WeChat compiles them to CommonJS, and so does this build.
const mixedModules = [
  './src/lib/mixed.js',
]

const taro = (options) => [['taro', { framework: 'react', ts: true, compiler: 'webpack5', ...options }]]

// Every supported phone has this syntax. Babel would still expand it, for engine bugs that the runtime does not meet.
const runtime = {
  test: './src/weapp',
  presets: taro({ exclude: ['transform-destructuring', 'transform-parameters', 'transform-template-literals'] }),
  assumptions: { setPublicClassFields: true },
}

// In TypeScript a field with no value only states a type. Babel would set it to undefined, and refuse `declare`.
const isTypeOnly = ({ type, value, decorators }) => type === 'ClassProperty' && !value && !decorators?.length
const dropTypeOnlyFields = () => ({
  visitor: { Class: ({ node }) => void (node.body.body = node.body.body.filter((member) => !isTypeOnly(member))) },
})

module.exports = {
  // WeChat turns `let` and `const` into `var`, and code written for it may read one before its line.
  // Template literals are left alone, since expanding them only adds to the package.
  presets: taro({ include: ['transform-block-scoping'], exclude: ['transform-template-literals'] }),
  // This halves the code for `?.` and `??`, which templates are full of.
  assumptions: { noDocumentAll: true },
  parserOpts: { allowReturnOutsideFunction: true },
  overrides: [
    runtime,
    { test: /\.tsx?$/, exclude: runtime.test, plugins: [dropTypeOnlyFields] },
    ...mixedModules.map((test) => ({ test, plugins: ['@babel/plugin-transform-modules-commonjs'] })),
  ],
}
