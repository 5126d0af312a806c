"""Texts, e-mails and standard input through the command line."""

from email.message import EmailMessage
from pathlib import Path

import pytest

INPUTS = Path(__file__).parent.parent / "inputs"
GERMAN = (INPUTS / "inquiry-de.txt").read_text("utf-8")
HOIST = "ZAKU-N S 4000 – 630 – 100 H7 P1 x 90 H7 P1 – KWN 21017"


def mail(body=GERMAN, subject="Anfrage", **how):
    message = EmailMessage()
    message["From"] = "Crane Service <buyer@example.com>"
    message["Date"] = "Mon, 02 Mar 2026 10:45:00 +0100"
    message["Subject"] = subject
    message.set_content(body, **how)
    return message


@pytest.fixture
def check(cli, tmp_path):
    def run(content, name="inquiry.eml"):
        (tmp_path / name).write_bytes(bytes(content))
        return cli("check", tmp_path / name, "--format", "json")

    return run


def test_german_sample_gives_its_code_and_lists_the_quantity(cli):
    result = cli("check", INPUTS / "inquiry-de.txt", "--format", "json")
    assert (result.exit_code, result.json()["order_code"]) == (0, HOIST)
    assert result.json()["unused"] == ["Bedarf: 2 Stück"]
    shaft = {"field": "shaft2_mm", "value": 90, "words": "Getriebewelle 90 mm"}
    assert shaft in result.json()["evidence"]


def test_english_sample_is_rejected_with_an_alternative(cli):
    result = cli("check", INPUTS / "inquiry-en.txt")
    assert result.exit_code == 1
    assert "GEAREX FA 15 d1 Ø55 d2 Ø48" in result.stdout
    assert "1,470 rpm" in result.stdout


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_text_file_in_any_encoding(check, encoding):
    content = GERMAN.replace("\n", "\r\n").encode(encoding)
    assert check(content, "inquiry.txt").json()["order_code"] == HOIST


@pytest.mark.parametrize("charset", ["utf-8", "iso-8859-1"])
@pytest.mark.parametrize("cte", ["quoted-printable", "base64", "8bit"])
def test_mail_in_any_transfer_encoding(check, cte, charset):
    assert check(mail(cte=cte, charset=charset)).json()["order_code"] == HOIST


def test_mail_on_standard_input(cli):
    result = cli("check", "-", "--format", "json", stdin=bytes(mail(cte="base64")))
    assert result.json()["order_code"] == HOIST


def test_subject_counts(check):
    spec = check(mail("30 kW, 1470 U/min", subject="Kupplung für Gebläse, Zone 1")).json()["spec"]
    assert (spec["application"], spec["atex_zone"]) == ("blower", 1)


def test_html_only_mail_with_a_table(check):
    body = """<html><head><style>p {width: 900mm}</style></head><body><p>For a <b>fan</b>:</p>
        <table><tr><td><p>Power</p></td><td><p>30&nbsp;kW</p></td></tr>
        <tr><td>Speed</td><td>1470 min<sup>-1</sup></td></tr>
        <tr><td>Motor shaft</td><td>&Oslash;55</td></tr><tr><td>ATEX</td><td>no</td></tr></table>"""
    answer = check(mail(body, subtype="html")).json()
    assert answer["spec"] == {
        "application": "fan",
        "power_kw": 30,
        "speed_rpm": 1470,
        "shaft1_mm": 55,
    }
    assert [each["field"] for each in answer["questions"]] == ["shaft2_mm"]


def test_html_part_is_read_when_the_plain_part_only_points_to_it(check):
    message = mail("This message needs HTML.")
    message.add_alternative(GERMAN.replace("\n", "<br>"), subtype="html")
    assert check(message).json()["order_code"] == HOIST


def test_attachment_is_listed_and_not_read(check):
    message = mail()
    message.add_attachment("400 kW", filename="motor.txt")
    message.add_attachment(b"%PDF", "application", "pdf", filename="Maßblatt.pdf")
    answer = check(message).json()
    assert answer["order_code"] == HOIST
    assert answer["unused"][-2:] == ["attachment motor.txt", "attachment Maßblatt.pdf"]


def test_forwarded_mail_is_read(check):
    message = mail("Bitte anbieten.")
    message.add_attachment(mail())
    assert check(message).json()["order_code"] == HOIST


def test_option_answers_a_question(cli):
    text = "Pump, 30 kW, 1470 rpm, shafts 48/42 mm"
    assert cli("check", "-", stdin=text).exit_code == 3
    assert cli("check", "-", "--application", "centrifugal_pump", stdin=text).exit_code == 0


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("power_kw: 30\nspeed_rpm: 1470\natex_zon: 1\n", "atex_zone"),
        ("power: 30 kW\nspeed: 1470\naplication: fan\n", "application"),
        ("# pump\npower_kw 30\nspeed_rpm: 1470\n", "line"),
        ("power_kw: [30\nspeed_rpm: 1470\n", "line"),
        ("---\nPower: 30 kW\nSpeeed: 1470\n", "speed_rpm"),
        ('{"power_kw": 30, "speed_rpm": 1470', "Broken JSON"),
        ('[{"power_kw": 30, "sped_rpm": 1470}]', "speed_rpm"),
        ("Power [kW];Speed [rpm];Application\n30;1470;fan\n37;1470;fan\n", "batch"),
        ("", "empty"),
    ],
)
def test_faulty_specification_on_standard_input_is_not_taken_for_words(cli, text, complaint):
    result = cli("check", "-", stdin=text)
    assert result.exit_code == 2
    assert complaint in result.output


@pytest.mark.parametrize(
    "text",
    [
        "Hello,\nPower: 30 kW\nSpeed: 1470 rpm\nDelivery: soon\n",
        "Customer: Example Works\nPower: 30 kW\nSpeed: 1470 rpm\n",
        "[EXTERNAL] coupling, 30 kW, 1470 rpm",
        "motor: 30 kW, 1470 rpm",
        "Hello, we need a coupling,\n30 kW, 1470 rpm,\nthanks, and soon",
        "From: first_last@example.com\nSubject: 30 kW\n\n1470 rpm",
        "- power 30 kW\n- speed 1470 rpm",
    ],
)
def test_words_on_standard_input_are_not_taken_for_a_specification(cli, text):
    answer = cli("check", "-", "--format", "json", stdin=text).json()
    assert {each["field"]: each["value"] for each in answer["evidence"]} == {
        "power_kw": 30,
        "speed_rpm": 1470,
    }


def test_sheet_on_standard_input_stays_a_sheet(cli):
    result = cli("check", "-", "--format", "json", stdin=(INPUTS / "datasheet.csv").read_bytes())
    assert result.json()["order_code"] == HOIST


def test_binary_file_is_an_error(check):
    assert check(bytes(range(256)), "inquiry.txt").exit_code == 2
