// The same list as a Taro developer would write it.
import { Button, Image, Text, View } from '@tarojs/components'
import { useState } from 'react'
import styles from './list.module.css'
import { firstRows, nextRows } from './rows'

export default function List() {
  const [rows, setRows] = useState(firstRows)
  const toggle = (index) => setRows(rows.map((row, at) => (at === index ? { ...row, done: !row.done } : row)))
  return (
    <View className={styles.list}>
      {rows.map((row, index) => (
        <View key={row.id} className={`${styles.row} ${row.done ? styles.done : ''}`} onClick={() => toggle(index)}>
          <Image className={styles.picture} src={row.picture} />
          <Text className={styles.name}>{row.name}</Text>
          <Text className={styles.price}>{`¥${row.price}`}</Text>
        </View>
      ))}
      <Button onClick={() => setRows(rows.concat(nextRows(rows)))}>More</Button>
    </View>
  )
}
