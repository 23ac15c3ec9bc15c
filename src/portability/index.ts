import type { Conversion } from '../conversion'
import { offsetInJson } from '../project/json'
import { reportScript } from './scripts'
import { reportTemplate } from './templates'

/** Reports each use of something that the web lacks. These findings leave no TODO, as WeChat needs no change. */
export function reportPortability(conversion: Conversion): void {
  const { project, analysis, diagnostics } = conversion
  for (const script of analysis.scripts) if (!script.isWxs) reportScript(script, diagnostics)
  for (const file of analysis.owners.keys()) reportTemplate(file, conversion)

  const { appFile, appConfig, subpackages } = project
  for (const { plugins } of [appConfig, ...subpackages.map(({ config }) => config)]) {
    for (const name of Object.keys(plugins ?? {}))
      diagnostics.add('web-plugin', appFile, offsetInJson(appFile, name), { name })
  }
}
