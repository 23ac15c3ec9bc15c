import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { Refusal } from '../diagnostics/refusal'

export type Platform = 'weapp' | 'h5'

const ENTRY: Record<Platform, string> = { weapp: 'app.json', h5: 'index.html' }

export const isTaroProject = (dir: string): boolean =>
  ['package.json', 'config', 'src'].every((name) => existsSync(join(dir, name))) && !existsSync(join(dir, 'app.json'))

function lastChange(project: string): number {
  const inside = (dir: string) => [
    dir,
    ...readdirSync(join(project, dir), { recursive: true }).map((name) => join(dir, String(name))),
  ]
  const times = ['package.json', ...inside('src'), ...inside('config')].map(
    (name) => statSync(join(project, name), { throwIfNoEntry: false })?.mtimeMs ?? 0,
  )
  return times.reduce((a, b) => Math.max(a, b))
}

function hasTaro(project: string): boolean {
  try {
    return Boolean(createRequire(resolve(project, 'package.json')).resolve('@tarojs/cli/package.json'))
  } catch {
    return false
  }
}

/** The folder to run: a Taro project's build, made first if it is missing or out of date, or else `dir` itself. */
export function ensureBuilt(dir: string, platform: Platform, mayBuild: boolean, onBuild?: () => void): string {
  const output = isTaroProject(dir) ? join(dir, 'dist', platform) : dir
  const builtAt = () => statSync(join(output, ENTRY[platform]), { throwIfNoEntry: false })?.mtimeMs
  if (output === dir || !mayBuild) {
    // A native project may keep its app.json in a folder that its settings name.
    const isNativeProject = platform === 'weapp' && output === dir && existsSync(join(dir, 'project.config.json'))
    if (builtAt() !== undefined || isNativeProject) return output
    throw new Refusal('verify-not-built', { folder: output, platform })
  }
  if ((builtAt() ?? 0) >= lastChange(dir)) return output
  if (!hasTaro(dir)) throw new Refusal('verify-not-installed', { folder: dir })
  onBuild?.()
  const { status, stdout, stderr } = spawnSync(`npm run build:${platform}`, {
    cwd: dir,
    // Under a test runner's NODE_ENV, Taro would make a development build.
    env: { ...process.env, NODE_ENV: undefined },
    shell: true,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  // Taro can exit with 0 and build nothing.
  if (status === 0 && builtAt()) return output
  throw new Refusal('verify-build-failed', {
    folder: dir,
    platform,
    output: `${stdout}${stderr}`.trim().split('\n').slice(-20).join('\n'),
  })
}
