import fs from 'node:fs'
import path from 'node:path'
import type { OutputFile } from '../types'
import { inspect } from './disk'
import { digest, type Manifest, readManifest, staysInside } from './manifest'

/** One path at which the output folder differs from a fresh conversion. */
export interface Change {
  path: string
  kind: 'create' | 'update' | 'remove'
  /** What the conversion gives, unless the file is stale. */
  fresh?: OutputFile['contents']
  /** Why the change would lose a person's work. */
  guard?: 'edited' | 'added'
  /** The person's edit is all that differs: the conversion gives what it gave before. */
  editOnly?: boolean
  /** A link, file or folder of the person's that stands where the file or one of its folders must go. */
  obstacle?: string
}

export interface Plan {
  output: string
  changes: Change[]
  unchanged: number
  before: Manifest
  /** The digest of every file in the conversion. */
  digests: Map<string, string>
}

/** Compares a conversion with the output folder. Writes nothing, and looks only at paths that taroize has a use for. */
export function planWrite(output: string, files: OutputFile[]): Plan {
  const outside = files.find((file) => !staysInside(file.path))
  if (outside) throw new Error(`The conversion names a file outside the output folder: ${outside.path}`)

  const before = readManifest(output)
  const digests = new Map(files.map((file) => [file.path, digest(file.contents)]))
  const view = new FolderView(output)
  const removals: Change[] = []
  for (const [name, written] of before) {
    const found = digests.has(name) || view.blockedFolder(name) ? undefined : view.digestOf(name)
    if (found) removals.push({ path: name, kind: 'remove', guard: written.includes(found) ? undefined : 'edited' })
  }
  view.forget(removals.filter((removal) => !removal.guard).map((removal) => removal.path))

  const writes = files.flatMap(({ path: name, contents: fresh }): Change[] => {
    const obstacle = view.obstacleTo(name)
    if (obstacle) return [{ path: name, kind: 'update', fresh, guard: 'added', obstacle }]
    const found = view.digestOf(name)
    if (!found) return [{ path: name, kind: 'create', fresh }]
    if (found === digests.get(name)) return []
    const written = before.get(name)
    if (written?.includes(found)) return [{ path: name, kind: 'update', fresh }]
    const editOnly = written?.length === 1 && written[0] === digests.get(name)
    return [{ path: name, kind: 'update', fresh, guard: written ? 'edited' : 'added', editOnly }]
  })
  return { output, changes: [...removals, ...writes], unchanged: files.length - writes.length, before, digests }
}

/** The output folder as it will be once stale files are gone. Never looks through a link. */
class FolderView {
  private readonly stats = new Map<string, fs.Stats | undefined>()
  /** Inodes by lower-case path: where the disk ignores case, a stale `Cart.js` is also the fresh `cart.js`. */
  private readonly forgotten = new Map<string, number | undefined>()

  constructor(private readonly root: string) {}

  forget(names: string[]): void {
    for (const name of names) this.forgotten.set(name.toLowerCase(), this.stat(name)?.ino)
  }

  digestOf(name: string): string | undefined {
    return this.stat(name)?.isFile() ? digest(fs.readFileSync(path.join(this.root, name))) : undefined
  }

  blockedFolder(name: string): string | undefined {
    const folder = path.posix.dirname(name)
    if (folder === '.') return undefined
    return this.blockedFolder(folder) ?? (this.stat(folder)?.isDirectory() === false ? folder : undefined)
  }

  obstacleTo(name: string): string | undefined {
    return this.blockedFolder(name) ?? (this.stat(name)?.isFile() || this.isVacant(name) ? undefined : name)
  }

  private isVacant(name: string): boolean {
    const found = this.stat(name)
    if (!found?.isDirectory()) return !found
    return fs.readdirSync(path.join(this.root, name)).every((child) => this.isVacant(`${name}/${child}`))
  }

  private stat(name: string): fs.Stats | undefined {
    if (!this.stats.has(name)) this.stats.set(name, inspect(path.join(this.root, name)))
    const found = this.stats.get(name)
    return found && this.forgotten.get(name.toLowerCase()) === found.ino ? undefined : found
  }
}
