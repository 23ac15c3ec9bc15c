/** Throws outside the current call, so that the error is logged and reaches `App.onError`. */
export function reportError(error: unknown): void {
  setTimeout(() => {
    throw error
  })
}

/** As in a mini program, an error in one callback stops nothing else. What is not a function is skipped. */
export function guard(callback: unknown, self: unknown, args: unknown[] = [], onError = reportError): unknown {
  try {
    return typeof callback === 'function' ? callback.apply(self, args) : undefined
  } catch (error) {
    onError(error)
  }
}

const warned = /* @__PURE__ */ new Set<string>()

export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(message)
  warned.add(message)
}
