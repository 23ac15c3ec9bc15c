import type { ConvertResult, Language } from '../types'
import { renderHtml } from './html'
import { renderJson } from './json'
import { renderMarkdown } from './markdown'
import type { Review } from './review'
import { renderSarif } from './sarif'

/** The contents of the report folder, by file name. They depend on `lang` only when the user chose one. */
export function reportFiles(review: Review, result: ConvertResult, lang?: Language): Record<string, string> {
  return {
    'index.html': renderHtml(review, result, lang),
    'report.json': renderJson(review, lang ?? 'en'),
    'report.sarif': renderSarif(review, result, lang ?? 'en'),
    'summary.md': renderMarkdown(review, lang ?? 'en'),
  }
}
