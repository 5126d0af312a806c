"""Any text gives an answer or a SpecError, and no order of words loses a demand."""

from contextlib import suppress
from pathlib import Path

import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import configurator
from configurator.data.loading import load_data
from configurator.errors import SpecError
from configurator.reading.prose import read_inquiry_file, read_text

WORDS = sorted(
    {
        word
        for path in (Path(__file__).parent / "corpus").glob("*.yaml")
        for case in yaml.safe_load(path.read_text("utf-8"))
        for word in case["text"].split()
    }
)
SIGNS = [*"\n\t:=/-(),.x±Ø°\"'{}|", "0", "1", "2", "1.480", "9" * 30, "1/0", "½", "\ud800", "\0"]
SALAD = st.lists(
    st.tuples(st.sampled_from(WORDS) | st.sampled_from(SIGNS), st.sampled_from([" ", " ", ""])),
    max_size=30,
).map(lambda pieces: "".join(word + gap for word, gap in pieces))
CLAUSES = {
    "30 kW": {"power_kw": 30},
    "1470 rpm": {"speed_rpm": 1470},
    "a belt conveyor": {"application": "belt_conveyor"},
    "motor shaft 55 mm": {"shaft1_mm": 55},
    "48 mm driven shaft": {"shaft2_mm": 48},
    "no brake": {},
    "ATEX zone 1": {"atex_zone": 1},
    "mounted vertically": {"orientation": "vertical"},
    "ambient -10 to 45 °C": {"ambient_min_c": -10, "ambient_max_c": 45},
    "20 starts per hour": {"starts_per_hour": 20},
    "peak torque 600 Nm": {"peak_torque_nm": 600},
    "DBSE 140 mm": {"dbse_mm": 140},
    "GEAREX FA 20": {"order_code": "GEAREX FA 20"},
    "2 pcs": {},
    "400 V": {},
}
FIELDS = {name: value for fields in CLAUSES.values() for name, value in fields.items()}


@settings(max_examples=300)
@given(SALAD | st.text())
def test_any_text_gives_an_inquiry_or_a_spec_error(text):
    with suppress(SpecError):
        inquiry = read_text(text, load_data(None))
        assert inquiry == read_text(text, load_data(None))
        assert {each.field for each in inquiry.evidence} == inquiry.fields.keys()
        if inquiry.questions:
            assert configurator.check(inquiry).verdict in ("incomplete", "rejected")


@given(
    st.sampled_from(["Content-Type: ", "Subject: =?", "Content-Type: text/html\n\n<", "From: "]),
    SALAD.map(lambda text: text.encode(errors="replace")) | st.binary(),
    st.sampled_from(["-", "a.eml", "a.txt"]),
)
def test_any_bytes_give_an_inquiry_or_a_spec_error(start, content, name):
    with suppress(SpecError):
        inquiry = read_inquiry_file(start.encode() + content, name, load_data(None))
        assert all(words.isprintable() for words in inquiry.unused)


@settings(max_examples=300)
@given(
    st.permutations(list(CLAUSES)),
    st.sampled_from([", ", "; ", ". ", "\n", " / ", " - ", " | ", " and "]),
)
def test_order_of_clauses_changes_nothing(clauses, between):
    inquiry = read_text(between.join(clauses), load_data(None))
    assert (inquiry.fields, inquiry.questions) == (FIELDS, [])


@settings(max_examples=300)
@given(st.permutations(list(CLAUSES)))
def test_without_punctuation_a_value_is_right_or_asked_about(clauses):
    inquiry = read_text(" ".join(clauses), load_data(None))
    assert inquiry.fields == FIELDS or inquiry.questions
