import os
import re
import shutil
import subprocess
import sys
from html import unescape

import pytest

import configurator
from configurator.presenting.datasheet import render_data_sheet
from tests.drives import ROOT, TEXTILE

PUMP = {"power_kw": 15, "speed_rpm": 1460, "application": "centrifugal_pump"}
PUMP |= {"shaft1_mm": 42, "shaft2_mm": 38}
HEAVY = {"power_kw": 400, "speed_rpm": 200, "application": "piston_pump", "family": "ZAKU-N"}
HEAVY |= {"shaft1_mm": 140, "shaft2_mm": 120}
TEXTILE_OPTIONS = [f"--{name.replace('_', '-')}={value}" for name, value in TEXTILE.items()]


def sheet(spec, **options):
    return render_data_sheet(configurator.check(spec), **options)


def words(page):
    body = re.sub(r"</?sub>", "", page.split("<body>")[1])
    return " ".join(unescape(re.sub(r"<[^>]+>", " ", body)).split())


def row(page, title):
    checks = page.split('class="checks"')[1]
    return re.search(rf'<th scope="row">{title}&nbsp;.*?</tr>', checks, re.S)[0]


def test_the_catalogues_example():
    result = configurator.select(TEXTILE | {"id": "P-101"})
    page = render_data_sheet(result)
    for expected in (
        "Tag: P-101 GEAREX FA 20 d1 Ø70 d2 Ø65",
        "OK Inside every published limit",
        "Power 30 kW Speed 250 rpm Driven machine Textile machine",
        "Drive torque 9550 × 30 kW / 250 rpm 1146 Nm",
        "Overall factor SZ 1 × SB 1.25 1.25",
        "Required torque 1146 Nm × 1.25 1432.5 Nm",
        "1432.5 Nm 3500 Nm 41 % met",
        "Section of GEAREX FA 20",
        "Not checked, for lack of data: Starting torque;",
        "6 fitted screws M10 (10.9) to 72 Nm. Fill each half with 0.08 dm³ of grease",
        "Shaft 1: key 20 × 12 mm",
        "The driver is an electric motor.",
        "only KTR can confirm an order",
        f"configurator {configurator.__version__}, data {result.data.fingerprint}",
    ):
        assert expected in words(page)
    assert '<rect width="40.9"' in row(page, "Rated torque")


def test_every_judged_check_is_on_the_sheet_with_its_own_source():
    result = configurator.check(HEAVY | {"dbse_mm": 400, "radial_mm": 1, "atex_zone": 1})
    page = re.sub(r"<sub>(.*?)</sub>", r"_\1", render_data_sheet(result))
    sources = re.findall(r"<li>(.*?)</li>", page.split('class="sources"')[1])
    text = words(page)
    assert len(sources) == len(set(sources))
    for finding in result.best.findings_in("en", ["pass", "warn", "review", "note"]):
        said = finding.title if finding.status == "pass" else finding.message
        number = re.search(rf"{re.escape(said)} (?:\(.*?\) )?\[(\d+)\]", text)[1]
        assert unescape(sources[int(number) - 1]) == finding.source


def test_a_rejection_names_its_reasons_and_what_would_do():
    page = sheet(TEXTILE | {"order_code": "GEAREX FA 15 d1 Ø70 d2 Ø65"})
    assert "Rejected This coupling does not meet the inquiry." in words(page)
    assert "Shaft 1 is 70 mm, but size 15 bores to 64 mm." in words(page)
    assert "What would do instead GEAREX FA 20 d1 Ø70 d2 Ø65 (KTR)" in words(page)
    assert "70 mm 64 mm 109 % not met" in words(page)
    assert '<rect width="100" height="6"/>' in row(page, "Largest bore, shaft 1")
    assert "Tighten" not in page


def test_a_limit_just_broken_does_not_read_as_100_percent():
    page = sheet(TEXTILE | {"order_code": "GEAREX FA 20", "shaft1_mm": 80.1})
    assert "80.1 mm 80 mm 101 % not met" in words(page)


def test_a_review_has_the_question_for_the_maker_and_the_remark():
    text = words(sheet(TEXTILE | {"family": "GEAREX", "orientation": "vertical"}))
    assert "Review No limit is broken, but KTR must confirm" in text
    assert "Question for KTR: Can GEAREX FA 20 be supplied for vertical mounting?" in text
    assert "To state in the order For vertical mounting." in text


def test_an_incomplete_inquiry_has_its_questions_and_no_code():
    text = words(sheet({"power_kw": 30, "shaft1_mm": 40, "shaft2_mm": 40, "family": "GEAREX"}))
    assert "Provisional: GEAREX FA 10" in text
    assert "Questions What is the speed in rpm? Which machine is driven?" in text
    assert "d1 Ø40" not in text


def test_a_warning_is_flagged_beside_an_ok():
    text = words(sheet(HEAVY))
    assert "Mind the warnings." in text
    # 0.9 × 340 × (20 − 12) × (140 − 36) × 140 / 2 = 17821 Nm
    assert "19100 Nm 17821 Nm 107 % warning" in text


