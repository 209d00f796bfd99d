format: 1
things:
  - {is: rods, blocks: ["JSG*"], set: {base: 30 m, purpose: radar}}
  - {is: buildings, layers: [A-ROOF-OTLN]}
  - {is: ignored, layers: ["*旧方案*"]}
attributes:
  rods: {id: [NO], top: [BG]}
