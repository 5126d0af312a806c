import contextlib
import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.data import load_data
from configurator.data.schemas import spec_fields
from configurator.errors import SpecError
from configurator.reading.fields import read_fields

INCH = {"inch_bores": True}


@pytest.mark.parametrize(
    ("field", "written", "expected"),
    [
        ("power_kw", "40 hp", 29.82799488),
        ("power_kw", "40CV", 29.41995),
        ("power_kw", "750 W", 0.75),
        ("power_kw", "1,2 MW", 1200),
        ("power_kw", "ca. 18,5 kW", 18.5),
        ("power_kw", "1.250,5", 1250.5),
        ("power_kw", "1,250.5", 1250.5),
        ("power_kw", "0,750", 0.75),
        ("power_kw", ".75", 0.75),
        ("power_kw", "1e3", 1000),
        ("power_kw", "３０", 30),
        ("speed_rpm", "1480 1/min", 1480),
        ("speed_rpm", "1480 min⁻¹", 1480),
        ("speed_rpm", "1\u202f480 U/min", 1480),
        ("speed_rpm", "1'480 r.p.m.", 1480),
        ("speed_rpm", "25 1/s", 1500),
        ("torque_nm", "1,5 kNm", 1500),
        ("torque_nm", "100 N·m", 100),
        ("torque_nm", "10 kgf·m", 98.0665),
        ("torque_nm", "100 ft-lbs", pytest.approx(135.5818)),
        ("torque_nm", "1000 lbf·in", pytest.approx(112.9848)),
        ("shaft1_mm", "Ø70", 70),
        ("shaft1_mm", "⌀ 48 k6", 48),
        ("shaft1_mm", "60m6", 60),
        ("shaft1_mm", "48 mm H7", 48),
        ("shaft1_mm", "4,8 cm", 48),
        ("shaft1_mm", "73.025", 73.025),
        ("dbse_mm", "1,2 m", 1200),
        ("dbse_mm", "5 in", 127),
        ("ambient_max_c", "104 °F", 40),
        ("ambient_max_c", "+45ºC", 45),
        ("ambient_max_c", "max. 45°", 45),
        ("ambient_min_c", "−20", -20),
        ("ambient_min_c", "-4 F", -20),
        ("angular_deg", "30'", 0.5),
        ("angular_deg", "1° 30'", 1.5),
        ("angular_deg", "10 mrad", pytest.approx(0.5729578)),
        ("axial_mm", "±0.5", 0.5),
        ("axial_mm", "+/- 0,5 mm", 0.5),
        ("axial_mm", "-2 … +1", 2),
        ("axial_mm", "1/16 in", 1.5875),
        ("starts_per_hour", "10-20", 20),
        ("starts_per_hour", "bis 20/h", 20),
        ("starts_per_hour", "2 /min", 120),
        ("min_stiffness_nm_rad", "50 kNm/rad", 50000),
        ("service_factor", "≥ 1,5", 1.5),
        ("radial_mm", "~.5", 0.5),
        ("reversing", "ja", True),
        ("reversing", "No", False),
        ("orientation", "Senkrecht", "vertical"),
        ("driver", "Dieselmotor", "piston_engine"),
        ("load_class", "Very heavy", "very_heavy"),
        ("hub1_fixing", "Klemmnabe", "clamp"),
        ("atex_zone", "Zone 0", 0),
        ("atex_zone", 21.0, 21),
        ("atex_zone", "Zone 2 / 1", 1),
        ("atex_category", "II 2 G", "2G"),
        ("atex_temperature_class", "t4", "T4"),
        ("application", "KREISELPUMPEN ", "centrifugal_pump"),
        ("application", "Pump, centrifugal", "centrifugal_pump"),
        ("application", "maquina textil", "textile_machine"),
        ("family", "Zaku N", "ZAKU-N"),
        ("family", "KTR Gearex", "GEAREX"),
        ("design", "Bauform fa", "FA"),
        ("size", "GR.2", "2"),
        ("size", "40.000", "40000"),
        ("size", 20.0, "20"),
        ("id", "007", "007"),
        ("id", 7.0, "7"),
        ("id", "none", "none"),
    ],
)
def test_a_value_is_read_into_its_field(data, field, written, expected):
    assert read_fields({field: written}, data).fields == {field: expected}


