"""The form's state, as the server reads and renders it. No browser is needed."""

import html
import re
from dataclasses import replace
from pathlib import Path
from urllib.parse import urlencode

import pytest

import configurator
from configurator.core.inquiry import Assumption, Question
from configurator.data.schemas import spec_fields
from configurator.errors import SpecError
from configurator.reading.fields import read_fields

pytest.importorskip("fastapi", reason="The web extra is not installed.")

from configurator.web.answer import answer_to
from configurator.web.notes import Note
from configurator.web.pasting import state_of_text
from configurator.web.spelling import corrections, spelt, unclear_figures
from configurator.web.state import FormState
from configurator.web.wording import for_the_page

EXAMPLES = Path(__file__).parents[2] / "examples"
ZONE = Note.of("question", Question("atex_zone", "Which zone?", {"de": "Welche Zone?"}), {})


def changed(state, **typed):
    return replace(state, typed=state.typed | typed)


@pytest.fixture
def data():
    return configurator.load_data()


@pytest.fixture
def typed(drive):
    return {name: str(value) for name, value in drive.items()}


def test_every_field_of_the_schema_has_a_control_and_the_essentials_come_first(server):
    markup = server.get("/").text
    controls = re.findall(r'id="field-(\w+)"', markup)
    assert sorted(controls) == sorted([*spec_fields(), "rank"])
    unfolded = re.findall(r'id="field-(\w+)"', markup.partition("<details")[0])
    assert unfolded == ["power_kw", "speed_rpm", "application", "shaft1_mm", "shaft2_mm"]


def test_a_fold_opens_for_a_value(server):
    markup = server.get("/?atex_zone=0").text
    assert re.findall(r'class="fold" open>\s*<summary>(\w+)', markup) == ["Environment"]
    assert '<option value="0" selected>' in markup


def test_a_word_that_no_list_has_stays_in_the_form(server):
    assert '<option value="diesel" selected>' in server.get("/?driver=diesel").text


def test_a_users_own_family_appears_in_the_form_the_answer_and_a_batch(serving, server, drive):
    (own,) = configurator.load_data(EXAMPLES / "demoflex").families.keys() - set(
        configurator.load_data().families
    )
    assert own not in server.get("/").text
    with serving("--data", str(EXAMPLES / "demoflex")) as layered:
        markup = layered.get("/", params=drive).text
        (row,) = layered.post("/api/batch", json=[drive]).json()["results"]
    assert f'<option value="{own}">' in markup
    assert f'data-family="{own}"' in markup
    assert "with your own" in markup
    assert own in [candidate["family"] for candidate in row["candidates"]]


def test_data_that_breaks_while_serving_gives_no_verdict(serving, own_data, drive):
    folder = own_data(vocabulary="applications: {textile_machine: [the big one]}")
    with serving("--data", str(folder)) as layered:
        assert layered.post("/api/select", json=drive).json()["verdict"] == "ok"
        own_data(vocabulary="applications: 5")
        response = layered.post("/api/select", json=drive)
    assert (response.status_code, "verdict" in response.json()) == (503, False)
    assert "vocabulary.yaml" in response.json()["errors"][0]["text"]


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "incomplete"),
        ({"power_kw": "22"}, "incomplete"),
        ({"atex_zone": "n/a"}, "incomplete"),
        ({"atex_zone": "tbd"}, "incomplete"),
        ({"atex_zone": "2"}, "ok"),
    ],
)
def test_a_question_holds_until_its_own_field_has_a_value(typed, data, change, verdict):
    assert answer_to(FormState(typed | change, [ZONE]), data).result.verdict == verdict


def test_the_value_that_a_question_doubts_does_not_answer_it(typed, data):
    doubt = Note.of("question", Question("power_kw", "30 kW or 37 kW?"), typed)
    assert answer_to(FormState(typed, [doubt]), data).result.verdict == "incomplete"
    assert answer_to(FormState(typed | {"power_kw": "37"}, [doubt]), data).result.verdict == "ok"


def test_a_dismissed_question_is_on_record_and_leaves_the_others_open(typed, data):
    brake = Note.of("question", Question("brake_disc_mm", "Which disc?"), {})
    result = answer_to(FormState(typed, [ZONE, brake], frozenset("0")), data).result
    assert result.verdict == "incomplete"
    assert [each.message for each in result.questions] == ["Which disc?"]
    assert any("Welche Zone?" in each.text("de") for each in result.assumptions)


def test_an_assumption_goes_with_its_value(typed, data):
    notes = [Note.of("assumption", Assumption("shaft1_mm", "From the frame."), typed)]

    def assumed(fields):
        return [
            each.message for each in answer_to(FormState(fields, notes), data).result.assumptions
        ]

    assert "From the frame." in assumed(typed)
    assert "From the frame." not in assumed(typed | {"shaft1_mm": "60"})


