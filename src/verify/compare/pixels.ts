import pixelmatch from 'pixelmatch'
import { PNG } from 'pngjs'

/** PNG files. */
export interface Screenshots {
  original: Buffer
  converted: Buffer
  difference: Buffer
}

export interface PixelDifference {
  count: number
  first?: { x: number; y: number }
  /** Encoding costs more than comparing, so it waits until someone asks. */
  screenshots(): Screenshots
}

export function comparePixels(original: Buffer, converted: Buffer): PixelDifference {
  const [a, b] = [original, converted].map((bytes) => PNG.sync.read(bytes))
  const { width, height } = a
  const marks = new PNG({ width, height })
  const count = pixelmatch(a.data, b.data, marks.data, width, height, { threshold: 0.05, diffColor: [255, 0, 0] })
  let at = 0
  if (count) while (marks.data.readUInt32BE(at * 4) !== 0xff0000ff) at++
  return {
    count,
    first: count ? { x: at % width, y: Math.floor(at / width) } : undefined,
    screenshots: () => ({ original, converted, difference: PNG.sync.write(marks, { filterType: 0 }) }),
  }
}
