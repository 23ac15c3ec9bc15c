export const shades = 3
export const lightest = 'white'
export default 'green'
