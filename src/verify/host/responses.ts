import type { RecordedResponse } from '../protocol'

/** The recorded answer with the same method and path, and the most query parameters in common. */
export function findResponse(
  responses: RecordedResponse[],
  method: string,
  url: string,
  data?: unknown,
): RecordedResponse | undefined {
  const parse = (address: string) => new URL(address, 'http://any.host')
  const asked = parse(url)
  if (data && typeof data === 'object') {
    for (const [name, value] of Object.entries(data)) asked.searchParams.set(name, String(value))
  }
  const scored = responses.flatMap((response) => {
    const recorded = parse(response.url)
    const sameHost = recorded.host === 'any.host' || recorded.host === asked.host
    const sameMethod = !response.method || response.method.toUpperCase() === method.toUpperCase()
    if (!sameHost || !sameMethod || recorded.pathname !== asked.pathname) return []
    const points = [...recorded.searchParams].map(([name, value]) => (asked.searchParams.get(name) === value ? 1 : -1))
    return [{ response, score: points.reduce((sum: number, point) => sum + point, 0) }]
  })
  return scored.sort((a, b) => b.score - a.score)[0]?.response
}
