Component({ properties: { online: String } })
