import pytest

from configurator.errors import SpecError, TooLargeError
from configurator.reading.spec_files import read_bytes, read_spec_file


@pytest.mark.parametrize("name", ["drive.yaml", "-"])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("id: 007\nsize: 010", {"id": "007", "size": "10"}),
        ("id: 1:30", {"id": "1:30"}),
        ("id: 1.10", {"id": "1.10"}),
        ("id: no\natex_zone: no\nreversing: yes", {"id": "no", "reversing": True}),
        ("id: 2026-05-07", {"id": "2026-05-07"}),
        ("shaft1_mm: 055\ntorque_nm: 1e3", {"shaft1_mm": 55, "torque_nm": 1000}),
        ("power_kw: 1.125\nspeed_rpm: ~", {"power_kw": 1.125}),
        ("power_kw: 18,5\nspeed_rpm: 1.475", {"power_kw": 18.5, "speed_rpm": 1475}),
        ("# a pump\nshaft1: 2 3/8 in", {"shaft1_mm": 60.325, "inch_bores": True}),
        ("{power_kw: 30}", {"power_kw": 30}),
        ('{"power_kw": 1.125, "atex_zone": 0}', {"power_kw": 1.125, "atex_zone": 0}),
        ("- <<: {power_kw: 30, id: a}\n  id: b", {"power_kw": 30, "id": "b"}),
    ],
)
def test_values_keep_their_spelling(data, name, text, expected):
    assert read_spec_file(text.encode("utf-16"), name, data).fields == expected


@pytest.mark.parametrize(
    ("name", "text", "message", "line"),
    [
        ("a.yaml", "id: a\natex_zon: 1", "Did you mean 'atex_zone'", 2),
        ("a.yaml", "id: a\nid: b", "Duplicate", 2),
        ("a.yaml", "id: a\npower_kw: [30]", "not a list", 2),
        ("a.yaml", "id: a\npower_kw: .nan", "Not a number", 2),
        ("a.yaml", "id: a\npower_kw: 1:30", "One number", 2),
        ("a.yaml", "power_kw: 1.250", "--decimal", 1),
        ("a.yaml", "id: a\n  b: c: d", "Broken YAML", 2),
        ("a.yaml", "just words", "fields with their values", 1),
        ("a.yaml", "# nothing", "no specification", None),
        ("a.yaml", "", "empty", None),
        ("a.yaml", "- id: a\n- id: b", "configurator batch", None),
        ("a.csv", "power_kw,speed_rpm\n1,2\n3,4", "configurator batch", None),
        ("a.json", '{"id": "a",\n"id": "b"}', "Duplicate key; it is also on line 1", 2),
        ("a.json", '{"id": "a:{",\n\n"power_kw": NaN}', "finite", 3),
        ("a.json", '{"id": "a",\n}', "Broken JSON", None),
    ],
)
def test_faults_name_their_cause_and_line(data, name, text, message, line):
    with pytest.raises(SpecError, match=message) as caught:
        read_spec_file(text.encode(), name, data)
    assert caught.value.problems[0].file == name
    assert line in (None, caught.value.problems[0].line)


@pytest.mark.parametrize("name", ["a.json", "a.yaml"])
def test_deep_nesting_is_refused(data, name):
    with pytest.raises(TooLargeError, match="nest"):
        read_spec_file(b"[" * 100_000, name, data)


def test_a_file_that_cannot_be_read_says_why(tmp_path):
    with pytest.raises(SpecError, match="No such file"):
        read_bytes(tmp_path / "missing.yaml")
    with pytest.raises(SpecError, match="folder"):
        read_bytes(tmp_path)
    with (tmp_path / "huge.yaml").open("wb") as huge:
        huge.truncate(200_000_001)
    with pytest.raises(TooLargeError, match="200 MB"):
        read_bytes(tmp_path / "huge.yaml")
