import { answer, asyncApi, Emitter } from '../../adapter/callbacks'
import type { Bag, Callback } from '../../core/types'

/** The functions on `wx` itself are for one socket: the first that is still open. */
const shared = new Emitter()
let first: Bag | undefined

export function connectSocket(options: Bag = {}): Bag {
  const events = new Emitter()
  let socket: WebSocket | undefined
  const task: Bag = {
    ...events.methods('Open', 'Message', 'Error', 'Close'),
    CONNECTING: 0,
    OPEN: 1,
    CLOSING: 2,
    CLOSED: 3,
    send: asyncApi('sendSocketMessage', ({ data }) => {
      if (task.readyState !== task.OPEN) throw new Error('WebSocket is not connected')
      socket!.send(data)
    }),
    close: asyncApi('closeSocket', ({ code = 1000, reason }) => socket?.close(code, reason)),
  }
  Object.defineProperty(task, 'readyState', { get: () => socket?.readyState ?? task.CLOSED })
  const emit = (event: string, detail: Bag): void => {
    events.emit(event, detail)
    if (task === first) shared.emit(event, detail)
  }
  void answer('connectSocket', options, () => {
    socket = new WebSocket(options.url, options.protocols)
    if (!first || first.readyState >= task.CLOSING) first = task
    socket.binaryType = 'arraybuffer'
    socket.onopen = () => emit('Open', { header: {} })
    socket.onmessage = ({ data }) => emit('Message', { data })
    socket.onerror = () => emit('Error', { errMsg: 'connectSocket:fail' })
    socket.onclose = ({ code, reason }) => emit('Close', { code, reason })
  })
  return task
}

const onFirst = (name: string, method: string) => (options?: Bag) =>
  first ? first[method](options) : answer(name, options, () => Promise.reject('WebSocket is not connected'))

/** Each takes one listener, which replaces the last. */
const listenerFor = (event: string) => (listener: Callback) => {
  shared.off(event)
  shared.on(event, listener)
}

export const sendSocketMessage = onFirst('sendSocketMessage', 'send')
export const closeSocket = onFirst('closeSocket', 'close')
export const onSocketOpen = listenerFor('Open')
export const onSocketMessage = listenerFor('Message')
export const onSocketError = listenerFor('Error')
export const onSocketClose = listenerFor('Close')
