import { TmplGroup } from 'glass-easel-template-compiler'
import MagicString from 'magic-string'
import { TRACE_MARK } from '../protocol'
import { type Folder, near } from './folder'
import { allTags, isElement, outline } from './outline'

// Hands listeners and `change:` observers to the host. An error inside WXS makes only that expression undefined.
const RUNTIME = `;Q.A=taroizeHooks.observer;Q.C=taroizeHooks.listener;
P=function(f){return function(){try{return f.apply(this,arguments)}catch(e){}}};`

/** WXS keeps the backslash of an escape that it does not know, so `getRegExp('\d')` matches a digit. */
const keepBackslashes = (text: string) =>
  text.replace(/\\[^]/g, (pair) => (/[\\'"nrtux\n]/.test(pair[1]) ? pair : `\\${pair}`))

/** In WXS, `.constructor` is the type's name (the host defines the getter) and `class` is an ordinary word. */
function wxsAsJavaScript(code: string): string {
  const body = code
    .replace(/\.constructor\b/g, '.__wxsType')
    .replace(/'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|(?<![.\w$])class\b(?!\s*:)/g, (word) =>
      word === 'class' ? 'class_' : keepBackslashes(word),
    )
    .replace(/(require\(\s*['"][^'"]+)\.wxs/g, '$1')
  // Evaluated apart, so that one broken module does not take every template with it.
  return `taroizeHooks.script(${JSON.stringify(body)},require,module)\n`
}

/** Keeps the last of two equal attributes. If `traced`, marks each element with its place, for coverage and reports. */
function editTags(file: string, source: string, traced: boolean): string {
  const marked = new MagicString(source)
  for (const tag of allTags(outline(file, source))) {
    for (const range of tag.overridden) marked.remove(...range)
    if (traced && isElement(tag))
      marked.appendLeft(tag.start + 1 + tag.name.length, ` mark:${TRACE_MARK}="${tag.place}"`)
  }
  return marked.toString()
}

/** WXML as the classic engine reads it: includes share the includer's scope, and a typed \n is a line break. */
function markup(folder: Folder, file: string, traced: boolean, includers: string[] = []): string {
  if (!folder.has(file) || includers.includes(file)) return ''
  let source = editTags(file, folder.text(file), traced).replace(/<!--[^]*?-->/g, '')
  if (includers.length) {
    source = source.replace(
      /(<(?:import|wxs)\b[^>]*?src=["'])([^"']+)/g,
      (_, head, src) => `${head}/${near(file, src)}`,
    )
  }
  return source
    .replace(/\bwx:for-items=/g, 'wx:for=')
    .replace(/<wxs\b[^>]*[^/]>[^]*?<\/wxs>|\{\{[^]*?\}\}|\\n/g, (part) => (part === '\\n' ? '&#10;' : part))
    .replace(/<include\b([^>]*?)\bsrc=["']([^"']+)["']([^>]*?)(?:\/>|>\s*<\/include>)/g, (_, before, src, after) => {
      const target = folder.find(file, src, ['', '.wxml'])
      return `<block${before}${after}>${target ? markup(folder, target, traced, [...includers, file]) : ''}</block>`
    })
}

/** One script that defines `taroizeTemplates`: the templates of these units and all that they import. */
export function compileTemplates(folder: Folder, units: Iterable<string>, traced: boolean): string {
  const group = new TmplGroup()
  const seen = new Set<string>()
  const isNew = (file: string) => !seen.has(file) && seen.add(file)
  const addRequired = (id: string, code: string) => {
    for (const [, request] of code.matchAll(/require\(\s*['"]([^'"]+?)(?:\.wxs)?['"]/g)) addScript(near(id, request))
  }
  const addScript = (id: string) => {
    if (!isNew(`${id}.wxs`)) return
    const code = folder.has(`${id}.wxs`) ? folder.text(`${id}.wxs`) : ''
    group.addScript(id, wxsAsJavaScript(code))
    addRequired(id, code)
  }
  const addTemplate = (id: string) => {
    if (!isNew(id)) return
    group.addTmpl(id, markup(folder, `${id}.wxml`, traced))
    for (const name of group.getInlineScriptModuleNames(id)) {
      const code = group.getInlineScript(id, name)
      group.setInlineScript(id, name, wxsAsJavaScript(code))
      addRequired(id, code)
    }
    group.getScriptDependencies(id).forEach(addScript)
    group.getDirectDependencies(id).forEach(addTemplate)
  }
  try {
    group.setExtraRuntimeScript(RUNTIME)
    for (const id of units) addTemplate(id)
    return `var taroizeTemplates=${group.getTmplGenObjectGroups()}`
  } finally {
    group.free()
  }
}
