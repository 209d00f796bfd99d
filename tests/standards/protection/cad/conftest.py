import ezdxf
import pytest

from lpsaudit.core.i18n import language
from lpsaudit.inventory.formatting import serialize
from lpsaudit.inventory.load import parse_inventory
from lpsaudit.standards.protection.cad.frame import FrameOptions
from lpsaudit.standards.protection.cad.importing import import_drawing
from lpsaudit.standards.protection.cad.mapping import DrawingMap


class Plan:
    """A drawing in millimetres with a radome at its origin, and a way to import it."""

    def __init__(self, folder):
        self.path = folder / "plan.dxf"
        self.document = ezdxf.new("R2010", units=ezdxf.units.MM)
        self.space = self.document.modelspace()
        self.block("天线罩").add_circle((0, 0), 5900)
        self.block("避雷针").add_circle((0, 0), 200)
        self.radome = self.put("天线罩", (0, 0), 球心标高="+36.500")

    def block(self, name, **options):
        return self.document.blocks.new(name, **options)

    def put(self, name, at, into=None, looks=None, **attributes):
        insert = (self.space if into is None else into).add_blockref(name, at, dxfattribs=looks)
        for tag, text in attributes.items():
            insert.add_attrib(tag, text)
        return insert

    def rod(self, at, id="r", into=None, looks=None, **attributes):
        named = {"编号": id} if id else {}
        return self.put(
            "避雷针", at, into, looks, **named, **(attributes or {"杆底标高": "30", "杆顶标高": "45"})
        )

    def label(self, text, at, layer):
        self.space.add_text(text, dxfattribs={"layer": layer, "insert": at})

    def save(self):
        self.document.saveas(self.path)
        return self.path

    def read(self, into=None, map=None, prune=False, **given):
        """Imports what is on disk. `into` is an inventory, or YAML for its tables."""
        before = into
        if isinstance(into, str):
            before = parse_inventory(f"station: {{id: s}}\n{into}".encode(), "into.yaml", None)
        if map:
            self.path.with_name("map.yaml").write_text(map, encoding="utf-8")
        with language("en"):
            names = DrawingMap(self.path.with_name("map.yaml") if map else None)
            return Result(import_drawing(self.path, before, names, FrameOptions(**given), prune=prune))

    def imported(self, *arguments, **options):
        self.save()
        return self.read(*arguments, **options)


class Result:
    def __init__(self, done):
        self.done, self.inventory = done, done.inventory
        self.cautions = "\n".join(
            map(str, [*done.remarks.cautions, *(each.problem for each in done.remarks.doubts)])
        )
        self.doubts = {
            (_plain(row.values.get("thing")), row.values.get("field"))
            for row in done.inventory.rows("doubts")
        }
        self.notes = "\n".join(map(str, done.remarks.notes))

    def of(self, id, *names):
        values = [_plain(self.inventory.by_id[id].values.get(name)) for name in names]
        return values[0] if len(values) == 1 else tuple(values)

    def written(self, id, name):
        row = self.inventory.by_id[id]
        return serialize(row.schema.fields[name], row.values[name])

    def all(self, table, *names):
        return sorted(self.of(row.id, *names) for row in self.inventory.rows(table))


def _plain(value):
    if isinstance(value, bool):
        return value
    if isinstance(value, tuple):
        return tuple(map(_plain, value))
    return float(value) if hasattr(value, "denominator") else getattr(value, "id", value)


@pytest.fixture
def plan(tmp_path):
    return Plan(tmp_path)
