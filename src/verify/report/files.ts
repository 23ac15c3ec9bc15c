import { join } from 'node:path'
import { REPORT_FOLDER } from '../../report/folder'
import { setReportSection } from '../../report/section'
import { writeWhole } from '../../write/disk'
import type { Verification } from '../index'
import { sectionHtml } from './html'
import { countPages, type Wording } from './words'

export function toJson(result: Verification): string {
  const { target, elements, handlers, templates } = result
  const pages = result.pages.map(({ difference, ...page }) => ({
    ...page,
    difference: difference && { ...difference, screenshots: undefined },
  }))
  return `${JSON.stringify({ version: 1, target, summary: { ...countPages(result), elements, handlers }, pages, templates }, null, 2)}\n`
}

/** Adds the results to a project's report, or gives them a page of their own if it has none. Returns the page's path. */
export function writeReport(project: string, result: Verification, words: Wording): string {
  const id = result.target === 'h5' ? 'verify-web' : 'verify'
  const title = words.say(result.target === 'h5' ? 'titleWeb' : 'title')
  const html = sectionHtml(result, words)
  writeWhole(join(project, REPORT_FOLDER, `${id}.json`), toJson(result))
  const report = setReportSection(project, { id, title, html })
  if (report) return report
  const page = join(project, REPORT_FOLDER, `${id}.html`)
  writeWhole(page, `<!doctype html>\n<meta charset="utf-8">\n<title>${title}</title>\n<h1>${title}</h1>\n${html}\n`)
  return page
}
