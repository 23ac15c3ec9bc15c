export const [OPENING, DIVIDER, CLOSING] = ['<<<<<<< yours', '=======', '>>>>>>> taroize']

export const hasMarkers = (text: string): boolean =>
  text.split('\n').some((line) => [OPENING, CLOSING].includes(line.trim()))
