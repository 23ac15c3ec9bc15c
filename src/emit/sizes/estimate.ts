// What each package of the build for WeChat will weigh.
import { compare } from '../../diagnostics/collector'
import { packageOf } from '../../project/input'
import type { Project } from '../../project/project'
import { requiredJson } from '../../project/scripts'
import type { OutputFile, WeighedFile } from '../../types'
import type { Conversion } from '../conversion'
import { frameworkFiles } from './framework'
import { APP, findReach, type Load } from './reach'
import { scriptWeight, sheetWeight } from './weights'

/** Taro's wrapper around a page, its WXML and its JSON. */
const PAGE_BYTES = 450
const PAGE_META_BYTES = 170

const textOf = ({ contents }: OutputFile): string =>
  typeof contents === 'string' ? contents : Buffer.from(contents).toString()

export function findLoads(conversion: Conversion, files: OutputFile[]): Load[] {
  const { project, analysis } = conversion
  const reach = findReach(project)
  const usersOf = (sources: string[]): string[] => sources.flatMap((name) => [...(reach.get(name) ?? [])])
  const bundledJson = new Set(requiredJson(analysis.scripts))
  const loads: Load[] = frameworkFiles(conversion, files)
  const add = (file: string, bytes: number, users: string[], isCopied = false): void =>
    void loads.push({ file, bytes, users: users.length ? users : [APP], isCopied })

  for (const output of files) {
    const [, folder, path] = /^(src(?!\/weapp\/)|native)\/(.*)/.exec(output.path) ?? []
    if (!folder) continue
    const { sources } = output
    const name = sources.at(-1) ?? path
    const route = path.replace(/\.config\.js$/, '')
    if (folder === 'native' || !/\.([cm]?[jt]sx?|css)$/.test(path)) {
      add(name, Buffer.byteLength(output.contents), [path])
      if (bundledJson.has(path)) add(name, scriptWeight(textOf(output)), usersOf(sources), true)
    } else if (path.endsWith('.css')) {
      const isModule = path.endsWith('.module.css')
      add(sources[0], sheetWeight(textOf(output), isModule), isModule ? usersOf(sources) : [])
    } else if (route !== path && (route === APP || project.units.all.has(route))) {
      const text = textOf(output)
      add(name, 2 * scriptWeight(text) + (text.includes('enablePageMeta') ? PAGE_META_BYTES : 0), [route])
    } else add(name, scriptWeight(textOf(output)), usersOf(sources), true)
  }
  for (const { path, template } of project.units.pages.values()) add(template?.source.name ?? path, PAGE_BYTES, [path])
  // These are installed from npm, and are taken to be as large as the copy that the original has.
  for (const script of project.scripts.files.values()) {
    const { name, text } = script.source
    if (!analysis.scripts.has(script) && reach.has(name)) add(name, scriptWeight(text), usersOf([name]), true)
  }
  return loads
}

/** `packages` are those that need it. An independent one cannot share with any other. */
function homesOf({ isCopied }: Load, packages: string[], independent: Set<string>): string[] {
  const apart = packages.filter((root) => independent.has(root))
  const roots = packages.filter((root) => !independent.has(root))
  return [...apart, ...(roots.includes('') || (roots.length > 1 && !isCopied) ? [''] : roots)]
}

export interface Estimate {
  bytes: number
  /** The heaviest first. */
  files: WeighedFile[]
}

/** By each package's root, which is '' for the main package. */
export function estimatePackages(loads: Load[], project: Project): Map<string, Estimate> {
  const weights = new Map(
    ['', ...project.subpackages.map(({ root }) => root)].map((root) => [root, new Map<string, number>()]),
  )
  const independent = new Set(project.subpackages.flatMap(({ root, config }) => (config.independent ? root : [])))
  const users = new Set(loads.flatMap((load) => load.users))
  const packages = new Map([...users].map((user) => [user, packageOf(project, user)]))
  for (const load of loads) {
    const needing = [...new Set(load.users.map((user) => packages.get(user)!))]
    for (const files of homesOf(load, needing, independent).map((root) => weights.get(root)!))
      files.set(load.file, (files.get(load.file) ?? 0) + load.bytes)
  }
  const estimateOf = (files: Map<string, number>): Estimate => ({
    bytes: [...files.values()].reduce((sum, bytes) => sum + bytes, 0),
    files: [...files]
      .map(([file, bytes]) => ({ file, bytes }))
      .sort((a, b) => b.bytes - a.bytes || compare(a.file, b.file)),
  })
  return new Map([...weights].map(([root, files]) => [root, estimateOf(files)]))
}
