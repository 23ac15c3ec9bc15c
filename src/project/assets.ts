import { posix } from 'node:path'
import picomatch from 'picomatch'
import type { Input } from './input'
import { isVendored, near } from './paths'

const MEDIA =
  /\.(png|jpe?g|gif|svg|webp|bmp|ico|avif|mp3|aac|m4a|wav|ogg|silk|mp4|mov|webm|ttf|otf|woff2?|eot|wasm|br|glb|gltf|obj|bin)$/i
const CODE = /\.([cm]?[jt]sx?|wxml|wxs|wxss|css|less|s[ac]ss|map|md)$/i
const SECRET =
  /\.(key|pem|p8|p12|pfx|jks|keystore)$|(^|\/)(project\.private\.config\.json|id_(rsa|dsa|ecdsa|ed25519))$/i
const TOOL_CONFIG = /(^|\/)(project\.config|package(-lock)?|[jt]sconfig|taroize[.-]\w+)\.json$/

export const isSecret = (file: string): boolean => SECRET.test(file)

/** The JSON files that WeChat reads beside app.json. */
export const configuredFiles = ({ appConfig }: Input): string[] =>
  [appConfig.sitemapLocation ?? 'sitemap.json', appConfig.themeLocation ?? '', 'ext.json'].map((file) =>
    near('', String(file)),
  )

/** `packOptions.ignore` of project.config.json: what WeChat leaves out of the package. */
function packIgnores({ projectConfig }: Input): (file: string) => boolean {
  const rules: unknown = projectConfig.packOptions?.ignore
  const tests = (Array.isArray(rules) ? rules : []).map((rule): ((file: string) => boolean) => {
    const value = String(rule?.value ?? '')
    if (!value) return () => false
    if (rule.type === 'glob') return picomatch(value)
    if (rule.type === 'suffix') return (file) => file.endsWith(value)
    if (rule.type === 'prefix') return (file) => posix.basename(file).startsWith(value)
    return (file) => `${file}/`.startsWith(`${near('', value)}/`)
  })
  return (file) => tests.some((test) => test(file))
}

/**
 * Files that the running app may open by path. A path can be built from data, so all media count; any other file
 * counts when the app's text names it.
 */
export function findAssets(input: Input): string[] {
  const { tree, packages } = input
  const opened = new Set(tree.opened())
  const usedPackages = new Set([...opened].map((file) => packages.owning(file)?.folder))
  const vendored = [...usedPackages].flatMap((folder) => (folder ? tree.walk(folder) : []))
  const ignored = packIgnores(input)
  const isNamed = (file: string): boolean =>
    [...opened].some((other) => tree.read(other).text.includes(posix.basename(file)))
  const isUnitConfig = (file: string): boolean => file.endsWith('.json') && tree.has(file.replace(/json$/, 'wxml'))
  const configured = configuredFiles(input)

  return [...tree.walk().filter((file) => !isVendored(file)), ...vendored].filter((file) => {
    if (configured.includes(file)) return true
    if (opened.has(file) || CODE.test(file) || TOOL_CONFIG.test(file) || isUnitConfig(file)) return false
    if (isSecret(file) || ignored(file)) return false
    return MEDIA.test(file) || (posix.extname(file) !== '' && !isVendored(file) && isNamed(file))
  })
}