def test_two_powers_are_asked_about_until_one_is_typed(data):
    text = b"Textile machine, 30 kW or 37 kW at 250 rpm, shafts 70 and 65 mm."
    state = state_of_text(text, None, data)
    assert answer_to(state, data).result.verdict == "incomplete"
    assert answer_to(changed(state, torque_nm="100"), data).result.verdict == "incomplete"
    result = answer_to(changed(state, power_kw="37"), data).result
    assert (result.verdict, result.unused) == ("ok", [])


@pytest.mark.parametrize(
    ("words", "asked"),
    [
        ("shafts 70 and 65 mm, starting torque 2.5 times the rated torque", ["starting_torque_nm"]),
        ("motor frame 225M, driven shaft 65 mm", ["shaft1_mm"]),
        ("shafts 70/65", []),
    ],
)
def test_a_figure_worked_out_from_the_rating_is_asked_about_when_that_changes(data, words, asked):
    state = state_of_text(f"Textile machine, 45 kW at 2950 rpm, {words}.".encode(), None, data)
    assert answer_to(state, data).result.verdict == "ok"
    result = answer_to(changed(state, speed_rpm="1475"), data).result
    assert [question.field for question in result.questions] == asked


def test_a_link_restores_everything_and_no_part_of_it_restores_anything(typed):
    state = FormState(typed | {"id": "Ä & <b>"}, [ZONE, ZONE], frozenset("1"), "torque", "de")
    query = state.link().removeprefix("?").encode()
    assert FormState.of_link(query) == state
    for length in range(1, len(query)):
        with pytest.raises(SpecError):
            FormState.of_link(query[:length])


@pytest.mark.parametrize(
    "query",
    ["atex_zoen=1", "atex_zone=1&atex_zone=", "notes=[{", "notes=[5]", "inquiry=%C3%A4", "id=%FF"],
)
@pytest.mark.parametrize("path", ["/", "/datasheet/0"])
def test_a_damaged_link_gives_no_verdict(server, drive, path, query):
    response = server.get(f"{path}?{urlencode(drive)}&{query}")
    assert response.status_code == 422
    assert "There is no answer to show" in response.text


def test_each_coupling_on_the_page_links_to_its_own_data_sheet(server, drive):
    markup = server.get("/", params=drive | {"order_code": "GEAREX FA 15"}).text
    cards = re.findall(r'<h3 id="name-\d+">(.*?)</h3>.*?href="(datasheet/.*?)"', markup, re.S)
    assert len(cards) == 5
    for name, link in cards:
        sketch = re.search(r'<svg[^>]* aria-label="(.*?)"', server.get(html.unescape(link)).text)
        assert name in sketch[1]
    assert server.get("/datasheet/9", params=drive).status_code == 422


@pytest.mark.parametrize(
    "fields",
    [
        {"shaft1_mm": 60.325, "power_kw": 1.125, "radial_mm": 0.125, "speed_rpm": 1480},
        {"ambient_min_c": -12.345, "min_stiffness_nm_rad": 2.5e12, "max_twist_deg": 0.00001},
        {"torque_nm": 500, "peak_torque_nm": 2.5},
        {"atex_zone": 0, "reversing": False, "hub1_fixing": "keyways_120", "size": "40000"},
    ],
)
def test_pasted_values_are_read_back_unchanged(data, fields):
    texts = {name: spelt(name, value, data) for name, value in fields.items()}
    assert unclear_figures(texts, data) == []
    assert read_fields(texts, data).fields == fields


def test_every_machine_is_read_back_from_the_name_that_the_form_shows(data):
    for machine in data.applications:
        shown = {"application": spelt("application", machine, data)}
        assert read_fields(shown, data).fields == {"application": machine}


@pytest.mark.parametrize(
    ("text", "offered"),
    [("1.250", ["1250", "1.25"]), ("1,125 hp", ["1125 hp", "1.1250 hp"]), ("2.000", ["2000", "2"])],
)
def test_another_field_never_settles_a_decimal_mark(typed, data, text, offered):
    answer = answer_to(FormState(typed | {"power_kw": text, "shaft1_mm": "70.5"}), data)
    (problem,) = answer.problems
    assert (answer.result, problem.field) == (None, "power_kw")
    assert corrections(problem, text, data) == offered


def test_messages_name_the_pages_controls_and_keep_the_customers_words(server):
    sheet = "Tag,Power,Speed,Brake type,Remark\nA,30,1.480,B7,\nB,30,250,B7,ATEX zone 1\n"
    markup = server.post("/desk/sheet", files={"file": ("list.csv", sheet)}).text
    assert "Choose the decimal mark" in markup
    assert "Map or dismiss it under Columns" in markup
    assert re.findall(r"--[a-z]+", markup) == []
    assert for_the_page("'my_tag' is below speed_rpm.") == "'my_tag' is below “Speed”."
