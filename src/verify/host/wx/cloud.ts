// `wx.cloud` with no server behind it. A call that would reach one is logged and fails, as a request does.
import { describeArguments, logCall } from '../log'
import type { Loose } from '../loose'
import { inert } from './contexts'

type Failing = (name: string) => (options: Loose) => unknown

const APIS = ['callFunction', 'callContainer', 'uploadFile', 'downloadFile', 'getTempFileURL', 'deleteFile']
const QUERY_STEPS = ['doc', 'where', 'orderBy', 'limit', 'skip', 'field', 'aggregate', 'match', 'sort', 'sample']
const QUERY_ENDS = ['get', 'add', 'update', 'set', 'remove', 'count', 'end']

const methods = (names: string[], make: (name: string) => unknown): object =>
  Object.fromEntries(names.map((name) => [name, make(name)]))

export function createCloud(failing: Failing): object {
  const calls = (owner: string, names: string[]): object =>
    methods(names, (name) => (options: Loose) => {
      logCall(`${owner}.${name}(${describeArguments(options ? [options] : [])})`)
      return failing(name)(options)
    })
  const query = (text: string): object =>
    inert({ ...methods(QUERY_STEPS, (step) => () => query(`${text}.${step}`)), ...calls(text, QUERY_ENDS) })
  const database = (): object =>
    inert({ command: inert(), collection: (name: unknown) => query(`cloud.collection(${String(name)})`) })
  return inert({ ...calls('cloud', APIS), database })
}
