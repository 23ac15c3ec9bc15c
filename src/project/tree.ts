import fs from 'node:fs'
import path from 'node:path'
import { compare, type Source } from '../report/collector'
import { decode } from './decode'

type Kind = 'file' | 'folder'

export interface SourceFile extends Source {
  /** From the app's root, which is also its place under `src` in the output. */
  path: string
}

const isWithin = (folder: string, file: string): boolean => file === folder || file.startsWith(folder + path.sep)

/**
 * The app's files, by their path from its root. A package in node_modules is mounted where WeChat's "build npm" would
 * put it. Symbolic links are followed only within the project or the package.
 */
export class SourceTree {
  private readonly mounts = new Map<string, string>()
  private readonly listings = new Map<string, Map<string, Kind>>()
  private readonly files = new Map<string, SourceFile>()

  /** All paths are real and absolute. */
  constructor(
    readonly projectFolder: string,
    readonly rootFolder: string,
    private readonly excluded: string[],
  ) {}

  mount(at: string, folder: string): void {
    this.mounts.set(at, folder)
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
    const [at, folder] = this.mountOf(file)
    return path.join(folder, file.slice(at.length))
  }

  /** The name that diagnostics use. */
  nameOf(file: string): string {
    return path.relative(this.projectFolder, this.realPath(file)).split(path.sep).join('/')
  }

  private list(folder: string): Map<string, Kind> {
    const real = this.realPath(folder)
    let listing = this.listings.get(real)
    if (listing) return listing
    this.listings.set(real, (listing = new Map()))
    const [at, mounted] = this.mountOf(folder)
    if (folder !== at && this.kindOf(folder) !== 'folder') return listing
    const entries = fs.existsSync(real) ? fs.readdirSync(real, { withFileTypes: true }) : []
    for (const entry of entries.sort((a, b) => compare(a.name, b.name))) {
      const full = path.join(real, entry.name)
      const stats = entry.isSymbolicLink() ? this.follow(full, at ? mounted : this.projectFolder) : entry
      if (stats?.isFile()) listing.set(entry.name, 'file')
      else if (stats?.isDirectory() && !this.excluded.includes(full)) listing.set(entry.name, 'folder')
    }
    return listing
  }

  private follow(link: string, boundary: string): fs.Stats | undefined {
    try {
      const target = fs.realpathSync(link)
      const loops = isWithin(target, link) || isWithin(target, fs.realpathSync(path.dirname(link)))
      return isWithin(boundary, target) && !loops ? fs.statSync(target) : undefined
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

  /** The file that differs from `file` in letter case alone, which macOS and Windows would open. */
  ignoringCase(file: string): string | undefined {
    let [found] = this.mountOf(file)
    for (const name of file.slice(found.length).split('/').filter(Boolean)) {
      const listing = this.list(found)
      const actual = listing.has(name)
        ? name
        : [...listing.keys()].find((other) => other.toLowerCase() === name.toLowerCase())
      if (!actual) return undefined
      found = found ? `${found}/${actual}` : actual
    }
    return this.has(found) ? found : undefined
  }

  /** Every file below a folder, but for hidden ones and node_modules. */
  walk(folder = '', found: string[] = []): string[] {
    for (const [name, kind] of this.list(folder)) {
      if (name.startsWith('.') || name === 'node_modules') continue
      const file = folder ? `${folder}/${name}` : name
      if (kind === 'file') found.push(file)
      else this.walk(file, found)
    }
    return found
  }

  bytes(file: string): Buffer {
    return fs.readFileSync(this.realPath(file))
  }

  size(file: string): number {
    return fs.statSync(this.realPath(file)).size
  }

  read(file: string): SourceFile {
    let source = this.files.get(file)
    if (!source)
      this.files.set(file, (source = { path: file, name: this.nameOf(file), text: decode(this.bytes(file)) }))
    return source
  }

  /** The paths of the files that `read` has opened. */
  opened(): string[] {
    return [...this.files.keys()]
  }
}
