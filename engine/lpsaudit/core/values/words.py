"""Values typed in words: yes and no, counts, grades, floors and dates."""

import datetime
import re
from fractions import Fraction

from lpsaudit.core.values.kinds import ROOF
from lpsaudit.core.values.normalizing import NotationError, fold, normalize_text, normalize_value

_YES = {"true", "yes", "y", "1", "是的", "具备", "已装", "已安装", "已设置", *"是有√✓✔☑✅"}
_NO = {"false", "no", "n", "none", "0", "不是", "没有", "不具备", "未装", "未安装", "未设置", *"否无×x✗✘☒❌"}
FITTED = frozenset({"安装", "设置", "装设", "加装", "配置", "配备"})
"""Words for yes that take a prefix: 已安装, 未安装."""

_UNSEEN = re.compile(
    "不明|不涉及|无此项目?|未提供|未标[注明识]|看不清|隐蔽(?:工程)?"
    "|(?:铭牌|标[识签])(?:不清|模糊|缺失|脱落)|无法(?:查看|确认|辨认|核实)"
)
_NONE = {"none", "no", "false", "无", "没有", "否"}
# 无线 is wireless, 无源 passive and 无锡 a city: none of them denies anything.
_DENIAL = re.compile(
    r"(?:[暂尚并均]?(?:无(?![线源锡])|未|没)|不|否|缺|待)|(?:no|not|none|nobody|nil)\b(?!\.)", re.IGNORECASE
)
# Only at the end, as in 机务岗（空缺）: "张三已离职，现为李四" names somebody.
_VACANCY = re.compile(
    r"(?:^空|空[缺岗置着]|[暂出]缺|缺[岗员编位人]|虚位|悬空|离[职岗任]|辞职|调[离走]|退休|无人(?:负责|担任)?"
    r"|[待未](?:定|[指确]定|任命|落实|补)|\b(?:vacant|vacancy|unfilled|unassigned|tb[acd]))[中了]?$",
    re.IGNORECASE,
)

_DIGITS = {digit: value for value, digit in enumerate("零一二三四五六七八九")} | {"〇": 0, "○": 0, "两": 2}
_NUMERAL = re.compile(f"[{''.join(_DIGITS)}十]+")
_COUNT = re.compile(r"([+-]?[0-9]+)(?:\.0*)? ?[根条处点道个层基支组杆只档]?")
_GRADE = re.compile(r"(?:grade|第)?([0-9]+|i{1,3})(?:\.0*)?(?:[等级](?:雷达站|站)?)?")
_ROOF_WORDS = {"roof", "rooftop", "rf", "屋面", "屋顶", "楼顶", "天面", "天台", "屋面层", "天线平台"}
_GROUND_WORDS = {"ground", "groundfloor", "gf", "首层", "底层", "地面层"}
_FLOOR = re.compile(r"(-|b|负|地下)? ?(?:f|第|floor)? ?([0-9]+)(?:\.0*)? ?(?:f|层|楼)?", re.IGNORECASE)
_TIME = r"(?:[ T][0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:\.[0-9]+)?)?)?"
_DATE = re.compile(rf"([0-9]{{4}}) ?[-/.年] ?([0-9]{{1,2}}) ?[-/.月] ?([0-9]{{1,2}}) ?[日号.]?{_TIME}")
_SPAN = re.compile(
    r"([0-9]{4} ?[-/.年] ?[0-9]{1,2} ?[-/.月] ?[0-9]{1,2} ?[日号]?) ?(?:[~至到、,]|-+) ?"
    r"(?:(?:([0-9]{4}) ?[-/.年] ?)?([0-9]{1,2}) ?[-/.月] ?)?([0-9]{1,2}) ?[日号]?"
)
_TIME_OF_DAY = re.compile(r" ?\(?(?:[上下]午|(?:星期|周)[1-6日天])\)?$")
_PACKED_DATE = re.compile("([0-9]{4})([0-9]{2})([0-9]{2})")
_SPLIT_CODE = re.compile(r"(?<!\S)([A-Z])(?:-| +)([0-9])(?!\S)")
_AROUND_CODES = re.compile("CATEGORY|CATEGORIES|CAT\\.?|CLASS|TYPE|AND|试验|[类别型级和及,、;:/+&() ]")
_YEARS = range(1950, 2101)


