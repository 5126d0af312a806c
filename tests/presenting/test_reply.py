import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import configurator
from configurator.core.inquiry import Inquiry, Question
from configurator.presenting.datasheet import render_data_sheet
from configurator.presenting.reply import render_reply
from tests.drives import COUPLINGS, TEXTILE, drives

OPTIONS = [f"--{name.replace('_', '-')}={value}" for name, value in TEXTILE.items()]


def reply(spec, lang="en", **options):
    return render_reply(configurator.check(spec, **options), lang)


def test_an_offer():
    text = reply(TEXTILE | {"id": "P-101"})
    assert text.startswith("Subject: Your coupling inquiry, P-101\n\nDear Sir or Madam,\n")
    assert "we can offer you the following coupling from KTR:\n\n    GEAREX FA 20 d1 Ø70" in text
    assert "- Rated torque: 3500 Nm\n" in text and "- Length: 127 mm\n" in text
    assert "1146 Nm. With an overall service factor of 1.25" in text and "1432.5 Nm" in text
    assert "The area is not hazardous." in text and "Starting torque;" in text
    assert "please verify the keys" in text
    assert text.endswith("order confirmation.\n\nKind regards")


def test_an_offer_in_german():
    text = reply(TEXTILE | {"atex_zone": 1}, "de")
    assert "Sehr geehrte Damen und Herren,\n\nvielen Dank" in text
    assert "- ATEX-Ausführung, Kategorie 2G/2D" in text
    assert "Gesamtfaktor von 1,25" in text and "1432,5 Nm" in text
    assert "- Drehzahl: 250 U/min\n- Arbeitsmaschine: Textilmaschine\n" in text


def test_a_warning_reaches_the_customer():
    # 0.9 × 340 × (11 − 7) × (62 − 18) × 65 / 2 = 1750.3 Nm
    text = reply(TEXTILE | {"order_code": "GEAREX FA 20", "peak_torque_nm": 2000})
    assert "The coupling you name suits this drive." in text
    assert "Please note:\n- The key of shaft 2 carries about 1750.3 Nm" in text


def test_a_rejection_offers_the_nearest_that_would_do():
    text = reply(TEXTILE | {"order_code": "GEAREX FA 15"})
    assert "we cannot offer GEAREX FA 15 for this drive:\n- Shaft 1 is 70 mm, but size 15" in text
    assert "from KTR instead:\n\n    GEAREX FA 20 d1 Ø70 d2 Ø65" in text
    assert "- Rated torque: 3500 Nm" in text and "2000 Nm" not in text


def test_an_alternative_under_review_is_not_offered_outright():
    text = reply(TEXTILE | {"order_code": "PEX B 110", "atex_zone": 1, "orientation": "vertical"})
    assert "instead, subject to confirmation by KTR" in text and "We can offer" not in text


def test_where_nothing_fits_each_family_has_its_reason():
    text = reply(TEXTILE | {"atex_zone": 0})
    assert "none of our catalogue couplings suits" in text and "offer" not in text
    assert "- GEAREX FA 20: The area needs ATEX category 1" in text
    assert "- PEX B 225: The area is hazardous" in text


def test_a_design_that_does_not_fit_is_not_told_as_nothing_fitting():
    text = reply(TEXTILE | {"design": "A", "backlash_free": True})
    assert "no coupling of the kind you ask for" in text and "    GTR/D GR.7" in text


def test_a_named_coupling_without_an_alternative():
    text = reply(TEXTILE | {"order_code": "GEAREX FA 20", "atex_zone": 0})
    assert "None of our other catalogue couplings meets all the requirements either." in text


def test_a_review_says_what_the_maker_must_confirm():
    text = reply(TEXTILE | {"family": "GEAREX", "orientation": "vertical"})
    assert "subject to confirmation by KTR" in text and "we can offer" not in text
    assert "Our question to KTR: Can GEAREX FA 20 be supplied for vertical mounting?" in text


def test_all_questions_come_at_once_and_nothing_is_offered():
    text = reply({"power_kw": 30}, "de")
    asked = re.findall(r"^\d\. (\w+ \w+ \w+ \w+ \w+)", text, re.M)
    assert asked == [
        "Wie hoch ist die Drehzahl",
        "Welchen Durchmesser hat die Antriebswelle",
        "Welchen Durchmesser hat die Abtriebswelle",
    ]
    assert "2. Welche Maschine wird angetrieben?" in text
    assert "GEAREX" not in text and "anbieten" not in text


