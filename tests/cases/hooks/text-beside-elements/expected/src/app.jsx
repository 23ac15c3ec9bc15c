import { launchApp, useAppLifecycle } from '@/weapp'

launchApp({})

export default function MiniProgram({ children }) {
  useAppLifecycle()
  return children
}
