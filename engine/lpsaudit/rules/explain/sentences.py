"""Words the reasons as the two texts of a finding: what was found, and what is required."""

from collections.abc import Iterable

from lpsaudit.core.i18n import t
from lpsaudit.core.values.formatting import format_number
from lpsaudit.rules.explain.reasons import Check, Reason, leaves


def found_text(reason: Reason) -> str:
    return (
        _found(reason) if isinstance(reason, Check) else _joined("phrases.and", map(_found, leaves(reason)))
    )


def stated_text(reason: Reason) -> str:
    """What was found, without the distance from the limit."""
    return _joined("phrases.and", (_stated(check.label, check.found) for check in leaves(reason)))


def grounds_text(reason: Reason) -> str:
    """Checks that hold, worded as a reason: `Nr 10.4 /km²/a > 8 /km²/a`."""
    grounds = (
        f"{check.label} {check.found} {check.required}"
        if _is_signed(check)
        else _stated(check.label, check.found)
        for check in leaves(reason)
    )
    return _joined("phrases.and", grounds)


def required_text(reason: Reason, depth: int = 0) -> str:
    if isinstance(reason, Check):
        return _required(reason)
    parts = reason.parts
    if not reason.one_is_enough:
        text = _joined(
            "phrases.as_well" if depth else "phrases.and", (required_text(p, depth + 1) for p in parts)
        )
    elif (first := _shared_label(parts)) is not None:
        others = (check.required for check in leaves(reason) if check.required != first.required)
        return _joined("phrases.or_spaced", [_required(first), *others])
    else:
        text = _joined("phrases.or_else", (required_text(part, depth + 1) for part in parts))
    # The top level's semicolons bind loosest, so alternatives right under it need no brackets.
    needs_brackets = depth > 1 or (depth == 1 and not reason.one_is_enough)
    return t("phrases.bracketed", text=text) if needs_brackets else text


def _shared_label(parts: Iterable[Reason]) -> Check | None:
    """The first of alternatives that are all about one value, which is then named once."""
    first, *others = parts
    same = isinstance(first, Check) and all(isinstance(p, Check) and p.label == first.label for p in others)
    return first if same and isinstance(first, Check) else None


def _found(check: Check) -> str:
    found = check.found
    if (shortfall := check.shortfall) is not None:
        key = "phrases.short_by" if check.value < check.limit else "phrases.over_by"
        found = t(key, text=found, amount=format_number(shortfall, check.unit))
    return _stated(check.label, found)


def _required(check: Check) -> str:
    return f"{check.label} {check.required}" if _is_signed(check) else _stated(check.label, check.required)


def _stated(label: str, text: str) -> str:
    return t("phrases.labelled", label=label, text=text)


def _is_signed(check: Check) -> bool:
    return check.required.startswith(("<", "≤", ">", "≥"))


def _joined(separator: str, texts: Iterable[str]) -> str:
    return t(separator).join(dict.fromkeys(texts))
