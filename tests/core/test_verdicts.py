import math

import pytest

from configurator import SpecError, check, replace, select
from tests.drives import ROOT, TEXTILE, findings


def test_an_empty_inquiry_gets_all_its_questions_at_once():
    result = check({"atex_temperature_class": "T3"})
    assert (result.verdict, result.order_code) == ("incomplete", None)
    asked = [each.field for each in result.questions]
    assert asked == ["power_kw", "speed_rpm", "application", "shaft1_mm", "shaft2_mm", "atex_zone"]


@pytest.mark.parametrize("known", [{"shaft1_mm": 51}, {"torque_nm": 931}, {"speed_rpm": 8501}])
def test_what_is_known_of_an_incomplete_inquiry_can_reject(known):
    assert check({"order_code": "GEAREX FA 10"} | known).verdict == "rejected"


def test_check_gives_every_broken_limit():
    harsh = {"order_code": "PEX B 110", "ambient_max_c": 90, "atex_zone": 2, "radial_mm": 1}
    assert {each.rule for each in findings(check(TEXTILE | harsh), "fail")} == {
        "shared.rated-torque",
        "shared.max-bore",
        "shared.ambient-max",
        "shared.atex-approval",
        "shared.radial",
    }


def test_a_rule_without_its_input_is_unchecked_and_names_it():
    unchecked = {each.rule: each.message for each in findings(select(TEXTILE), "unchecked")}
    assert "starting_torque_nm" in unchecked["gearex.starting-torque"]


def test_a_demand_on_an_unpublished_figure_is_a_review_with_a_question():
    result = check(TEXTILE | {"order_code": "GEAREX FA 20", "min_stiffness_nm_rad": 1000})
    (finding,) = findings(result, "review")
    assert result.verdict == "review"
    assert finding.question == "Is the torsional stiffness of GEAREX FA 20 at least 1000 Nm/rad?"


def test_defaults_and_our_own_figures_are_listed_as_assumptions():
    result = select(TEXTILE | {"family": "GTR", "ambient_max_c": 5, "reversing": False})
    assumed = {each.field: each.value for each in result.assumptions}
    expected = {"driver": "electric_motor", "ambient_min_c": 5, "load_class": "light"}
    assert assumed.items() >= (expected | {"operating_factor": 1.5}).items()
    assert "reversing" not in assumed


def test_a_field_that_is_asked_for_is_not_also_assumed():
    result = select(TEXTILE | {"cylinders": 4})
    assert [each.field for each in result.questions] == ["driver"]
    assert "driver" not in [each.field for each in result.assumptions]


def test_a_larger_ok_size_beats_a_smaller_review():
    # 1146 Nm · 2 is within size 20's 3500 Nm, but not within size 15's 2000 Nm.
    reversing = {"family": "GEAREX", "shaft1_mm": 60, "shaft2_mm": 60, "reversing": True}
    best = select(TEXTILE | reversing).best
    assert (best.name, best.verdict, best.next_smaller.verdict) == ("GEAREX FA 20", "ok", "review")


@pytest.mark.parametrize(
    ("rank", "families"),
    [
        ("mass", ["GEAREX", "ZAKU-N", "PEX", "GTR"]),  # 9.94, 27, 30.5, 34 kg
        ("torque", ["PEX", "GTR", "GEAREX", "ZAKU-N"]),  # 2000, 2600, 3500, 12500 Nm
        ("diameter", ["GEAREX", "GTR", "PEX", "ZAKU-N"]),  # 178, 206, 225, 234 mm
        ("inertia", ["GEAREX", "PEX", "GTR", "ZAKU-N"]),  # 0.04, 0.07, 0.128, 0.17 kg·m²
    ],
)
def test_families_are_ranked(rank, families):
    assert [each.family for each in select(TEXTILE, rank=rank).candidates] == families


@pytest.mark.parametrize(
    ("demand", "nearest", "rule"),
    [
        ({"torque_nm": 200_000, "family": "GEAREX"}, "GEAREX FA 70", "gearex.rated-torque"),
        ({"dbse_mm": 9000, "family": "GTR"}, "GTR DBSE 7", "gtr.bending-speed"),
        ({"ambient_max_c": 90, "family": "GEAREX"}, "GEAREX FA 20", "shared.ambient-max"),
    ],
)
def test_the_nearest_miss_shows_the_demand_in_the_way(demand, nearest, rule):
    result = select(TEXTILE | {"max_speed_rpm": 2800} | demand)
    assert (result.best.name, [each.rule for each in findings(result, "fail")]) == (nearest, [rule])


def test_where_nothing_fits_the_nearest_of_all_families_comes_first():
    assert select(TEXTILE | {"power_kw": 90_000}).best.family == "ZAKU-N"


def test_a_file_is_passed_as_a_path_and_never_mistaken_for_words():
    path = ROOT / "examples" / "textile-drive.yaml"
    assert select(path).id == "T-101"
    with pytest.raises(SpecError, match="Path"):
        select("examples/textile-drive.yaml")


def test_alternatives_start_with_the_own_design_and_family():
    result = check(TEXTILE | {"order_code": "PEX A 110"})
    names = [each.name for each in result.alternatives]
    assert names == ["PEX A 225", "GEAREX FA 20", "ZAKU-N A 1250", "GTR D 7"]


def test_a_size_that_two_families_have_asks_for_the_family():
    result = check(TEXTILE | {"size": 15, "shaft1_mm": 60, "shaft2_mm": 60})
    assert (result.verdict, result.questions[0].field) == ("incomplete", "family")


def test_a_replacement_keeps_bores_torque_and_speed_and_lists_what_differs():
    result = replace("PEX B 110 d1 Ø42 d2 Ø38")
    assert [each.name for each in result.candidates] == ["GEAREX FA 10", "GTR D 3", "ZAKU-N A 1250"]
    differences = {each.figure: each[3:] for each in result.differences(result.best)}
    assert differences["length_mm"] == (83, 89)
    assert differences["needs_grease"] == (False, True)
    assert "hub_gap_mm" not in differences


def test_no_replacement_is_slower_than_the_original_unless_the_drive_allows_it():
    # GEAREX 20 is rated 3500 Nm at 6900 rpm; ZAKU-N 1250 runs at up to 5500 rpm.
    code = "GEAREX FA 20 d1 Ø70 d2 Ø65"
    assert replace(code).verdict == "rejected"
    assert replace(code, speed_rpm=1500).best.name == "ZAKU-N A 1250"


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"atex_zon": 1}, "atex_zon"),
        ({"speed_rpm": 0}, "speed_rpm"),
        ({"speed_rpm": 1e-320}, "speed_rpm"),
        ({"power_kw": -30}, "power_kw"),
        ({"power_kw": math.nan}, "power_kw"),
        ({"power_kw": 10**400}, "power_kw"),
        ({"power_kw": True}, "power_kw"),
        ({"power_kw": [30]}, "power_kw"),
        ({"atex_zone": True}, "atex_zone"),
        ({"atex_zone": 3}, "atex_zone"),
        ({"service_factor": 0.9}, "service_factor"),
        ({"max_speed_rpm": 200}, "max_speed_rpm"),
        ({"ambient_min_c": 50, "ambient_max_c": 40}, "ambient_max_c"),
        ({"application": "genrator"}, "application"),
        ({"family": "ROTEX"}, "family"),
        ({"design": "XY"}, "design"),
    ],
)
def test_bad_input_names_its_field(change, field):
    with pytest.raises(SpecError) as refusal:
        select(TEXTILE | change)
    assert [problem.field for problem in refusal.value.problems] == [field]
