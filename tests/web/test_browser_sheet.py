"""A whole sheet, in a real browser."""

import openpyxl

CODE = "GEAREX FA 20 d1 Ø70 d2 Ø65"
MARKUP = "<img src=x onerror=alert(1)>"
HEADER = "Tag,Power [kW],Speed [rpm],Application,Shaft 1 [mm],Shaft 2 [mm]"
DRIVE = "30,250,textile machine,70,65"


def choose(page, text, name="list.csv"):
    page.get_by_role("tab", name="One inquiry").press("ArrowRight")
    with page.expect_file_chooser() as chooser:
        page.get_by_text("Choose a sheet").click()
    chooser.value.set_files({"name": name, "mimeType": "text/csv", "buffer": text.encode()})


def drop(page, text, name):
    script = """([text, name]) => {
        const carried = new DataTransfer();
        carried.items.add(new File([text], name));
        return carried;
    }"""
    carried = page.evaluate_handle(script, [text, name])
    page.dispatch_event("body", "drop", {"dataTransfer": carried})


def verdicts(page):
    return page.locator("#rows .badge").filter(visible=True)


def downloaded(page, label, folder):
    with page.expect_download() as download:
        page.get_by_text(label).click()
    download.value.save_as(folder / "saved.xlsx")
    rows = list(openpyxl.load_workbook(folder / "saved.xlsx").active.values)
    return download.value.suggested_filename, rows


def test_upload_decide_on_a_column_and_download(page, expect, tmp_path):
    choose(page, f"{HEADER},Brake type\nA,{DRIVE},B7\nB,30,0,fan,70,65,\n", "Prüfung.csv")
    expect(verdicts(page)).to_have_text(["Incomplete", "Invalid"])
    expect(page.locator(".columns .suspicious")).to_contain_text("Brake type")
    page.get_by_label("Brake type").select_option(label="Dismiss: not about the coupling")
    expect(verdicts(page)).to_have_text(["OK", "Invalid"])
    page.get_by_role("radio", name="Invalid").check()
    expect(verdicts(page)).to_have_text(["Invalid"])
    name, rows = downloaded(page, "Download the workbook", tmp_path)
    assert (name, CODE in rows[1]) == ("Prüfung-checked.xlsx", True)


def test_mappings_and_the_decimal_mark_add_up(page, expect):
    drop(page, f"{HEADER},Blue\nA,30,1.480,textile machine,70,65,0\n", "list.csv")
    expect(verdicts(page)).to_have_text(["Invalid"])
    expect(page.locator(".readings li").nth(1)).to_have_text("Power [kW] → Power [kW]")
    page.locator("#columns-summary").click()
    page.get_by_label("Blue").select_option(label="Read as ATEX zone")
    expect(page.locator(".columns li", has_text="Blue")).to_have_class("read")
    page.get_by_text("Reading options", exact=True).click()
    page.get_by_label("Decimal mark").select_option("comma")
    # No family is approved for zone 0.
    expect(verdicts(page)).to_have_text(["Rejected"])


def test_a_refused_sheet_takes_the_last_verdicts_away_and_can_be_mended(page, expect):
    drop(page, f"{HEADER}\nA,{DRIVE}\n", "good.csv")
    expect(verdicts(page)).to_have_text(["OK"])
    drop(page, f"{HEADER},Motor HP\nA,{DRIVE},40\n", "twice.csv")
    expect(page.locator("#sheet-answer .error")).to_contain_text("Two columns give this field")
    expect(page.locator("#rows, #download")).to_have_count(0)
    page.get_by_label("Headers or rows to dismiss").fill("Motor HP")
    page.get_by_role("button", name="Read again").click()
    expect(verdicts(page)).to_have_text(["OK"])


def test_a_dropped_mail_fills_the_form(page, expect):
    head = "From: buyer@example.com\nSubject: Inquiry\nContent-Transfer-Encoding: quoted-printable"
    body = "Textile machine, 3=\n0 kW at 250 rpm, shafts 70 and 65 mm."
    drop(page, f"{head}\n\n{body}\n", "inquiry.eml")
    expect(page.locator("#field-power_kw")).to_have_value("30")
    expect(page.locator("#code-best")).to_have_text(CODE)


def test_markup_in_a_tag_a_header_or_a_name_stays_text_at_phone_width(page, expect):
    page.set_viewport_size({"width": 375, "height": 667})
    choose(page, f"{HEADER},{MARKUP}\n{MARKUP},{DRIVE},\n{'W' * 90},{DRIVE},\n", f"{MARKUP}.csv")
    expect(page.locator("#rows tbody th").first).to_have_text(MARKUP)
    expect(page.locator("#sheet-answer h2")).to_have_text(f"{MARKUP}.csv")
    page.locator("#columns-summary").click()
    expect(page.get_by_label(MARKUP)).to_be_visible()
    assert page.locator("main img").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


def test_the_empty_template_downloads(page, tmp_path):
    page.get_by_role("tab", name="A whole sheet").click()
    name, rows = downloaded(page, "Download an empty template", tmp_path)
    assert (name, any("Power" in str(row) for row in rows)) == ("drives.xlsx", True)
