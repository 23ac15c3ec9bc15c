export function renderTwiceImported() {
  return <>second</>
}