def test_a_stated_factor_is_told_from_the_catalogues():
    text = words(sheet(TEXTILE | {"service_factor": 2, "family": "GEAREX"}))
    assert "as stated; the catalogue has SZ 1 × SB 1.25 2 Required torque 1146 Nm × 2 2292" in text


def test_another_candidate_gets_its_own_sheet():
    result = configurator.select(TEXTILE | {"lubrication_free": True})
    greased = next(each for each in result.candidates if each.family == "GEAREX")
    text = words(render_data_sheet(result, greased))
    assert "Rejected" in text and "but GEAREX needs grease" in text
    assert "What would do instead PEX B 225 d1 Ø70 d2 Ø65" in text


def test_a_size_that_does_not_exist_still_gets_a_sheet():
    page = sheet(TEXTILE | {"order_code": "GEAREX FA 17"})
    assert "GEAREX has no size 17" in page and "<svg" not in page


def test_a_code_alone_is_not_said_to_suit_a_drive():
    text = words(render_data_sheet(configurator.decode("GEAREX FA 20 d1 Ø70 d2 Ø65")))
    assert "no drive was checked" in text and "Inside every published limit" not in text


def test_it_is_self_contained_and_a_tag_stays_text():
    tag = '</title><script>alert(1)</script><img src="x"> light_a \x1b[2J'
    page = sheet(TEXTILE | {"id": tag})
    assert not re.search(r"<(script|img|link|iframe)|url\(|@import|\x1b", page)
    assert re.findall(r"https?://[^\"]*", page) == ["http://www.w3.org/2000/svg"]
    assert '</title><script>alert(1)</script><img src="x"> light_a' in words(page)


def test_the_users_own_data_is_named(own_data):
    folder = own_data(
        rules="""
        rules:
          - id: house.paint
            title: Paint
            then: note
            message: Paint it <b>blue</b>.
            source: House standard 7
        """
    )
    text = words(render_data_sheet(configurator.select(TEXTILE, data=folder)))
    assert "Paint it <b>blue</b>." in text and "House standard 7" in text
    assert "changes to the data: house.paint." in text


def test_in_german():
    page = sheet(TEXTILE, lang="de")
    assert '<html lang="de">' in page
    assert "1432,5 Nm 3500 Nm 41 % erfüllt" in words(page)
    assert not re.search(r"\b(the|rpm|shaft|limit|of)\b", words(page).split("Quellen")[0], re.I)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "cp437", "ascii"])
def test_the_page_is_the_same_on_any_console(encoding):
    command = [sys.executable, "-m", "configurator", "select", *TEXTILE_OPTIONS, "--id=泵-1"]
    done = subprocess.run(
        [*command, "--format=html"],
        capture_output=True,
        cwd=ROOT,
        env=os.environ | {"PYTHONIOENCODING": encoding},
        check=True,
    )
    assert words(done.stdout.decode("utf-8")) == words(sheet(TEXTILE | {"id": "泵-1"}))


def test_ascii_spells_the_code_and_the_exit_code_is_the_verdicts(cli):
    shown = cli("check", *TEXTILE_OPTIONS, "--order-code=GEAREX FA 15", "--format=html", "--ascii")
    assert shown.exit_code == 1 and shown.stdout.isascii()
    assert "GEAREX FA 20 d1 D70 d2 D65" in shown.stdout


CROWDED = PUMP | {"family": "GTR", "dbse_mm": 1800, "orientation": "vertical", "reversing": True}
CROWDED |= {"radial_mm": 2, "axial_mm": 0.5, "angular_deg": 0.1, "hub1_fixing": "plain"}
CROWDED |= {"starting_torque_nm": 250, "peak_torque_nm": 260, "short_circuit_torque_nm": 400}
CROWDED |= {"max_twist_deg": 3, "max_length_mm": 2500, "ambient_max_c": 160, "inch_bores": True}


@pytest.mark.parametrize(("spec", "lang", "pages"), [(TEXTILE, "en", 1), (CROWDED, "de", 2)])
def test_it_prints_on_a4(spec, lang, pages, tmp_path):
    browser = shutil.which(os.environ.get("CONFIGURATOR_BROWSER") or "chromium")
    if not browser:
        stop = pytest.fail if os.environ.get("CONFIGURATOR_REQUIRE_BROWSER") else pytest.skip
        stop("Chromium was not found, so the data sheet is not printed")
    page, printed = tmp_path / "sheet.html", tmp_path / "sheet.pdf"
    page.write_text(sheet(spec, lang=lang), "utf-8")
    options = ["--headless", "--no-sandbox", "--disable-background-networking"]
    options += [f"--user-data-dir={tmp_path / 'profile'}", f"--print-to-pdf={printed}"]
    subprocess.run([browser, *options, page.as_uri()], capture_output=True, check=True, timeout=120)
    sizes = re.findall(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]", printed.read_bytes())
    in_mm = [tuple(round(float(points) / 72 * 25.4) for points in size) for size in sizes]
    assert in_mm == [(210, 297)] * pages
