"""A conductor's material and its size are often written in each other's cell. This sorts them out."""

from lpsaudit.core.i18n import t
from lpsaudit.core.reading.tree import DoubtfulScalar, Scalar
from lpsaudit.core.values.normalizing import NotationError
from lpsaudit.inventory.fields import read_field
from lpsaudit.inventory.formatting import format_field
from lpsaudit.inventory.materials import material_in, sharpened
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import Field


def fill_in(row: Row, field: Field, other_cell: Scalar) -> DoubtfulScalar | None:
    """Fills in or sharpens the material or the size from the other one's cell. A doubt if they disagree."""
    given = row.values.get(field.name)
    if field.kind == "section":
        if (said := _size_in(field, other_cell)) is None:
            return None
        value = said if given in (None, said) else None
    else:
        if (material := material_in(other_cell)) is None:
            return None
        value = sharpened(field, given, material)
    if value is None:
        written = format_field(field, given) if given else other_cell
        cause = t("inventory.material_against_size", one=other_cell, other=written)
        return DoubtfulScalar(other_cell, other_cell.source, cause, t("inventory.mend_material"))
    row.values[field.name] = value
    row.sources = {field.name: other_cell.source, **row.sources}
    return None


def _size_in(field: Field, material: Scalar) -> object:
    try:
        return read_field(field, material)
    except NotationError:
        return None
