# Chapter 13: upkeep. Dates are held against the date of the inspection, never against today's.
format: 1

define:
  - name: a_year_ago
    label: {zh: 检测日期前 12 个月, en: twelve months before the inspection}
    value: months_before(date, 12)

rules:
  - id: qxt2-13.1-responsible-person
    clause: "13.1"
    level: shall
    attested: true
    title: {zh: 防雷装置由专人管理, en: Someone is responsible for the protection}
    for: station
    deferred: at_design and not given(management.responsible_person)
    require: exists(management.responsible_person)
    fix: {zh: 指定专人负责防雷装置的管理, en: Name a person responsible for the lightning protection}
    examples:
      - {expect: pass}
      - {set: {management.responsible_person: 无}, expect: fail}
      - {unset: [management.responsible_person], expect: unknown}
      - {set: {station.stage: design}, unset: [management], expect: not_applicable}
      - {set: {station.stage: design}, expect: pass}

  - id: qxt2-13.1-drawings
    clause: "13.1"
    level: shall
    attested: true
    title: {zh: 防雷图纸和资料归档, en: Drawings and records archived}
    for: station
    deferred: at_design and not given(management.drawings_archived)
    require: management.drawings_archived
    fix: {zh: 收集防雷装置的设计、安装和配线图纸并归档, en: "Collect and archive the design, installation and wiring drawings"}
    examples:
      - {expect: pass}
      - {set: {management.drawings_archived: false, station.stage: design}, expect: fail}
      - {unset: [management.drawings_archived], expect: unknown}
      - {set: {station.stage: design}, unset: [management], expect: not_applicable}

  - id: qxt2-13.2-pre-season-test
    clause: "13.2"
    level: shall
    title: {zh: 雷雨季节前的全面检测, en: Full test before the storm season}
    for: station
    deferred: at_design and not given(management.pre_season_test)
    require:
      - management.pre_season_test <= management.season_start
      - management.pre_season_test <= date
      - management.pre_season_test >= a_year_ago
    fix: {zh: 尽快补做全面检测，此后每年安排在雷雨季节开始之前, en: "Test in full now, and from then on every year before the season starts"}
    examples:
      - {set: {management.season_start: 2026-03-18}, expect: pass}
      - {set: {management.pre_season_test: 2025-03-18}, expect: pass}
      - {set: {management.season_start: 2026-03-17}, expect: fail}
      - {set: {management.pre_season_test: 2026-03-19}, expect: fail}
      - {set: {management.pre_season_test: 2025-03-17, station.stage: design}, expect: fail}
      - {set: {management.pre_season_test: none}, expect: fail}
      - {unset: [station.date], expect: unknown}
      - {set: {station.stage: design}, unset: [management], expect: not_applicable}

  - id: qxt2-13.2-post-season-check
    clause: "13.2"
    level: shall
    title: {zh: 雷雨季节后的 SPD 检查, en: Check of the SPDs after the storm season}
    for: station
    deferred: at_design and not given(management.post_season_check)
    require:
      - management.post_season_check <= date
      - management.post_season_check >= a_year_ago
    fix: {zh: 尽快检查各 SPD 及后备保护装置，此后每年雷雨季节结束后检查一次, en: "Check the SPDs and their backup protection now, and from then on after every season"}
    examples:
      - {set: {management.post_season_check: 2025-03-18}, expect: pass}
      - {set: {management.post_season_check: 2026-03-18}, expect: pass}
      - {set: {management.post_season_check: 2025-03-17, station.stage: design}, expect: fail}
      - {set: {management.post_season_check: 2026-03-19}, expect: fail}
      - {unset: [management.post_season_check], expect: unknown}
      - {set: {station.stage: design}, unset: [management], expect: not_applicable}

  - id: qxt2-13.2-reports-kept
    clause: "13.2"
    level: shall
    attested: true
    title: {zh: 历年检测报告妥善保管, en: Yearly test reports kept}
    for: station
    deferred: at_design and not given(management.reports_kept)
    require: management.reports_kept
    fix: {zh: 补齐历年检测报告并存档, en: Recover and file the yearly test reports}
    examples:
      - {expect: pass}
      - {set: {management.reports_kept: false, station.stage: design}, expect: fail}
      - {unset: [management.reports_kept], expect: unknown}
      - {set: {station.stage: design}, unset: [management], expect: not_applicable}

  - id: qxt2-13.2-defects-cleared
    clause: "13.2"
    level: shall
    attested: true
    title: {zh: 以往发现的隐患已排除, en: Earlier defects cleared}
    for: station
    deferred: at_design and not given(management.earlier_defects_cleared)
    require: management.earlier_defects_cleared
    fix: {zh: 完成以往检测提出的整改并复查, en: "Finish the work that earlier tests called for, and have it checked"}
    examples:
      - {expect: pass}
      - {set: {management.earlier_defects_cleared: false, station.stage: design}, expect: fail}
      - {unset: [management.earlier_defects_cleared], expect: unknown}
      - {set: {station.stage: design}, unset: [management], expect: not_applicable}
