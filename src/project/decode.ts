/** Text as WeChat reads it, whatever the editor saved: no byte-order mark, and `\n` for every line break. */
export function decode(bytes: Buffer): string {
  return decodeBytes(bytes)
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
}

function decodeBytes(bytes: Buffer): string {
  const legacy = (encoding: string): string =>
    (require('iconv-lite') as typeof import('iconv-lite')).decode(bytes, encoding)
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes.toString('utf16le')
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return legacy('utf16be')
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return legacy('gb18030')
  }
}
