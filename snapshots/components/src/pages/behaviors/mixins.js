const { Behavior } = require('@/weapp')
const note = require('../../utils/note')

const base = Behavior({
  data: { from: 'base', settings: { base: 1, shared: 'base' } },
  created: () => note('base'),
  observers: { from: () => note('base observes') },
})

const layer = (name) =>
  Behavior({
    behaviors: [base],
    properties: { size: { type: String, value: name } },
    data: { from: name, list: [name], settings: { [name]: 1, shared: name } },
    created: () => note(name),
    observers: { from: () => note(name, 'observes') },
    methods: { who: () => name, [`only_${name}`]: () => name },
  })

/** Gives whatever uses it a `constants` section. */
const constants = Behavior({
  definitionFilter(options) {
    options.data = { ...options.data, ...options.constants }
  },
})

const titled = Behavior({
  data: { title: 'Untitled' },
  methods: {
    onShareAppMessage() {
      return { title: this.data.title }
    },
    retitle() {
      this.setData({ title: 'Titled' })
    },
  },
})

module.exports = { base, first: layer('first'), second: layer('second'), constants, titled }
