import postcss, { type CssSyntaxError } from 'postcss'
import type { StyleRule } from './context'
import { commentOut } from './repairs'

/** Only such syntax can make CSS Modules refuse a sheet that is valid CSS. */
const RISKY = /:global\(|:local\b|:import\b|:export\b|\\/

/** Compiles the rules that might not be valid in a CSS Module, so that the converter finds out and not the build. */
export const moduleCheck: StyleRule = async ({ root, scoped, report }) => {
  if (!scoped) return
  const risky: postcss.Rule[] = []
  root.walkRules((rule) => void (RISKY.test(rule.selector.replace(/:global\([#.][\w-]+\)/g, '')) && risky.push(rule)))
  if (!risky.length) return
  const modules = require('postcss-modules') as (options: object) => postcss.Plugin
  for (const rule of risky) {
    try {
      await postcss([modules({ getJSON: () => {} })]).process(`${rule.selector} {}`, { from: 'sheet.css', map: false })
    } catch (error) {
      commentOut(
        rule,
        report('invalid-selector', rule, { selector: `${rule.selector}: ${(error as CssSyntaxError).reason}` }),
      )
    }
  }
}
