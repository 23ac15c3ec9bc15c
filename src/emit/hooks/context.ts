import type * as t from '@babel/types'
import type { Kind } from '../../../rules/hooks/kinds'
import type { Plan } from '../../../rules/hooks/types'
import type { Body, Element } from '../../ir/nodes'
import type { DataPath, LoopVariable, Source } from '../../ir/values'
import type { Sheet } from '../../project/sheets'
import type { WxsModule } from '../../project/templates'
import type { Conversion } from '../conversion'
import type { ModuleBuilder } from '../module-builder'

/** The module that JSX is being written into. Each method declares what it names at first use. */
export interface Destination {
  module: ModuleBuilder
  plan: Plan
  conversion: Conversion
  isTypeScript: boolean
  wxs(module: WxsModule): string
  sheet(sheet: Sheet): string
  /** The function that finds class names from data. */
  classLookup(): string
  /** The component for a template or an included file. */
  template(body: Body): string
}

/** What the JSX of one function can name. */
export interface Frame extends Destination {
  body: Body
  data(name: string): t.Expression
  kindOfData(name: string): Kind
  /** Undefined for a method that the script lacks. */
  method(name: string): string | undefined
  /** The call that sets a path. */
  set(path: DataPath, value: t.Expression, at: Scope): t.Expression
  lastSet(sources: Source[], at: Scope): t.Expression
  slot(name: string): string
  externalClass(name: string): string | undefined
  /** A key that no other branch in the function has. */
  branchKey(hint: string): string
}

/** A place in that JSX. */
export interface Scope {
  frame: Frame
  items: Map<LoopVariable, Kind>
  /** The paths that a condition around it has shown to be there. */
  present: Set<string>
  above: Element[]
}