def read_boolean(text: str) -> bool:
    word = fold(normalize_value(text))
    if word not in _YES and word not in _NO:
        raise NotationError("notation.not_a_boolean")
    return word in _YES


def says_none(text: str) -> bool:
    """Whether the text is the plain word for "there is none"."""
    return fold(text) in _NONE


def says_unseen(text: str) -> bool:
    """Whether the text is a reason for having no value, such as 铭牌不清. It may still be an id."""
    return _UNSEEN.fullmatch(fold(text)) is not None


def denies(text: str) -> bool:
    """Whether free text says no, as 无, 未指定, "not yet" and 岗位空缺 do. It must never count as a yes."""
    text = normalize_text(text).strip("()[]。.!″ ")
    return fold(text) in _NO or bool(_DENIAL.match(text) or _VACANCY.search(text))


def read_count(text: str) -> Fraction:
    """`4`, `4根` or `四处`."""
    count = _COUNT.fullmatch(_in_digits(text))
    if not count:
        raise NotationError("notation.not_a_count")
    return Fraction(count[1])


def read_grade(text: str) -> Fraction:
    """`1`, `一等` or `Ⅱ级`. 二类 is a class of building, not a grade, and is refused."""
    grade = _GRADE.fullmatch(fold(_in_digits(text)))
    if not grade:
        raise NotationError("notation.not_a_grade")
    return Fraction(grade[1] if grade[1].isdigit() else len(grade[1]))


def read_codes(text: str) -> list[str]:
    """`C2/D1`, `D1类试验` or `Category C-2`. Which codes are good is for a rule to say."""
    text = _AROUND_CODES.sub(" ", normalize_value(text).upper())
    return _SPLIT_CODE.sub(r"\1\2", text).split()


def read_floor(text: str) -> Fraction:
    """`4`, `4F`, `四层`, `B1`, `地下一层` or `屋面`."""
    word = fold(normalize_value(text))
    if word in _ROOF_WORDS:
        return ROOF
    if word in _GROUND_WORDS:
        return Fraction(1)
    floor = _FLOOR.fullmatch(_in_digits(text))
    if not floor or int(floor[2]) >= ROOF:
        raise NotationError("notation.not_a_floor")
    return Fraction(floor[2]) * (-1 if floor[1] else 1)


def read_date(text: str) -> datetime.date:
    """A date with its year first. In any other order, day and month could be either way round.

    A span of days, such as `2026年3月18日-19日`, is its last day.
    """
    text = _TIME_OF_DAY.sub("", _in_digits(text))
    if span := _SPAN.fullmatch(text):
        first = read_date(span[1])
        last = read_date(f"{span[2] or first.year}-{span[3] or first.month}-{span[4]}")
        if last < first:
            raise NotationError("notation.empty_range")
        return last
    parts = _DATE.fullmatch(text) or _PACKED_DATE.fullmatch(text)
    if not parts:
        raise NotationError("notation.not_a_date")
    try:
        date = datetime.date(*map(int, parts.groups()))
    except ValueError:
        raise NotationError("notation.no_such_date") from None
    if date.year not in _YEARS:
        raise NotationError("notation.implausible_year", first=_YEARS[0], last=_YEARS[-1])
    return date


def _in_digits(text: str) -> str:
    """Chinese numerals up to 99, and years such as 二〇二六, in digits."""

    def convert(numeral: re.Match[str]) -> str:
        tens, ten, ones = numeral[0].partition("十")
        if not ten and len(tens) in (1, 4):  # 三四 is "three or four", not 34
            return "".join(str(_DIGITS[digit]) for digit in tens)
        if ten and {tens, ones} <= {"", *_DIGITS}:
            return str(10 * _DIGITS.get(tens, 1) + _DIGITS.get(ones, 0))
        return numeral[0]

    text = normalize_value(text)
    return (
        text
        if re.search(f"[0-9]{_NUMERAL.pattern}|{_NUMERAL.pattern}[0-9]", text)
        else _NUMERAL.sub(convert, text)
    )
