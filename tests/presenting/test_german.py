"""Whatever is added in English must be added in German, or a reply would mix the two."""

import re

import pytest
import yaml

from configurator import load_data
from configurator.data.schemas import spec_fields
from configurator.language.messages import placeholders
from tests.drives import ROOT

DATA = load_data(())
TEXTS = {
    **{
        f"{rule.id}/{key}": texts
        for rule in DATA.rules.values()
        for key, texts in rule.texts.items()
    },
    **{f"default/{each.field}": each.message for each in DATA.defaults},
    **{f"question/{each.field}": each.message for each in DATA.questions},
}


def written(language, section):
    """As the files have it: the loaded language falls back on English."""
    entries = {}
    for path in (ROOT / "rules/translations").glob("*.yaml"):
        content = yaml.safe_load(path.read_text("utf-8"))
        if content["language"] == language:
            entries |= content.get(section, {})
    return entries


def figures_in(template):
    return set(re.findall(r"\d+(?:\.\d+)?", re.sub(r"\{.*?\}", "", template)))


@pytest.mark.parametrize("name", TEXTS)
def test_a_text_has_the_same_placeholders_and_figures_in_german(name):
    english, german = TEXTS[name]["en"], TEXTS[name]["de"]
    assert sorted(placeholders(german)) == sorted(placeholders(english))
    assert figures_in(re.sub(r"(\d),(\d)", r"\1.\2", german)) == figures_in(english)
    assert german != english


def test_every_sentence_has_the_same_placeholders_in_german():
    english, german = (
        {key: sorted(placeholders(text)) for key, text in written(language, "sentences").items()}
        for language in ("en", "de")
    )
    assert german == english


def test_every_field_and_figure_has_a_german_title():
    assert set(written("de", "titles")) == {*spec_fields(), *DATA.figures}


def test_every_value_that_is_a_word_has_a_german_one():
    choices = [each for field in spec_fields().values() for each in field.get("enum", ())]
    words = {each for each in choices if isinstance(each, str) and each.islower()}
    words |= {family.description for family in DATA.families.values()}
    assert words | set(written("en", "terms")) <= set(written("de", "terms"))


def test_a_rewording_for_the_reply_belongs_to_a_rule_and_reads_its_figures():
    reworded = {
        key.removeprefix("reply."): text
        for key, text in written("en", "sentences").items()
        if key.startswith("reply.")
    }
    assert reworded
    for rule, text in reworded.items():
        own = set(placeholders(DATA.rules[rule].texts["message"]["en"]))
        assert set(placeholders(text)) <= own - {"actual", "limit", "coupling"}
