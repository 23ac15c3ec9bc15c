import type { Message } from '../message'

export const templateMessages = {
  'text-of-unknown-kind': {
    severity: 'info',
    en: [
      'This value comes from outside the app, and is taken to be text or a number. React shows nothing for true or false, and no commas between the items of a list.',
      'If it can be a flag or a list that must be shown, wrap it in str() from @/weapp.',
    ],
    zh: [
      '这个值来自应用之外，按文本或数字处理。React 不显示 true 和 false，列表各项之间也没有逗号。',
      '如果它可能是需要显示的布尔值或列表，请用 @/weapp 的 str() 包起来。',
    ],
  },
  'invalid-expression': {
    severity: 'error',
    en: ['"{code}" is not a WXML expression ({reason}), so its value is undefined.', 'Correct the expression.'],
    zh: ['“{code}”不是合法的 WXML 表达式（{reason}），其值按 undefined 处理。', '请修正表达式。'],
  },
  uncallable: {
    severity: 'warning',
    en: [
      'WXML can call only WXS, so {callee}() is undefined, as it is on WeChat.',
      'JSX can make this call. Write it there if its result was meant to show.',
    ],
    zh: [
      'WXML 只能调用 WXS，因此 {callee}() 的值与微信中一样是 undefined。',
      'JSX 可以直接调用。如果本意是显示其结果，请在 JSX 中补上。',
    ],
  },
  'missing-template': {
    severity: 'warning',
    en: [
      'No template named "{name}" is defined or imported in this file, so nothing shows here.',
      'Import the file that defines it, or remove the tag.',
    ],
    zh: ['找不到名为“{name}”的模板，此处不会显示任何内容。', '请 import 定义它的文件，或删除该标签。'],
  },
  'template-data': {
    severity: 'warning',
    en: [
      'This `data` is not a single {{ }}, so the template gets no data, as on WeChat.',
      'Remove the text around the braces.',
    ],
    zh: ['这个 `data` 不是单独的 {{ }}，与微信中一样，模板收不到数据。', '请删除花括号之外的文本。'],
  },
  'include-cycle': {
    severity: 'warning',
    en: ['"{request}" includes itself, and is left out here.', 'Use a recursive template or component.'],
    zh: ['“{request}”循环 include 了自身，此处已略去。', '请改用递归模板或递归组件。'],
  },
  'orphan-branch': {
    severity: 'warning',
    en: [
      'This {name} has no wx:if before it, so its element always shows.',
      'Put it right after a wx:if that has no wx:for; a <block> can hold the loop.',
    ],
    zh: [
      '这个 {name} 前面没有对应的 wx:if，元素会始终显示。',
      '请把它紧跟在不带 wx:for 的 wx:if 之后；循环可以放进 <block>。',
    ],
  },
  'constant-condition': {
    severity: 'info',
    en: [
      'The condition "{value}" is a string, so it is always true, as on WeChat.',
      'If data was meant, write it as one {{ }} with nothing around it.',
    ],
    zh: ['条件“{value}”是字符串，与微信中一样恒为真。', '如果本意是读取数据，请写成单独的 {{ }}，前后不要有其他字符。'],
  },
  'unknown-tag': {
    severity: 'info',
    en: [
      '<{tag}> is not in usingComponents and Taro has no such component. The tag is passed on as it is.',
      'If it is a custom component, add it to usingComponents.',
    ],
    zh: [
      '<{tag}> 未在 usingComponents 中声明，Taro 也没有该组件，标签按原样输出。',
      '如果它是自定义组件，请加入 usingComponents。',
    ],
  },
  'ignored-attribute': {
    severity: 'info',
    en: ['"{name}" means nothing on <{tag}>, and is left out.', 'Nothing, unless it is a misspelling.'],
    zh: ['“{name}”在 <{tag}> 上没有作用，已略去。', '如果不是拼写错误，无需处理。'],
  },
  'empty-catch': {
    severity: 'info',
    en: [
      '{name}="" stops no event on WeChat, since an empty name binds nothing, and is left out.',
      'If it should stop the event, give it a method that does nothing.',
    ],
    zh: [
      '{name}="" 在微信中不会阻止事件，因为空名称不绑定任何处理函数，已略去。',
      '如果需要阻止事件，请为它指定一个空方法。',
    ],
  },
  'component-left-out': {
    severity: 'info',
    en: [
      '<{tag}> shows only its children, because "{request}" was not found.',
      'See the missing-component error for it.',
    ],
    zh: ['由于找不到“{request}”，<{tag}> 只显示其子节点。', '请查看对应的 missing-component 错误。'],
  },
  'generic-left-out': {
    severity: 'warning',
    en: [
      '{name} is left out: it works only when this component and the one that it names are both converted.',
      'Declare the component in usingComponents, and keep neither or both of them native.',
    ],
    zh: [
      '{name} 已略去：只有当前组件和它指定的组件都被转换时，它才能生效。',
      '请在 usingComponents 中声明该组件，并让两者同为原生或同被转换。',
    ],
  },
  'one-way-model': {
    severity: 'warning',
    en: [
      '{name} passes its value in, but changes are not written back.',
      'Bind a plain data path, with a different wx:for-index in each loop, or handle the change event.',
    ],
    zh: [
      '{name} 只传入值，变更不会写回。',
      '请绑定简单的数据路径（每层循环使用不同的 wx:for-index），或自行处理变更事件。',
    ],
  },
  'slot-value': {
    severity: 'warning',
    en: [
      'Slot values and template variables such as "{name}" are not supported.',
      'Pass the value through a property or an event, or keep the component native.',
    ],
    zh: ['不支持“{name}”这类 slot 传值或模板变量。', '请通过属性或事件传值，或保留原生组件。'],
  },
  'long-tap': {
    severity: 'warning',
    en: [
      'longtap becomes longpress, so a tap event no longer follows a long press.',
      'Remove any code that waits for that tap, or that skips it.',
    ],
    zh: ['longtap 已改为 longpress，其后不会再触发 tap。', '请删除等待或跳过这次 tap 的代码。'],
  },
  'event-twins': {
    severity: 'warning',
    en: [
      'Taro takes "{event}" and "{other}" on the native <{tag}> for one event, so a handler of either hears both.',
      'Check `event.type` in the handler, or rename one of the events.',
    ],
    zh: [
      '在原生组件 <{tag}> 上，Taro 把“{event}”和“{other}”视为同一个事件，任一处理函数都会收到两者。',
      '请在处理函数中检查 `event.type`，或给其中一个事件改名。',
    ],
  },
  'wxs-handler': {
    severity: 'info',
    en: [
      'WXS event handlers now run in the logic layer, so a drag costs a round trip for each frame.',
      'Try the gesture on a slow phone. If it lags, keep the component native with --keep-native.',
    ],
    zh: [
      'WXS 事件处理函数现在运行在逻辑层，拖动时每一帧都要往返通信一次。',
      '请在低端手机上试一下该手势；如有卡顿，请用 --keep-native 保留该原生组件。',
    ],
  },
  'xr-frame': {
    severity: 'error',
    en: [
      'xr-frame runs only in a native component, so this scene does not show.',
      'Keep the component that holds the scene native, with --keep-native.',
    ],
    zh: ['xr-frame 只能在原生组件中运行，因此该场景不会显示。', '请用 --keep-native 让包含该场景的组件保持原生。'],
  },
  'template-chain-end': {
    severity: 'info',
    en: [
      'A chain of numbered templates ends here. There is no "{name}", so deeper content does not show, as in the original.',
      'Nothing, unless the content nests that deep. Then have the last template call the first: templates may now recurse.',
    ],
    zh: [
      '按序号逐层调用的模板到此为止。不存在“{name}”，因此与原项目一样，更深层的内容不会显示。',
      '如果内容不会嵌套这么深，无需处理；否则可让最后一个模板调用第一个，转换后的模板支持递归。',
    ],
  },
} satisfies Record<string, Message>
