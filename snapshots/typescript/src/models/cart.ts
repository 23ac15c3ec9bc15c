import { Line } from './types'

export { Line } from './types'

export enum Size {
  Small = 1,
  Large,
}

export const enum Tax {
  None = 0,
}

export namespace Limits {
  export const lines = 9
}

function counted(_target: unknown, _name: string, descriptor: PropertyDescriptor): void {
  const method = descriptor.value
  descriptor.value = function (this: Cart, ...args: unknown[]) {
    this.calls++
    return method.apply(this, args)
  }
}

class Counter {
  calls: unknown = 0
  owner: unknown = 'Li'
}

export class Cart extends Counter {
  // These only narrow the types.
  calls!: number
  declare owner: string

  constructor(private readonly lines: Line[] = []) {
    super()
  }

  @counted
  add(line: Line): void {
    this.lines.push(line)
  }

  get total(): number {
    return this.lines.reduce((sum, { cents }) => sum + cents, Tax.None as number)
  }
}
