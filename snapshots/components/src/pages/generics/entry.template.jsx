import { Slot, Using } from '@/weapp'

export function renderEntry({ text } = {}) {
  return (
    <>
      <Using generic-tag="mark" text={text} />
      <Slot />
    </>
  )
}
