# How each clause is read where its text leaves a point open. docs/readings.md has what holds for all of them.
format: 1

readings:
  - clause: "4.1"
    zh: "所有建筑物均按 GB 50057 第二类防雷建筑物核查，其数值取自不完整的文本。屋面应有不大于 10×10 m 或 12×8 m 的网格，或全部处于其他接闪器的保护范围内，或为电气贯通的金属屋面（依据填报）。引下线至少两根，间距不大于 18 m，且沿周长每 18 m 至少一根。高于 45 m 的建筑物，突出物的防侧击措施依据填报，高于 60 m 的还包括侧面；其屋面周边的接闪带，填了即判定，年度检测时则要求填写。接闪杆和接闪线不论用途均须接地，保护天线的接闪杆改在 7.6 报告。塔楼可以整个位于较低较宽的裙房轮廓之内。滚球半径取该标准的 45 m，而非 IEC Ⅱ级的 30 m。"
    en: >-
      Every building is held to class II of GB 50057, whose figures we take from partial copies. Its roof has a mesh within 10×10
      or 12×8 m, or lies wholly in the protected zone of other air terminations, or is of continuous metal (`metal_roof`,
      attested). It has at least two down conductors, at most 18 m apart, and at least one for every 18 m of its perimeter. Above
      45 m, side-flash protection is attested: that of projections, and above 60 m that of the sides too. A tape round the edge of
      such a roof (`edge_tape`) decides when it is given, and is asked for under the yearly tests. Every rod and wire must reach
      earth, whatever its `purpose`; a radar rod is reported under 7.6 instead. A tower may stand wholly within the outline of a
      lower, wider podium. The sphere's radius is that standard's 45 m, not the 30 m of IEC class II.

  - clause: ["4.1", "6.2", "6.11"]
    zh: "独立的铁塔记为建筑物，并填 `lattice_tower: true`。塔腿即引下线，因此不要求柱内主筋，高度也不必与层数相称。塔内设有机房的才要求竖井线槽。"
    en: >-
      A free-standing steel tower is a building with `lattice_tower: true`. Its legs are its down conductors, so no column rebar
      is asked of it, and its height need not fit its floors. It needs shaft trunking only if it holds a room.

  - clause: "5.2"
    zh: "防雷等级按表 1 确定。实测地闪密度（k = 1）优先于雷暴日数，两者均予列出。申报的等级偏低即为不符合，其他规则按计算所得的等级判定。地形未知或存疑时，只判定对任何 k 都成立的结论。"
    en: >-
      Table 1 gives the grade. A measured density, with k = 1, takes precedence over thunderstorm days, and both are shown. A
      declared grade that is more lenient fails; the rules use the computed one. While the terrain is unknown or in doubt, only
      what holds for every k is decided.

  - clause: "6.2"
    zh: "每座建筑物的各接地体之间须有通路。其中包括它共用的接地体，以及不属于任何建筑物、但与其旗杆以外的任一对象（含 SPD、屋面设施和线缆）相连的接地体。独立接闪杆须与 45 m 以内、比它低且自身没有接闪器的建筑物共用接地。接闪线的用途为保护雷达，或用途为“其他”而天线罩的保护不依靠任何接闪杆时，须与雷达楼共用接地；接闪线还保护哪些建筑物，不作计算。不同建筑物之间的连接见 6.10。柱内主筋依据填报。"
    en: >-
      The electrodes of each building must be connected by some path. They include one that it shares (`also_serves`), and one of
      no building to which any of its things but a flagpole is bonded, be it an SPD, a fixture or a cable. A mast must share the
      earth of a lower building within 45 m that has no air termination of its own. A wire must share the radar building's if its
      `purpose` is `radar`, or if it is `other` and the radome's margin rests on no rod. Which other buildings a wire shelters is
      not worked out. Separate buildings are 6.10's matter. Column rebar is attested.

  - clause: "6.3"
    zh: "雷达楼及与其连为一体的建筑物，其入户管道、大型金属物和总配电柜须直接或经地面层的连接带，接至本建筑物的接地体或一层及以下的端子。只在一层以上的大型金属物，以及其他条款未提更高要求的线槽、地板支架、连接带、网格和门窗，与接地体连通即可；不穿楼层的天线线槽也是如此。总等电位连接接在建筑物本身上的，因楼层不详，不作判定。入户线缆的金属管记为未接地且没有连接导体的，为不符合。相互连接却未通向接地体的对象在本条报告，单个未连接的对象在各自的条款报告。有进线的配电盘和屋面设施经 PE 线接地；SPD 与其安装处不算孤立。端子须焊接或卡接，才算与基础连通。"
    en: >-
      Service pipes, large metal and the main panel of the radar building, or of one structure with it, are bonded to an electrode
      of that structure or to a terminal on its floor 1 or below, directly or through a bonding bar there. Large metal whose
      `floors` are all above floor 1 need only reach earth, as must every other metal part in that structure that no clause holds
      to more: trunking, floor supports, bars, grids, doors and windows. Antenna trunking that passes no floor must too. A main
      bond that ends on the building is undecided, since its floor is not known. The metal pipe of a cable that enters the
      structure is a breach if it is recorded as not earthed and has no bond. Things bonded to each other but to no electrode are
      reported here, and a lone unbonded thing under its own clause. A fed panel or fixture is earthed by its PE, and an SPD with
      its host is no island. A terminal reaches the foundation only if it is welded or clamped.

  - clause: "6.4"
    zh: "本条和 7.2 至 7.6 针对保护天线的接闪杆：用途为保护雷达的，位于天线平台且高出天线下沿的，以及高出平台且为天线罩的保护所依靠的。其他短杆只须接地。雷暴来向上的接闪杆须立在平台上，或在天线罩 45 m 以内且高出天线下沿。偏离不超过 22.5° 即算位于雷暴来向，各夹角与均分角相差不超过 15° 即算均匀（均为假定值）。"
    en: >-
      This and 7.2 to 7.6 concern the radar rods: those whose `purpose` is `radar`, any on the platform that rises above the
      antenna's lower edge, and any that rises above the platform and that the radome's margin rests on. Any other finial need
      only be earthed. The rod toward the storms stands on the platform, or rises above the antenna's lower edge within 45 m of
      the radome. A rod within 22.5° counts as toward the storms, and rods count as even if every gap is within 15° of equal (both
      assumed).

  - clause: ["6.5", "6.7"]
    zh: "端子的 `near` 写明某对象，且与其在同一建筑物、机房和楼层，才算为它预留。屋面接闪杆和天线座的端子须在屋面，落地的须在一层及以下。落地杆按 7.6 接至自用接地体、且该接地体与雷达楼接地连通的，不需要端子。入口屏蔽罩的端子不得低于雷达主机房。构件填了楼层的，以所填为准。机房须有门窗和吊架处以外的端子。楼层高于建筑物层数的，或端子与其机房不在同一层的，记为存疑。对象是否已连接，在 7.6、7.7、8.1、8.2、9.2 和 9.3 核查。"
    en: >-
      A terminal is reserved for what its `near` names, if it is in that thing's building, room and floor. For a roof rod or the
      antenna mount that is the roof, and for one on the ground it is floor 1 or below. A mast on the ground needs no terminal if
      it is bonded, as 7.6 asks, to an electrode of no building that is joined to the radar building's earth. For the entry hood
      it is no lower than the room that holds the radar. A part's `floors`, if listed, say where it is. A room needs a terminal
      that is not only for a door, a window or a hanger. A floor above the building's top one is doubtful, and so is a terminal
      whose floor is not that of its room. Whether the thing is bonded is checked under 7.6, 7.7, 8.1, 8.2, 9.2 and 9.3.

  - clause: "6.6"
    zh: "200 mm 的网孔，对墙内钢筋是“宜”，对增设的钢筋网是“应”。"
    en: >-
      The 200 mm mesh is a should for wall rebar, and a shall for a mesh that is added.

  - clause: "6.8"
    zh: "连接导体适用表 2 的哪一行，由其两端决定：端子至连接带为 16 mm²，其他室内金属体至连接带或网格为 6 mm²。机房内金属体的其他连接（门的跨接线除外）也适用 6 mm²，但不限材料。接至 SPD 的导体是其连接导线，在 11.13 报告。连接带或网格之间及其至接地体、引下线的连接，网格至端子的连接，以及机房外的其他连接，表 2 未作规定。机房外的连接带可用钢材。并联导体的截面不相加。铜覆钢按钢材计。"
    en: >-
      A bond's two ends choose its row of table 2: 16 mm² from terminal to bar, 6 mm² from other indoor metal to bar or grid. The
      6 mm², but not the material, also holds for any other bond of metal in a radar room, apart from a door's straps. A bond to
      an SPD is its lead, and is reported at 11.13. Links from a bar or grid to another, to an electrode or to a down conductor
      have no row, nor have those from the grid to a terminal, nor other bonds outside the radar rooms. A bar outside the radar
      rooms may be of steel. Parallel conductors do not add up. Copper-clad steel counts as steel.

  - clause: ["6.8", "6.9", "6.10", "7.6"]
    zh: "50 × 5 mm 这样的规格，对宽度和厚度分别提出要求。只填截面积的，可以判为不符合，但不能判为符合。"
    en: >-
      A size such as 50 × 5 mm binds the width and the thickness each. An area alone can fail it, but not pass it.

  - clause: "6.9"
    zh: "每座建筑物须有自己的或共用的基础接地体，接地电阻限值适用于每个接地体。读数为 0 Ω、只有下限或为 OL 的，记为存疑。土壤电阻率大于 1000 Ω·m 时，雷达楼宜有环形接地体；它可以属于与雷达楼连为一体的建筑物，与基础相连的也可以不属于任何建筑物。此时各建筑物环形接地体的连接均为“应”。连接可接在基础、一层及以下焊接或卡接的端子，或用作引下线的柱内主筋和塔腿上。一个环形接地体供几座雷达楼使用的，与每座的基础都须有四处连接。填了连接点是否均匀的人工接地体也按此核查；未填的不算环形接地体，接闪杆和旗杆的基础也不算。"
    en: >-
      Every building needs a foundation electrode, its own or a shared one, and the resistance limit holds for every electrode. A
      reading of 0 Ω is doubtful, and so is one given only as a lower bound or as OL. Above 1000 Ω·m the radar building should
      have a ring, which may belong to one structure with it, or to no building if it is bonded to the foundation. The links of
      every building's ring are then a shall. A link may end on the foundation, on a welded or clamped terminal of floor 1 or
      below, or on column rebar or tower legs that serve as down conductors. A ring that serves several radar buildings needs four
      links to the foundation of each. They are also asked of an `artificial` electrode that answers `links_evenly_spread`; one
      that does not is taken for no ring, and neither is the footing of a rod or flagpole.

  - clause: "6.10"
    zh: "30 m 指轮廓之间的距离。两条扁钢须直接连接两座建筑物的接地体，或与其连通的地面层端子。接在建筑物本身上的，因高度不详，不作判定。共用接地体的建筑物不需要扁钢；但各自另有基础接地体的，所列的扁钢须合格。"
    en: >-
      The 30 m is between outlines. The two straps run directly between the buildings' electrodes, or ground-floor terminals
      joined to them. Straps that end on the building itself are undecided, since their level is not known. Buildings that share
      an electrode need none, but where each also has a foundation electrode of its own, the straps that are listed must conform.

  - clause: ["6.11", "8.1"]
    zh: "6.11 针对多层的雷达楼，竖井线槽须通至最高的雷达机房以下的每一层。与其连为一体的建筑物不必有竖井，有的则按 6.11 核查。波导管和天线线槽经过天线平台所在建筑物中雷达主机房以上的每一层，主机房在另一座建筑物时也是如此，沿铁塔引上的除外。它们须在所列的每一层与本建筑物的端子连接。"
    en: >-
      6.11 concerns a radar building of more than one floor, whose shaft trunking serves every floor up to its highest radar room.
      A building of one structure with it needs no shaft, but one that it has is held to 6.11. The waveguide and the antenna
      trunking pass every floor of the platform's building above the floor of the room that holds the radar, even if that room is
      in another building, unless they climb a lattice tower from there. Each is bonded to a terminal of its building on every
      floor that it lists.

  - clause: "7.2"
    zh: "保护范围按三维滚球法计算，只有已接地的接闪器才起保护作用并计入数量。连接导体未调查时，接闪杆和接闪线均按已接地计。0.5 m 适用于天线罩和平台上的每个设施，包括位于屋面高度、距外墙 2 m 以内的设施（假定值）。三支接闪杆须立在该平台上，两支的须立在地面。天线罩下没有建筑物时，底部高于 5 m（假定值）的接闪杆算作立在天线罩自己的塔上。"
    en: >-
      The protected zone is found in three dimensions, and only what is earthed shelters or is counted. While bonds are not
      surveyed, every rod and wire is taken to be earthed. The 0.5 m holds for the radome and every fixture on its platform, which
      includes one at roof level within 2 m of the wall (assumed). The three rods must stand on that platform, and the two on the
      ground. Under a radome that has no building, a rod whose base is more than 5 m up (assumed) stands on the radome's own
      tower.

  - clause: "7.3"
    zh: "顶部须为金属体。16 mm 适用于铝以外的各种圆形接闪器。其他接闪器的截面小于钢质接闪器的 50 mm² 时，不作判定。"
    en: >-
      A tip must be of metal. The 16 mm holds for every round tip that is not of aluminium. Any other tip is undecided if it is
      under the 50 mm² of a steel air termination.

  - clause: "7.4"
    zh: "钢管顶端不高于天线下沿，且低于下沿不超过 1 m（假定值）。全杆低于天线下沿的，不需要玻璃钢管。当地没有覆冰的，不要求抗覆冰能力。"
    en: >-
      The steel pipe ends no higher than the antenna's lower edge, and at most 1 m below it (assumed). A rod that stays wholly
      below that edge needs no glass fibre. Where the site has no ice, no ice rating is asked for.

  - clause: ["7.6", "7.7", "9.2", "9.3"]
    zh: "已为某对象预留端子的，其连接导体须接至该端子；否则须接至其所在处的端子。"
    en: >-
      Where a terminal is reserved for a thing, its bond must go to that terminal. Otherwise it must go to one in the thing's
      place.

  - clause: "7.8"
    zh: "是否适用，只看是否填为高山站。平台上的接闪杆不算周边接闪杆。周边的接闪杆或接闪线没有通向接地体的记录时，在本条是警告，在 4.1 是不符合。"
    en: >-
      It follows `high_mountain` alone. A rod on the platform is no perimeter rod. A perimeter rod or wire with no listed path to
      an electrode is a warning here, and a breach of 4.1.

  - clause: "8.1"
    zh: "本条要求的是线槽，穿管不能代替。凡接至天线座或天线罩的线缆和配电线路均适用。"
    en: >-
      Trunking is asked for, so a pipe does not do. 8.1 covers every cable and feeder to the antenna mount or the radome.

  - clause: "8.2"
    zh: "屏蔽罩须在雷达主机房所在的建筑物上，或在承载天线的建筑物（铁塔除外）上。"
    en: >-
      A hood stands on the building that holds the radar, or on the one that carries the antenna unless that is a lattice tower.

  - clause: "9.1"
    zh: "1 m 的距离适用于雷达、控制、处理和传输设备。记录中没有雷达设备的，不作判定；雷达或控制设备只填了所在建筑物的也是如此，装在天线座内的除外。机房所在的防雷区依据填报。"
    en: >-
      The 1 m is asked of radar, control, processing and transmission equipment. A record with no equipment of role radar is
      undecided. So is radar or control equipment that is placed only by its building, unless it is `mounted_in` the pedestal. The
      room's zone is attested.

  - clause: "9.2"
    zh: "门的跨接线须为多股铜线或铜编织带。只填了建筑物的窗，属于为它预留端子的机房。类型为“其他”而填了网孔的构件按窗计。窗的材料指其金属网的材料。没有列出窗的机房按无窗计。"
    en: >-
      The door's straps must be stranded or braided copper. A window that is placed only by its building belongs to the room whose
      terminal is reserved for it. A part of kind `other` that has a `mesh` is a window. A window's `material` is that of its
      mesh. A room with no window listed is taken to have none.

  - clause: "9.3"
    zh: "“最短距离”指直接接至本机房的连接带或网格，不经其他机柜串接。SPD 经其安装处接地。装在机柜内的设备经机柜接地，该机柜须在同一机房并有自己的连接导体。机房内的其他金属体直接接至本机房的连接带、网格或端子。连接带接至本机房的端子。组合型（SM）网络按 M 型计。连接带或网格记为未电气连通的，为不符合。0.03 Ω 适用于有一端在雷达机房内的每一处连接。"
    en: >-
      The shortest distance means a direct bond to the room's bar or grid, not one through another cabinet. An SPD is earthed
      through its host. A unit is earthed through the rack that it is `mounted_in`, which must be in the same room and have a bond
      of its own. Any other metal in the room is bonded directly to the bar, the grid or a terminal there. The bar is bonded to a
      terminal of its own room. A combined (SM) network counts as meshed. A bar or grid that is recorded as not `continuous` is a
      breach. The 0.03 Ω holds for each bond with an end in a radar room.

  - clause: "9.4"
    zh: "适用于有一端在雷达机房内的线缆和配电线路。间距在 C.1 和 C.2 报告。"
    en: >-
      It covers cables and feeders with an end in a radar room. Separations are reported as C.1 and C.2.

  - clause: "C.1"
    zh: "恰为 2 kVA 和 5 kVA 的归入中间一档，交叉敷设也按该表核查。“有屏蔽”指敷设在接地的金属线槽或金属管内，线缆自身的屏蔽层不算。小于 2 kVA 且有屏蔽的电缆平行敷设超过 10 m 时，宜保持 70 mm（假定值）。容量或屏蔽情况不详时，只有各可能适用的行结论一致才作判定。"
    en: >-
      Exactly 2 and 5 kVA are in the middle band, and the table is applied to crossings too. Screened means in earthed metal
      trunking or pipe; the cable's own screen does not count. A screened cable under 2 kVA that runs parallel for more than 10 m
      should keep 70 mm (assumed). While the load or the screening is not known, a distance is decided only if every row that may
      apply agrees.

  - clause: "9.3"
    zh: "机房的屏蔽线缆或同轴电缆记为未接地的，为不符合，已由 10.2 或 10.3 核查的除外。它敷设在金属线槽内、且机房列有线槽的，不作判定。接地情况未填的，按经线槽接地计。"
    en: >-
      A shielded or coaxial cable of a radar room that is recorded as not earthed is a breach, unless 10.2 or 10.3 already covers
      it. It is undecided if it lies in metal trunking and its room lists trunking. Where its earthing is blank, it counts as
      earthed through its trunking.

  - clause: "10.1"
    zh: "含金属的光缆，位于建筑物内的每一端都须连接。机房有连接带或网格的，接至该处；都没有的，接至该机房或该层的端子。终端只填了建筑物的，接至该建筑物的任一连接带、网格或端子均可。空线对记为未接地的，为不符合。"
    en: >-
      A fibre with metal is bonded at each end that is in a building. In a room with a bar or grid the bond goes there; in a room
      with neither, to a terminal of that room or floor. Where the end is placed only by building, any bar, grid or terminal of
      the building will do. Spare pairs that are recorded as not earthed are a breach.

  - clause: "10.2"
    zh: "LPZ0B 指按滚球法计算不超出保护范围。接至无线传输天线的线缆都是其馈线，接有同轴电缆的屋面设施按无线传输天线计。其他同轴电缆的屏蔽要求相同，但两端在同一房间的，以及用于监控、门禁或消防系统的除外。"
    en: >-
      LPZ0B means a rolling-sphere margin of 0 or more. Every cable at a wireless antenna is its feeder, and a fixture on a coax
      is a wireless antenna. Any other coax is held to the same screening, unless it stays within one room or serves a CCTV,
      access or fire system.

  - clause: "10.3"
    zh: "适用于双绞线和用途不明的金属线缆。本条要求的是线槽，穿管不能代替。"
    en: >-
      It covers twisted pair, and any metal line whose use does not say what it is. Trunking is asked for, so a pipe does not do.

  - clause: "10.4"
    zh: "适用于进入雷达机房所在建筑物的电话线。从站外接至配线架、用途为“其他”的金属线缆按电话线计。站外引入的其他金属线对，填了埋地或空线对接地情况、且按电话线将不符合的，记为存疑。"
    en: >-
      It covers a phone line that enters a building with a radar room. A metal line of use `other` from outside to a distribution
      frame is taken for one. Any other metal pair from outside is in doubt if `buried` or `spare_pairs_earthed` is filled in and
      it would fail as a phone line.

  - clause: "10.5"
    zh: "除伺服电缆和雷达自身的天线线缆外，每条金属线缆接至站内设备的每一端都须有有效的信号 SPD。同一房间内的连线，只在传输设备或配线架处需要。D.2 在本条报告：试验类别须为所列之一，Uc 须高于工作电压（相等不算），交流值乘以 √2 折合为直流。"
    en: >-
      Every metal line, apart from the servo cable and the radar's own antenna cables, needs a working signal SPD at each end that
      is equipment in the station. A lead within one room needs one only at transmission equipment or a distribution frame. D.2 is
      reported here: a listed category, and Uc strictly above the working voltage, with DC equal to √2 times AC.

  - clause: "11.1"
    zh: "电压高于 1 kV 的均按 10 kV 线路核查。全程埋地是“宜”，记录注明没有条件的不作要求。接地的埋地段或避雷线是“应”。全程埋地的线路不论长短都没有转换处，也就不需要该处的避雷器。"
    en: >-
      Above 1 kV counts as the 10 kV case. Full burial is a should, lifted by `full_burial_feasible: false`. A buried, earthed run
      or a shield wire is a shall. A wholly buried entry has no transition and needs no arrester there, however short it is.

  - clause: "11.2"
    zh: "记为埋地引入，却填有避雷线的杆数、转换处的避雷器，或注明无法全程埋地的，记为存疑。"
    en: >-
      An entry given as buried is in doubt if it has poles under a shield wire or an arrester at a transition, or if full burial
      is said not to be feasible.

  - clause: "11.3"
    zh: "用途为总配电柜的配电柜，若由 TN-S 的总配电柜或雷达机房所在建筑物内的总配电柜供电，则按分配电柜计，须为 TN-S。另一座建筑物内的 TN-C 总配电柜可以把 PEN 线引至下一级。"
    en: >-
      A panel of role `main` is a branch, and must be TN-S, if it is fed from a main panel that is TN-S or in a building with a
      radar room. A TN-C main panel in another building may pass the PEN on to the next.

  - clause: ["11.3", "11.8"]
    zh: "10 kV 引入而没有列出变压器低压柜时，以总配电柜供电线路起点的配电柜为变压器低压柜，没有的则为总配电柜本身。其Ⅰ级试验 SPD 须保护相线对地。"
    en: >-
      With a 10 kV entry and no panel of role `transformer_lv`, the panel at the head of the main panel's supply is the
      transformer's, or else the main panel itself. The transformer's T1 SPDs must protect the phases to earth.

  - clause: ["11.4", "11.5", "11.6"]
    zh: "适用哪一条由防雷等级决定。雷达设备配电盘和空调及照明配电盘都须设在雷达机房内。从变压器或发电机到雷达机房的每一条路径，都须先经过总配电柜，再经过机房内配电盘的Ⅱ级试验 SPD；不论该配电盘的用途，均核查其参数。UPS 或稳压器可以位于该配电盘之前，UPS 也可以向它回送。只与 UPS 相连（直接或经开关箱）的蓄电池既不是负载，也不是电源。发电机不论记为配电柜还是设备都是电源，不需要 SPD。试验级别按保护模式逐一核查：所要求级别的 SPD 自身须保护相线对地，可由几台共同完成。L–N 加 N–PE（“3+1”）予以认可（假定）。PEN 线在总配电柜内分开的，不要求 N–PE 的 SPD。Imax 和 Itotal 不能代替 Iimp。"
    en: >-
      The grade picks the clause. The radar panel and the air-conditioning and lighting panel both stand in a radar room. Every
      path from a transformer or generator to the radar rooms passes the main panel, and then a T2 SPD in a panel of those rooms,
      whose ratings are checked whatever the panel's role. A UPS or a stabiliser may stand before that panel, and a UPS may feed
      back into it. A battery that is joined only to its UPS, directly or by a switch box, is neither a load nor a supply. A
      generator, whether a panel or equipment, is a source and needs no SPD. The class is held mode by mode: SPDs of the class
      that is asked must themselves protect the phases to earth, and several may do so together. L–N with N–PE ("3+1") is accepted
      (assumed). Where the PEN splits in the main panel, no N–PE SPD is asked. Imax and Itotal never stand in for Iimp.

  - clause: ["11.4", "11.5", "11.6"]
    zh: "雷达设备、天线座及装在其中的设备，不论位于何处，都须经总配电柜、再经任一配电盘的Ⅱ级试验 SPD 供电。引入雷达楼的其他供电（含来自另一座建筑物总配电柜的），在进线配电柜装有与总配电柜同等的Ⅰ级试验 SPD 之前不作判定；条文只提到总配电柜，因此不算不符合。"
    en: >-
      Radar equipment, the pedestal and what is mounted in it are fed through the main panel and then a T2 SPD in any panel,
      wherever they stand. Any other supply that enters the radar building, also from a main panel in another building, is
      undecided until the panel where it enters has T1 SPDs rated as for a main panel. The text names only the main panel, so this
      is not a breach.

  - clause: ["11.4", "11.5", "11.6", "11.7"]
    zh: "Up/f 对Ⅰ级试验的 SPD 取 Up 与 ΔU 的较大者；对Ⅱ级、组合级别和Ⅲ级（假定）取两者之和；另加后备保护的压降。ΔU 填了实际值的取该值；否则，低压引入的总配电柜按 1 kV/m 计，其余按 0.2 Up 计（对 10 kV 引入是假定值）。"
    en: >-
      Up/f is the larger of Up and ΔU for T1, and their sum for T2, for combined classes and (assumed) for T3. `backup_drop` is
      added. ΔU is `lead_drop` if given; else 1 kV/m in the main panel of a low-voltage entry; else 0.2 Up, which for a 10 kV
      entry is assumed.

  - clause: "11.7"
    zh: "L 对地和 N 对地的 Up/f 都有限值，因此电源柜的 SPD 和每台设备的Ⅲ级试验 SPD 须同时保护两者。位于雷达设备配电盘与雷达设备之间、用途为“其他”的配电盘按电源柜计。没有列出电源柜时，该位置上装有 SPD 的另一台雷达设备配电盘，或用途为雷达、辅助或“其他”的设备，也按电源柜计。机房内用途为“其他”的用电设备，接有信号线的按数据设备计；没有信号线而由雷达设备配电盘供电的，在装设Ⅲ级试验 SPD 或填明用途之前不作判定。辅助设备（充气机、稳压器、空调室内机）以所填为准，不需要Ⅲ级试验 SPD。只经所在机柜供电的设备可以使用机柜的 SPD；只由插座排（记为用途“其他”的配电盘）供电且线长不超过 2 m（假定值）的，可以使用插座排的 SPD。经信号线供电的设备，填了直流供电电压且该线缆带有此电压的，不需要配电线路和Ⅲ级试验 SPD。"
    en: >-
      Up/f is limited from L and from N to earth, so the cabinet's SPDs, and the T3 SPDs of each piece of equipment, must cover
      both. A panel of role `other` between the radar panel and radar equipment is a cabinet. Where no panel is named as the
      cabinet, so is a second radar panel there, or equipment of role `radar`, `utility` or `other`, if it has an SPD. Powered
      equipment of role `other` in a radar room is data equipment if it has a signal cable. If it has none and is fed from the
      radar panel, it is undecided until it has a T3 SPD or its real role. The role `utility` (a dehydrator, stabiliser or indoor
      unit) is taken as stated, and needs no T3 SPD. A unit that is fed only through its rack may use the rack's SPD. One that is
      fed only from a power strip, listed as a panel of role `other`, may use the strip's within 2 m of feeder (assumed).
      Equipment that is powered over its signal cable needs no feeder and no T3 SPD, if its `dc_supply` is given and the cable
      carries that voltage.

  - clause: "11.9"
    zh: "表 D.1 按配电柜自身的接地型式，对每种保护模式分别适用；设备取为其供电的配电柜的型式，发电机取受其供电的配电柜的型式。TN-C-S 配电柜可用 L–PE 或 L–PEN。表中的 Uc 针对交流电源：设备填了直流供电电压、且经整流器等其他设备供电的，Uc 高于该电压即可。"
    en: >-
      Table D.1 is applied mode by mode, by the panel's own system; equipment takes that of the panel that feeds it, and a
      generator that of the panel that it feeds. A TN-C-S panel may use L–PE or L–PEN. The table's Uc is for the AC mains: where
      equipment has a `dc_supply` and is fed through other equipment, such as a rectifier, Uc need only be above that voltage.

  - clause: "11.10"
    zh: "伺服电缆可以分两段记录，中间的转接箱记为构件，不需要 SPD。接至天线的其他金属线缆，在按伺服电缆装设 SPD 或填明用途之前记为存疑；从控制设备引出且带有工作电压的天线线缆也是如此。"
    en: >-
      The servo cable may be listed in two lengths that meet at a junction box, which is a part and needs no SPD. Another metal
      line to the antenna is in doubt until it has the servo cable's SPDs or its use says what it is. So is an antenna cable that
      carries a working voltage from control equipment.

  - clause: "11.11"
    zh: "海拔高于 1000 m（假定值）时，每台 SPD 都须适用于台站的海拔。前后两级有效的 SPD，靠退耦元件、能量自动配合或线路长度实现配合：Ⅰ级试验之后为 10 m，其他为 5 m（假定值，取自通行做法）。同一处不同级别的 SPD 只能用前两种办法；“3+1”接线中的 N–PE 间隙不算一级。"
    en: >-
      Above 1000 m (assumed), every SPD must be rated for the station's altitude. Successive working SPDs are coordinated by a
      decoupler, by self-coordination, or by 10 m of feeder after a T1 and 5 m after any other (assumed, from common practice).
      SPDs of different classes in one place need one of the first two; the N–PE gap of a 3+1 set is not such a stage.

  - clause: ["11.12", "11.13", "11.14"]
    zh: "劣化显示、后备保护和导线长度针对电源 SPD；只接在 N–PE 之间的 SPD 不需要后备保护。导线截面大于表 2 的最小值才算加大，表 2 中关于连接导线的各行在 11.13 报告。连续性针对总配电柜、雷达设备配电盘和空调及照明配电盘。"
    en: >-
      Indicator, backup and lead length concern power SPDs, and an SPD on N–PE alone needs no backup. Leads count as enlarged only
      above the least section of table 2, whose lead rows are reported at 11.13. Continuity is asked of the main, radar and
      air-conditioning panels.

  - clause: "12.1"
    zh: "屋面或天线罩上的灯具、空调室外机和其他用电设施，都须不超出保护范围，配电线穿金属管，并在设施处或直接为其供电的配电盘内有保护相线的有效 SPD。回路可以经过其他屋面设施，室外机的回路可以经过室内机，但不能经过另一台配电盘。只有 L–N 模式 SPD 的，不作判定。未填建筑物的，按其位置判断是否在屋面上。挂在所填建筑物外墙、低于屋面的不适用。只有灯具可以自带电源。"
    en: >-
      Every light, outdoor unit or other fed fixture on a roof or on the radome needs a margin of 0 or more, a feeder in metal
      pipe, and a working SPD on its phases, at itself or at the panel that feeds it directly. The circuit may run through other
      fixtures, and that of an outdoor unit through its indoor unit, but not through another panel. An SPD on L–N alone leaves it
      undecided. Its place shows that it is on a roof even where its building is left out. One that hangs outside the wall of the
      building that it names, below the roof, is not covered. Only a light can be self-powered.

  - clause: "12.2"
    zh: "外立面金属体须与所在建筑物的接地体连通；旗杆与任一接地体连通即可。"
    en: >-
      Facade metal must reach an electrode of its own building, and a flagpole any electrode.

  - clause: "12.3"
    zh: "设备处有有效的信号 SPD 或相线上的 SPD，或填写了其他防护措施，均可。所填措施只予列出，不作评判。"
    en: >-
      A working signal SPD or an SPD on the phases at the equipment will do, or any measure stated in `lemp_measures`. That text
      is shown and not judged.

  - clause: "13.1"
    zh: "填为空缺的岗位，不算有专人。"
    en: >-
      A post that is given as vacant names nobody.

  - clause: "13.2"
    zh: "已失效或后备保护已断开的 SPD 在本条为不符合，在其他各条也不起保护作用。雷雨季节每年在所填的结束日结束，未填的按开始后五个月计（假定值）。全面检测须在上一个雷雨季节结束之后、本年度雷雨季节开始之前，季后检查须在最近一个已结束的雷雨季节之后；两者都不得晚于检测日期。假定的结束日之后一个月内（假定值）尚未检查的，不作判定。所填开始日期属于下一年的，本年度开始前所作的检测仍然有效。此后才投入运行的台站，两项均不要求。设计阶段的日期是计划，不在雷雨季节之内即可。判定从不使用当天的日期。"
    en: >-
      An SPD that has failed, or whose backup is open, fails here and protects nothing under any other clause. The season ends
      each year on the day of `season_end`, or five months after its start (assumed). The full test falls between the end of the
      last season and this year's start, and the later check after the last season that has ended; neither may be later than
      `station.date`. For one month after an assumed end (assumed), a check that is not yet made is undecided. Where
      `season_start` is next year's, a test made before this year's start still counts. A station commissioned since then needs
      neither. A design's dates are plans, and need only fall outside the season. Today's date is never used.
