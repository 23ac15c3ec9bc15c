import { Input, Radio, RadioGroup } from '@tarojs/components'
import { Control, lastSet, useData } from '@/weapp'

const initialData = { followed: '', free: '', bound: '', fallback: 'two', names: ['tea', 'milk'], chosen: 0 }

export default function IndexPage() {
  const [data, setData, view] = useData(initialData)

  function choose(event) {
    setData({ chosen: event.detail.value })
  }

  function follow(event) {
    setData({ followed: event.detail.value })
  }

  function clear() {
    setData({ free: '' })
  }

  return (
    <>
      <Input value={view.followed} onInput={follow} />
      <Control>
        <Input value={view.free} onConfirm={clear} value-from={lastSet(data, 'free')} />
      </Control>
      <Input value={view.bound} onInput={(event) => setData({ bound: event.detail.value })} />
      <Input defaultValue="fixed" />
      <Control>
        <Input value={view.free || view.fallback} value-from={lastSet(data, 'free')} />
      </Control>
      <Control>
        <Input value={`${view.fallback} cups`} value-from={0} />
      </Control>
      <Control>
        <Input value={view.names[view.chosen]} value-from={lastSet(data, 'chosen')} />
      </Control>
      <RadioGroup onChange={choose}>
        <Radio value="0" checked={view.chosen == 0} />
        <Control>
          <Radio value="1" checked={view.chosen === 1} checked-from={lastSet(data, 'chosen')} />
        </Control>
      </RadioGroup>
      <Control>
        <Input
          value={view.chosen ? view.free : 'none'}
          value-from={lastSet(data, 'chosen', view.chosen ? 'free' : '')}
        />
      </Control>
    </>
  )
}
