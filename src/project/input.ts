import fs from 'node:fs'
import path from 'node:path'
import type { Collector } from '../report/collector'
import { Refusal } from '../report/refusal'
import { isRecord, type Json, parseJson } from './json'
import { Packages } from './packages'
import { near } from './paths'
import { Resolver } from './resolver'
import { type SourceFile, SourceTree } from './tree'

export interface Subpackage {
  root: string
  pages: string[]
  config: Json
}

/** The app's folder and its two config files. */
export interface Input {
  tree: SourceTree
  /** The whole project folder, for what lies beside the app. */
  projectTree: SourceTree
  packages: Packages
  resolver: Resolver
  diagnostics: Collector
  projectConfig: Json
  appFile: SourceFile
  appConfig: Json
  mainPages: string[]
  subpackages: Subpackage[]
  /** Extensions in the order that the project's compiler settings prefer them. */
  scriptEndings: string[]
  styleEndings: string[]
}

const strings = (value: unknown): string[] =>
  Array.isArray(value) ? value.filter((item) => typeof item === 'string') : []
const routes = (root: string, pages: unknown): string[] => [
  ...new Set(strings(pages).map((page) => near('', `${root}/${page}`).replace(/\.(wxml|js|ts)$/, ''))),
]

export function openInput(folder: string, exclude: string[], diagnostics: Collector): Input {
  if (!fs.existsSync(folder) || !fs.statSync(folder).isDirectory()) throw new Refusal('not-a-mini-program', { folder })
  const projectFolder = fs.realpathSync(folder)
  const excluded = exclude.filter((other) => fs.existsSync(other)).map((other) => fs.realpathSync(other))
  const projectTree = new SourceTree(projectFolder, projectFolder, excluded)
  const projectConfig =
    (projectTree.has('project.config.json') && parseJson(projectTree.read('project.config.json'), diagnostics)) || {}
  const root = [near('', String(projectConfig.miniprogramRoot ?? '')), ''].find((candidate) =>
    projectTree.has(near('', `${candidate}/app.json`)),
  )
  if (root === undefined) throw new Refusal('not-a-mini-program', { folder })

  const tree = new SourceTree(projectFolder, path.join(projectFolder, root), excluded)
  const appFile = tree.read('app.json')
  const appConfig = parseJson(appFile, diagnostics)
  if (!appConfig) {
    const { file, line, column, params } = diagnostics.sorted().find((found) => found.file === appFile.name)!
    throw new Refusal('app-config-unreadable', { file, line, column, ...params })
  }
  const mainPages = routes('', appConfig.pages)
  if (!mainPages.length) throw new Refusal('no-pages', { file: appFile.name })
  const listed: unknown = appConfig.subpackages ?? appConfig.subPackages
  const subpackages = (Array.isArray(listed) ? listed : []).filter(isRecord).map((config) => {
    const packageRoot = near('', String(config.root ?? ''))
    return { root: packageRoot, pages: routes(packageRoot, config.pages), config }
  })

  const packages = new Packages(tree, projectConfig)
  const plugins = strings(projectConfig.setting?.useCompilerPlugins)
  const preprocessed = [
    ...(plugins.includes('less') ? ['.less'] : []),
    ...(plugins.includes('sass') ? ['.scss', '.sass'] : []),
  ]
  return {
    tree,
    projectTree,
    packages,
    resolver: new Resolver(tree, packages, isRecord(appConfig.resolveAlias) ? appConfig.resolveAlias : {}, diagnostics),
    diagnostics,
    projectConfig,
    appFile,
    appConfig,
    mainPages,
    subpackages,
    scriptEndings: plugins.includes('typescript') ? ['.ts', '.js'] : ['.js', '.ts'],
    styleEndings: [...new Set([...preprocessed, '.wxss', '.less', '.scss', '.sass'])],
  }
}

/** The root of the subpackage that holds a file, or '' for the main package. */
export const packageOf = ({ subpackages }: Input, file: string): string =>
  subpackages.find(({ root }) => file.startsWith(`${root}/`))?.root ?? ''
