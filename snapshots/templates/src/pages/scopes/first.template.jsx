export function renderTwiceImported() {
  return <>first</>
}

export function renderOwn() {
  return <>imported</>
}
