import type { Input } from './input'
import { isRecord, type Json, offsetInJson, parseJson } from './json'
import { withoutExtension } from './paths'
import type { Origin } from './resolver'
import { reachableTemplates, type TemplateFile, type Templates } from './templates'
import type { SourceFile } from './tree'

export const TAB_BAR = 'custom-tab-bar/index'

/** What a tag stands for in one unit. `order` is its place in `usingComponents`, which decides the cascade. */
export type Usage =
  | { kind: 'converted'; unit: Unit; order: number }
  | { kind: 'native'; request: string; kept?: string; placeholder?: string }
  | { kind: 'generic'; fallback?: Unit }
  | { kind: 'missing'; request: string }

/** A page or component: up to four files of one name. */
export interface Unit {
  path: string
  isPage: boolean
  /** Some template shows it. */
  isUsed: boolean
  config: Json
  configFile?: SourceFile
  script?: string
  style?: string
  template?: TemplateFile
  /** Only the tags that its templates hold. */
  usages: Map<string, Usage>
  /** One of its files is missing or unreadable. */
  broken: boolean
}

const COMPONENT_ENDINGS = ['.wxml', '/index.wxml', '.json', '/index.json']

/** Loads the pages, and the components that their templates use. */
export class Units {
  readonly all = new Map<string, Unit>()
  /** Pages by the route in app.json, which may differ from their files in letter case. */
  readonly pages = new Map<string, Unit>()
  private readonly unlinked: Unit[] = []

  constructor(
    private readonly input: Input,
    private readonly templates: Templates,
    private readonly keepsNative: (path: string) => boolean,
  ) {
    const { appFile, appConfig, tree, mainPages, subpackages, diagnostics } = input
    for (const { root, route } of [{ root: '', pages: mainPages }, ...subpackages].flatMap(({ root, pages }) =>
      pages.map((route) => ({ root, route })),
    )) {
      const offset = offsetInJson(appFile, root ? route.slice(root.length + 1) : route, offsetInJson(appFile, root))
      const found = input.resolver.resolve({ file: appFile, offset }, `/${route}`, ['.wxml'])
      // Links lead to the route as app.json spells it, whatever the letter case of its files.
      const isRespelled = found?.toLowerCase() === `${route}.wxml`.toLowerCase()
      const unit = this.load(found && !isRespelled ? withoutExtension(found) : route)
      unit.isPage = true
      this.pages.set(route, unit)
      if (found) continue
      unit.broken = true
      diagnostics.add('missing-page', appFile, offset, { route })
    }
    if (appConfig.tabBar?.custom && tree.has(`${TAB_BAR}.wxml`)) this.load(TAB_BAR)
    for (const unit of this.unlinked) this.link(unit)
  }

  private load(path: string): Unit {
    const known = this.all.get(path)
    if (known) return known
    const { tree, diagnostics, scriptEndings, styleEndings } = this.input
    const find = (endings: string[]): string | undefined => {
      const files = endings.map((ending) => path + ending)
      const exact = files.find((file) => tree.has(file))
      const actual = exact ?? files.map((file) => tree.ignoringCase(file)).find(Boolean)
      // When the WXML is spelled otherwise too, the reference to it has the warning.
      if (actual && !exact && tree.has(`${path}.wxml`)) tree.report('letter-case', actual, { request: path, actual })
      return actual
    }
    const [configPath, templatePath] = [find(['.json']), find(['.wxml'])]
    const configFile = configPath ? tree.read(configPath) : undefined
    const config = configFile ? parseJson(configFile, diagnostics) : {}
    const template = templatePath ? this.templates.load(templatePath) : undefined
    const unit: Unit = {
      path,
      isPage: false,
      isUsed: false,
      config: config ?? {},
      configFile,
      script: find(scriptEndings),
      style: find(styleEndings),
      template,
      usages: new Map(),
      broken: !config || Boolean(template?.broken),
    }
    this.all.set(path, unit)
    this.unlinked.push(unit)
    return unit
  }

  private link(unit: Unit): void {
    if (!unit.template) return
    const { appFile, appConfig } = this.input
    const tags = new Set([...reachableTemplates(unit.template)].flatMap((file) => [...file.tags]))
    let order = 0
    const declared = new Map<string, () => Usage>()
    for (const [file, config] of [
      [appFile, appConfig],
      [unit.configFile!, unit.config],
    ] as const) {
      for (const [tag, request] of Object.entries(isRecord(config.usingComponents) ? config.usingComponents : {})) {
        const place = order++
        const global = declared.get(tag)
        const origin = { file, offset: offsetInJson(file, request) }
        declared.set(tag, () => this.use(origin, String(request), place, config.componentPlaceholder?.[tag], global))
      }
    }
    for (const [tag, generic] of Object.entries(
      isRecord(unit.config.componentGenerics) ? unit.config.componentGenerics : {},
    )) {
      declared.set(tag, () => {
        const file = unit.configFile!
        const usage =
          generic?.default && this.use({ file, offset: offsetInJson(file, tag) }, String(generic.default), 0)
        return { kind: 'generic', fallback: usage?.unit }
      })
    }
    for (const [tag, resolve] of declared) if (tags.has(tag)) unit.usages.set(tag, resolve())
  }

  private use(origin: Origin, request: string, order: number, placeholder?: string, global?: () => Usage): Usage {
    const { resolver, appConfig, diagnostics } = this.input
    const extended = appConfig.useExtendedLib?.weui && /(^|\/)weui-miniprogram\//.test(request)
    if (/^[\w-]+:\/\//.test(request) || extended) return { kind: 'native', request, placeholder }
    const found = resolver.resolve(origin, request.replace(/\.(wxml|json|js)$/, ''), COMPONENT_ENDINGS)
    if (!found && global) {
      diagnostics.add('global-component-used', origin.file, origin.offset, { request })
      return global()
    }
    if (!found) {
      diagnostics.add('missing-component', origin.file, origin.offset, { request })
      return { kind: 'missing', request }
    }
    const path = withoutExtension(found)
    if (this.keepsNative(path)) return { kind: 'native', request: `/${path}`, kept: path, placeholder }
    const unit = this.load(path)
    unit.isUsed = true
    return { kind: 'converted', unit, order }
  }
}

/** A unit and every converted component that it can show. */
export function reachableUnits(unit: Unit): Set<Unit> {
  const found = new Set([unit])
  for (const { usages } of found) {
    for (const usage of usages.values()) {
      const other = usage.kind === 'converted' ? usage.unit : usage.kind === 'generic' ? usage.fallback : undefined
      if (other) found.add(other)
    }
  }
  return found
}
