import pytest

BASIC = {"id": "A", "power_kw": 30, "speed_rpm": 1480}
SHAFTS = {"shaft1_mm": 55, "shaft2_mm": 48}
HP = {"power_kw": 22.37099616}
LAYOUTS = {
    "units row": ("Tag;Power;Speed\n;[hp];[rpm]\nA;30;1480", [BASIC | HP]),
    "labelled units row": ("Tag;Power;Speed\nUnit;hp;1/min\nA;30;1480", [BASIC | HP]),
    "sep line": ("sep=:\nTag:kW:rpm\nA:30:1480", [BASIC]),
    "line break": ('Tag,"Power\n(hp)",RPM\nA,30,1480', [BASIC | HP]),
    "empty columns": (",,Tag,,kW,rpm,\n\n,,A,,30,1480,", [BASIC]),
    "hyphenation": ('Tag;"Motor-\nleis-\ntung kW";"Dreh-\nzahl"\n-;-;-\nA;30;1480', [BASIC]),
    "a description that repeats the row": ("Tag,Text,kW,rpm\nA,Hot oil 30kW,30,1480", [BASIC]),
    "padded": ('Tag , "kW" , rpm\n A , "30" , 1480 ', [BASIC]),
    "trailing separators": ("Tag,kW,rpm\nA,30,1480,\nA,30,1480,", [BASIC] * 2),
    "repeated header": ("Tag,kW,rpm\nA,30,1480\nTag,kW,rpm\nA,30,1480", [BASIC] * 2),
    "second header": (
        "Tag,kW,rpm\nA,30,1480\n\nHall B\nRPM,Tag,HP\n1480,A,30",
        [BASIC, BASIC | HP],
    ),
    "second units row": (
        "Tag,Power,Speed\n,kW,rpm\nA,30,1480\nTag,Power,Speed\n,hp,rpm\nA,30,1480",
        [BASIC, BASIC | HP],
    ),
    "two languages": ("Pos.;Leistung [kW];Drehzahl\nTag;Power [kW];Speed\nA;30;1480", [BASIC]),
    "groups": (
        "Tag;Motor;;;Pump;Ambient [°C];\n;kW;Speed;Shaft [mm];Shaft [mm];min;max\n"
        "A;30;1480;55;48;-5;40",
        [BASIC | SHAFTS | {"ambient_min_c": -5, "ambient_max_c": 40}],
    ),
    "captions, groups and units": (
        "General;Technical data;;Shaft;\nTag;Power;Speed;1;2\n;kW;rpm;mm;mm\nA;30;1480;55;48",
        [BASIC | SHAFTS],
    ),
    "unit columns": (
        "Tag,Power,Unit,RPM,Shaft 1,Shaft 2,Unit\nA,30,hp,1480,5.5,4.8,cm\nA,30,kW,1480,55,48,mm",
        [BASIC | HP | SHAFTS, BASIC | SHAFTS],
    ),
    "position and tag": ("Pos.,Tag,kW,rpm\n1,A,30,1480", [BASIC]),
    "equipment is the machine": (
        "Item,Equipment,kW,rpm\nA,Hoist,30,1480",
        [BASIC | {"application": "hoist"}],
    ),
    "the pump's size and type": ("Tag,Type,Size,kW,rpm\nA,OH2,3x4-13,30,1480", [BASIC]),
    "the coupling's size and type": (
        "Tag,Serie,Typ,Baugröße,kW,rpm\nA,PEX,B,125,30,1480",
        [BASIC | {"family": "PEX", "design": "B", "size": "125"}],
    ),
    "codes only": (
        "Coupling\nPEX B 110 d1 Ø41,5\nGEAREX FA 10",
        [{"order_code": "PEX B 110 d1 Ø41,5"}, {"order_code": "GEAREX FA 10"}],
    ),
    "data sheet with captions": (
        "No.;Parameter;Symbol;Unit;Value;Remarks\n1;Tag;;;A;\n2;Power;P;hp;30;4 poles\n"
        "3;Speed;n;rpm;1480;\n4;Starting torque;;Nm;;",
        [BASIC | HP],
    ),
    "data sheet in sections": (
        "Tag:,A\nMotor\nPower:,30 kW\nSpeed:,1480\nShaft diameter:,55 mm\n"
        "Driven machine\nType:,Hoist\nShaft diameter:,48 mm",
        [BASIC | SHAFTS | {"application": "hoist"}],
    ),
    "data sheet in two halves": (
        "Tag,A,,Project,Mill,\nPower,30,kW,Motor shaft,55,mm\nSpeed,1480,rpm,Driven shaft,48,mm",
        [BASIC | SHAFTS],
    ),
    "data sheet with cases": (
        "Parameter,Min,Rated,Max,Unit\nTag,,A,,\nPower,,30,,kW\nSpeed,,1480,1800,rpm\n"
        "Ambient temperature,-20,,90,°C",
        [BASIC | {"max_speed_rpm": 1800, "ambient_min_c": -20, "ambient_max_c": 90}],
    ),
    "data sheet with a column a machine": (
        ",Motor,Pump\nTag,A,\nPower [kW],30,\nSpeed,1480,1480\nShaft [mm],55,48",
        [BASIC | SHAFTS],
    ),
    "a drive a column": (
        "Tag,Unit,A,B,C\nPower,kW,30,,11\nSpeed,rpm,1480,,980",
        [BASIC, {"id": "B"}, {"id": "C", "power_kw": 11, "speed_rpm": 980}],
    ),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_layout_gives_its_drives(drives, name):
    text, expected = LAYOUTS[name]
    found = drives(text)
    assert [getattr(each, "fields", each) for each in found] == expected
    assert [question for each in found for question in each.questions] == []


def asked(inquiries):
    return [[question.field for question in inquiry.questions] for inquiry in inquiries]


def test_a_suspicious_column_asks_only_where_it_holds_something(drives, tables):
    text = "kW,rpm,Brake\n30,1480,yes\n30,1480,no\n30,1480,-\n30,1480,\n30,1480,#N/A"
    found = drives(text)
    assert asked(found) == [["brake_disc_mm"], [], [], [], ["brake_disc_mm"]]
    assert "„Brake“" in found[0].questions[0].text("de")
    assert tables(text)[0].columns[2].status == "suspicious"
    assert asked(drives(text, ignore=["brake"])) == [[]] * 5
    assert asked(drives(text, mapping={"Brake": "ignore"})) == [[]] * 5


def test_no_can_be_the_demand(drives):
    found = drives("kW,rpm,Horizontal\n30,1480,yes\n30,1480,no")
    assert asked(found) == [[], ["orientation"]]


def test_a_second_speed_matters_only_if_it_differs(drives):
    found = drives("kW,Motor RPM,Pump RPM\n30,1480,1480\n30,1480,370")
    assert asked(found) == [[], ["max_speed_rpm"]]


def test_a_remark_asks_unless_the_row_says_the_same(drives):
    rows = ["ATEX Zone 1,", "ATEX Zone 1,1", "ATEX Zone 1,2", "ATEX,2", "Bestand,"]
    text = "kW,rpm,Remarks,Ex zone\n" + "\n".join(f"30,1480,{row}" for row in rows)
    assert asked(drives(text)) == [["atex_zone"], [], ["atex_zone"], [], []]


@pytest.mark.parametrize(
    ("text", "row"),
    [
        ("All drives in zone 1\nTag,kW,rpm\nA,30,1480", 1),
        ("Plant 2,,\nEx zone:,1,\nTag,kW,rpm\nA,30,1480", 2),
        ("Tag,kW,rpm\nA,30,1480\n\nNote: all drives ATEX", 4),
        ("Tag,A\nkW,30\nrpm,1480\nThe hall is a hazardous area,", 4),
    ],
)
def test_a_title_or_footnote_asks_until_it_is_dismissed(drives, text, row):
    assert asked(drives(text))[0] == ["atex_zone"]
    assert asked(drives(text, ignore=[f"row {row}"]))[0] == []


def test_a_group_changes_what_a_header_means(drives):
    (inquiry,) = drives("Motor,,Brake\nPower [kW],Speed,Torque [Nm]\n30,1480,400")
    assert inquiry.fields == {"power_kw": 30, "speed_rpm": 1480}
    assert asked([inquiry]) == [["brake_disc_mm"]]


def test_a_cell_of_a_turned_sheet_is_named_as_it_stands(drives):
    problem = drives("Tag,A,B\nkW,30,31\nrpm,1480,fast\nshaft1_mm,55,55")[1].problems[0]
    assert (problem.row, problem.cell) == (3, "C3")
