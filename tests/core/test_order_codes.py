import pytest

from configurator import SpecError, check, decode, load_data
from configurator.presenting.terminal import to_ascii
from tests.drives import COUPLINGS, TEXTILE, findings

GEAREX = "GEAREX FA 10 d1 Ø50 d2 Ø45.5"
ZAKU = "ZAKU-N A 40000 – 310 H7 P1 x 220 H7 P2 – KWN 21017"
SPACER = "GTR/DBSE GR.2 Ø25 H7 A1 Ø30 H7 B DBSE=1200mm"


@pytest.mark.parametrize(
    ("code", "verdict"),
    [
        ("GEAREX FA 10 d1 Ø50 d2 Ø50", "ok"),
        ("ZAKU-N A 40000 – 310 H7 P1 (x310) x 220 H7 P2 (x310) – KWN 21017", "ok"),
        ("ZAKU-N S 4000 – 630 (x30) – 150 H7 P1 (x140) x 65 v (x140) – KWN 21017", "ok"),
        ("ZAKU-N H 31500 – 350 – 300 H7 P1 (x280) x 250 H7 P3 (x280) – KWN 21017", "review"),
        ("ZAKU-N U 16000 – 210 H7 P1 (x240) x 220 H7 P1 (x200) – KWN 21017", "review"),
        ("GTR/S GR.2 Ø25 H7 A1 Ø38 H7 A1", "ok"),
        ("GTR/DBSE GR.2 Ø25 H7 A1 Ø38 H7 A1 DBSE=180mm", "ok"),
        ("PEX B 110 d1 Ø42 d2 Ø38", "ok"),
        ("PEX B 110 d1 Ø41.275 d2 Ø26.590625", "ok"),
    ],
)
def test_ordering_examples_print_again(code, verdict):
    result = decode(code)
    assert (result.verdict, result.order_code) == (verdict, code)


def test_decoding_gives_the_fields():
    assert decode("ZAKU-N S 4000 – 630 (x30) – 150 H7 P3 (x140) x 65 v – KWN 21017").spec == {
        "family": "ZAKU-N",
        "design": "S",
        "size": "4000",
        "shaft1_mm": 150,
        "shaft2_mm": 65,
        "hub1_fixing": "keyways_180",
        "hub2_fixing": "pilot",
        "hub1_length_mm": 140,
        "brake_disc_mm": 630,
        "brake_disc_width_mm": 30,
    }


@pytest.mark.parametrize(
    ("written", "code"),
    [
        ("gearex fa-10 d₁ ø 50 d₂ ⌀ 45,5", GEAREX),
        ("GEAREXFA10d1Ø50d2Ø45.5", GEAREX),
        ("KTR Gearex 10 FA  D50 × D45.5 mm", GEAREX),
        ("GEAREX FA 10 Bohrung 50 / Bohrung 45,5", GEAREX),
        ("zaku n a 40 000 - 310H7P1 × 220H7P2", ZAKU),
        ("ZAKU–N A 40.000 — Ø310 P1 x Ø220 P2 − kwn21017", ZAKU),
        ("GTR DBSE GR 2 Bohrung Ø25 H7 A1 Bohrung Ø30 H7 B D.B.S.E. = 1.200 mm", SPACER),
        ("GTR GR.2 25 A1 30 B DBSE = 1200mm / L_tot = 1284mm", SPACER),
    ],
)
def test_reading_is_lenient(written, code):
    assert decode(written).order_code == code


@pytest.mark.parametrize(("family", "design", "size"), COUPLINGS)
def test_every_design_and_size_prints_and_parses_alike(family, design, size):
    tabled = load_data().families[family].designs[design]
    row = tabled.rows[size]
    bore = row.get("max_bore_mm") or min(row["max_d1_mm"], row["max_d2_mm"])
    build = {"shaft1_mm": bore, "shaft2_mm": bore - 0.5}
    build |= {name: row.get("own_disc_mm", 400) for name in tabled.needs}
    named = {"family": family, "design": design, "size": size}
    code = check(
        named | build | {"torque_nm": 1, "speed_rpm": 10, "load_class": "uniform"}
    ).order_code
    for spelling in (code, to_ascii(code), code.lower()):
        decoded = decode(spelling)
        assert decoded.order_code == code
        assert decoded.spec.items() >= (named | build).items()


