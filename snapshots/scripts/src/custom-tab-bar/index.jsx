import { Component } from 'react'
import { bind, each, str, withWeapp, wx } from '@/weapp'
import Tab from './tab'
import styles from './index.module.css'

const options = {
  data: { selected: -1, tabs: ['home', 'account'] },
  methods: {
    open({ currentTarget }) {
      const { tab } = currentTarget.dataset
      wx.switchTab({ url: `/pages/${tab}/${tab}` })
    },
  },
}

@withWeapp(options, { type: 'component', path: 'custom-tab-bar/index', styles })
export default class CustomTabBar extends Component {
  render() {
    const { tabs, selected } = this.data
    return each(tabs, (item, index) => (
      <Tab
        key={item}
        customClass={index === selected ? 'current' : ''}
        data-tab={item}
        onTap={bind('open')}
      >
        {str(item)}-tab
      </Tab>
    ))
  }
}