@pytest.mark.parametrize(
    ("key", "written", "expected"),
    [
        ("shaft1", "2 7/8 in", {"shaft1_mm": 73.025, **INCH}),
        ("shaft1", '2-3/8"', {"shaft1_mm": 60.325, **INCH}),
        ("shaft1", "2⅜″", {"shaft1_mm": 60.325, **INCH}),
        ("shaft1", "2 3/8", {"shaft1_mm": 60.325, **INCH}),
        ("shaft1", "1.625 in", {"shaft1_mm": 41.275, **INCH}),
        ("Shafts", "55/48 mm", {"shaft1_mm": 55, "shaft2_mm": 48}),
        ("Shafts [mm]", "28/32", {"shaft1_mm": 28, "shaft2_mm": 32}),
        ("Shafts", "Ø55 m6 / Ø48 k6", {"shaft1_mm": 55, "shaft2_mm": 48}),
        ("Shafts (in)", "2 3/8 / 1 7/8", {"shaft1_mm": 60.325, "shaft2_mm": 47.625, **INCH}),
        ("Shafts (in)", "7/8", {"shaft1_mm": 22.225, **INCH}),
        ("ambient", "-20…+40", {"ambient_min_c": -20, "ambient_max_c": 40}),
        ("ambient", "-10 bis +40 °C", {"ambient_min_c": -10, "ambient_max_c": 40}),
        ("ambient", "-20/+40", {"ambient_min_c": -20, "ambient_max_c": 40}),
        ("ambient", "5-40", {"ambient_min_c": 5, "ambient_max_c": 40}),
        ("ambient", "-30 - -10", {"ambient_min_c": -30, "ambient_max_c": -10}),
        ("ambient", "32 to 104 °F", {"ambient_min_c": 0, "ambient_max_c": 40}),
        ("ambient_max_c", "-20..40", {"ambient_min_c": -20, "ambient_max_c": 40}),
        ("ambient", 45, {"ambient_max_c": 45}),
        ("ambient", "-25", {"ambient_min_c": -25}),
        ("brake_disc_mm", "Ø630 x 30", {"brake_disc_mm": 630, "brake_disc_width_mm": 30}),
        ("brake_disc_mm", "nein", {}),
        ("atex_zone", "kein Ex-Bereich", {}),
        ("atex_zone", False, {}),
        ("atex_zone", "–", {}),
        ("atex_zone", "1/21", {"atex_zone": 1, "atex_category": "2GD"}),
        ("ATEX", "II 2G Ex h IIC T4", {"atex_category": "2G", "atex_temperature_class": "T4"}),
        ("family", "gtr/dbse", {"family": "GTR", "design": "DBSE"}),
        ("fixing", "pilot bore", {"hub1_fixing": "pilot", "hub2_fixing": "pilot"}),
        ("power_kw", None, {}),
        ("power_kw", " ", {}),
    ],
)
def test_a_value_may_give_several_fields_or_none(data, key, written, expected):
    assert read_fields({key: written}, data).fields == expected


@pytest.mark.parametrize(
    ("field", "written", "message"),
    [
        ("power_kw", "30 mm", "unit of length"),
        ("power_kw", "30 kVA", "kVA"),
        ("power_kw", "15/22", "One number"),
        ("power_kw", "2x30", "One number"),
        ("power_kw", "10³", "not a known unit"),
        ("power_kw", "1.250", "--decimal"),
        ("power_kw", "1.25.0", "separators"),
        ("power_kw", "NaN", "Not a number"),
        ("power_kw", "1e999", "finite"),
        ("power_kw", float("inf"), "finite"),
        pytest.param("power_kw", 10**5000, "finite", id="huge"),
        ("power_kw", True, "not yes or no"),
        ("power_kw", [30], "not a list"),
        ("power_kw", datetime.date(2026, 5, 7), "date"),
        ("speed_rpm", "300-1500", "max_speed_rpm"),
        ("speed_rpm", "max. 1500", "max_speed_rpm"),
        ("speed_rpm", "1,750", "1.75 or 1750"),
        ("shaft1_mm", "55/48", "One number"),
        ("shaft1_mm", "2 3/8 mm", "One number"),
        ("ambient_max_c", ">40", "not a limit"),
        ("ambient_max_c", "±40", "±"),
        ("starting_torque_nm", "2.5 x", "needs that torque"),
        ("atex_zone", "yes", "Which zone"),
        ("atex_zone", True, "Which zone"),
        ("atex_zone", "Zone 3", "Which zone"),
        ("atex_zone", "Cat. 1", "Which zone"),
        ("atex_zone", "Class I Div 2", "Which zone"),
        ("atex_zone", "-1", "Which zone"),
        ("atex_zone", 1.2, "Which zone"),
        ("atex_zone", "#N/A", "spreadsheet error"),
        ("atex_category", "2", "Which category"),
        ("application", "genrator", "Did you mean 'generator'"),
        ("application", "pump", "centrifugal_pump"),
        ("orientation", "vertcal", "Did you mean 'vertical'"),
        ("reversing", "sometimes", "yes or no"),
    ],
)
def test_a_value_that_is_unclear_is_refused(data, field, written, message):
    with pytest.raises(SpecError, match=message) as caught:
        read_fields({field: written}, data)
    assert caught.value.problems[0].field == field
    assert field in str(caught.value)


