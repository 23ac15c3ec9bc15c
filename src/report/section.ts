import fs from 'node:fs'
import path from 'node:path'
import { writeWhole } from '../write/disk'
import { REPORT_FOLDER } from './folder'

export const SECTIONS_END = '<!-- end of sections -->'

export interface ReportSection {
  /** Letters and dashes. The section's anchor, and what a later call replaces. */
  id: string
  title: string
  /** Markup, in which the caller has escaped all text. Tables and the classes clean, review and broken are styled. */
  html: string
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`)
}

/**
 * Adds a section to the HTML report of a converted project, or replaces the one with the same id. The next conversion
 * drops it, as it then describes older code. Returns the report's path, or nothing when the project has no report.
 */
export function setReportSection(projectDir: string, { id, title, html }: ReportSection): string | undefined {
  const file = path.join(projectDir, REPORT_FOLDER, 'index.html')
  const page = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : ''
  if (!page.includes(SECTIONS_END)) return undefined

  const [open, close] = [`<!-- section ${id} -->\n`, `<!-- end of section ${id} -->\n`]
  const section = `${open}<section id="${id}">\n<h2>${escapeHtml(title)}</h2>\n${html}\n</section>\n${close}`
  const end = page.lastIndexOf(SECTIONS_END)
  const [from, to] = page.includes(open) ? [page.indexOf(open), page.lastIndexOf(close) + close.length] : [end, end]
  writeWhole(file, page.slice(0, from) + section + page.slice(to))
  return file
}
