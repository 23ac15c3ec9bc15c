// The least that any converter must do: read and parse the files in a JSON list, and nothing else.
const fs = require('node:fs')
const path = require('node:path')
const babel = require('@babel/parser')
const htmlparser = require('htmlparser2')
const postcss = require('postcss')

const script = (plugins) => (text) =>
  babel.parse(text, { sourceType: 'unambiguous', allowReturnOutsideFunction: true, errorRecovery: true, plugins })

const PARSERS = {
  '.js': script([]),
  '.wxs': script([]),
  '.ts': script(['typescript']),
  '.json': JSON.parse,
  '.wxml': (text) => htmlparser.parseDocument(text, { xmlMode: true }),
  '.wxss': postcss.parse,
}

for (const file of JSON.parse(fs.readFileSync(process.argv[2], 'utf8'))) {
  const bytes = fs.readFileSync(file)
  try {
    PARSERS[path.extname(file)]?.(bytes.toString())
  } catch {
    // Real apps hold broken files, and finding that out is part of the work.
  }
}
