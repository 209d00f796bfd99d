# Chapter 4: principles. Of GB 50057, only the class II figures below are checked.
format: 1

parameters:
  sphere_radius:
    value: 45 m
    label: {zh: 滚球半径, en: sphere radius}

rules:
  - id: qxt2-4.1-roof-mesh
    clause: "4.1"
    level: shall
    title: {zh: 屋面接闪网格（第二类防雷建筑物）, en: Roof mesh of a class II building}
    for: buildings
    empty: breach
    require: roof_mesh <= 10×10 m or roof_mesh <= 12×8 m
    fix: {zh: "敷设或加密屋面接闪网，使{required}", en: "Lay or tighten the roof mesh: {required}"}
    examples:
      - {set: {tower.roof_mesh: 10×10 m, office.roof_mesh: 8×12 m}, expect: pass}
      - {set: {tower.roof_mesh: 10.01×10 m}, expect: fail}
      - {set: {tower.roof_mesh: 12.01×8 m}, expect: fail}
      - {set: {tower.roof_mesh: 12×8.01 m}, expect: fail}
      - {set: {tower.roof_mesh: none}, expect: fail}
      - {unset: [tower.roof_mesh], expect: unknown}
      - {remove: [buildings], expect: fail}

  - id: qxt2-4.1-down-conductors
    clause: "4.1"
    level: shall
    title: {zh: 引下线的根数和间距, en: Number and spacing of down conductors}
    for: buildings
    empty: not_applicable
    require:
      - down_conductors >= 2
      - down_conductor_spacing <= 18 m
    fix: {zh: "增设引下线，使{required}", en: "Add down conductors: {required}"}
    examples:
      - {set: {office.down_conductors: 2, office.down_conductor_spacing: 18 m}, expect: pass}
      - {set: {office.down_conductors: 1}, expect: fail}
      - {set: {office.down_conductor_spacing: 18.01 m}, expect: fail}
      - {unset: [office.down_conductors], expect: unknown}
      - {remove: [buildings], expect: not_applicable}

  - id: qxt2-4.1-side-flash
    clause: "4.1"
    level: shall
    attested: true
    title: {zh: 高层建筑物的防侧击措施, en: Side-flash protection of a tall building}
    for: buildings
    where: height > 60 m
    empty: not_applicable
    require: side_flash_protection
    fix: {zh: 按 GB 50057 第二类防雷建筑物的要求补做防侧击措施, en: Add side-flash protection as GB 50057 asks of a class II building}
    examples:
      - {set: {office.height: 60 m}, expect: not_applicable}
      - {set: {office.height: 60.01 m, office.side_flash_protection: true}, expect: pass}
      - {set: {office.height: 60.01 m, office.side_flash_protection: false}, expect: fail}
      - {set: {office.height: 60.01 m}, expect: unknown}

  - id: qxt2-4.3-built-with-station
    clause: "4.3"
    level: shall
    attested: true
    title: {zh: 防雷工程与台站建设同步, en: Protection designed and built along with the station}
    for: station
    deferred: at_design and not given(management.built_with_station)
    require: management.built_with_station
    fix: {zh: 补做防雷专项设计和验收，并核查隐蔽工程, en: "Have the protection designed and accepted now, and check the concealed work"}
    examples:
      - {expect: pass}
      - {set: {management.built_with_station: false, station.stage: design}, expect: fail}
      - {unset: [management], expect: unknown}
      - {set: {station.stage: design}, unset: [management], expect: not_applicable}
      - {set: {station.type: x_band}, expect: not_applicable}
      - {set: {station.type: x_band, station.standards: [qxt2]}, expect: pass}
