import { Component } from 'react'
import { View } from '@tarojs/components'
import { each, withWeapp } from '@/weapp'
import TreeNode from './tree-node'

const options = { properties: { nodes: Array } }

@withWeapp(options, { type: 'component', path: 'pages/generics/tree-branch' })
export default class TreeBranch extends Component {
  render() {
    const { nodes } = this.data
    return (
      <View>
        (
        {each(nodes, (item) => (
          <TreeNode key={item?.name} node={item} />
        ))}
        )
      </View>
    )
  }
}
