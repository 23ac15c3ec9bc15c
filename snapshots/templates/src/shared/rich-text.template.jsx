import { Fragment } from 'react'
import { Text, View } from '@tarojs/components'
import { each, str } from '@/weapp'

export function renderLevel0({ nodes } = {}) {
  return each(nodes, (item, index) => (
    <Fragment key={index}>
      {item?.nodes ? (
        <View className={item?.tag}>({renderLevel1({ nodes: item?.nodes })})</View>
      ) : (
        <Fragment key="else-1">{renderLeaf({ item })}</Fragment>
      )}
    </Fragment>
  ))
}

export function renderLevel1({ nodes } = {}) {
  return each(nodes, (item, index) => (
    <Fragment key={index}>
      {item?.nodes ? (
        <View className={item?.tag}>({renderLevel2({ nodes: item?.nodes })})</View>
      ) : (
        <Fragment key="else-2">{renderLeaf({ item })}</Fragment>
      )}
    </Fragment>
  ))
}

export function renderLevel2({ nodes } = {}) {
  return each(nodes, (item, index) => <Fragment key={index}>{renderLeaf({ item })}</Fragment>)
}

export function renderLeaf({ item } = {}) {
  return <Text>{str(item?.text)}</Text>
}
