import fs from 'node:fs'
import path, { posix } from 'node:path'
import { near } from '../project/paths'
import type { Source } from './sources'

export interface PageFile {
  route: string
  source: Source
  /** The `path` that it gives `withWeapp`, which tells where a moved page came from. */
  statedPath?: string
}

const IMPORT = /(?:\bfrom|\bimport|\brequire)\s*\(?\s*['"](\.|@\/)([^'"]*)['"]/g
const NOT_PAGES = /(^|\/)_|(^|\/)(components?|templates?|widgets?|hooks|utils?|custom-tab-bar)(\/|$)/i

function importedStems(sources: Source[]): Set<string> {
  return new Set(
    sources.flatMap(({ name, text }) =>
      Array.from(text.matchAll(IMPORT), ([, start, rest]) => near(name, start === '.' ? `.${rest}` : `/${rest}`))
        .map((target) => target.replace(/\.[jt]sx?$/, ''))
        .flatMap((stem) => [stem, `${stem}/index`]),
    ),
  )
}

/** The files that are pages, whether or not app.config lists them. `roots` are those of the subpackages. */
export function findPageFiles(sources: Source[], roots: string[], listed: string[]): PageFile[] {
  const byStem = new Map(sources.map((source) => [source.stem, source]))
  const imported = importedStems(sources)
  const pageFolders = listed.map((route) => posix.dirname(route)).filter((folder) => !/(^|\/)pages$/.test(folder))

  function isPage({ name, stem, text }: Source): boolean {
    if (stem === 'app' || /\.[^/]*$/.test(stem) || !/\bexport\s+default\b|\bdefault\s*\}/.test(text)) return false
    const type = /\bwithWeapp\([^]*?\btype:\s*['"](app|page|component)['"]/.exec(text)?.[1]
    if (type) return type === 'page'
    const config = byStem.get(`${stem}.config`)?.text ?? (text.includes('definePageConfig(') ? text : undefined)
    if (config !== undefined) return !/\bcomponent['"]?:\s*true/.test(config)

    const folder = posix.dirname(stem)
    const isAmongPages = /(^|\/)pages\//.test(stem) || roots.some((root) => stem.startsWith(`${root}/`))
    const isMainFile = name.endsWith('x') && ['index', posix.basename(folder)].includes(posix.basename(stem))
    if (!isAmongPages || !isMainFile || NOT_PAGES.test(folder) || imported.has(stem)) return false
    // Inside another page's folder it is more likely a component that nothing imports yet.
    const isNested = pageFolders.some((other) => !roots.includes(other) && `${folder}/`.startsWith(`${other}/`))
    return !isNested || /\b(useLoad|onLoad)\s*\(/.test(text)
  }

  return [...byStem.values()].filter(isPage).map((source) => {
    const { text } = byStem.get(`${source.stem}.component`) ?? source
    const statedPath = /\bwithWeapp\([^]*?\btype:\s*['"]page['"],\s*path:\s*['"]([^'"]+)/.exec(text)?.[1]
    return { route: source.stem, source, statedPath }
  })
}

/** Whether Taro finds a file for a route. The disk is asked too, for a page behind a link or in another language. */
export function existenceTest(project: string, sources: Source[]): (route: string) => boolean {
  const stems = new Set(sources.map(({ stem }) => stem))
  const lowerStems = new Set(sources.map(({ stem }) => stem.toLowerCase()))
  const onDisk = (route: string): boolean =>
    ['src', 'native'].some((folder) =>
      ['.jsx', '.tsx', '.js', '.ts', '.vue'].some((ending) =>
        fs.existsSync(path.join(project, folder, route + ending)),
      ),
    )
  // Where the disk ignores case, it would still find a page whose folder was renamed from `Cart` to `cart`.
  return (route) =>
    stems.has(route) || stems.has(`${route}/index`) || (!lowerStems.has(route.toLowerCase()) && onDisk(route))
}
