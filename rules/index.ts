// Every rule, in the order in which it runs.
import { computedRequire } from './script/computed-require'
import type { ScriptRule } from './script/context'
import { globals } from './script/globals'
import { links } from './script/links'
import { options } from './script/options'
import { requests } from './script/requests'
import { worklets } from './script/worklets'
import { animations } from './style/animations'
import type { StyleRule } from './style/context'
import { imports } from './style/imports'
import { moduleCheck } from './style/module-check'
import { nativeClasses } from './style/native-classes'
import { repairs } from './style/repairs'
import { selectors } from './style/selectors'
import { urls } from './style/urls'
import {
  changeObserver,
  classAndStyle,
  datasetAndMarks,
  directives,
  generics,
  model,
  property,
} from './template/attributes'
import type { AttributeRule, ElementRule } from './template/context'
import { realElement } from './template/elements'
import { events } from './template/events'
import { navigatorLinks } from './template/links'
import { mediaPaths } from './template/media-paths'
import { block, include, slot, templateUse } from './template/virtual-elements'
import { constructorNames, unknownEscapes } from './wxs/dialect'
import { layoutReads } from './wxs/layout-reads'

export const scriptRules: ScriptRule[] = [options, requests, computedRequire, globals, worklets, links]

export const wxsRules: ScriptRule[] = [unknownEscapes, requests, globals, constructorNames, layoutReads]

export const styleRules: StyleRule[] = [imports, repairs, selectors, nativeClasses, animations, urls, moduleCheck]

/** The first that returns JSX takes the element. */
export const elementRules: ElementRule[] = [block, slot, include, templateUse, realElement]

/** The first that returns true takes the attribute. */
export const attributeRules: AttributeRule[] = [
  navigatorLinks,
  directives,
  classAndStyle,
  datasetAndMarks,
  events,
  generics,
  model,
  changeObserver,
  mediaPaths,
  property,
]
