import fs from 'node:fs'
import { Refusal } from '../report/refusal'

/** Reads one of taroize's own JSON files, as forgiving of byte order marks, comments and commas as of an app's. */
export function readJsonFile(file: string, code: 'bad-config' | 'bad-baseline'): unknown {
  const JSON5 = require('json5') as typeof import('json5')
  try {
    const bytes = fs.readFileSync(file)
    return JSON5.parse(bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8'))
  } catch (error) {
    throw new Refusal(code, { file, reason: (error as Error).message.replace(/^JSON5: /, '') })
  }
}
