import pytest

from lpsaudit.rules.language.syntax import parse
from lpsaudit.rules.mutation.edits import edits_of, steps


def texts(expression, *instead):
    found = [edit.text for edit in edits_of(expression, *instead)]
    assert all(parse(text) for text in found)
    return set(found)


@pytest.mark.parametrize(
    ("figure", "has_unit", "expected"),
    [
        ("16", True, ["15", "17"]),
        ("1000", True, ["999", "1001"]),
        ("5", True, ["4.9", "5.1"]),
        ("0", True, ["-0.1", "0.1"]),
        ("2.0", True, ["1.9", "2.1"]),
        ("0.03", True, ["0.029", "0.031"]),
        ("2", False, ["1", "3"]),
        ("0.2", False, ["0.19", "0.21"]),
        ("1.15", False, ["1.14", "1.16"]),
    ],
)
def test_steps(figure, has_unit, expected):
    assert steps(figure, has_unit=has_unit) == expected


def test_a_comparison():
    assert texts("a >= 16 mm²", "true") == {
        "not (a >= 16 mm²)",
        "true",
        "a > 16 mm²",
        "a >= 15 mm²",
        "a >= 17 mm²",
    }


def test_each_figure_of_a_section():
    assert texts("50×5 mm") == {"49×5 mm", "51×5 mm", "50×4.9 mm", "50×5.1 mm"}
    assert texts("Φ16 mm") == {"Φ15 mm", "Φ17 mm"}


def test_conditions_are_dropped_and_negated_inside_their_brackets():
    assert texts("(a or b) and not c", "true") == {
        "(true) and not c",
        "(false or b) and not c",
        "(not (a) or b) and not c",
        "(a or false) and not c",
        "(a or not (b)) and not c",
        "(a or b) and (c)",
        "(a or b) and true",
    }


def test_lists_and_lookups():
    assert texts("parts(kind: [bar, grid], location: this)") >= {
        "parts(location: this)",
        "parts(kind: [bar, grid])",
        "parts(kind: [bar], location: this)",
        "parts(kind: [grid], location: this)",
    }
    assert "rods" in texts("rods(purpose: radar)")


def test_arithmetic_and_folds():
    assert texts("(a - b) - max(abs(c), -d * e)") >= {
        "(a + b) - max(abs(c), -d * e)",
        "(a - b) + max(abs(c), -d * e)",
        "(a - b) - min(abs(c), -d * e)",
        "(a - b) - max((c), -d * e)",
        "(a - b) - max(abs(c), d * e)",
        "(a - b) - max(abs(c), -d / e)",
    }
    assert texts("any(r in rods: r.x)") >= {
        "all(r in rods: r.x)",
        "any(r in rods: true)",
        "any(r in rods: not (r.x))",
    }


def test_no_edit_leaves_the_expression_as_it_was():
    assert texts("true", "true") == {"false"}
    assert "unknown" not in texts("unknown", "unknown")
