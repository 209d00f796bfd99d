# Floors that cannot be true. Terminals, shafts and rooms are all checked by their floors.
format: 1

define:
  - name: is_above_top_floor
    of: [rooms, terminals]
    value: floor > building.floors and floor != roof_level

  - name: is_above_top_floor
    of: parts
    value: "any(f in floors: f > building.floors and f != roof_level)"

  - name: placed_too_high
    of: buildings
    label: {zh: 楼层高于建筑物层数的机房和端子, en: rooms and terminals above the top floor}
    value: "[rooms(building: this, is_above_top_floor: true), terminals(building: this, is_above_top_floor: true)]"

  - name: passing_too_high
    of: buildings
    label: {zh: 经过的楼层高于建筑物层数的构件, en: parts that pass a floor above the top one}
    value: "parts(building: this, is_above_top_floor: true)"

  - name: terminals_off_floor
    of: rooms
    label: {zh: 楼层与机房不同的端子, en: terminals on another floor than their room}
    value: "terminals(location: this, is_off_room_floor: true)"

rules:
  - id: qxt2-6.7-no-such-floor
    clause: "6.7"
    title: {zh: 所填楼层高于建筑物的层数, en: A floor is given that the building lacks}
    for: buildings
    doubt_if: exists(placed_too_high) or exists(passing_too_high)
    doubts: [floors, placed_too_high.floor, passing_too_high.floors]
    fix: {zh: 请核对建筑物的层数和所填楼层；屋面请填“屋面”, en: "Check the building's number of floors and the floors given; write “roof” for the roof"}
    examples:
      - {set: {shaft.floors: [1, 5, roof]}, expect: not_applicable}
      - {set: {radar-room.floor: 6}, expect: unknown, findings: {office: none}, doubted: [tower.floors, radar-room.floor]}
      - {set: {t-office.floor: 3}, expect: unknown, findings: {tower: none}, doubted: [office.floors, t-office.floor]}
      - {set: {shaft.floors: [1, 6]}, expect: unknown, findings: {office: none}, doubted: [tower.floors, shaft.floors]}

  - id: qxt2-6.7-terminal-off-floor
    clause: "6.7"
    title: {zh: 端子的楼层与其所在机房的楼层不同, en: A terminal's floor is not that of its room}
    for: rooms
    doubt_if: exists(terminals_off_floor)
    doubts: [terminals_off_floor.floor]
    fix: {zh: 请核对机房和端子的楼层；不在机房内的端子，所在位置请填建筑物, en: "Check both floors; for a terminal outside the room, give the building as its location"}
    examples:
      - {expect: not_applicable}
      - {add: {rooms: [{id: store, building: tower}]}, set: {t-door-1.floor: 1}, expect: unknown, findings: {store: none}, doubted: [t-door-1.floor]}
