"""Writes a plan as sentences."""

from collections import Counter

from lpsaudit.auditing.fixes.plan import SET_ALONE, Plan, Setting, Work
from lpsaudit.core.i18n import listed, pick, t
from lpsaudit.inventory.formatting import format_field
from lpsaudit.inventory.model import Inventory
from lpsaudit.inventory.schema import Field


def plan_steps(plan: Plan, inventory: Inventory) -> list[str]:
    """A sentence for each thing that is added, replaced or changed. Things treated alike share one."""
    things: dict[tuple[str, str], list[str]] = {}
    for work in plan.works.values():
        name = pick(work.schema.label) if work.is_new else inventory.by_id[work.id].site_name
        things.setdefault((_verb(work), _settings_text(work)), []).append(name)
    return [
        t(f"fixes.step.{verb}", things=_counted_names(names), terms=text)
        for (verb, text), names in things.items()
    ]


def _counted_names(names: list[str]) -> str:
    counts = Counter(names).items()
    return listed(
        name if count == 1 else t("fixes.several", name=name, count=count) for name, count in counts
    )


def _settings_text(work: Work) -> str:
    named = (name for name in work.fields if name in work.settings)
    return t("phrases.and").join(_labelled_setting(work.fields[name], work.settings[name]) for name in named)


def _labelled_setting(field: Field, setting: Setting) -> str:
    label, text = pick(field.label), format_setting(field, setting)
    if field.kind == "boolean" and setting.value:
        return label
    is_signed = setting.limit is not None and setting.other_end is None
    return f"{label} {text}" if is_signed else t("phrases.labelled", label=label, text=text)


def format_setting(field: Field, setting: Setting) -> str:
    """`≥ 5 kA`, `T3`, `31.2 m～32.2 m`."""
    if setting.other_end is not None:
        ends = [format_field(field, setting.value), format_field(field, setting.other_end)]
        low, high = ends if setting.relation in "≥>" else reversed(ends)
        return low if low == high else t("fixes.range", low=low, high=high)
    if setting.limit is not None:
        return f"{setting.relation} {format_field(field, setting.limit)}"
    text = format_field(field, setting.value)
    return t("fixes.such_as", value=text) if setting.relation == "such_as" else text


def _verb(work: Work) -> str:
    if work.is_new:
        return "add"
    return next((group for group in ("item", "conductor") if group in work.renewed), SET_ALONE)
