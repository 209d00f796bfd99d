# Chapter 13: upkeep. Dates are held against the date of the inspection, never against today's.
format: 1

parameters:
  season_months:
    value: 5
    ours: true
    label: {zh: 未填结束日期时雷雨季节的月数, en: months that the storm season lasts where its end is not given}
  season_overrun_months:
    value: 1
    ours: true
    label: {zh: 未填结束日期时雷雨季节可能延后的月数, en: months by which the storm season may run on where its end is not given}

define:
  - name: a_year_ago
    label: {zh: 检测日期前 12 个月, en: twelve months before the inspection}
    value: months_before(date, 12)

  - name: season_end_day
    label: {zh: 雷雨季节结束日, en: day on which the storm season ends}
    cases:
      - {when: given(management.season_end), then: management.season_end}
      - {then: "months_after(management.season_start, season_months)"}

  - name: last_season_end
    label: {zh: 最近一个已结束的雷雨季节的结束日期, en: end of the last season that has ended}
    cases:
      - {when: "in_year_of(season_end_day, date) < date", then: "in_year_of(season_end_day, date)"}
      - {then: "in_year_of(season_end_day, a_year_ago)"}

  - name: this_season_start
    label: {zh: 本年度雷雨季节的开始日期, en: start of this year's season}
    # A start that was left standing from an earlier year is moved up. Next year's counts only
    # for a test that was made after this year's.
    cases:
      - when: at_design and management.season_start < management.pre_season_test
        then: in_year_of(management.season_start, management.pre_season_test)
      - when: >-
          not at_design
          and (management.season_start < date or not management.pre_season_test > in_year_of(management.season_start, date))
        then: in_year_of(management.season_start, date)
      - then: management.season_start

  - name: previous_season_end
    label: {zh: 上一个雷雨季节的结束日期, en: end of the season before it}
    cases:
      - when: in_year_of(season_end_day, this_season_start) < this_season_start
        then: in_year_of(season_end_day, this_season_start)
      - then: months_before(in_year_of(season_end_day, this_season_start), 12)

  - name: is_check_after_season
    cases:
      # A plan can only be held to fall outside the season of its year.
      - when: at_design
        then: >-
          management.post_season_check >= in_year_of(season_end_day, management.post_season_check)
          or management.post_season_check < in_year_of(management.season_start, management.post_season_check)
      - then: management.post_season_check >= last_season_end and management.post_season_check <= date

  - name: end_of_season_before
    label: {zh: 再上一个雷雨季节的结束日期, en: end of the season before the last}
    value: months_before(last_season_end, 12)

  - name: may_not_be_due
    label: {zh: 本季的检查可能尚未到期, en: this season's check may not be due yet}
    value: >-
      not at_design and not given(management.season_end) and date <= months_after(last_season_end, season_overrun_months)
      and ((management.post_season_check >= end_of_season_before and management.post_season_check < last_season_end)
      or commissioned > end_of_season_before)
      and unknown

rules:
  - id: qxt2-13.1-responsible-person
    clause: "13.1"
    level: shall
    attested: true
    title: {zh: 防雷装置由专人管理, en: Someone is responsible for the protection}
    requirement:
      zh: "防雷装置应由专人负责管理"
      en: "Someone shall be responsible for the protection"
    breach:
      zh: "防雷装置没有专人负责管理"
      en: "Nobody is responsible for the protection"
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
      - {set: {management.responsible_person: 空缺}, expect: fail}

  - id: qxt2-13.1-drawings
    clause: "13.1"
    level: shall
    attested: true
    title: {zh: 防雷图纸和资料归档, en: Drawings and records archived}
    requirement:
      zh: "防雷装置的设计、安装图纸和资料应归档保存"
      en: "The drawings and records of the protection shall be archived"
    breach:
      zh: "防雷装置的图纸和资料未归档"
      en: "The drawings and records of the protection are not archived"
    for: station
    deferred: at_design and not given(management.drawings_archived)
    require: management.drawings_archived
    fix: {zh: 收集防雷装置的设计、安装和配线图纸并归档, en: "Collect and archive the design, installation and wiring drawings"}
    examples:
      - {expect: pass}
      - {set: {management.drawings_archived: false, station.stage: design}, expect: fail}
      - {unset: [management.drawings_archived], expect: unknown}
      - {set: {station.stage: design}, unset: [management], expect: not_applicable}

  - id: qxt2-13.2-spd-working
    clause: "13.2"
    level: shall
    title: {zh: SPD 及其后备保护的工作状态, en: Working state of an SPD and its backup protection}
    requirement:
      zh: "SPD 及其后备保护装置应处于正常工作状态"
      en: "An SPD and its backup protection shall be in working order"
    breach:
      - when: has_failed
        zh: "已劣化或失效"
        en: "has degraded or failed"
      - when: is_cut_off
        zh: "后备保护装置已断开"
        en: "is cut off by its backup protection"
    for: "[power_spds, signal_spds]"
    where: given(state) or given(backup_state)
    empty: not_applicable
    require: is_working
    about: at
    fix: {zh: 更换已失效的 SPD；后备保护已断开的，查明原因后恢复或更换, en: "Replace a failed SPD; where its backup is open, find the cause, then reset or replace it"}
    examples:
      - {set: {spd-main+spd-lan.state: normal, spd-main+spd-radar.backup_state: closed}, expect: pass}
      - {set: {spd-main.state: failed}, expect: fail}
      - {set: {spd-lan.state: failed}, expect: fail}
      - {set: {spd-radar.backup_state: open}, unset: [spd-radar.state], expect: fail}
      - {add: {power_spds: [{id: unread, at: p-main}]}, set: {spd-main.state: normal}, expect: pass, findings: {unread: none}}
      - {remove: [power_spds, signal_spds], expect: not_applicable}
      - {unset: [power_spds], expect: unknown}

  - id: qxt2-13.2-pre-season-test
    clause: "13.2"
    level: shall
    title: {zh: 雷雨季节前的全面检测, en: Full test before the storm season}
    requirement:
      zh: "每年雷雨季节到来之前应对防雷装置作一次全面检测"
      en: "The protection shall be fully tested each year before the storm season"
    breach:
      - unmet: management.pre_season_test >=
        when: exists(management.pre_season_test)
        zh: "最近一次全面检测在{management.pre_season_test}，上一个雷雨季节于{previous_season_end}结束后未再检测"
        en: "the last full test was on {management.pre_season_test}, with none since the season ended on {previous_season_end}"
      - unmet: management.pre_season_test <=
        when: exists(management.pre_season_test)
        zh: "全面检测的日期{management.pre_season_test}晚于雷雨季节的开始日期{this_season_start}"
        en: "the full test of {management.pre_season_test} falls after the season's start on {this_season_start}"
      - unmet: at_design
        when: exists(management.pre_season_test)
        zh: "截至{date}全面检测尚未实施"
        en: "as of {date} the full test has not yet been made"
      - when: not exists(management.pre_season_test)
        zh: "雷雨季节前未作全面检测"
        en: "no full test was made before the storm season"
    # A station that came into use during this year's season, or after it, could not be tested before it.
    when: not (commissioned > this_season_start and commissioned <= date)
    for: station
    deferred: at_design and not (given(management.pre_season_test) and given(management.season_start))
    require:
      - management.pre_season_test >= previous_season_end
      - management.pre_season_test <= this_season_start
      - at_design or management.pre_season_test <= date
    fix:
      zh: 尽快补做全面检测，此后每年安排在雷雨季节开始之前；本次检测即为季前检测的，请填写本次的日期
      en: "Test in full now, and from then on every year before the season starts; if this inspection is that test, give its date"
    # The season starts on 1 April, so the last one ended on 1 September 2025.
    examples:
      - {set: {management.season_start: 2026-03-18}, expect: pass}
      - {set: {management.season_start: 2026-03-17}, expect: fail}
      - {set: {management.pre_season_test: 2025-09-01}, expect: pass}
      - {set: {management.pre_season_test: 2025-08-31}, expect: fail}
      - {set: {management.pre_season_test: 2025-10-14, management.season_end: 2026-10-15}, expect: fail}
      - {set: {management.pre_season_test: 2026-01-15, management.season_end: 2027-01-15}, expect: pass}
      - {set: {management.pre_season_test: 2026-01-14, management.season_end: 2027-01-15}, expect: fail}
      - {set: {management.season_end: 2027-04-01}, expect: pass}
      - {set: {management.pre_season_test: 2026-03-19}, expect: fail}
      - {set: {management.season_start: 2025-04-01, management.pre_season_test: 2025-09-10}, expect: pass}
      - {set: {management.season_start: 2025-04-01, management.pre_season_test: 2025-03-18}, expect: fail}
      - {set: {station.date: 2026-12-10, management.pre_season_test: 2026-12-10, management.season_start: 2027-04-01}, expect: pass}
      - {set: {station.date: 2026-11-20, management.pre_season_test: 2026-04-01, management.season_start: 2027-04-01}, expect: pass}
      - {set: {station.date: 2026-11-20, management.pre_season_test: 2026-04-02, management.season_start: 2027-04-01}, expect: fail}
      - {set: {station.date: 2026-11-20, management.pre_season_test: 2026-11-20}, expect: fail}
      - {set: {station.date: 2026-06-10, management.pre_season_test: 2026-06-10, station.commissioned: 2025-10-01, management.season_start: 2025-04-01}, expect: fail}
      - {set: {management.pre_season_test: none}, expect: fail}
      - {unset: [station.date], expect: unknown}
      - {unset: [management.season_start], expect: unknown}
      - {set: {station.date: 2026-07-20, station.commissioned: 2026-04-01, management.pre_season_test: none}, expect: fail}
      - {set: {station.date: 2026-07-20, station.commissioned: 2026-07-20, management.pre_season_test: none}, expect: not_applicable}
      - {set: {station.commissioned: 2026-07-20, management.pre_season_test: none}, expect: fail}
      - {set: {station.stage: design, management.pre_season_test: 2027-03-10}, expect: pass}
      - {set: {station.stage: design, management.pre_season_test: 2027-04-02}, expect: fail}
      - {set: {station.stage: design, management.pre_season_test: 2026-12-10, management.season_start: 2027-04-01}, expect: pass}
      - {set: {station.stage: design, management.pre_season_test: 2025-03-18, management.season_start: 2025-04-01}, expect: pass}
      - {set: {station.stage: design}, unset: [management.pre_season_test], expect: not_applicable}
      - {set: {station.stage: design}, unset: [management.season_start], expect: not_applicable}

  - id: qxt2-13.2-post-season-check
    clause: "13.2"
    level: shall
    title: {zh: 雷雨季节后的 SPD 检查, en: Check of the SPDs after the storm season}
    requirement:
      zh: "每年雷雨季节结束后应对 SPD 作一次检查"
      en: "The SPDs shall be checked each year after the storm season"
    breach:
      - when: not at_design
        zh: "雷雨季节于{last_season_end}结束后，至{date}仍未检查 SPD"
        en: "The SPDs were not checked between the season's end on {last_season_end} and {date}"
      - when: at_design
        zh: "SPD 的检查未安排在雷雨季节结束之后"
        en: "The check of the SPDs is not planned for after the storm season"
    when: not commissioned > last_season_end
    for: station
    deferred: at_design and not (given(management.post_season_check) and given(management.season_start))
    require: is_check_after_season or may_not_be_due
    undecided:
      zh: 未填雷雨季节的结束日期，本季可能尚未结束，请填写该日期
      en: "The end of the storm season is not given, and it may not have ended yet; give that date"
    fix:
      zh: 尽快检查各 SPD 及后备保护装置，此后每年雷雨季节结束后检查一次；本次检测已包含这项检查的，请填写本次的日期
      en: "Check the SPDs and their backup protection now, and from then on after every season; if this inspection did so, give its date"
    examples:
      - {set: {management.post_season_check: 2025-09-01}, expect: pass}
      - {set: {management.post_season_check: 2025-08-31}, expect: fail}
      - {set: {management.post_season_check: 2026-03-18}, expect: pass}
      - {set: {management.post_season_check: 2026-03-19}, expect: fail}
      - {set: {station.date: 2026-09-01}, expect: pass}
      - {set: {station.date: 2026-09-02, management.season_end: 2026-09-01}, expect: fail}
      - {set: {station.date: 2026-10-01, management.post_season_check: 2025-09-01}, expect: unknown}
      - {set: {station.date: 2026-10-02}, expect: fail}
      - {set: {station.date: 2026-09-10, management.post_season_check: 2025-08-31}, expect: fail}
      - {set: {station.date: 2026-09-10, management.post_season_check: 2026-09-11}, expect: fail}
      - {set: {station.date: 2026-09-10, station.commissioned: 2025-09-02, management.post_season_check: none}, expect: unknown}
      - {set: {station.date: 2026-09-10, station.commissioned: 2025-09-01, management.post_season_check: none}, expect: fail}
      - {set: {station.date: 2026-09-10, station.stage: design, management.post_season_check: 2026-06-01}, expect: fail}
      - {set: {management.season_end: 2026-10-21}, expect: fail}
      - {set: {station.date: 2026-10-15, management.season_end: 2025-10-20}, expect: pass}
      - {set: {station.date: 2026-01-31}, expect: pass, holds: "a_year_ago == months_before(date, 12)"}
      - {unset: [management.post_season_check], expect: unknown}
      - {set: {station.commissioned: 2025-09-01, management.post_season_check: none}, expect: fail}
      - {set: {station.commissioned: 2025-09-02, management.post_season_check: none}, expect: not_applicable}
      - {set: {station.stage: design, management.post_season_check: 2027-09-01}, expect: pass}
      - {set: {station.stage: design, management.post_season_check: 2028-03-31}, expect: pass}
      - {set: {station.stage: design, management.post_season_check: 2028-04-01}, expect: fail}
      - {set: {station.stage: design}, unset: [management.post_season_check], expect: not_applicable}
      - {set: {station.stage: design}, unset: [management.season_start], expect: not_applicable}

  - id: qxt2-13.2-reports-kept
    clause: "13.2"
    level: shall
    attested: true
    title: {zh: 历年检测报告妥善保管, en: Yearly test reports kept}
    requirement:
      zh: "历年的检测报告应妥善保管"
      en: "The yearly test reports shall be kept"
    breach:
      zh: "历年的检测报告未妥善保管"
      en: "The yearly test reports have not been kept"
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
    requirement:
      zh: "检测中发现的隐患应及时排除"
      en: "Defects that a test finds shall be cleared promptly"
    breach:
      zh: "以往检测发现的隐患尚未排除"
      en: "Defects found by earlier tests have not been cleared"
    for: station
    deferred: at_design and not given(management.earlier_defects_cleared)
    require: management.earlier_defects_cleared
    fix: {zh: 完成以往检测提出的整改并复查, en: "Finish the work that earlier tests called for, and have it checked"}
    examples:
      - {expect: pass}
      - {set: {management.earlier_defects_cleared: false, station.stage: design}, expect: fail}
      - {unset: [management.earlier_defects_cleared], expect: unknown}
      - {set: {station.stage: design}, unset: [management], expect: not_applicable}

equivalent_mutants:
  - in: this_season_start
    change: "case 1 when: management.season_start < management.pre_season_test → management.season_start <= management.pre_season_test"
    reason: &same_day On the same day, the start is in that year already.
  - in: this_season_start
    change: "case 2 when: management.season_start < date → management.season_start <= date"
    reason: *same_day
  - in: may_not_be_due
    change: "value: management.post_season_check < last_season_end → management.post_season_check <= last_season_end"
    reason: A check on that day passes anyway.
