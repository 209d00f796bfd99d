# Terms that several chapters use: SPDs and the supply.
format: 1

define:
  - name: spds
    of: [panels, equipment, fixtures, parts]
    label: {zh: 电源 SPD, en: power SPDs}
    value: "power_spds(at: this)"
