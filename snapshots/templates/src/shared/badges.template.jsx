import { str } from '@/weapp'

export function renderBadge({ label } = {}) {
  return <>[{str(label)}]</>
}
