"""What to ask about a value that was given, but that does not decide a rule."""

from typing import Any

from lpsaudit.core.i18n import t
from lpsaudit.core.values.kinds import Area, Bound, OneOf, Several, Voltage
from lpsaudit.inventory.formatting import format_field
from lpsaudit.inventory.meaning import GeneralWord, meaning
from lpsaudit.inventory.model import Row
from lpsaudit.inventory.schema import Field
from lpsaudit.rules.explain.phrases import either


def question(row: Row, name: str) -> str:
    """Such as "写的是“24 V”，直流还是交流？"."""
    field = row.schema.fields[name]
    asked = _asked(field, meaning(row, name))
    return t("questions.about", written=format_field(field, row.values[name]), question=asked)


def _asked(field: Field, value: Any) -> str:
    match value:
        case GeneralWord(word, kinds):
            particular = [each for each in field.choices if each in kinds and each != word]
            return t(
                "questions.ask.which_kind", options=either([format_field(field, each) for each in particular])
            )
        case OneOf(_, values, key) if key:
            options = either([format_field(field, each) for each in values]) if values else ""
            return t(f"questions.ask.{key}", options=options)
        case Several(_, values):
            loose = (each for each in values if isinstance(each, OneOf | Bound | Voltage | Area))
            return _asked(field, next(loose, None))
        case OneOf(_, (only,)):
            return _asked(field, only)
        case Voltage(magnitude, None) if not isinstance(magnitude, Bound):
            return t("questions.ask.current")
        case Voltage(_, None):
            return t("questions.ask.current_and_figure")
        case Area(area) if not isinstance(area, Bound):
            return t("questions.ask.shape")
        case None:
            return t("questions.ask.each")
    return t("questions.ask.figure")
