"""Draw plan.dxf, an invented roof plan whose rods are too short.

    python inventories/cad/make_plan.py plan.dxf

It is drawn as a design office would: in millimetres, on survey coordinates, turned 30° from north,
with the rods in a nested and mirrored block.
"""

import sys

import ezdxf
from ezdxf.math import Vec2

AXIS = Vec2(512_340_000, 3_081_260_000)
NORTH = 30
ROD_TOP = "+43.000"
LAYERS = (
    "防雷-接闪杆",
    "建筑轮廓",
    "天线罩",
    "电气-设备",
    "道路",
    "WIRE-避雷",
    "WIRE-接地",
    "EQUIP-避雷",
    "EQUIP-接地",
)
TEXT = {"style": "宋体", "height": 400}


def at(east, north):
    """Metres from the radar axis, as a point of the drawing."""
    return AXIS + Vec2(east, north).rotate_deg(NORTH) * 1000


def define(drawing, name, tags):
    block = drawing.blocks.new(name)
    for line, tag in enumerate(tags):
        block.add_attdef(tag, (450, -550 * line), dxfattribs=TEXT)
    return block


def put(layout, name, point, layer, **attributes):
    insert = layout.add_blockref(name, point, dxfattribs={"layer": layer})
    return insert.add_auto_attribs(attributes)


def draw_rods(drawing):
    """Two pairs, one the mirror image of the other. Their ids are labels beside them."""
    rod = define(drawing, "避雷针", ["杆底标高", "杆顶标高"])
    rod.add_circle((0, 0), 250)
    pair = drawing.blocks.new("屋面西侧")
    for north in (-6500, 6500):
        put(pair, "避雷针", (-6500, north), "0", 杆底标高="+30.000", 杆顶标高=ROD_TOP)
    space = drawing.modelspace()
    for mirror in (1, -1):
        space.add_blockref(
            pair.name, AXIS, dxfattribs={"layer": "防雷-接闪杆", "rotation": NORTH, "xscale": mirror}
        )
    for id, east, north in (("sw", -6.5, -6.5), ("nw", -6.5, 6.5), ("ne", 6.5, 6.5), ("se", 6.5, -6.5)):
        label = space.add_text(f"编号=rod-{id}", dxfattribs=TEXT | {"layer": "防雷-接闪杆"})
        label.set_placement(at(east - 1, north + 0.6))


def draw_conductors(drawing):
    """Tape in four cells, eight down conductors, a ring with four links, test points and terminals."""
    space = drawing.modelspace()

    def line(layer, *points, close=False):
        space.add_lwpolyline([at(*point) for point in points], close=close, dxfattribs={"layer": layer})

    corners, sides = [(-1, -1), (1, -1), (1, 1), (-1, 1)], [(0, -1), (1, 0), (0, 1), (-1, 0)]
    line("WIRE-避雷", *((9.9 * x, 9.9 * y) for x, y in corners), close=True)
    line("WIRE-避雷", (-9.9, 0), (9.9, 0))
    line("WIRE-避雷", (0, -9.9), (0, 9.9))
    line("WIRE-接地", *((12 * x, 12 * y) for x, y in corners), close=True)
    for name in ("引下线", "测试点", "接地端子"):
        define(drawing, name, ["编号"] if name == "接地端子" else []).add_circle((0, 0), 200)
    for x, y in corners + sides:
        put(space, "引下线", at(10 * x, 10 * y), "EQUIP-避雷")
    for x, y in sides:
        line("WIRE-接地", (10 * x, 10 * y), (12 * x, 12 * y))
    for x, y in corners[::2]:
        put(space, "测试点", at(10.8 * x, 10.8 * y), "EQUIP-接地")
    for id, (x, y) in zip(("sw", "se", "ne", "nw"), corners, strict=True):
        put(space, "接地端子", at(6.5 * x, 6.5 * y - 1.2), "EQUIP-接地", 编号=f"t-rod-{id}")


def draw():
    drawing = ezdxf.new("R2010", units=ezdxf.units.MM)
    drawing.styles.add(TEXT["style"], font="simsun.ttc")
    for colour, layer in enumerate(LAYERS, 1):
        drawing.layers.add(layer, color=colour)
    space = drawing.modelspace()

    corners = [at(-10, -10), at(10, -10), at(10, 10), at(-10, 10)]
    space.add_lwpolyline(corners, close=True, dxfattribs={"layer": "建筑轮廓"})
    space.add_text("雷达楼 屋面标高=+30.000", dxfattribs=TEXT | {"layer": "建筑轮廓"}).set_placement(
        at(-4, -8)
    )

    define(drawing, "天线罩", ["球心标高", "直径"]).add_circle((0, 0), 5900)
    put(space, "天线罩", AXIS, "天线罩", 球心标高="+36.500", 直径="%%c11800")
    draw_rods(drawing)
    draw_conductors(drawing)

    define(drawing, "航空障碍灯", ["编号", "顶标高"]).add_circle((0, 0), 150)
    put(space, "航空障碍灯", AXIS, "电气-设备", 编号="beacon", 顶标高="+42.800")
    unit = define(drawing, "空调室外机", ["编号", "顶标高", "尺寸"])
    unit.add_lwpolyline([(-200, -450), (200, -450), (200, 450), (-200, 450)], close=True)
    outdoor = space.add_blockref(unit.name, at(8, 0), dxfattribs={"layer": "电气-设备", "rotation": NORTH})
    outdoor.add_auto_attribs({"编号": "ac-outdoor", "顶标高": "+31.000", "尺寸": "400×900×700"})

    drawing.blocks.new("指北针").add_lwpolyline(
        [(0, 1500), (500, -1500), (0, -800), (-500, -1500)], close=True
    )
    space.add_blockref("指北针", at(16, 12), dxfattribs={"rotation": NORTH})
    for north in (-14, -18):
        space.add_line(at(-20, north), at(20, north), dxfattribs={"layer": "道路"})
    drawing.set_modelspace_vport(50_000, AXIS)
    return drawing


if __name__ == "__main__":
    # Without this, every run would write new dates and identifiers.
    ezdxf.options.write_fixed_meta_data_for_testing = True
    draw().saveas(sys.argv[1])
