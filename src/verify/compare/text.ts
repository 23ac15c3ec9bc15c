import type { Observation, Place } from '../protocol'

export const visibleText = ({ pieces }: Observation): string => pieces.map((piece) => piece.text).join('')

/** Both texts around the first character that differs. */
export function excerpts(original: string, converted: string): { at: number; original: string; converted: string } {
  let at = 0
  while (at < original.length && original[at] === converted[at]) at++
  const around = (text: string) =>
    (at > 30 ? '…' : '') + text.slice(Math.max(0, at - 30), at + 80) + (text.length > at + 80 ? '…' : '')
  return { at, original: around(original), converted: around(converted) }
}

/** The element that shows the character at `offset`, or the last one if the text is shorter. */
export function placeOfCharacter({ pieces }: Observation, offset: number): Place | undefined {
  let end = 0
  return (pieces.find((piece) => (end += piece.text.length) > offset) ?? pieces.at(-1))?.place
}
