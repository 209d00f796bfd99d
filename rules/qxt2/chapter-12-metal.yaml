# Clause 12.2: metal on the facade, and flagpoles.
format: 1

define:
  - name: reaches_own_earth
    of: parts
    label: {zh: 与所在建筑物的接地体连通, en: connected to an electrode of its building}
    value: connected(this, building.own_electrodes)

rules:
  - id: qxt2-12.2-facade-metal
    clause: "12.2"
    level: shall
    title: {zh: 外立面金属体与接地系统连接, en: Metal on the facade bonded to the building's earth}
    requirement:
      zh: "建筑物外立面的金属体应与该建筑物的接地系统连接"
      en: "Metal on a facade shall be bonded to its building's earth"
    breach:
      zh: "{name}未与所在建筑物的接地系统连通"
      en: "{name} has no path to its building's earth"
    for: "parts(kind: facade_metal, may_be_metal: true)"
    empty: not_applicable
    require: reaches_own_earth
    fix: {zh: 将其就近连接到所在建筑物的接地系统, en: Bond it to the nearest point of its building's earthing system}
    examples:
      - {expect: pass}
      - {remove: [b-ladder], expect: fail}
      - {set: {b-ladder.to: t-office}, expect: fail}
      - {unset: [bonds], expect: unknown}
      - {remove: [ladder], expect: not_applicable}
      - {set: {b-ladder.to: tower}, expect: pass}
      - {remove: [b-ladder], set: {ladder.material: glass}, expect: not_applicable}

  - id: qxt2-12.2-flagpole
    clause: "12.2"
    level: shall
    title: {zh: 金属旗杆接地, en: Metal flagpole earthed}
    requirement:
      zh: "金属旗杆应接地"
      en: "A metal flagpole shall be earthed"
    breach:
      zh: "{name}未与接地体连通"
      en: "{name} has no path to an earth electrode"
    for: "parts(kind: flagpole, may_be_metal: true)"
    empty: not_applicable
    require: reaches_earth
    fix: {zh: 将旗杆连接到接地体, en: Bond the flagpole to an electrode}
    examples:
      - {expect: pass}
      - {remove: [b-flagpole], expect: fail}
      - {unset: [bonds], expect: unknown}
      - {remove: [b-flagpole], set: {flagpole.material: stainless_steel}, expect: fail}
      - {remove: [b-flagpole], set: {flagpole.material: wood}, expect: not_applicable}
      - {remove: [b-flagpole], set: {flagpole.material: plastic}, expect: not_applicable}
      - {remove: [b-flagpole], set: {flagpole.material: frp}, expect: not_applicable}
      - {add: {electrodes: [{id: own, building: none}]}, set: {b-flagpole.to: own}, expect: pass}
