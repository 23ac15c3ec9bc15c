import { add } from './maths'

worker.onMessage((numbers: number[]) => worker.postMessage({ sum: numbers.reduce(add, 0) }))
