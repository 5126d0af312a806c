"""Each case of corpus/ has a `text` and everything that must be read from it:

drive    power, speed, driven machine and the two shafts; ~ where it must be absent
also     every other field (an electric motor, being the default, need not be listed)
asks     the fields that the reader asks about, beside those that are merely missing
unused   figures that must be listed as not used
"""

import re
from pathlib import Path

import pytest
import yaml

import configurator
from configurator.data.loading import load_data
from configurator.reading.prose import read_text

ESSENTIALS = ("power_kw", "speed_rpm", "application", "shaft1_mm", "shaft2_mm")
CASES = [
    pytest.param(case, id=f"{path.stem}: {case['name']}")
    for path in sorted((Path(__file__).parent / "corpus").glob("*.yaml"))
    for case in yaml.safe_load(path.read_text("utf-8"))
]


@pytest.mark.parametrize("case", CASES)
def test_inquiry_is_read_as_written(case):
    inquiry = read_text(case["text"], load_data(None))

    essentials = zip(ESSENTIALS, case["drive"], strict=True)
    expected = {name: value for name, value in essentials if value is not None}
    read = {name: value for name, value in inquiry.fields.items() if value != "electric_motor"}
    assert read == {
        name: pytest.approx(value, rel=1e-4) if isinstance(value, float) else value
        for name, value in (expected | case.get("also", {})).items()
    }
    assert {each.field for each in inquiry.questions} == set(case.get("asks", ()))
    for figure in case.get("unused", ()):
        assert any(figure in words for words in inquiry.unused)

    assert {each.field: each.value for each in inquiry.evidence} == inquiry.fields
    for each in inquiry.evidence:
        assert each.words and all(word in case["text"] for word in re.findall(r"\w+", each.words))
    for statement in (*inquiry.questions, *inquiry.assumptions):
        assert statement.text("de") != statement.message
    if inquiry.questions:
        assert configurator.check(inquiry).verdict in ("incomplete", "rejected")
