import fs from 'node:fs'
import path from 'node:path'
import { inMegabytes, MAX_SOURCE_BYTES } from '../parse/limits'
import { type Collector, compare, type Source } from '../diagnostics/collector'
import type { Params } from '../diagnostics/message'
import { Refusal } from '../diagnostics/refusal'
import { decode } from './decode'
import { type Survey, surveyOf } from './legacy-encodings'
import { isVendored, loosely } from './paths'
import { STATE_FOLDER } from './state-folder'

type Kind = 'file' | 'folder'

export interface SourceFile extends Source {
  /** From the app's root, which is also its place under `src` in the output. */
  path: string
}

export const isWithin = (folder: string, file: string): boolean =>
  file === folder || file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep)

/** Follows links as far as the path exists. */
export function realPath(file: string): string {
  const parent = path.dirname(file)
  if (fs.existsSync(file)) return fs.realpathSync.native(file)
  return parent === file ? file : path.join(realPath(parent), path.basename(file))
}

const isHidden = (name: string): boolean => name.startsWith('.') || name === 'node_modules'

/**
 * The app's files, by their path from its root. A package in node_modules is mounted where WeChat's "build npm" would
 * put it. Symbolic links are followed only within the project or the package.
 */
export class SourceTree {
  private readonly mounts = new Map<string, string>()
  private readonly realPaths = new Map<string, string>()
  private readonly listings = new Map<string, Map<string, Kind>>()
  private readonly files = new Map<string, SourceFile>()
  /** Where each link to a folder really lies, by the path that reached it. */
  private readonly links = new Map<string, string>()
  private recorded?: Set<string>
  private survey?: Survey

  /** All paths are real and absolute. */
  constructor(
    readonly projectFolder: string,
    readonly rootFolder: string,
    readonly excluded: string[],
    private readonly diagnostics: Collector,
    private readonly encoding?: string,
  ) {}

  get hasLinks(): boolean {
    return this.links.size > 0
  }

  mount(at: string, folder: string): void {
    this.mounts.set(at, folder)
    this.realPaths.clear()
  }

  mountedAt(at: string): string | undefined {
    return this.mounts.get(at)
  }

  private mountOf(file: string): [at: string, folder: string] {
    for (let at = file; this.mounts.size && at.includes('/'); at = path.posix.dirname(at)) {
      const folder = this.mounts.get(at)
      if (folder) return [at, folder]
    }
    return ['', this.rootFolder]
  }

  realPath(file: string): string {
    if (!this.realPaths.has(file)) {
      const [at, folder] = this.mountOf(file)
      this.realPaths.set(file, path.join(folder, file.slice(at.length)))
    }
    return this.realPaths.get(file)!
  }

  /** The name that diagnostics use. */
  nameOf(file: string): string {
    return path.relative(this.projectFolder, this.realPath(file)).split(path.sep).join('/')
  }

  /** Reports a file as a whole, without reading it. */
  report(code: Parameters<Collector['add']>[0], file: string, params?: Params): void {
    this.diagnostics.add(code, { name: this.nameOf(file), text: '' }, 0, params)
  }

  private list(folder: string): Map<string, Kind> {
    const real = this.realPath(folder)
    const known = this.listings.get(real)
    if (known) return known
    const listing = new Map<string, Kind>()
    this.listings.set(real, listing)
    const [at, mounted] = this.mountOf(folder)
    if (folder !== at && this.kindOf(folder) !== 'folder') return listing
    const entries = fs.existsSync(real) ? fs.readdirSync(real, { withFileTypes: true }) : []
    for (const entry of entries.sort((a, b) => compare(a.name, b.name))) {
      const full = path.join(real, entry.name)
      const file = folder ? `${folder}/${entry.name}` : entry.name
      if (this.excluded.includes(full)) continue
      if (entry.name.includes('\uFFFD') && !fs.existsSync(full)) {
        this.report('garbled-name', file)
        continue
      }
      const stats = entry.isSymbolicLink() ? this.follow(full, at ? mounted : this.projectFolder) : entry
      if (!stats && !isHidden(entry.name)) this.report('link-not-followed', file)
      if (stats?.isFile()) listing.set(entry.name, 'file')
      else if (stats?.isDirectory() && !this.isOutput(full)) listing.set(entry.name, 'folder')
    }
    return listing
  }

  /** An earlier output is never read as input, whether or not it is excluded. */
  private isOutput(folder: string): boolean {
    return fs.existsSync(path.join(folder, STATE_FOLDER))
  }

