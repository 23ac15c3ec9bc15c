import { escapeHtml as escape } from '../../report/section'
import type { Difference } from '../compare/types'
import type { Gap, Share, TemplateCoverage } from '../coverage'
import type { PageResult, Status, Verification } from '../index'
import type { Step } from '../protocol'
import { share, type Wording } from './words'

const CLASS_OF: Record<Status, string> = { same: 'clean', partial: 'review', unverified: 'review', different: 'broken' }
const WORST_FIRST: Status[] = ['different', 'unverified', 'partial', 'same']
const STYLE = `<style>
.verify-shots { display: flex; gap: 12px; max-height: 720px; overflow: auto; align-items: flex-start; margin-bottom: 16px }
.verify-shots figure { margin: 0; flex: 0 1 375px; min-width: 0 }
.verify-shots figcaption { position: sticky; top: 0; background: var(--page, #fff) }
.verify-shots img { width: 100%; max-width: none; max-height: none; border: 1px solid var(--rule, #ccc) }
.verify-data { max-height: 320px; overflow: auto }
</style>`

const code = (text: string) => `<code>${escape(text)}</code>`
const shareHtml = (of: Share) => share(of).replace(' ', '&nbsp;')
const details = (summary: string, body: string, open = false) =>
  `<details${open ? ' open' : ''}><summary>${summary}</summary>${body}</details>`
const row = (cell: 'th' | 'td', cells: string[]) =>
  `<tr>${cells.map((html) => `<${cell}>${html}</${cell}>`).join('')}</tr>`
const table = (heads: string[], rows: string[][]) =>
  `<table>${row('th', heads.map(escape))}\n${rows.map((cells) => row('td', cells)).join('\n')}</table>`

function stepHtml(step: Step, words: Wording): string {
  const text = escape(words.step(step))
  if (step.action.type !== 'setData') return text
  return details(text, `<pre class="verify-data">${escape(JSON.stringify(step.action.data, null, 2))}</pre>`)
}

function differenceHtml(difference: Difference, result: Verification, words: Wording): string {
  const { kind, original, converted, place, url, steps, screenshots } = difference
  const sides = [original, converted].map((text) => code(text || words.say('nothing')))
  const figure = (name: 'original' | 'converted' | 'difference') =>
    `<figure><figcaption>${words.say(name)}</figcaption><img alt="${words.say(name)}" loading="lazy" src="data:image/png;base64,${screenshots![name].toString('base64')}"></figure>`
  const trail = [escape(words.say('open', { url })), ...steps.map((step) => stepHtml(step, words))]
  return [
    place ? `<p>${code(place)}</p><pre>${code(result.sourceLines[place])}</pre>` : '',
    kind === 'pixels' && !original && !converted ? '' : table([words.say('original'), words.say('converted')], [sides]),
    `<p>${words.say('toRepeat')}</p><ol>${trail.map((html) => `<li>${html}</li>`).join('')}</ol>`,
    screenshots
      ? `<div class="verify-shots">${figure('original')}${figure('converted')}${figure('difference')}</div>`
      : '',
  ].join('\n')
}

function pageCells(page: PageResult, words: Wording): string[] {
  const status = `<span class="${CLASS_OF[page.status]}">${words.say(page.status)}</span>`
  return [
    code(page.route),
    status,
    shareHtml(page.elements),
    shareHtml(page.handlers),
    words.notes(page).map(escape).join('<br>'),
  ]
}

/** A paragraph for each reason, with the line and column of all that it kept from being exercised. */
function gapsHtml(gaps: Gap[], words: Wording): string {
  const byReason = new Map<string, string[]>()
  for (const { place, name, reason, cause = '' } of gaps) {
    const why = words.say(reason, { cause })
    byReason.set(why, [...(byReason.get(why) ?? []), code(`${place.split(':').slice(-2).join(':')} ${name}`)])
  }
  return [...byReason].map(([why, places]) => `<p>${escape(why)}<br>${places.join(', ')}</p>`).join('')
}

function templatesHtml(templates: TemplateCoverage[], title: string, words: Wording): string {
  if (!templates.length) return ''
  const rows = templates.map(({ file, elements, handlers, gaps }) => [
    code(file),
    shareHtml(elements),
    shareHtml(handlers),
    gaps.length ? details(String(gaps.length), gapsHtml(gaps, words)) : '',
  ])
  return details(
    title,
    table(
      (['template', 'elements', 'handlers', 'gaps'] as const).map((word) => words.say(word)),
      rows,
    ),
  )
}

/** The body of the report's section. It needs no script and no other file. */
export function sectionHtml(result: Verification, words: Wording): string {
  const differences = result.pages
    .flatMap(({ route, difference }) => (difference ? { route, difference } : []))
    .map(({ route, difference }, index) =>
      details(
        `${code(route)} <span class="broken">${escape(words.headline(difference))}</span>`,
        differenceHtml(difference, result, words),
        index === 0,
      ),
    )
  const heads = (['page', 'result', 'elements', 'handlers', 'notes'] as const).map((word) => words.say(word))
  return [
    STYLE,
    ...words.summary(result).map((line) => `<p>${escape(line)}</p>`),
    ...differences,
    table(
      heads,
      WORST_FIRST.flatMap((status) => result.pages.filter((page) => page.status === status)).map((page) =>
        pageCells(page, words),
      ),
    ),
    templatesHtml(
      result.templates.filter((template) => !template.packaged),
      words.say('own'),
      words,
    ),
    templatesHtml(
      result.templates.filter((template) => template.packaged),
      words.say('packaged'),
      words,
    ),
  ].join('\n')
}
