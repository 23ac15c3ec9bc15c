/** Set TAROIZE_SEED to try other cases, or to repeat a failure. */
const SEED = Number(process.env.TAROIZE_SEED ?? 1)

/** A small seeded source of choices (mulberry32). */
function seeded(seed) {
  let state = seed
  const below = (limit) => {
    state = (state + 0x6d2b79f5) | 0
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state)
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * limit)
  }
  const pick = (items) => items[below(items.length)]
  return {
    below,
    pick,
    either: (...makers) => pick(makers)(),
    maybe: (text, odds = 3) => (below(odds) ? '' : text),
    times: (count, make) => Array.from({ length: count }, (_, index) => make(index)),
  }
}

module.exports = { SEED, seeded }
