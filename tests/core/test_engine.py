from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator import EngineError, check, select
from configurator.engine.plain import PlainMatcher
from tests.drives import TEXTILE

pytest.importorskip("durable_rules_engine", reason="durable-rules needs Python 3.11 or 3.12")

from configurator.engine import durable

COMPARISONS = ["<", "<=", ">", ">=", "==", "!="] * 10
MATCHER = durable.DurableMatcher(COMPARISONS)
# The stages make values equal that differ by less than a part in 10^9.
NUMBERS = st.floats(-1e30, 1e30).map(lambda x: float(f"{x:.8e}")) | st.sampled_from(
    [0.0, 1e-5, 1e16, 1.0]
)


@settings(max_examples=300)
@given(
    st.dictionaries(st.integers(0, 59), st.tuples(NUMBERS, NUMBERS) | NUMBERS.map(lambda x: (x, x)))
)
def test_both_matchers_fire_the_same_rules(operands):
    fact = [(index, *operands[index]) for index in sorted(operands)]
    assert MATCHER.fired(fact) == PlainMatcher(COMPARISONS).fired(fact)


def test_a_full_set_can_fire_at_once():
    fact = [(index, 2.0, 1.0) for index in range(60)]
    assert durable.DurableMatcher([">"] * 60).fired(fact) == list(range(60))


def test_the_verdict_is_the_engines(monkeypatch):
    too_small = TEXTILE | {"order_code": "GEAREX FA 15"}
    assert check(too_small).verdict == "rejected"
    monkeypatch.setattr(durable.DurableMatcher, "fired", lambda self, fact: [])
    assert check(too_small).verdict == "ok"


def test_an_engine_that_falls_silent_is_a_fault_and_not_a_pass(monkeypatch, cli):
    with monkeypatch.context() as patch:
        patch.setattr(durable.engine, "start_action_for_state", lambda handle, state: None)
        with pytest.raises(EngineError):
            select(TEXTILE)
        assert cli("decode", "PEX B 110").exit_code == 4
    assert select(TEXTILE).order_code == "GEAREX FA 20 d1 Ø70 d2 Ø65"


def test_threads_get_right_answers():
    def verdict(shaft_mm):
        return check(TEXTILE | {"order_code": "GEAREX FA 20", "shaft1_mm": shaft_mm}).verdict

    shafts = [70, 81] * 400
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(verdict, shafts)) == ["ok", "rejected"] * 400
