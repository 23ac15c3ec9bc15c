/** The nodes directly inside a node of a syntax tree. */
module.exports = (node) =>
  Object.values(node)
    .flat()
    .filter((child) => child?.type)
