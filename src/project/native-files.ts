import type { Input } from './input'
import { isRecord, parseJson } from './json'
import { withoutExtension } from './paths'
import { reachableScripts, Scripts } from './scripts'
import { flattenSheets, Sheets } from './sheets'
import { reachableTemplates, Templates } from './templates'

/** The files that ship as they are: components kept native with all that they need, and workers. */
export async function findNativeFiles(input: Input, kept: Iterable<string>): Promise<Set<string>> {
  const { tree, resolver, diagnostics, appConfig, subpackages } = input
  const [templates, sheets, scripts] = [new Templates(input), new Sheets(input), new Scripts(input)]
  const files = new Set<string>()
  const addScript = (source: Parameters<Scripts['load']>[0]): void => {
    for (const {
      source: { path, holder },
    } of reachableScripts(scripts.load(source)))
      if (!holder) files.add(path)
  }
  const existing = (path: string, endings: string[]): string | undefined =>
    endings.map((ending) => path + ending).find((file) => tree.has(file))

  const components = new Set(kept)
  for (const path of components) {
    const [script, style] = [existing(path, input.scriptEndings), existing(path, input.styleEndings)]
    if (script) addScript(tree.read(script))
    for (const sheet of style ? flattenSheets(await sheets.load(style)) : []) files.add(sheet.source.path)
    for (const { source, wxs } of tree.has(`${path}.wxml`) ? reachableTemplates(templates.load(`${path}.wxml`)) : []) {
      files.add(source.path)
      for (const module of wxs.values()) if (module.source) addScript(module.source)
    }
    if (!tree.has(`${path}.json`)) continue
    const file = tree.read(`${path}.json`)
    files.add(file.path)
    const { usingComponents } = parseJson(file, diagnostics) ?? {}
    for (const request of Object.values(isRecord(usingComponents) ? usingComponents : {})) {
      const found = resolver.resolve({ file, offset: 0 }, String(request), ['.wxml', '/index.wxml'])
      if (found) components.add(withoutExtension(found))
    }
  }

  // WeChat loads these by path, outside Taro's bundle.
  const entries = [{ root: '', config: appConfig }, ...subpackages].flatMap(({ root, config }) =>
    [config.entry, ...Object.values(isRecord(config.plugins) ? config.plugins : {}).map((plugin) => plugin?.export)]
      .filter((entry) => typeof entry === 'string')
      .map((entry) =>
        resolver.resolve(
          { file: input.appFile, offset: 0 },
          `/${root}/${withoutExtension(entry)}`,
          input.scriptEndings,
        ),
      ),
  )
  for (const entry of entries) if (entry) addScript(tree.read(entry))
  const workers: unknown = appConfig.workers?.path ?? appConfig.workers
  if (typeof workers === 'string') for (const file of tree.walk(workers.replace(/^\.?\/|\/$/g, ''))) files.add(file)
  return files
}
