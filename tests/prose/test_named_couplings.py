"""An `ok` for the coupling that was selected must not pass for one that the customer named."""

import pytest

import configurator

# The 55 mm shaft is too thick for PEX 110, GEAREX 10 and GTR 2.
DUTY = "Fan, 30 kW, 1470 rpm, shafts 55/48 mm. "


@pytest.mark.parametrize("name", ["PEXB110", "GearexFA10", '"PEX" B 110', "GTR/D in size 2"])
def test_oddly_written_code_is_checked(name):
    assert configurator.check(f"{DUTY}Is {name} enough?").verdict == "rejected"


@pytest.mark.parametrize(
    ("words", "field"),
    [
        ("Reicht die 10er GEARex FA?", "size"),
        ("Is a 110 PEX enough?", "size"),
        ("Is PEX (B, 110) enough?", "size"),
        ("Is a PEX enough? We have the 110 in stock.", "size"),
        ("Is GTR/D size two enough?", "size"),
        ("Is a single-pack GTR enough?", "design"),
        ("Is your B 110 enough?", "order_code"),
        ("Is a Gerex 10 enough?", "order_code"),
        ("Is PEX B 160 or 110 enough?", "order_code"),
        ("Is a ROTEX 42 enough?", "family"),
        ("Is an N-EUPEX B 140 enough?", "family"),
    ],
)
def test_name_that_cannot_be_checked_is_asked_about(words, field):
    result = configurator.check(DUTY + words).to_dict()
    assert result["verdict"] == "incomplete"
    assert [each["field"] for each in result["questions"]] == [field]


@pytest.mark.parametrize(
    "words",
    ["Please quote 10 GEAREX couplings.", "GEAREX, delivery 10 May.", "GTR, 2 Stück, für Linie 3."],
)
def test_other_numbers_are_no_sizes(words):
    assert configurator.check(DUTY + words).verdict == "ok"


@pytest.mark.parametrize(
    ("words", "name"),
    [
        ("Please replace our ROTEX 42.", "ROTEX 42"),
        ("Ersatz für eine N-EUPEX B 140.", "N-EUPEX B 140"),
        ("Is a PEX B 160 as good as a ROTEX 42?", "ROTEX 42"),
        ("We want to replace our Flexo 42.", "Flexo 42"),
        ("\nOrder code: XYZ 110", "XYZ 110"),
    ],
)
def test_answer_says_that_another_make_was_not_checked(words, name):
    result = configurator.check(DUTY + words).to_dict()
    assert result["verdict"] == "ok"
    remark = f"“{name}” is not a coupling of our range and was not checked."
    assert any(each["message"].startswith(remark) for each in result["assumptions"])


def test_another_make_swallows_no_demand():
    spec = configurator.check(DUTY + "Replace our ROTEX 42 zone 1 vertical").to_dict()["spec"]
    assert (spec["atex_zone"], spec["orientation"]) == (1, "vertical")
