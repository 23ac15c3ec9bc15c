import type { ImageAnswer, Manifest, ModuleAnswer, Unit } from '../protocol'

interface Answers {
  manifest: Manifest
  units: Unit[] | null
  module: ModuleAnswer
  image: ImageAnswer
}

const answers = new Map<string, unknown>()

/** Asks Node for a piece of the program. It blocks, because `require` does. */
export function ask<K extends keyof Answers>(what: K, from = '', request = ''): Answers[K] {
  const url = `/${what}?${new URLSearchParams({ from, request })}`
  if (!answers.has(url)) {
    const xhr = new XMLHttpRequest()
    xhr.open('GET', url, false)
    xhr.send()
    if (xhr.status !== 200) throw new Error(xhr.responseText || `Could not load ${request.slice(0, 80)}`)
    answers.set(url, JSON.parse(xhr.responseText))
  }
  return answers.get(url) as Answers[K]
}
