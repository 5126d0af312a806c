"""Wordings and layouts of plants' and contractors' lists."""

import json

import pytest

from configurator.errors import SpecError

DRIVE = {"power_kw": 30, "speed_rpm": 1480}


def asked(inquiry):
    return [question.field for question in inquiry.questions]


@pytest.mark.parametrize(
    ("header", "cell", "fields"),
    [
        ("Wellen-Ø Motor [mm]", "48", {"shaft1_mm": 48}),
        ("Wellen-Ø Maschine", "50", {"shaft2_mm": 50}),
        ("Wellenzapfen Pumpe", "50", {"shaft2_mm": 50}),
        ("Driver shaft OD mm", "48", {"shaft1_mm": 48}),
        ("dW2 [mm]", "50", {"shaft2_mm": 50}),
        ("drivenShaftMm", "50", {"shaft2_mm": 50}),
        ("drivenMachine", "Hoist", {"application": "hoist"}),
        ("Tª ambiente máx. (ºC)", "45", {"ambient_max_c": 45}),
        ("Temp.", "bis 50°C", {"ambient_max_c": 50}),
        ("Temperatur", "-25", {"ambient_min_c": -25}),
        ("Site temperature min / max", "-5 / 48", {"ambient_min_c": -5, "ambient_max_c": 48}),
        ("No. of cyl.", "6", {"cylinders": 6}),
        ("Equip ID", "CV-1", {"id": "CV-1"}),
        ("Functional Location", "PL1-001", {"id": "PL1-001"}),
        ("Kurztext", "GEAREX FA 20", {"order_code": "GEAREX FA 20"}),
        ("Kurztext", "Kupplung komplett", {}),
    ],
)
def test_a_column_is_read_without_a_question(drives, header, cell, fields):
    (inquiry,) = drives(f"kW;rpm;{header}\n30;1480;{cell}")
    assert (inquiry.fields, asked(inquiry)) == (DRIVE | fields, [])


def test_a_bare_temperature_is_said_to_be_the_ambient(drives):
    (inquiry,) = drives("kW,rpm,Temperature [°C]\n30,1480,60")
    assert [each.message for each in inquiry.assumptions] == [
        "The temperature is taken as that around the coupling."
    ]


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("kW,rpm,Temp.,Ambient temperature\n30,1480,180,40", {"ambient_max_c": 40}),
        ("kW,rpm,Temp.,Ambient\n30,1480,180,40", {"ambient_max_c": 40}),
        ("kW,rpm,Temp.\n30,1480,T3", {}),
        ("Motor,,Fluid\nPower [kW],Speed,Temperature [°C]\n30,1480,180", {}),
    ],
)
def test_another_temperature_is_asked_about(drives, text, read):
    (inquiry,) = drives(text)
    assert (inquiry.fields, asked(inquiry)) == (DRIVE | read, ["ambient_max_c"])


@pytest.mark.parametrize(
    ("remark", "fields"),
    [
        ("solvent vapours present", ["atex_zone"]),
        ("ambiente con polvo combustible", ["atex_zone"]),
        ("minus 40 in winter", ["ambient_max_c"]),
        ("Bauform V1", ["orientation"]),
        ("Rechts-/Linkslauf", ["reversing"]),
        ("über FU bis 87 Hz", ["max_speed_rpm"]),
        ("Blockieren möglich", ["peak_torque_nm"]),
        ("keyless", ["shaft1_mm"]),
        ("must survive a washdown", ["application"]),
        ("API 671", ["application"]),
        ("Lackierung muss leitfähig sein", ["application"]),
        ("ATEX zone 1 required", ["atex_zone"]),
        ("brake not required", []),
        ("guard not required", []),
        ("delivery required in May", []),
        ("no special requirements", []),
        ("hot water loop", []),
        ("400 V 50 Hz", []),
    ],
)
def test_a_remark_in_other_words(drives, remark, fields):
    assert asked(drives(f"kW;rpm;Remarks\n30;1480;{remark}")[0]) == fields


@pytest.mark.parametrize(
    ("header", "cell", "fields"),
    [
        ("Special requirements", "see annex", ["application"]),
        ("Qty required", "2", []),
        ("Casing", "stainless", []),
        ("Max. frequency (Hz)", "100", ["max_speed_rpm"]),
        ("As built", "GEAREX FA 10", ["order_code"]),
        ("Tag", "K2 (Ex zone 1)", ["atex_zone"]),
        ("Tag", "EX-1 (spare)", []),
    ],
)
def test_a_demand_outside_the_fields(drives, header, cell, fields):
    assert asked(drives(f"kW;rpm;{header}\n30;1480;{cell}")[0]) == fields


def test_a_remark_that_asks_nothing_is_quoted(drives):
    quoted, empty = drives("kW;rpm;Notes\n30;1480;outdoor in Siberia\n30;1480;-")
    assert [each.message for each in quoted.assumptions + empty.assumptions] == [
        "Column 'Notes' says 'outdoor in Siberia'. This was not taken into account."
    ]


def test_both_halves_of_a_form_are_read_if_the_right_one_is_fuller(drives):
    (inquiry,) = drives(
        "Tag:,P-9,,Driven machine:,Hoist\nPower:,30 kW,,Speed:,1480 rpm\n"
        "Motor shaft:,55 mm,,Pump shaft:,48 mm\nColour:,blue,,Ex zone:,1"
    )
    rest = {"application": "hoist", "shaft1_mm": 55, "shaft2_mm": 48, "atex_zone": 1}
    assert inquiry.fields == {"id": "P-9"} | DRIVE | rest


def test_the_captions_of_a_data_sheet_are_its_tags(drives):
    found = drives("Concepto,Unidad,B-101,B-102\nPotencia,kW,30,75\nVelocidad,rpm,1480,2970")
    assert [each.fields["id"] for each in found] == ["B-101", "B-102"]


def test_keys_beside_a_list_hold_for_its_drives(drives):
    document = {"project": "X", "atex_zone": 1, "drives": [DRIVE, DRIVE | {"atex_zone": 2}]}
    first, second = drives(json.dumps(document), "list.json")
    assert first.fields == DRIVE | {"atex_zone": 1}
    assert "Duplicate key" in str(second)


def test_a_list_of_parts_is_no_list_of_drives(drives):
    (error,) = drives(json.dumps(DRIVE | {"shafts": [{"d": 55}, {"d": 48}]}), "list.json")
    assert isinstance(error, SpecError)
