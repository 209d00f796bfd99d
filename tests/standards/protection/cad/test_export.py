import io
import math

import ezdxf
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from lpsaudit.auditing.audit import Audit
from lpsaudit.core.errors import Source
from lpsaudit.core.i18n import LANGUAGES, language
from lpsaudit.core.reading.tree import as_tree
from lpsaudit.core.resources import INVENTORIES
from lpsaudit.inventory.amend import amend
from lpsaudit.inventory.dump import to_document
from lpsaudit.inventory.load import build_inventory, load_inventory
from lpsaudit.standards.protection.cad.exporting import export_drawing
from lpsaudit.standards.protection.cad.frame import FrameOptions
from lpsaudit.standards.protection.cad.importing import import_drawing
from lpsaudit.standards.protection.cad.mapping import DrawingMap
from lpsaudit.standards.rulebook import load_rules

RULES = load_rules(())
NOT_GEOMETRY = ("drawing", "building", "purpose")


def exported(inventory, code="en"):
    with language(code):
        return export_drawing(Audit(inventory, RULES))


def read_back(folder, data, into=None):
    (folder / "plan.dxf").write_bytes(data)
    return import_drawing(folder / "plan.dxf", into, DrawingMap(), FrameOptions())


def without(document, names):
    if isinstance(document, dict):
        return {key: without(value, names) for key, value in document.items() if key not in names}
    return [without(each, names) for each in document] if isinstance(document, list) else document


@pytest.fixture(scope="module")
def low_rods():
    inventory = amend(
        load_inventory(INVENTORIES / "compliant.yaml"), set={"rod-sw+rod-nw+rod-ne+rod-se.top": 44}
    )
    inventory = amend(inventory, set={"rod-ne.tip_length": 2, "earth-office.resistance": 9})
    return ezdxf.read(io.StringIO(exported(inventory).decode()))


def test_it_opens_cleanly_with_a_chinese_font(low_rods):
    auditor = low_rods.audit()
    assert (auditor.errors, auditor.fixes, low_rods.units) == ([], [], ezdxf.units.MM)
    styles = {text.dxf.style for text in low_rods.query("TEXT MTEXT ATTRIB")}
    assert {low_rods.styles.get(name).dxf.font for name in styles} == {"simhei.ttf"}


def test_dimensions_measure_the_roof_the_rods_and_the_heights(low_rods):
    ends = [(each.dxf.defpoint2, each.dxf.defpoint3) for each in low_rods.modelspace().query("DIMENSION")]
    clearance = round(math.hypot(6500, 6500) - 5900)
    assert {20000, 13000, clearance, 36500, 44000} <= {round(a.distance(b)) for a, b in ends}


def test_the_zone_at_the_radome_is_where_the_closed_form_puts_it(low_rods):
    layers = {layer.dxf.name for layer in low_rods.layers}
    assert {f"LPS-ZONE-{height}m" for height in (36.5, 42.4, 42.8, 31, 32)} <= layers
    (edge,) = low_rods.modelspace().query('LWPOLYLINE[layer=="LPS-ZONE-36.5m"]').filter(lambda e: len(e) > 2)
    zone = shapely.Polygon(edge.get_points("xy"))
    # A sphere from the east lies on the roof's edge and on two tips, 6.5 m either side of its plane.
    centre = (
        shapely.Point(10, 30).buffer(45, 512).exterior
        & shapely.Point(6.5, 44).buffer(math.sqrt(45**2 - 6.5**2), 512).exterior
    )
    x, z = max(point.coords[0] for point in centre.geoms)
    east = (zone & shapely.LineString([(0, 0), (20000, 0)])).bounds[2]
    assert east / 1000 == pytest.approx(x - math.sqrt(45**2 - (z - 36.5) ** 2), abs=0.02)


def test_each_breach_is_marked_at_its_place_and_listed(low_rods):
    space = low_rods.modelspace()
    rings = {tuple(each.dxf.center.vec2.round()) for each in space.query('CIRCLE[layer=="LPS-BREACHES"]')}
    assert {(0, 0), (6500, 6500), (-90000, -5000)} <= rings
    assert any(y == 42800 for _, y in rings)  # the light, in its section
    listed = [each.dxf.text for each in space.query('TEXT[layer=="LPS-BREACHES"]') if ". [" in each.dxf.text]
    assert [text.split()[2] for text in listed] == ["7.2", "6.9", "7.3"]


@pytest.mark.parametrize("code", LANGUAGES)
def test_merging_an_export_back_changes_nothing(tmp_path, code):
    inventory = load_inventory(INVENTORIES / "small.yaml")
    done = read_back(tmp_path, exported(inventory, code), inventory)
    assert without(to_document(done.inventory), ["drawing"]) == to_document(inventory)
    assert (len(done.taken), done.remarks.cautions) == (6, [])


