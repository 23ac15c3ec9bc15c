import { Component, Page } from '@/weapp'
const note = require('../utils/note')

/** A wrapper, as most teams have one. */
export function createPage({ onLoad, ...options }) {
  return Page({
    ...options,
    onLoad(query) {
      note('tracked', this.route)
      onLoad.call(this, query)
    },
  })
}

/** A class whose members become a component's options. */
export function register(Class) {
  const { constructor, ...methods } = Object.getOwnPropertyDescriptors(Class.prototype)
  Component({ ...new Class(), methods: Object.defineProperties({}, enumerable(methods)) })
}

function enumerable(descriptors) {
  for (const descriptor of Object.values(descriptors)) descriptor.enumerable = true
  return descriptors
}
