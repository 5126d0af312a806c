"""Seeded fuzzing: each parser gives a result or its own clean error, whatever it is fed."""

from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from configurator import SpecError, check, decode, load_data
from configurator.data.schemas import spec_fields
from configurator.data.scope import Scope
from configurator.language.expressions import ExpressionError, parse
from configurator.language.python_code import evaluator
from tests.drives import TEXTILE

VERDICTS = ("ok", "review", "incomplete", "rejected")


def words(text):
    return text.split()


def soup(*known, size=14):
    pieces = st.sampled_from(known) | st.integers(0, 130_000).map(str) | st.text(max_size=2)
    glue = st.sampled_from([" ", " ", ""])
    return st.lists(st.tuples(pieces, glue).map("".join), max_size=size).map("".join)


CODE_WORDS = words(
    "FA S H B D DBSE GR. d1 d2 Ø H7 P1 v A1 x (x ) – , . / = Ltot KWN 21017 mm 10 4000 ٣ ²"
)
QUANTITY_WORDS = words(
    "kW hp Nm mm in \" ' ° °F rpm 1/min / - + ± … , . e 1/2 3/0 ½ Ø k6 x % Zone T4 ja nan ٣"
)


@settings(max_examples=1500)
@given(
    st.sampled_from(["GEAREX ", "ZAKU-N ", "ZAKU-N S ", "GTR/", "GTR/DBSE ", "PEX ", ""]),
    soup(*CODE_WORDS),
)
def test_codes(start, rest):
    with suppress(SpecError):
        result = decode(start + rest)
        assert result.to_dict()["verdict"] in VERDICTS
        assert not result.order_code or decode(result.order_code).order_code == result.order_code


@settings(max_examples=2000)
@given(
    st.sampled_from(sorted(spec_fields())),
    soup(*QUANTITY_WORDS, size=5)
    | st.floats()
    | st.integers()
    | st.booleans()
    | st.lists(st.integers(), max_size=1),
)
def test_quantities(field, value):
    with suppress(SpecError):
        assert check(TEXTILE | {field: value}).to_dict()["verdict"] in VERDICTS


def _grown(parts):
    forms = [
        *(f"({{}} {sign} {{}})" for sign in words("+ - * / ** < <= == != and or in")),
        *(
            f"{name}({{}}, {{}})"
            for name in [
                "min",
                "max_given",
                "default",
                "nearest",
                "clamp_torque_at",
                "first_column",
            ]
        ),
        *(
            f"{name}({{}})"
            for name in ["not", "-", "abs", "round", "sqrt", "tan", "given", "load_factor_of"]
        ),
        "({} if {} else {})",
        "[{}, {}]",
    ]
    return st.builds(str.format, st.sampled_from(forms), parts, parts, parts)


ATOMS = words(
    "0 1 2.5 1e99 pi true size 'clamp' shaft1_mm dbse_mm reversing hub1_fixing clamp_torque_at"
)


@settings(max_examples=2500)
@given(
    st.recursive(st.sampled_from(ATOMS), _grown, max_leaves=8)
    | soup(*ATOMS, *words("( ) , + if else . [ ] ' \\"))
)
def test_expressions_that_pass_the_checks_can_be_evaluated(text):
    data = load_data()
    family = data.families["GTR"]
    try:
        kind = Scope(data, family, family.designs["D"]).checker.kind(parse(text))
    except ExpressionError:
        return
    values = {"size": "4", "shaft1_mm": 30.0, "reversing": False, "hub1_fixing": "clamp"}
    expected = {"number": float, "text": str, "boolean": bool, "list": list}[kind.type]
    assert isinstance(evaluator(text, family.lookups)(values), expected | None)
