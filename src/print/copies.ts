import type { Conversion } from '../conversion'
import { isPrivate } from '../project/assets'
import { near } from '../project/paths'
import type { SourceTree } from '../project/tree'
import type { OutputFile } from '../types'

/** Files that go to the output unchanged: assets, required JSON, native code and cloud functions. */
export function printCopies({ project, analysis }: Conversion): OutputFile[] {
  const { tree, projectTree, assets, nativeFiles, projectConfig } = project
  const copy = (from: SourceTree, folder: string, files: Iterable<string>): OutputFile[] =>
    [...new Set(files)]
      .filter((file) => !isPrivate(file) || /(^|\/)package\.json$/.test(file))
      .map((file) => ({ path: folder + file, contents: from.bytes(file), sources: [from.nameOf(file)] }))
  const required = [...analysis.scripts].flatMap(({ targets }) =>
    [...targets.values()].flatMap((target) => (target && 'json' in target ? target.json : [])),
  )
  const cloud = typeof projectConfig.cloudfunctionRoot === 'string' ? near('', projectConfig.cloudfunctionRoot) : ''
  return [
    ...copy(tree, 'src/', [...assets.filter((file) => !nativeFiles.has(file)), ...required]),
    ...copy(tree, 'native/', nativeFiles),
    ...copy(projectTree, '', cloud && !/^(src|config|native|dist)(\/|$)/.test(cloud) ? projectTree.walk(cloud) : []),
  ]
}
