import { classNames, scopedNames } from '../core/classes'
import { hooks } from '../core/hooks'
import type { Scope } from '../core/scope'
import { scopesWithin } from '../core/tree'
import type { Bag, Sheet } from '../core/types'
import { camelCase } from '../core/values'

function isolationOf({ settings, definition: { options }, host, nativePage }: Scope): string {
  const stated = settings.styleIsolation ?? options.styleIsolation
  if (stated) return stated
  if (!host && nativePage) return 'shared'
  return (settings.addGlobalClass ?? options.addGlobalClass) ? 'apply-shared' : 'isolated'
}

/** The sheets that reach every part of the page that is not isolated. */
function sharedSheets(page: Scope): Sheet[] {
  return (page.state.sharedSheets ??= /^(page-)?shared$/.test(isolationOf(page)) ? [...page.sheets] : [])
}

/** Adds a `shared` component's sheets to its page. What is on the page already must then look its classes up again. */
export function isolate(scope: Scope): void {
  const shared = sharedSheets(scope.page)
  const added = /^(page-)?shared$/.test(isolationOf(scope))
    ? scope.sheets.filter((sheet) => !shared.includes(sheet))
    : []
  if (!added.length) return
  shared.push(...added)
  void Promise.resolve().then(() => {
    for (const affected of scopesWithin(scope.page)) {
      affected.restyled = true
      affected.update('sync')
    }
  })
}

const externalProp = (name: string): string => (name === 'class' ? 'className' : camelCase(name))

function externalValue(props: Bag, name: string): unknown {
  return name !== 'class' && externalProp(name) === 'className' ? props['prop-className'] : props[externalProp(name)]
}

export function classesChanged({ host, definition }: Scope, previous: Bag): boolean {
  const differs = (name: string): boolean =>
    String(externalValue(previous, name)) !== String(externalValue(host!.props, name))
  return host!.owner.restyled || definition.externalClasses.some(differs)
}

/** `:host` rules are rules for the class `__host`. */
export const hostClasses = ({ sheets }: Scope): string => scopedNames(sheets, '__host')

hooks.classNames = (scope, name) => {
  const { host, page, sheets } = scope
  if (scope.definition.externalClasses.includes(name)) {
    return host ? ` ${classNames(host.owner, externalValue(host.props, name))}` : ''
  }
  if (name[0] === '~') return ` ${classNames(page, name.slice(1))}`
  if (name[0] === '^') return ` ${classNames(host?.owner ?? page, name.slice(1))}`

  const isolation = isolationOf(scope)
  const own = scopedNames(sheets, name)
  if (isolation.endsWith('isolated')) {
    // The suffix keeps app.css away, and leaves `[class^=…]` working. A name taken from `styles` has one already.
    return (
      own ||
      (/_[\w-]{5}$/.test(name) && sheets.some((sheet) => Object.values(sheet).includes(name))
        ? ` ${name}`
        : ` ${name}_`)
    )
  }
  const shared = sharedSheets(page).filter((sheet) => !sheets.includes(sheet))
  return ` ${name}${isolationOf(page).startsWith('page-') ? '_' : ''}${own}${scopedNames(shared, name)}`
}