def test_unused_words_are_named_and_advice_on_options_is_left_out():
    doubt = Question("atex_zone", 'It says "Ex". Does it apply? Dismiss it with --ignore "Note".')
    text = reply(Inquiry(dict(TEXTILE), [doubt], unused=["400 V"]))
    assert '1. It says "Ex". Does it apply?\n' in text
    assert "bear on the coupling:\n- 400 V\n" in text


def test_a_tag_is_neither_translated_nor_a_second_header():
    assert reply(TEXTILE | {"id": "light"}, "de").startswith(
        "Betreff: Ihre Kupplungsanfrage, light"
    )
    assert reply(TEXTILE | {"id": "A\nBcc: x"}).startswith("Subject: Your coupling inquiry, A Bcc")


def test_an_inch_shaft_is_not_rounded():
    assert "(shaft 1): 26.590625 mm" in reply(TEXTILE | {"shaft1_mm": 26.590625})


def test_a_users_rule_keeps_its_own_words(own_data):
    spec = TEXTILE | {"family": "GTR", "dbse_mm": 500}
    folder = own_data(
        rules="""
        family: GTR
        rules:
          - id: gtr.balancing
            title: Balancing
            then: warn
            message: We balance every spacer.
            source: House standard
        """
    )
    assert "supplied unbalanced" in reply(spec)
    text = reply(spec, data=folder)
    assert "We balance every spacer." in text and "unbalanced" not in text


@given(drives(), st.none() | st.sampled_from(COUPLINGS), st.data())
def test_any_answer_is_in_one_language_and_free_of_field_names(drive, named, data):
    left_out = data.draw(st.sets(st.sampled_from(sorted(drive)), max_size=2))
    spec = {name: value for name, value in drive.items() if name not in left_out}
    spec |= dict(zip(("family", "design", "size"), named or (), strict=False))
    result = configurator.check(spec)
    english, german = render_reply(result), render_reply(result, "de")
    for text in (english, german):
        assert not re.search(r"[a-z]{2}_[a-z0-9]|[{}]|\bNone\b(?! of)|model-labelled", text)
        assert (result.order_code or "") in text
    assert not re.search(r"\b(the|is|of|and|for|not|rpm|shaft|hub|with)\b", german, re.I)
    assert not re.search(
        r"(not published|nicht veröffentlicht) (mm|Nm|rpm|U/min|×)", english + german
    )
    for candidate in result.candidates:
        assert candidate.name in render_data_sheet(result, candidate, "de")


def test_the_command_prints_it_with_the_verdicts_exit_code(cli):
    shown = cli("check", *OPTIONS, "--order-code=GEAREX FA 15", "--format=reply", "--lang=de")
    assert shown.exit_code == 1
    assert "Leider können wir Ihnen GEAREX FA 15" in shown.stdout


def test_lang_reaches_the_json(cli):
    answer = cli("select", "--power=30", "--format=json", "--lang=de").json()
    assert answer["questions"][0]["message"] == "Wie hoch ist die Drehzahl in U/min?"


def test_the_terminal_format_says_that_it_stays_english(cli):
    shown = cli("select", *OPTIONS, "--lang=de")
    assert "--lang is for reply, html and json" in shown.stderr and "Verdict: ok" in shown.stdout


@pytest.mark.parametrize("form", ["text", "json", "reply", "html"])
def test_an_unknown_language_is_bad_input(cli, form):
    shown = cli("select", *OPTIONS, "--format", form, "--lang=fr")
    assert shown.exit_code == 2
    assert "'fr': The languages are en, de." in shown.stderr
    assert "GEAREX" not in shown.stdout


def test_a_user_can_add_a_language(cli, own_data):
    folder = own_data(translation="language: es\nsentences: {reply_closing: Atentamente}")
    shown = cli("select", *OPTIONS, "--format=reply", "--lang=es", "--data", folder)
    assert shown.stdout.endswith("Atentamente\n") and "GEAREX FA 20" in shown.stdout


def test_a_readers_doubts_and_inferences_name_their_field_by_its_title():
    text = reply(TEXTILE | {"shaft1_mm": "tbd", "starting_torque_nm": "2x"}, "de")
    assert re.search(r"^1\. .*Antriebswelle.*tbd", text, re.M) and "shaft1_mm" not in text
    assert "Anlaufdrehmoment" in text.split("angenommen")[1]
