"""The makers' worked examples, and drives calculated from their tables."""

import pytest

from configurator import check, decode, select
from tests.drives import TEXTILE, findings


def test_gearex_example_has_the_printed_torques_and_needs_size_20():
    result = select(TEXTILE | {"starting_torque_nm": 2865})
    assert (result.verdict, result.order_code) == ("ok", "GEAREX FA 20 d1 Ø70 d2 Ø65")
    values = result.best.values
    assert (values["drive_torque_nm"], values["required_torque_nm"]) == (1146, 1432.5)
    assert (values["start_factor"], values["load_factor"]) == (1, 1.25)


def test_the_size_15_of_the_gearex_example_is_rejected_on_both_bores():
    result = check(TEXTILE | {"order_code": "GEAREX FA 15"})
    assert (result.verdict, result.order_code) == ("rejected", None)
    assert [(each.actual, each.limit) for each in findings(result, "fail")] == [(70, 64), (65, 64)]
    assert result.alternative.order_code == "GEAREX FA 20 d1 Ø70 d2 Ø65"


@pytest.mark.parametrize(
    ("radial_mm", "angular_deg", "verdict"),
    [(0.18, 0.35, "ok"), (0.36, 0.2, "ok"), (0.181, 0.35, "rejected")],
)
def test_gearex_misalignments_may_add_up_to_100_percent(radial_mm, angular_deg, verdict):
    misaligned = {"order_code": "GEAREX FA 20", "radial_mm": radial_mm, "angular_deg": angular_deg}
    assert check(TEXTILE | misaligned).verdict == verdict


@pytest.mark.parametrize(
    ("speed_share", "radial_share", "angular_deg", "verdict"),
    [
        (0.7, 0.47, 0.35, "ok"),
        (0.7, 0.48, 0.35, "rejected"),
        (0.5, 0.65, 0.44, "ok"),
        (0.5, 0.65, 0.45, "rejected"),
        (0.6, 0.65, 0.44, "review"),
    ],
)
def test_zaku_n_diagram_examples(speed_share, radial_share, angular_deg, verdict):
    # Size 4000 runs at up to 3700 rpm and takes 3.7 mm.
    spec = {
        "order_code": "ZAKU-N A 4000 – 100 H7 P1 x 100 H7 P1",
        "torque_nm": 10_000,
        "load_class": "uniform",
        "speed_rpm": speed_share * 3700,
        "radial_mm": radial_share * 3.7,
        "angular_deg": angular_deg,
    }
    assert check(spec).verdict == verdict


def test_gtr_dbse_180_is_264_long_in_size_2():
    by_gap = decode("GTR/DBSE GR.2 Ø25 H7 A1 Ø38 H7 A1 DBSE=180mm")
    by_length = decode("GTR/DBSE GR.2 Ø25 H7 A1 Ø38 H7 A1 Ltot=264mm")
    assert by_gap.best.values["length_mm"] == 264
    assert by_length.spec["dbse_mm"] == 180


def test_gtr_dbse_stiffness_reads_r_rel_in_thousands():
    # 1 / (2 / 970000 + 0.976 / 60000)
    result = decode("GTR/DBSE GR.4 Ø48 H7 A1 Ø42 H7 A1 DBSE=1000mm")
    assert result.best.values["stiffness_nm_rad"] == pytest.approx(54_560, abs=1)


def drive(power_kw, speed_rpm, application, shaft1_mm, shaft2_mm, **more):
    given = dict(locals())
    return given.pop("more") | given


@pytest.mark.parametrize(
    ("spec", "order_code"),
    [
        (
            drive(18.5, 1460, "centrifugal_pump", 48, 42, ambient_max_c=45, family="PEX"),
            "PEX B 125 d1 Ø48 d2 Ø42",
        ),
        (
            drive(250, 985, "hoist", 100, 90, brake_disc_mm=630),
            "ZAKU-N S 4000 – 630 – 100 H7 P1 x 90 H7 P1 – KWN 21017",
        ),
        (
            drive(22, 1470, "centrifugal_pump", 48, 42, dbse_mm=1000),
            "GTR/DBSE GR.4 Ø48 H7 A1 Ø42 H7 A1 DBSE=1000mm",
        ),
        (drive(5.5, 1450, "centrifugal_pump", 38, 28, family="PEX"), "PEX B 80 d1 Ø28 d2 Ø38"),
    ],
)
def test_selects(spec, order_code):
    result = select(spec)
    assert (result.verdict, result.order_code) == ("ok", order_code)


def test_zone_1_gives_an_atex_remark():
    result = select(drive(75, 1480, "centrifugal_pump", 75, 60, atex_zone=1))
    assert result.order_code == "GEAREX FA 20 d1 Ø75 d2 Ø60"
    assert "ATEX" in result.order_remarks[0]


def test_zone_0_is_a_zone_and_rejects_every_family():
    result = select(drive(75, 1480, "centrifugal_pump", 75, 60, atex_zone=0))
    assert [each.verdict for each in result.candidates] == ["rejected"] * 4
    assert all("ATEX" in findings(result, "fail", position)[0].message for position in range(4))


def test_a_crusher_key_that_fails_only_under_the_shock_factor_is_a_warning():
    result = select(drive(1250, 180, "stone_crusher", 240, 220, family="ZAKU-N"))
    assert result.verdict == "ok"
    assert result.order_code == "ZAKU-N A 16000 – 240 H7 P1 x 220 H7 P1 – KWN 21017"
    # 0.9 · 340 · (32 − 20) · (240 − 56) · 120, and 0.9 · 340 · (28 − 17) · (240 − 50) · 110
    assert [each.limit for each in findings(result, "warn")] == [81_077.76, 70_349.4]


def test_an_overloaded_key_says_whether_two_would_do():
    # One key carries 2024 and 1750 Nm; two carry 3036 and 2625 Nm.
    result = select(TEXTILE | {"starting_torque_nm": 2865, "family": "GEAREX"})
    first, second = findings(result, "warn")
    assert "two keys would do" in first.message
    assert "two keys would not do" in second.message
