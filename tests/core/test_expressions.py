import pytest

from configurator.language.expressions import ExpressionError, for_hub, parse
from configurator.language.lookups import Lookup
from configurator.language.messages import format_number
from configurator.language.python_code import evaluator

BANDS = {"factor_at": Lookup({"source": "test", "bands": [[0, 10, 1.0], [10, 25, 1.2]]})}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("7 / 2", 3.5),
        ("2 ** 3 - -two", 10),
        ("0.1 + 0.2 <= 0.3", True),
        ("0.1 + 0.2 > 0.3", False),
        ("0.1 + 0.2 == 0.3", True),
        ("1 < two <= 2", True),
        ("absent + 1", None),
        ("absent <= 1", None),
        ("not absent > 1", None),
        ("two / 0", None),
        ("sqrt(-two)", None),
        ("10 ** 400", None),
        ("absent > 1 and two > 3", False),
        ("absent > 1 or two > 1", True),
        ("absent > 1 and two > 1", None),
        ("1 if two > 1 else absent", 1),
        ("default(absent + 1, two)", 2),
        ("given(absent)", False),
        ("given(two - 2)", True),
        ("max(absent, two)", None),
        ("max_given(absent, two, -3)", 2),
        ("total_given(absent, absent)", None),
        ("count_nonzero(absent, 0, two)", 1),
        ("nearest(13, 8, absent, 19)", 8),
        ("round(100 * 0.745)", 75),
        ("two in [1, 2]", True),
        ("'{}' not in ['a', \"it's\"]", True),
        ("factor_at(10)", 1.0),
        ("factor_at(10.1)", 1.2),
        ("factor_at(25.1)", None),
        ("factor_at(0)", None),
    ],
)
def test_evaluates(text, value):
    assert evaluator(text, BANDS)({"two": 2.0}) == value


@pytest.mark.parametrize(
    "text",
    [
        "__import__('os').system('true')",
        "size.__class__",
        "size[0]",
        "(lambda: 1)()",
        "[x for x in size]",
        "(x := 1)",
        "f'{size}'",
        "max(*size)",
        "max(1, key=abs)",
        "1e999",
        "1 # and the rest",
        "1; 2",
        "-" * 1500 + "1",
        "(" * 900 + "1" + ")" * 900,
        "\0",
    ],
)
def test_refuses_all_that_is_not_on_the_whitelist(text):
    with pytest.raises(ExpressionError):
        parse(text)


def test_the_hub_mark_is_replaced_in_names_but_not_in_text():
    assert (
        for_hub("keyedN and shaftN_mm > 1 and id == 'shaftN'", 2)
        == "keyed2 and shaft2_mm > 1 and id == 'shaftN'"
    )


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (1432.5, "1432.5"),
        (73.025, "73.025"),
        (123.825, "123.825"),
        (443.394, "443.4"),
        (406.93877, "406.9"),
        (54559.9171, "54560"),
        (1200.0, "1200"),
        (0.00436, "0.00436"),
        (-0.0, "0"),
    ],
)
def test_numbers_in_messages(number, text):
    assert format_number(number) == text
