/** In the output folder. Every run writes it anew, and neither --check nor the search for edits looks at it. */
export const REPORT_FOLDER = 'taroize-report'
