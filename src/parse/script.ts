import { parse } from '@babel/parser'
import type { File } from '@babel/types'
import { replaceWords } from './words'

/** Words that WXS leaves free and JavaScript does not. */
const FREE_IN_WXS = /^(class|enum|export|extends|import|super)$/

/** Renames such words at equal length, so that offsets hold. An object's keys keep their spelling. */
export function wxsAsJavaScript(code: string): string {
  return replaceWords(code, (word, offset) => {
    const isKey = (): boolean =>
      /^\s*:/.test(code.slice(offset + word.length)) && /[{,]\s*$/.test(code.slice(0, offset))
    return FREE_IN_WXS.test(word) && !isKey() ? word[0].toUpperCase() + word.slice(1) : word
  })
}

export interface ParsedScript {
  file: File
  /** It is valid as an ES module, which is strict. */
  strict: boolean
  isTypeScript: boolean
}

export function parseScript({ path, text }: { path: string; text: string }): ParsedScript {
  const isWxs = path.endsWith('.wxs')
  const isTypeScript = path.endsWith('.ts')
  const read = (sourceType: 'module' | 'script'): File =>
    parse(isWxs ? wxsAsJavaScript(text) : text, {
      sourceType,
      attachComment: false,
      allowReturnOutsideFunction: sourceType === 'script',
      plugins: isTypeScript
        ? [['typescript', { dts: path.endsWith('.d.ts') }], 'decorators-legacy']
        : ['decorators-legacy'],
    })
  try {
    return { file: read('module'), strict: true, isTypeScript }
  } catch (error) {
    try {
      return { file: read('script'), strict: false, isTypeScript }
    } catch (other) {
      // The reading that got further is the one that the author meant.
      throw (other as { pos: number }).pos > (error as { pos: number }).pos ? other : error
    }
  }
}