def figures(low, high):
    return st.integers(low * 10**4, high * 10**4).map(lambda number: f"{number / 10**4:.4f}")


@st.composite
def stations(draw):
    """Not audited to QX/T 2, so that no time goes on zones."""
    words = st.text("aB7杆𠮷%\\^{}<>=;:+UuPc ", min_size=1, max_size=8).map(lambda text: f"<{text}>")
    angles = sorted(draw(st.sets(st.integers(0, 35), max_size=5)) | {0, 12, 24})
    radii = [draw(st.integers(3000, 30000)) / 1000 for _ in angles]
    corners = [
        (r * math.cos(a * math.tau / 36), r * math.sin(a * math.tau / 36))
        for a, r in zip(angles, radii, strict=True)
    ]

    def placed(id, near):
        return {
            "id": id,
            "name": draw(words),
            "x": draw(figures(near, near + 9)),
            "y": draw(figures(-60, 60)),
        }

    return {
        "station": {"id": "plan", "type": "x_band"},
        "buildings": [
            {
                "id": draw(words),
                "height": draw(figures(1, 90)),
                "outline": [[f"{v:.4f}" for v in c] for c in corners],
            }
        ],
        "radome": placed("dome", -5) | {"z": draw(figures(0, 99)), "diameter": draw(figures(1, 20))},
        "rods": [
            placed(f"rod-{n}", 10 * n) | {"base": draw(figures(-2, 9)), "top": draw(figures(10, 99))}
            for n in range(1, draw(st.integers(2, 4)))
        ],
        "wires": [
            {"id": "wire", "start": [-9, draw(figures(-9, 9)), 0], "end": [9, 1, draw(figures(1, 50))]}
        ],
        "fixtures": [
            placed("point", -20) | {"z": draw(figures(0, 99))},
            placed("box", -40) | {"z": 5, "size": "×".join(draw(figures(0, 3)) for _ in range(3))},
        ],
    }


@settings(max_examples=15)
@given(stations(), st.sampled_from(LANGUAGES))
def test_export_then_import_gives_the_same_geometry(tmp_path_factory, station, code):
    inventory = build_inventory(as_tree(station, Source("s")), "s", "", None)
    back = read_back(tmp_path_factory.mktemp("back"), exported(inventory, code)).inventory
    left_out = (*NOT_GEOMETRY, "station")
    assert without(to_document(back), left_out) == without(to_document(inventory), left_out)


def test_nothing_to_draw_and_the_wrong_suffix_are_refused(cli, tmp_path):
    assert cli("cad", "export", INVENTORIES / "cad" / "equipment.yaml", "-o", tmp_path / "a.dxf").status == 2
    assert cli("cad", "export", INVENTORIES / "small.yaml", "-o", tmp_path / "a.dwg").status == 2
    assert list(tmp_path.iterdir()) == []


def test_the_sheet_states_a_scale_at_which_its_frame_is_a1(low_rods):
    (scale,) = [
        text.dxf.text for text in low_rods.modelspace().query("TEXT") if text.dxf.text.endswith("(A1)")
    ]
    frames = [shapely.MultiPoint(each.get_points("xy")).bounds for each in low_rods.query("LWPOLYLINE")]
    west, south, east, north = max(frames, key=lambda box: box[2] - box[0])
    times = int(scale.split()[0].removeprefix("1:"))
    assert (east - west, north - south) == pytest.approx((841 * times, 594 * times))


def test_a_section_draws_no_wall_where_its_view_ends():
    wide = [[-60, -60], [60, -60], [60, 60], [-60, 60]]
    inventory = amend(load_inventory(INVENTORIES / "compliant.yaml"), set={"tower.outline": wide})
    roof = 1000 * inventory.by_id["tower"].values["height"]
    lines = ezdxf.read(io.StringIO(exported(inventory).decode())).query("LWPOLYLINE[layer=='LPS-SECTION']")
    levels = [{round(y) for _, y in line.get_points("xy")} for line in lines]
    assert {roof} in levels
    assert {0, roof} not in levels


def test_the_conductors_of_the_example_come_back_from_its_export(tmp_path):
    equipment = load_inventory(INVENTORIES / "cad" / "equipment.yaml")
    first = read_back(tmp_path, (INVENTORIES / "cad" / "plan.dxf").read_bytes(), equipment).inventory
    back = read_back(tmp_path, exported(first), equipment).inventory
    names = ("roof_mesh", "down_conductors", "down_conductor_spacing")
    assert [to_document(back)["buildings"][0][name] for name in names] == ["9.9×9.9 m", "8", "10 m"]
    assert back.by_id["b-ring"].values["count"] == 4
    assert len(back.rows("drawn_conductors")) == len(first.rows("drawn_conductors"))