  private follow(link: string, boundary: string): fs.Stats | undefined {
    try {
      const target = fs.realpathSync(link)
      const place = path.join(fs.realpathSync(path.dirname(link)), path.basename(link))
      const loops = isWithin(target, link) || isWithin(target, place)
      const isExcluded = this.excluded.some((folder) => isWithin(folder, target))
      if (!isWithin(boundary, target) || loops || isExcluded) return undefined
      this.links.set(link, place)
      return fs.statSync(target)
    } catch {
      return undefined
    }
  }

  private kindOf(file: string): Kind | undefined {
    const slash = file.lastIndexOf('/')
    return this.list(file.slice(0, Math.max(slash, 0))).get(file.slice(slash + 1))
  }

  has(file: string): boolean {
    return this.kindOf(file) === 'file'
  }

  hasFolder(folder: string): boolean {
    return this.mounts.has(folder) || this.kindOf(folder) === 'folder'
  }

  /** The file or folder that differs from `file` in letter case alone, which macOS and Windows would open. */
  ignoringCase(file: string, kind: Kind = 'file'): string | undefined {
    let [found] = this.mountOf(file)
    for (const name of file.slice(found.length).split('/').filter(Boolean)) {
      const listing = this.list(found)
      const actual = listing.has(name) ? name : [...listing.keys()].find((other) => loosely(other) === loosely(name))
      if (!actual) return undefined
      found = found ? `${found}/${actual}` : actual
    }
    return this.kindOf(found) === kind ? found : undefined
  }

  /** The file that WeChat opens by its place, such as `app` with one of the endings. One spelled otherwise is reported. */
  byPlace(stem: string, endings: string[], warns = true): string | undefined {
    const files = endings.map((ending) => stem + ending)
    const exact = files.find((file) => this.has(file))
    const actual = exact ?? files.map((file) => this.ignoringCase(file)).find(Boolean)
    if (actual && !exact && warns) this.report('letter-case', actual, { request: stem, actual })
    return actual
  }

  /** Every file below a folder, but for hidden ones and node_modules. */
  walk(root = ''): string[] {
    const found: string[] = []
    // Each link is followed once, so links that lead to each other end. Linked folders come after the real ones.
    const followed = new Set<string>()
    const roots = [root]
    const visit = (folder: string): void => {
      for (const [name, kind] of this.list(folder)) {
        if (isHidden(name)) continue
        const file = folder ? `${folder}/${name}` : name
        const link = kind === 'folder' && this.links.size ? this.links.get(this.realPath(file)) : undefined
        if (kind === 'file') found.push(file)
        else if (!link) visit(file)
        else if (followed.has(link)) this.report('link-not-followed', file)
        else {
          followed.add(link)
          roots.push(file)
        }
      }
    }
    for (const folder of roots) visit(folder)
    return found
  }

  bytes(file: string): Buffer {
    return fs.readFileSync(this.realPath(file))
  }

  /** A file's size. A source file is measured as UTF-8 with plain line breaks, however it was saved. */
  size(file: string): number {
    const source = this.files.get(file)
    return source ? Buffer.byteLength(source.text) : fs.statSync(this.realPath(file)).size
  }

  read(file: string): SourceFile {
    this.recorded?.add(file)
    const known = this.files.get(file)
    if (known) return known
    const name = this.nameOf(file)
    if (this.size(file) > MAX_SOURCE_BYTES)
      throw new Refusal('file-too-large', { file: name, limit: inMegabytes(MAX_SOURCE_BYTES) })
    const { text, doubt } = decode(this.bytes(file), {
      // Packages are published in UTF-8.
      named: isVendored(file) ? undefined : this.encoding,
      survey: isVendored(file) ? undefined : () => (this.survey ??= surveyOf(this.ownSources())),
    })
    const source = { path: file, name, text }
    if (doubt) this.diagnostics.add('doubtful-encoding', source, doubt.offset, { encoding: doubt.encoding })
    this.files.set(file, source)
    return source
  }

  private *ownSources(): Iterable<Buffer> {
    for (const file of this.walk()) {
      const isSource = /\.([jt]s|json|wxml|wxs|wxss|less|s[ac]ss)$/.test(file) && !isVendored(file)
      if (isSource && this.size(file) <= MAX_SOURCE_BYTES) yield this.bytes(file)
    }
  }

  /** The paths of the files that `work` reads, whether or not they were open before. */
  async readBy(work: () => Promise<void>): Promise<Set<string>> {
    const recorded = new Set<string>()
    this.recorded = recorded
    await work()
    this.recorded = undefined
    return recorded
  }

  /** The paths of the files that `read` has opened. */
  opened(): string[] {
    return [...this.files.keys()]
  }
}
