export interface Line {
  name: string
  cents: number
}
