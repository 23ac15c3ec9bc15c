const { Markup } = require('../../dist/src/verify/program/markup')
const { Program } = require('../../dist/src/verify/program/program')
const { Sampler } = require('../../dist/src/verify/samples')
const { writeApp } = require('../support/behaviour')

const samples = (wxml, own = {}, files = {}) =>
  new Sampler(new Markup(new Program(writeApp({ 'index.wxml': wxml, ...files })))).samples('index', own)

test('each branch of a chain gets a set of data', () => {
  const wxml = `<a wx:if="{{state === 'paid'}}"/><b wx:elif="{{state == 3 && !user.banned}}"/><c wx:else/>`
  const [paid, three, other] = samples(wxml)
  expect([paid.state, three]).toEqual(['paid', { state: 3, user: { banned: false } }])
  expect(['paid', 3]).not.toContain(other.state)
})

test('a later branch is reached when the earlier ones can fail in several ways', () => {
  const wxml = `<a wx:if="{{points > 0 && price > 0}}"/><b wx:elif="{{points > 0}}"/>`
  const [, later] = samples(wxml)
  expect([later.points > 0, later.price > 0]).toEqual([true, false])
})

test('the branches inside a list get a row each, with values to show', () => {
  const wxml = `<view wx:for="{{goods}}"><image wx:if="{{item.kind === 'photo'}}" src="{{item.pic}}"/><text wx:else>{{item.name}} {{item.price * 2}}</text></view>`
  expect(samples(wxml)).toEqual([
    {
      goods: [
        { kind: 'photo', pic: 'https://sample.invalid/pic-1.png' },
        { kind: expect.anything(), name: 'name 2', price: 3 },
      ],
    },
  ])
})

test('an id gets a value, since handlers read it as they read a dataset', () => {
  const [{ rows }] = samples('<view wx:for="{{rows}}" id="{{item.id}}" bindtap="open"/>')
  expect(rows[0]).toEqual({ id: 2 })
})

test('a list is empty in one set and full in another', () => {
  const wxml = `<view wx:if="{{list.length <= 0}}">none</view><view wx:for="{{list}}">{{item}}</view>`
  expect(samples(wxml, { list: ['own'] })).toEqual([{ list: [] }, { list: ['own', 'list 2'] }])
})

test("keeps the page's own values where they will do", () => {
  const own = { user: { name: 'Li', age: 30 }, open: false }
  expect(samples('<view hidden="{{!open}}">{{user.name}} {{user.city}}</view>', own)).toEqual([
    { open: true, user: { name: 'Li', age: 30, city: 'city 1' } },
  ])
})

test('follows data into templates, includes and components', () => {
  const files = {
    'index.json': { usingComponents: { card: './card' } },
    'card.wxml': '<view wx:if="{{cardInfo.vip}}"/>',
    'parts.wxml': '<template name="row"><view wx:if="{{size > 10}}"/></template>',
    'foot.wxml': '<view wx:if="{{done}}"/>',
  }
  const wxml =
    '<import src="parts.wxml"/><template is="row" data="{{...box}}"/><card card-info="{{member}}"/><include src="foot"/>'
  expect(samples(wxml, {}, files)).toEqual([{ box: { size: 11 }, member: { vip: true }, done: true }])
})

test('ends on a template that calls itself and has a branch that no data can take', () => {
  const branch = (kind) =>
    `<view wx:if="{{node.kind == ${kind}}}"><template wx:for="{{node.children}}" is="tree" data="{{node: item}}"/></view>`
  const wxml = `<template name="tree">${[1, 2, 3, 4].map(branch).join('')}<view wx:if="{{false}}"/></template><template is="tree" data="{{node}}"/>`
  expect(samples(wxml).length).toBeGreaterThan(0)
})
