import { Button, Form, Input, Switch, View } from '@tarojs/components'
import { Control, lastSet, useData } from '@/weapp'

const initialData = { draft: '', isIced: false, note: 'plain', code: '', cups: 1, renders: 0, sent: '', computed: '' }

export default function ControlsPage() {
  const [data, setData, view] = useData(initialData)

  function redraw() {
    setData({ renders: data.renders + 1 })
  }

  function clear() {
    setData({ draft: '', isIced: false, cups: 0 })
  }

  function send(event) {
    const { draft, iced, note, fixed, code, large, kept } = event.detail.value
    setData({ sent: [draft, iced, note, fixed].join('/'), computed: [code, large, kept].join('/') })
  }

  return (
    <>
      <Form onSubmit={send}>
        <Control>
          <Input name="draft" value={view.draft} value-from={lastSet(data, 'draft')} />
        </Control>
        <Control>
          <Switch name="iced" checked={view.isIced} checked-from={lastSet(data, 'isIced')} />
        </Control>
        <Input
          id="note"
          name="note"
          value={view.note}
          onInput={(event) => setData({ note: event.detail.value })}
        />
        <Input id="fixed" name="fixed" defaultValue="first" />
        <Control>
          <Input
            id="code"
            name="code"
            value={view.code || view.draft}
            value-from={lastSet(data, 'draft')}
          />
        </Control>
        <Control>
          <Switch
            id="large"
            name="large"
            checked={view.cups > 1}
            checked-from={lastSet(data, 'cups')}
          />
        </Control>
        <Control>
          <Input
            id="kept"
            name="kept"
            value={view.note ? '' : view.draft}
            value-from={lastSet(data, 'note', view.note ? '' : 'draft')}
          />
        </Control>
        <Button formType="submit">Send</Button>
      </Form>
      <View onClick={redraw}>Redraw</View>
      <View onClick={clear}>Clear</View>
      <View>
        drawn {view.renders} with {view.note}, sent {view.sent}.
      </View>
      <View>computed {view.computed}.</View>
    </>
  )
}
