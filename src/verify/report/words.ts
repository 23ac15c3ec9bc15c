import { inLanguage } from '../../report/labels'
import { fill, type Params } from '../../diagnostics/message'
import type { Language } from '../../types'
import type { Difference } from '../compare/types'
import { percent, type Share } from '../coverage'
import type { PageResult, Verification } from '../index'
import type { Step } from '../protocol'

const words = {
  title: ['Verification on WeChat’s engine', '行为验证（微信组件引擎）'],
  titleWeb: ['Verification of the web build', '行为验证（Web 构建）'],
  building: ['Building {folder} …', '正在构建 {folder}……'],
  report: ['Report: {file}', '报告：{file}'],
  belowMinimum: [
    'Only {actual}% of the elements were shown, and --min-coverage is {minimum}.',
    '只显示了 {actual}% 的元素，--min-coverage 为 {minimum}。',
  ],
  nothingJudged: ['No page could be compared.', '没有任何页面完成比较。'],
  totals: [
    'Pages: {same} the same, {different} different, {partial} partly exercised, {unverified} unverified',
    '页面：{same} 个一致，{different} 个不一致，{partial} 个仅部分验证，{unverified} 个未验证',
  ],
  exercised: ['Exercised: elements {elements}, handlers {handlers}', '已覆盖：元素 {elements}，事件处理 {handlers}'],
  shares: ['elements {elements}, handlers {handlers}', '元素 {elements}，事件处理 {handlers}'],
  same: ['same', '一致'],
  partial: ['partial', '部分验证'],
  different: ['different', '不一致'],
  unverified: ['unverified', '未验证'],
  skipped: ['The original does not run here: {error}', '原小程序在此无法运行：{error}'],
  neverShown: ['None of its elements was shown.', '页面的元素都没有显示。'],
  inconclusive: [
    'Steps not judged because the original threw: {count}. First: {error}',
    '因原小程序抛错而未判定的步骤：{count} 个。首个：{error}',
  ],
  truncated: ['There was more to try than --steps allows.', '可执行的操作多于 --steps 的上限。'],
  takesNoData: [
    'Sets of data cannot reach its state. Give verify the Taro project, or responses in a scenario.',
    '示例数据无法写入页面的状态。请把 Taro 项目目录交给 verify，或在场景文件中提供响应。',
  ],
  error: ['Only the converted page throws', '只有转换后的页面抛错'],
  route: ['Another page is open', '打开的页面不同'],
  text: ['The text differs', '文字不同'],
  calls: ['The wx calls differ', 'wx 调用不同'],
  pixels: ['{pixels} pixels differ', '{pixels} 个像素不同'],
  original: ['Original', '原小程序'],
  converted: ['Converted', '转换后'],
  difference: ['Difference', '差异'],
  nothing: ['(nothing)', '（无）'],
  toRepeat: ['To repeat it', '复现步骤'],
  page: ['Page', '页面'],
  result: ['Result', '结果'],
  notes: ['Notes', '说明'],
  template: ['Template', '模板'],
  packaged: ['Templates of npm packages', 'npm 包中的模板'],
  own: ['Coverage of each template', '各模板的覆盖情况'],
  elements: ['Elements', '元素'],
  handlers: ['Handlers', '事件处理'],
  gaps: ['Not exercised', '未覆盖'],
  condition: ['no data got past {cause}', '没有数据通过 {cause}'],
  'empty-list': ['{cause} had no rows', '{cause} 的列表始终为空'],
  uncalled: ['the template “{cause}” was never shown', '模板“{cause}”从未显示'],
  'not-shown': ['hidden by a style or a component, or never reached', '被样式或组件隐藏，或从未到达'],
  'not-tried': [
    'not tried: the steps ran out, the page had differed, or this is the web build',
    '未尝试：步数用尽、页面已出现差异，或比较的是 Web 构建',
  ],
  hidden: ['hidden when its turn came', '轮到它时已隐藏'],
  covered: ['covered, or of no size', '被遮挡或没有尺寸'],
  'no-gesture': ['no gesture fired this event', '没有操作触发该事件'],
  open: ['Open {url}', '打开 {url}'],
  tap: ['Tap {on}', '点击 {on}'],
  longpress: ['Long-press {on}', '长按 {on}'],
  touchmove: ['Swipe left on {on}', '在 {on} 上向左滑动'],
  input: ['Type “{value}” into {on} and confirm', '在 {on} 中输入“{value}”并确认'],
  change: ['Change {on}', '改变 {on} 的值'],
  submit: ['Submit {on}', '提交 {on}'],
  reset: ['Reset {on}', '重置 {on}'],
  scroll: ['Scroll {on}', '滚动 {on}'],
  thePage: ['the page', '页面'],
  event: ['Fire {name} on {on}', '在 {on} 上触发 {name}'],
  pageHook: ['Fire {name}', '触发 {name}'],
  appHook: ['Fire {name} on the app', '在 App 上触发 {name}'],
  setData: ['Call setData with the sample data', '用示例数据调用 setData'],
  wait: ['Wait', '等待'],
  back: ['Go back', '返回上一页'],
} as const

export const share = (of: Share): string => (of.total ? `${percent(of)}% (${of.exercised}/${of.total})` : '–')

/** The sentences that the terminal and the HTML report have in common. */
export class Wording {
  private readonly texts: Record<keyof typeof words, string>

  constructor(lang: Language) {
    this.texts = inLanguage(words, lang)
  }

  say(word: keyof typeof words, params: Params = {}): string {
    return fill(this.texts[word], params)
  }

  headline({ kind, pixels = 0 }: Difference): string {
    return this.say(kind, { pixels })
  }

  step({ action, label, place }: Step): string {
    const on = label ? `“${label}”${place ? ` (${place})` : ''}` : this.say('thePage')
    return this.say(action.type, {
      on,
      name: 'name' in action ? action.name : '',
      value: 'value' in action ? String(action.value) : '',
    })
  }

  notes({ status, skipped, inconclusive, truncated, takesNoData }: PageResult): string[] {
    return [
      ...(status === 'unverified' ? [skipped ? this.say('skipped', { error: skipped }) : this.say('neverShown')] : []),
      ...(inconclusive.length
        ? [this.say('inconclusive', { count: inconclusive.length, error: inconclusive[0] })]
        : []),
      ...(truncated ? [this.say('truncated')] : []),
      ...(takesNoData ? [this.say('takesNoData')] : []),
    ]
  }

  summary(result: Verification): string[] {
    const shares = { elements: share(result.elements), handlers: share(result.handlers) }
    return [this.say('totals', countPages(result)), this.say('exercised', shares)]
  }
}

export function countPages({ pages }: Verification): Record<PageResult['status'], number> {
  const counts = { same: 0, partial: 0, different: 0, unverified: 0 }
  for (const { status } of pages) counts[status]++
  return counts
}