@pytest.mark.parametrize("written", ["2.5 x", "250 %", "2,5-fach", "2.5 x Mn"])
def test_a_multiple_of_the_running_torque_becomes_nm(data, written):
    given = {"starting_torque_nm": written, "power_kw": 30, "speed_rpm": 250}
    assert read_fields(given, data).fields["starting_torque_nm"] == 2865


def test_a_bare_multiple_is_not_taken_for_nm(data):
    with pytest.raises(SpecError, match="1146 Nm"):
        read_fields({"Starting torque": 2.5, "power_kw": 30, "speed_rpm": 250}, data)


def test_an_open_value_becomes_a_question(data):
    inquiry = read_fields({"atex_zone": "tbd"}, data)
    assert (inquiry.fields, [each.field for each in inquiry.questions]) == ({}, ["atex_zone"])


def test_an_assumed_unit_is_stated(data):
    (assumption,) = read_fields({"power": 30, "speed": 1480}, data).assumptions
    assert (assumption.field, assumption.value) == ("power_kw", 30)
    assert "kW is assumed" in assumption.message


def test_other_values_or_the_option_settle_the_decimal_mark(data):
    assert read_fields({"power_kw": "18,5", "speed_rpm": "1.480"}, data).fields["speed_rpm"] == 1480
    assert read_fields({"power_kw": "1.250"}, data, decimal=",").fields == {"power_kw": 1250}
    assert read_fields({"power_kw": "1.250"}, data, decimal=".").fields == {"power_kw": 1.25}
    with pytest.raises(SpecError, match="--decimal"):
        read_fields({"power_kw": "18.5", "speed_rpm": "1.480"}, data)


def test_all_problems_come_at_once(data):
    given = {"atex_zon": 1, "power": 30, "Leistung [kW]": 31, "speed_rpm": "fast", "shaft1_mm": -5}
    with pytest.raises(SpecError) as caught:
        read_fields(given, data, places={"speed_rpm": {"line": 4}})
    problems = {problem.field: problem for problem in caught.value.problems}
    assert set(problems) == {"atex_zon", "power_kw", "speed_rpm", "shaft1_mm"}
    assert problems["atex_zon"].suggestion == "atex_zone"
    assert problems["speed_rpm"].line == 4


def test_users_can_add_their_own_words(tmp_path):
    (tmp_path / "ours.yaml").write_text(
        "format: 1\nkind: vocabulary\nfields: {power_kw: {aliases: [puissance]}}\n"
        "applications: {hoist: [palan]}\n"
    )
    inquiry = read_fields({"Puissance (CV)": 100, "application": "Palan"}, load_data(tmp_path))
    assert inquiry.fields == {"power_kw": 73.549875, "application": "hoist"}


PIECES = [*"0123456789.,/-+±…xØ°'\"%e ", "kW", "in", "mm", "bis", "Zone", "max", "½", "000", "٣"]


@settings(max_examples=400, derandomize=True, deadline=None)
@given(
    st.sampled_from([*spec_fields(), "shafts", "ambient", "fixing"]),
    st.text() | st.lists(st.sampled_from(PIECES)).map("".join),
)
def test_any_text_is_read_or_refused(data, key, text):
    with contextlib.suppress(SpecError):
        assert read_fields({key: text}, data).fields.keys() <= spec_fields().keys()
    with contextlib.suppress(SpecError):
        assert read_fields({text: 1}, data).fields.keys() <= spec_fields().keys()
