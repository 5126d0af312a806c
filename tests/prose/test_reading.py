"""What the reader says about its reading, its limits, and users' own phrases."""

import pytest

import configurator
from configurator.data.loading import load_data
from configurator.errors import SpecError, TooLargeError
from configurator.reading.prose import read_text

PUMP = "Centrifugal pump, 30 kW, 1470 rpm, shafts 48/42 mm"


def read(text, **options):
    return read_text(text, load_data(None), **options)


def test_select_and_check_take_words():
    spec = {"power_kw": 30, "speed_rpm": 1470, "shaft1_mm": 48, "shaft2_mm": 42}
    by_fields = configurator.select(spec | {"application": "centrifugal_pump"})
    assert by_fields.verdict == "ok"
    assert configurator.select(PUMP).order_code == by_fields.order_code
    assert configurator.check(f"{PUMP}. Will a PEX B 80 do?").verdict == "rejected"


@pytest.mark.parametrize(
    "words",
    [
        "ATEX",
        "with a brake",
        "oil at 120 °C",
        "holding 900 Nm",
        "or 2950 rpm",
        "flywheel",
        "250 mm",
    ],
)
def test_loose_end_keeps_a_whole_inquiry_from_ok(words):
    result = configurator.check(f"{PUMP}. Note: {words}.")
    assert (result.verdict, result.order_code) == ("incomplete", None)


@pytest.mark.parametrize("words", ["400 V", "2 pcs", "120 m³/h", "head 45 m", "IP55", "DIN 6885"])
def test_harmless_figure_is_only_listed(words):
    result = configurator.check(f"{PUMP}, {words}.")
    assert (result.verdict, result.unused) == ("ok", [words])


def test_question_quotes_both_values_in_either_language():
    (question,) = read("Motor 30 kW, laut Typenschild 37 kW").questions
    assert "“30 kW”, “37 kW”" in question.text("en")
    assert "„30 kW“, „37 kW“" in question.text("de")


def test_frame_is_shown_as_an_assumption():
    (assumption,) = read("180M, 1465 min-1").assumptions
    assert (assumption.field, assumption.value) == ("shaft1_mm", 48)
    assert "180M" in assumption.message


@pytest.mark.parametrize(
    ("speed", "shaft"), [(2970, 60), (3570, 60), (1480, 65), (1780, 65), (740, 65), (2200, None)]
)
def test_frame_shaft_follows_the_poles(speed, shaft):
    assert read(f"IEC 250M, {speed} rpm").fields.get("shaft1_mm") == shaft


def test_stated_decimal_mark_settles_an_open_number():
    assert "torque_nm" not in read("1,500 Nm").fields
    assert read("1,500 Nm", decimal=".").fields == {"torque_nm": 1500}
    assert read("1,500 Nm", decimal=",").fields == {"torque_nm": 1.5}


@pytest.mark.parametrize(
    "words", ["power -30 kW", "0 rpm", "5000000 kW", "service factor 0.5", "ambient -400 °C"]
)
def test_value_out_of_range_is_an_error_with_its_words(words):
    with pytest.raises(SpecError, match=f"'{words}': It must be"):
        read(f"A fan, {words}.")


def test_unknown_zone_is_an_error():
    with pytest.raises(SpecError, match="'zone 5'"):
        read("ATEX zone 5")


def test_text_without_a_drive_is_all_questions():
    result = configurator.check("Thank you for the visit last week.")
    assert (result.verdict, result.spec, len(result.questions)) == ("incomplete", {}, 5)


def test_limits():
    with pytest.raises(TooLargeError, match="50,000"):
        read("x" * 50_001)
    with pytest.raises(TooLargeError, match="2,000 numbers"):
        read("1 " * 2001)
    with pytest.raises(SpecError, match="empty"):
        read(" \n")


def test_own_phrases_are_added(own_data):
    folder = own_data(
        phrases="""
        terms:
          shaft: [arbre]
          motor: [moteur]
        machines:
          centrifugal_pump: [pompe centrifuge]
        """
    )
    inquiry = read_text("pompe centrifuge, arbre moteur 48 mm", load_data(folder))
    assert inquiry.fields == {"application": "centrifugal_pump", "shaft1_mm": 48}


def test_phrases_name_only_what_exists():
    data = load_data(None)
    phrases = data.words("phrases")
    terms = {*phrases["terms"], *data.words("vocabulary")["terms"]}
    terms |= {"first", "second", "fit", "machine_name"}
    for rule in phrases["figures"]:
        groups = [rule.get(key, "") for key in ("unless", "about", "bare", "follows")]
        assert set("|".join([*groups, *rule.get("with", ())]).split("|")) - {""} <= terms
    covered = [name for names in phrases["covering_machines"].values() for name in names]
    refined = [entry["is"] for entry in phrases["refinements"]]
    assert {*phrases["machines"], *covered, *refined} <= data.applications.keys()
    for texts in (*phrases["messages"].values(), *phrases["subjects"].values()):
        assert texts.keys() == {"en", "de"}