@pytest.mark.parametrize(
    ("code", "asked"),
    [
        ("GTR GR.2 Bohrung Ø25 H7 A1 Bohrung Ø38 H7 A1 -", ["design"]),
        ("GTR GR.2 D25 D38", ["design"]),
        ("GEAREX FA 10", ["shaft1_mm", "shaft2_mm"]),
        ("GTR/DBSE GR.2 Ø25 Ø38", ["dbse_mm"]),
        ("ZAKU-N S 4000 – 100 x 90", ["brake_disc_mm"]),
        ("GTR", ["design", "size", "shaft1_mm", "shaft2_mm"]),
        ("PEX B d1 Ø42 d2 Ø38", ["size"]),
    ],
)
def test_what_a_code_leaves_out_is_asked_for(code, asked):
    result = decode(code)
    assert (result.verdict, [each.field for each in result.questions]) == ("incomplete", asked)


@pytest.mark.parametrize(
    ("code", "reason"),
    [
        ("GEAREX FA 12", "no size 12"),
        ("GEAREX FH 20", "no design FH"),
        ("ZAKU-N S 25000", "ZAKU-N S has no size 25000"),
        ("GEAREX FA 10 d1 Ø51 d2 Ø50", "bores to 50 mm"),
        ("PEX B 80 d1 Ø38 d2 Ø28", "bores to 30 mm"),
        ("ZAKU-N A 1250 – 80 H7 P1 x 50 v", "no pilot bore"),
    ],
)
def test_what_cannot_be_built_is_rejected(code, reason):
    result = decode(code)
    assert result.verdict == "rejected"
    assert reason in findings(result, "fail")[0].message


@pytest.mark.parametrize(
    ("code", "complaint"),
    [
        ("GEARX FA 10", "Did you mean 'GEAREX'"),
        ("GEAREX FA 10 d1 Ø50 d2 Ø50 ATEX", "Cannot read 'ATEX'"),
        ("GEAREX FA 10 d2 Ø50 d1 Ø40", "Cannot read"),
        ("GEAREX FA 10 d1 Ø0 d2 Ø50", "must be above 0"),
        ("GTR/D GR.2 Ø25 H8 A1 Ø38 H7 A1", "Cannot read"),
        ("GTR/DBSE GR.2 Ø25 Ø38 DBSE=180mm Ltot=300mm", "make it 216"),
        ("", "must not be empty"),
        (None, "must be text"),
    ],
)
def test_an_unreadable_code_is_an_error(code, complaint):
    with pytest.raises(SpecError, match=complaint):
        decode(code)


def test_shafts_may_match_the_bores_either_way_round():
    result = check(TEXTILE | {"order_code": "GEAREX FA 20 d1 Ø65 d2 Ø70"})
    assert (result.verdict, result.order_code) == ("ok", "GEAREX FA 20 d1 Ø65 d2 Ø70")


@pytest.mark.parametrize(
    "differing",
    [
        {"order_code": "GEAREX FA 20 d1 Ø70 d2 Ø60"},
        {"order_code": "GTR/DBSE GR.7 Ø70 Ø65 DBSE=500mm", "dbse_mm": 600},
        {"order_code": "ZAKU-N S 1250 – 400 – 70 x 65", "brake_disc_mm": 500},
        {"order_code": "ZAKU-N A 1250 – 70 H7 P1 x 65 H7 P1", "hub1_fixing": "keyways_120"},
    ],
)
def test_a_code_that_differs_from_the_drive_is_rejected(differing):
    result = check(TEXTILE | differing)
    assert [each.source for each in findings(result, "fail")] == [
        "The order code against the inquiry"
    ]


def test_a_code_and_a_family_that_disagree_are_an_error():
    with pytest.raises(SpecError, match="The order code says GEAREX"):
        check(TEXTILE | {"order_code": "GEAREX FA 20", "family": "PEX"})


def test_the_family_field_completes_a_code_without_it():
    assert check(TEXTILE | {"order_code": "FB 25", "family": "GEAREX"}).best.name == "GEAREX FB 25"
