"""Sizes as drawings and labels give them: conductor sections, meshes and boxes."""

import re
from fractions import Fraction

from lpsaudit.values.figures import FIGURE, compared, find_unit, read_measure, split_comparison
from lpsaudit.values.kinds import Area, Flat, Mesh, Number, Round, Section
from lpsaudit.values.quantities import read_quantity
from lpsaudit.values.typed import NotationError, normalise
from lpsaudit.values.units import Unit, unit

_TIMES = re.compile(" ?[×xX*] ?")
_FACTOR = re.compile(rf"({FIGURE}) ?([^0-9.,+-].*)?")

# Pipes and angle bars are left out on purpose: their figures do not give a solid section.
_DESCRIPTION = (
    "(?:[热冷电浸镀锌锡扁圆钢铁铜铝紫黄纯包覆带排箔棒条板材母编织绞线缆导多单股芯软硬裸绿双色的]|不锈|绝缘|接地|截面积?)+"
    "|(?i:copper|steel|galvani[sz]ed|aluminium|flat|round|stranded|wire|bar|strip)"
)
_WIRE_CODE = (
    "(?:(?:Z[RABC]|NH|WDZ[ABCN]*)-?)?(?:BVVB|BVR|BVV|BLV|BYJR?|BV|RVV?|YJV|VV|T[JRZ][JRX]?X?|L?GJ|LJ)"
)
_BAR_CODE = "[TL]M[YR]"
_WORD = f"(?:{_DESCRIPTION}|(?i:{_WIRE_CODE}|{_BAR_CODE}))"
_LEADING_WORD = re.compile(rf"\(?{_WORD}\)?[ :]*")
_TRAILING_WORD = re.compile(rf"[ ,]*\(?{_WORD}\)?$")
_SAYS_WIRE = re.compile(f"(?<!母)线|缆|截面|wire|stranded|{_WIRE_CODE}", re.IGNORECASE)
_SAYS_FLAT = re.compile(f"[扁带排箔板]|母线|flat|strip|{_BAR_CODE}", re.IGNORECASE)
_DIAMETER = re.compile(r"(?:Φ|直径|dia(?:meter|\.)?|d)[ =:]*", re.IGNORECASE)
_COUNTED = re.compile("[根条股]|Φ")
_WIRE_AREAS = frozenset(map(Fraction, ("0.5 0.75 1 1.5 2.5 4 6 10 16 25 35 50 70 95 120").split()))
MOST_CORES = 5
"""Up to this first figure, `3×2.5` may be the cores of a cable and not the sides of a bar."""
_NARROWEST_BAR = 20


def read_section(text: str, *, bare_is_area: bool = True) -> Section:
    """`-40x4热镀锌扁钢`, `Φ12` or `BVR-16mm²`. Words round the size only tell which shape it is."""
    sign, text = split_comparison(normalise(text))
    size, words = _strip_words(text)
    if not sign:
        sign, size = split_comparison(size)
    wire = bool(_SAYS_WIRE.search(words))
    flat = bool(_SAYS_FLAT.search(words)) or (size.startswith("-") and not wire)
    if size.startswith("-") and (words or _TIMES.search(size)):  # the drawing sign of a flat bar, or a hyphen
        size = size[1:].lstrip()
    if mark := _DIAMETER.match(size):
        return Round(_one_figure(sign + size[mark.end() :], "mm"))
    if _COUNTED.search(size):
        raise NotationError("several_conductors")
    if _TIMES.search(size):
        return _product(sign, _factors(size, 2, "not_a_section"), wire=wire, flat=flat)
    return _lone_figure(sign + size, words, bare_is_area)


def read_mesh(text: str, wanted: Unit) -> Mesh:
    """`10×10`, `150mm*150mm` or `≤200×200`."""
    sign, size = split_comparison(normalise(text))
    return Mesh(*_sides(sign, _factors(size, 2, "not_a_mesh"), wanted))


def read_box(text: str, wanted: Unit) -> tuple[Fraction, ...]:
    """Three figures such as `1×0.4×0.8 m`, in the order typed."""
    return tuple(_measures(_factors(normalise(text), 3, "not_a_box"), wanted))


def _strip_words(text: str) -> tuple[str, str]:
    """The size, and the words before and after it."""
    words = []
    while found := _LEADING_WORD.match(text) or _TRAILING_WORD.search(text):
        words.append(found[0])
        text = text[: found.start()] + text[found.end() :]
    return text.strip(), " ".join(words)


def _lone_figure(size: str, words: str, bare_is_area: bool) -> Section:
    """One figure and no Φ: an area, unless it is a length or the words say round."""
    factor = _FACTOR.fullmatch(split_comparison(size)[1])
    typed = find_unit(factor[2]) if factor and factor[2] else None
    if factor and (not factor[2] or typed == unit("mm")):
        if re.search("[圆棒]|round", words, re.IGNORECASE):
            return Round(_one_figure(size, "mm"))
        if _SAYS_WIRE.search(words) and not typed:
            return Area(_one_figure(size, "mm²"))
        if typed or not bare_is_area or _SAYS_FLAT.search(words):
            raise NotationError("diameter_or_area", figure=factor[1])
    return Area(_one_figure(size, "mm²"))


def _product(sign: str, factors: list[tuple[str, str]], *, wire: bool, flat: bool) -> Section:
    """`a×b` is a flat bar, unless it could be `a` wires of `b` mm²: as a bar, those would gain area."""
    (first, first_unit), (second, second_unit) = factors
    in_area = find_unit(second_unit) == unit("mm²")
    if flat and not wire:
        return Flat(
            *_sides(sign, [(first, first_unit), (second, "mm" if in_area else second_unit)], unit("mm"))
        )
    if wire or in_area:
        if first != "1" or first_unit:
            raise NotationError("several_conductors")
        return Area(_one_figure(sign + second + second_unit, "mm²"))
    count, area = (read_measure(figure, "", unit("mm")) for figure in (first, second))
    like_cores = not first_unit and count in range(1, MOST_CORES + 1) and area in _WIRE_AREAS
    if like_cores and (not second_unit or (area < _NARROWEST_BAR and find_unit(second_unit) == unit("mm"))):
        raise NotationError("wires_or_bar", first=first, second=second)
    return Flat(*_sides(sign, factors, unit("mm")))


def _one_figure(text: str, symbol: str) -> Number:
    if _TIMES.search(text):  # the wall of a pipe, or a count after the size
        raise NotationError("not_a_section")
    try:
        return read_quantity(text, unit(symbol))
    except NotationError as error:
        if error.key in ("not_a_number", "unknown_unit"):
            raise NotationError("not_a_section") from None
        raise


def _factors(text: str, count: int, refusal: str) -> list[tuple[str, str]]:
    """Each figure of a product, with the unit typed after it."""
    found = [_FACTOR.fullmatch(part) for part in _TIMES.split(text)]
    factors = [(each[1], each[2] or "") for each in found if each]
    if len(found) != count or len(factors) != count:
        raise NotationError(refusal)
    return factors


def _measures(factors: list[tuple[str, str]], wanted: Unit) -> list[Fraction]:
    shared = next((typed for _, typed in reversed(factors) if typed), "")
    return [read_measure(figure, typed or shared, wanted) for figure, typed in factors]


def _sides(sign: str, factors: list[tuple[str, str]], wanted: Unit) -> list[Number]:
    """The larger side first. `<200×200` allows one side to be 200, so the bound on each is inclusive."""
    sign = {"<": "≤", ">": "≥"}.get(sign, sign)
    return [compared(sign, side) for side in sorted(_measures(factors, wanted), reverse=True)]
