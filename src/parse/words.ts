export const RESERVED_WORDS = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends finally
  for function if implements import in instanceof interface let new package private protected public return static super
  switch this throw try typeof var void while with yield`.split(/\s+/),
)

export const isIdentifier = (name: string): boolean => /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)

/** Calls `replace` for each word that is not in a string or comment, and is not a property after a dot. */
export function replaceWords(code: string, replace: (word: string, offset: number) => string): string {
  const tokens = /"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\/\/.*|\/\*[^]*?\*\/|\.\.\.|\.\s*[\w$]+|([A-Za-z_$][\w$]*)/g
  return code.replace(tokens, (token, word: string | undefined, offset: number) =>
    word ? replace(word, offset) : token,
  )
}
