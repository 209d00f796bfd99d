"""Sizes as drawings and labels give them: conductor sections, meshes and boxes."""

import re
from fractions import Fraction

from lpsaudit.core.values.decimals import DECIMAL, compared, find_unit, read_measure, split_comparison
from lpsaudit.core.values.kinds import Area, Flat, Mesh, Number, Round, Section
from lpsaudit.core.values.normalizing import NotationError, normalize_value
from lpsaudit.core.values.quantities import read_quantity
from lpsaudit.core.values.units import Unit, unit

_TIMES = re.compile(" ?[×xX*乘] ?")
_FACTOR = re.compile(rf"({DECIMAL}) ?([^0-9.,+-].*)?")

_DESCRIPTION = (
    "(?:[热冷电浸镀锌锡扁圆钢铁铜铝紫黄纯包覆带排箔棒条板材母编织绞线缆导多单股芯软硬裸绿双色的角管筋塑质]"
    "|(?:304|316L?)?不锈|[未非不无]热?镀|绝缘|接地|截面积?|合金|阻燃|实心|螺纹|[柱结构内]+[主钢]筋|主筋|[明暗]敷)+"
    "|Cu|Fe(?:/Zn)?|Al"
    "|S(?: ?=|(?=[≥>]))"
    "|(?i:copper|steel|galvani[sz]ed|aluminium|flat|round|stranded|wire|bar|strip)"
)
_WIRE_CODE = (
    "(?:(?:Z[RABC]|NH|WDZ[ABCN]*)-?)?(?:BVVB|BVR|BVV|BLVV?|BYJR?|BV|RVV?|YJL?V|VL?V|T[JRZ][JRX]?X?|L?GJ|LJ)"
    "(?:[- ]?(?:450/750|300/500) ?V)?"
)
_BAR_CODE = "[TL]M[YR]"
_WORD = f"(?:{_DESCRIPTION}|(?i:{_WIRE_CODE}|{_BAR_CODE}))"
_LEADING_WORD = re.compile(rf"\(?{_WORD}\)?[ :,、/]*")
_TRAILING_WORD = re.compile(rf"[ ,、/]*\(?{_WORD}\)?$")
_SAYS_FLAT = re.compile(f"扁[钢铁铜铝]|[带排箔板]|母线|flat|strip|{_BAR_CODE}", re.IGNORECASE)
# Braid is sold by its area, like wire. 线 alone is weaker evidence: a flat bar may be called a 接地线.
_SAYS_WIRE = re.compile(f"编织|绞|缆|股|芯|stranded|{_WIRE_CODE}", re.IGNORECASE)
_HINTS_WIRE = re.compile("线|截面|wire", re.IGNORECASE)
_HOLLOW = re.compile("[角管]")
_REBAR = re.compile(
    rf"(?:[^@]*Φ ?[0-9.]+(?:mm)? ?)?@ ?({DECIMAL})(?: ?[×xX*/] ?@?({DECIMAL}))?(?: ?mm)?"
    r"[ (]*[单双层向钢筋网]*\)?"
)
_DIAMETER = re.compile(r"^(?:Φ|直径|dia(?:meter|\.)?|d)[ =:]*| dia(?:meter|\.)?$", re.IGNORECASE)
_COUNTED = re.compile("[0-9两二三四] ?[根条股芯]|[0-9] ?[×xX*-]? ?Φ")
WIRE_AREAS = frozenset(map(Fraction, (0.5, 0.75, 1, 1.5, 2.5, 4, 6, 10, 16, 25, 35, 50, 70, 95, 120)))
MOST_CORES = 5
"""Up to this first number, `3×2.5` may be the cores of a cable and not the sides of a bar."""
_NARROWEST_BAR = 20


def read_section(text: str, *, bare_is_area: bool = True) -> Section:
    """`-40x4热镀锌扁钢`, `Φ12` or `BVR-16mm²`. Words round the size only tell which shape it is."""
    sign, text = split_comparison(normalize_value(text))
    if _COUNTED.search(text):
        raise NotationError("notation.several_conductors")
    size, words = split_words(text)
    if _HOLLOW.search(words) and not re.search(
        "[2²]$(?<![0-9 ×]2)|平方", size
    ):  # its figures are no solid section
        raise NotationError("notation.not_a_section")
    if not sign:
        sign, size = split_comparison(size)
    flat = says_flat(words)
    wire = says_wire(words) or bool(not flat and _HINTS_WIRE.search(words))
    if size.startswith("-") and (words or _TIMES.search(size)):  # the drawing sign of a flat bar, or a hyphen
        size, flat = size[1:].lstrip(), True
    if _DIAMETER.search(size):
        return Round(_one_number(sign + _DIAMETER.sub("", size), "mm"))
    if _TIMES.search(size):
        return _product(sign, _factors(size, 2, "notation.not_a_section"), wire=wire, flat=flat)
    return _section_from_one_number(sign + size, words, wire=wire, bare_is_area=bare_is_area and not flat)


