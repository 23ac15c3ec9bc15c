import type { Message } from '../report/message'

export const projectMessages = {
  'not-a-mini-program': {
    severity: 'error',
    en: ['{folder} holds no app.json.', 'Give the folder that holds app.json or project.config.json.'],
    zh: ['{folder} 中没有 app.json。', '请指定 app.json 或 project.config.json 所在的目录。'],
  },
} satisfies Record<string, Message>
