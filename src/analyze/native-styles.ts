import type { Project } from '../project/project'
import { flattenSheets, type Sheet } from '../project/sheets'
import { reachableTemplates } from '../project/templates'
import { reachableUnits, type Unit } from '../project/units'

const usesNative = ({ usages }: Unit): boolean => [...usages.values()].some(({ kind }) => kind === 'native')

/**
 * The sheets that can style the inside of a native component, each with the words in the templates of its pages.
 * Only sheets that need no scope are listed: those of pages alone, whose elements keep their plain class names too.
 */
export function findSheetsOverNatives({ units, sheets, scripts }: Project): Map<Sheet, Set<string>> {
  const found = new Map<Sheet, Set<string>>()
  const all = [...units.all.values()]
  if (!all.some(usesNative)) return found
  const sheetsOf = ({ style }: Unit): Sheet[] => (style ? flattenSheets(sheets.files.get(style)!) : [])
  const needsScope = ({ isPage, isUsed, config, script }: Unit): boolean =>
    !isPage ||
    isUsed ||
    /\b(page-)?isolated\b|\bpage-(apply-)?shared\b/.test(
      `${config.styleIsolation} ${scripts.files.get(script!)?.source.text}`,
    )
  const scoped = new Set(all.filter(needsScope).flatMap(sheetsOf))
  for (const page of all.filter((unit) => unit.isPage && [...reachableUnits(unit)].some(usesNative))) {
    const templates = page.template ? [...reachableTemplates(page.template)] : []
    const words = templates.flatMap(({ source }) => source.text.match(/[\w-]+/g) ?? [])
    for (const sheet of sheetsOf(page)) {
      if (!scoped.has(sheet)) found.set(sheet, new Set([...(found.get(sheet) ?? []), ...words]))
    }
  }
  return found
}
