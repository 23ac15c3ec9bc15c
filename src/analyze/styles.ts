import type { Rule } from 'postcss'
import type { Project } from '../project/project'
import type { Sheet } from '../project/sheets'

/** What the app's sheets, taken together, mean for its templates. */
export interface StyleFacts {
  /** Tags that some selector names. */
  selectedTags: Set<string>
  /** Classes, ids and tags (as `.a`, `#b`, `c`) under which white space shows as written. */
  preformatted: Set<string>
  /** Those on which a space at either end of the content can show. */
  edgeSensitive: Set<string>
  preformattedSheets: Set<Sheet>
  /** Animations that are named outside the sheet that defines them. */
  sharedAnimations: Set<string>
  /** Some sheet styles a class that built-ins use by default, such as `button-hover`. */
  stylesDefaultClasses: boolean
}

const wordsOf = (text: string): string[] => text.match(/-?[A-Za-z_][\w-]*/g) ?? []
export const isInKeyframes = (rule: Rule): boolean => /keyframes$/i.test((rule.parent as { name?: string })?.name ?? '')

/** The parts of the element that each selector of a rule styles. */
function subjects(rule: Rule): string[] {
  return rule.selectors.flatMap((selector) => {
    const subject = selector
      .replace(/\([^)]*\)/g, '')
      .split(/[\s>+~]+/)
      .at(-1)!
    const classPart = /\[class[*^~]?=['"]?\s*([\w-]+)/.exec(subject)?.[1]
    return classPart ? [`*${classPart}`] : (subject.replace(/\[[^\]]*\]|::?[\w-]+/g, '').match(/[.#]?[\w-]+/g) ?? [])
  })
}

export function analyzeStyles({ sheets, templates, scripts, appSheet }: Project): StyleFacts {
  const facts: StyleFacts = {
    selectedTags: new Set(),
    preformatted: new Set(),
    edgeSensitive: new Set(),
    preformattedSheets: new Set(),
    sharedAnimations: new Set(),
    stylesDefaultClasses: [...sheets.files.values()].some(({ source }) =>
      /\.((button|navigator)-hover|(input|textarea)-placeholder)\b/.test(source.text),
    ),
  }
  const addAll = (set: Set<string>, names: string[]): void => names.forEach((name) => set.add(name))
  const definers = new Map<string, Set<Sheet>>()

  for (const sheet of sheets.files.values()) {
    const defined = new Set<string>()
    const named: string[] = []
    sheet.root.walk((node) => {
      if (node.type === 'atrule' && /keyframes$/i.test(node.name)) defined.add(node.params)
      if (node.type === 'rule' && !isInKeyframes(node)) {
        for (const [, tag] of node.selector.matchAll(/(?:^|[\s,>+~(])([A-Za-z][\w-]*)/g)) facts.selectedTags.add(tag)
      }
      if (node.type !== 'decl' || node.parent?.type !== 'rule') return
      const { prop, value, parent } = node
      if (/animation(-name)?$/.test(prop)) named.push(...wordsOf(value))
      else if (prop.startsWith('--') && /^[\w\s.-]+$/.test(value)) addAll(facts.sharedAnimations, wordsOf(value))
      else if (prop === 'content' || (prop === 'display' && /^(inline|contents)$/.test(value)))
        addAll(facts.edgeSensitive, subjects(parent))
      else if (prop === 'white-space' && /^(pre|break-spaces)/.test(value)) {
        addAll(facts.preformatted, subjects(parent))
        if (sheet !== appSheet) facts.preformattedSheets.add(sheet)
      }
    })
    addAll(
      facts.sharedAnimations,
      named.filter((name) => !defined.has(name)),
    )
    for (const name of defined) definers.set(name, (definers.get(name) ?? new Set()).add(sheet))
  }

  for (const { source } of [...templates.files.values(), ...scripts.files.values()]) {
    for (const [, value] of source.text.matchAll(/animation(?:-name|Name)?['"]?\s*:([^;\n]{0,200})/g)) {
      // A name that comes from data may be any of them.
      const isComputed = /^\s*(\{\{|\$\{|['"]\s*\+)/.test(value)
      addAll(facts.sharedAnimations, isComputed ? [...definers.keys()] : wordsOf(value))
    }
  }
  facts.sharedAnimations = new Set([...facts.sharedAnimations].filter((name) => definers.has(name)))
  return facts
}
