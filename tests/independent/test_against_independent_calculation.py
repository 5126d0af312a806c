"""The product against a second calculation, written without sight of its rules or code."""

import json

import pytest

from tests.independent import comparison, selection, tables
from tests.independent.drives import drives

COUNT = 1500


@pytest.fixture(scope="module")
def cases():
    return list(drives(COUNT, seed=1))


def test_the_calculation_gives_the_torque_of_the_gearex_worked_example():
    spec = {"power_kw": 30, "speed_rpm": 250, "application": "textile_machine"}
    best = selection.select(spec | {"shaft1_mm": 70, "shaft2_mm": 65})[0]
    assert best.required_torque == 1432.5
    # The example's size 15 bores only to 64 mm.
    assert best.order_code == "GEAREX FA 20 d1 Ø70 d2 Ø65"


def test_a_named_coupling_gets_the_same_verdict_code_and_figures(cases):
    found = [(spec, text) for spec, named in cases for text in comparison.in_check(spec, named)]
    assert found == []


def test_the_same_couplings_are_selected_and_their_codes_pass_the_check(cases):
    found = [(spec, text) for spec, _ in cases for text in comparison.in_select(spec)]
    assert found == []


def test_the_drives_reach_every_verdict_of_every_design(cases):
    reached = {(*named[:2], selection.judge(spec, *named).verdict) for spec, named in cases}
    possible = {
        (name, design, verdict)
        for name, family in selection.FAMILIES.items()
        for design in family.DESIGNS
        for verdict in selection.VERDICTS
    }
    assert reached == possible - {("ZAKU-N", "H", "ok"), ("ZAKU-N", "C", "ok")}


def test_the_drives_state_every_field(cases):
    schema = tables.CATALOG.parent / "schemas" / "specification.schema.json"
    fields = set(json.loads(schema.read_text("utf-8"))["properties"])
    # The comparison itself adds the size and the order code.
    assert {name for spec, _ in cases for name in spec} == fields - {"size", "order_code"}
