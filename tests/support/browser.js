const { findBrowser } = require('../../dist/src/verify/browser')
const { Harness } = require('../../dist/src/verify/harness')

let started

/** The one browser of this test file. It starts on first use. */
const sharedHarness = () => (started ??= Harness.start())

afterAll(async () => {
  await (await started)?.stop()
}, 60_000)

const hasBrowser = Boolean(findBrowser())
if (!hasBrowser) console.warn('No Chrome, Edge or Chromium was found, so the tests that need one are skipped.')

/** `describe`, or `describe.skip` when there is no browser. */
const describeInBrowser = hasBrowser ? describe : describe.skip

module.exports = { describeInBrowser, hasBrowser, sharedHarness }
