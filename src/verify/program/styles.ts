import { posix, relative, sep } from 'node:path'
import parseCss from 'postcss-safe-parser'
import selectors from 'postcss-selector-parser'
import { contentType } from '../content-type'
import { toPixels } from '../protocol'
import { type Folder, near } from './folder'

const ENDINGS = ['.wxss', '.less', '.scss', '.sass']

/** WeChat reads Less and Sass only where the project's settings turn them on, and then ahead of WXSS. */
function endingsInUse(folder: Folder): string[] {
  const file = posix.join(relative(folder.root, folder.project).replaceAll(sep, '/'), 'project.config.json')
  const { setting } = folder.json<{ setting: { useCompilerPlugins?: unknown } }>(file)
  if (!setting) return ENDINGS
  const plugins = setting.useCompilerPlugins
  const uses = (plugin: string) => Array.isArray(plugins) && plugins.includes(plugin)
  return [...(uses('less') ? ['.less'] : []), ...(uses('sass') ? ['.scss', '.sass'] : []), '.wxss']
}

async function compileLess(folder: Folder, file: string): Promise<string> {
  const less = require('less') as typeof import('less')
  const offline = Object.assign(new less.FileManager(), {
    supports: (name: string) => /^(https?:)?\/\//.test(name),
    loadFile: async (filename: string) => ({ filename, contents: '' }),
  })
  const options = {
    filename: folder.path(file),
    paths: [folder.root],
    // `@plugin` would run the app's code in Node.
    disablePluginRule: true,
    plugins: [{ install: (_: unknown, manager: Less.PluginManager) => manager.addFileManager(offline) }],
  }
  const source = folder.text(file).replace(/@import\s+(?=['"][^'"]+\.wxss['"])/g, '@import (css) ')
  return (await less.render(source, options)).css
}

async function plainCss(folder: Folder, file: string): Promise<string> {
  if (file.endsWith('.less')) return compileLess(folder, file)
  if (!/\.s[ac]ss$/.test(file)) return folder.text(file)
  const sass = require('sass') as typeof import('sass')
  return sass.compile(folder.path(file), { loadPaths: [folder.root], logger: sass.Logger.silent }).css
}

const scopeSelector = selectors((all) => {
  all.walkClasses((name) => {
    name.replaceWith(selectors.string({ value: name.toString().replace('.', '.__SCOPE__') }))
  })
  all.walkTags((tag) => {
    if (!/nth|lang|dir/.test(tag.parent?.parent?.value ?? '')) tag.value = `wx-${tag.value}`
  })
  all.walkPseudos((pseudo) => {
    if (pseudo.value === ':host') pseudo.value = '[wx-host="__HOST__"]'
  })
})

function inlineFiles(folder: Folder, from: string, value: string): string {
  return value.replace(/url\(\s*['"]?(?![\w-]+:|\/\/)([^'")?#]+)[^)]*\)/g, (whole, request: string) => {
    const file = near(from, request.trim())
    return folder.has(file) ? `url("data:${contentType(file)};base64,${folder.bytes(file).toString('base64')}")` : whole
  })
}

async function compileFile(folder: Folder, file: string, importers: string[]): Promise<string> {
  if (importers.includes(file)) return ''
  const root = parseCss(await plainCss(folder, file))
  const imports: string[] = []
  root.walkAtRules('import', (rule) => {
    const request = rule.params.replace(/^url\(|\)$|['"]/g, '')
    const target = folder.find(file, request, ['']) ?? folder.find(file, request.replace(/\.wxss$/, ''), ENDINGS)
    if (target) imports.push(target)
    rule.remove()
  })
  root.walkAtRules((rule) => void (rule.params = toPixels(rule.params)))
  root.walkDecls((declaration) => void (declaration.value = inlineFiles(folder, file, toPixels(declaration.value))))
  root.walkRules((rule) => {
    if (rule.parent && 'name' in rule.parent && String(rule.parent.name).endsWith('keyframes')) return
    try {
      rule.selector = scopeSelector.processSync(rule.selector)
    } catch {
      rule.remove() // as a browser drops a rule that it cannot read
    }
  })
  const imported = await Promise.all(imports.map((target) => compileFile(folder, target, [...importers, file])))
  return `${imported.join('')}${root.toString()}\n`
}

/** The style sheet of the app, a page or a component, as CSS for the host. */
export async function compileStyles(folder: Folder, id: string): Promise<string> {
  const file = endingsInUse(folder)
    .map((ending) => posix.normalize(id + ending))
    .find((name) => folder.has(name))
  return file ? compileFile(folder, file, []) : ''
}