def read_mesh(text: str, wanted: Unit) -> Mesh:
    """`10×10`, `150mm*150mm`, `≤200×200`, or rebar as drawings give it: `Φ8@150`."""
    sign, size = split_comparison(normalize_value(text))
    if rebar := _REBAR.fullmatch(size):
        size = f"{rebar[1]}×{rebar[2] or rebar[1]} mm"
    return Mesh(*_sides(sign, _factors(size, 2, "notation.not_a_mesh"), wanted))


def read_box(text: str, wanted: Unit) -> tuple[Fraction, ...]:
    """Three numbers such as `1×0.4×0.8 m`, in the order typed."""
    return tuple(_measures(_factors(normalize_value(text), 3, "notation.not_a_box"), wanted))


def says_flat(words: str) -> bool:
    return bool(_SAYS_FLAT.search(words))


def says_wire(words: str) -> bool:
    return bool(_SAYS_WIRE.search(words))


def split_words(text: str) -> tuple[str, str]:
    """The size, and the words before and after it."""
    words = []
    while found := _LEADING_WORD.match(text) or _TRAILING_WORD.search(text):
        words.append(found[0])
        text = text[: found.start()] + text[found.end() :]
    return text.strip(), " ".join(words)


def _section_from_one_number(size: str, words: str, *, wire: bool, bare_is_area: bool) -> Section:
    """One number and no Φ: an area, unless it is a length or the words say round."""
    last = _FACTOR.fullmatch(re.split("[~至到-]", split_comparison(size)[1])[-1].strip())
    if last and (not last[2] or find_unit(last[2]) == unit("mm")):
        if re.search("[圆棒筋]|round", words, re.IGNORECASE):
            return Round(_one_number(size, "mm"))
        if last[2] or not (wire or bare_is_area):
            raise NotationError("notation.diameter_or_area", figure=last[1])
    return Area(_one_number(size, "mm²"))


def _product(sign: str, factors: list[tuple[str, str]], *, wire: bool, flat: bool) -> Section:
    """`a×b` is a flat bar, unless it could be several wires: read as one bar, those would gain area."""
    (first, first_unit), (second, second_unit) = factors
    a, b = (read_measure(amount, "", unit("mm")) for amount in (first, second))
    area_first, area_second = (find_unit(typed) == unit("mm²") for typed in (first_unit, second_unit))
    if area_second and flat and not wire and a > MOST_CORES:  # -40×4mm², a common slip
        factors = [factors[0], (second, "mm")]
    elif wire or area_first or area_second:
        if a != 1 or first_unit:
            raise NotationError("notation.several_conductors")
        return Area(_one_number(sign + second + second_unit, "mm²"))
    elif not flat and not first_unit:
        if _like_wires(a, b) and (not second_unit or b < _NARROWEST_BAR):
            raise NotationError("notation.wires_or_bar", count=first, area=second)
        if _like_wires(b, a) and not second_unit and a < _NARROWEST_BAR:
            raise NotationError("notation.wires_or_bar", count=second, area=first)
    return Flat(*_sides(sign, factors, unit("mm")))


def _like_wires(count: Fraction, area: Fraction) -> bool:
    return count in range(1, MOST_CORES + 1) and area in WIRE_AREAS


def _one_number(text: str, symbol: str) -> Number:
    if _TIMES.search(text):  # the wall of a pipe, or a count after the size
        raise NotationError("notation.not_a_section")
    try:
        return read_quantity(text, unit(symbol))
    except NotationError as error:
        if error.key in ("notation.not_a_number", "notation.unknown_unit"):
            raise NotationError("notation.not_a_section") from None
        raise


def _factors(text: str, count: int, error_key: str) -> list[tuple[str, str]]:
    """Each number of a product, with the unit typed after it."""
    found = [_FACTOR.fullmatch(part) for part in _TIMES.split(text)]
    factors = [(each[1], each[2] or "") for each in found if each]
    if len(found) != count or len(factors) != count:
        raise NotationError(error_key)
    return factors


def _measures(factors: list[tuple[str, str]], wanted: Unit) -> list[Fraction]:
    shared = next((typed for _, typed in reversed(factors) if typed), "")
    return [read_measure(amount, typed or shared, wanted) for amount, typed in factors]


def _sides(sign: str, factors: list[tuple[str, str]], wanted: Unit) -> list[Number]:
    """The larger side first. `<200×200` allows one side to be 200, so the bound on each is inclusive."""
    sign = {"<": "≤", ">": "≥"}.get(sign, sign)
    return [compared(sign, side) for side in sorted(_measures(factors, wanted), reverse=True)]
