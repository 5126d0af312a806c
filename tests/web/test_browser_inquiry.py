"""One inquiry, in a real browser."""

from urllib.parse import urlencode

import pytest

CODE = "GEAREX FA 20 d1 Ø70 d2 Ø65"
MARKUP = """<img src=x onerror=alert(1)>"'</textarea><b id=injected>{{7*7}}"""
MESSAGE = "Textile machine, 30 kW at 250 rpm, shafts 70 and 65 mm."
HAZARDOUS = f"{MESSAGE} It must be explosion-proof."


@pytest.fixture
def filled(page, expect, drive):
    page.goto(f"/?{urlencode(drive)}")
    expect(verdict(page)).to_have_text("OK")
    return page


def verdict(page):
    return page.locator("#answer .meaning .badge").filter(visible=True)


def field(page, name):
    return page.locator(f"#field-{name}")


def paste(page, text):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.locator("#pasted").press("ControlOrMeta+a")
    with page.expect_response("**/desk/read"):
        page.keyboard.press("ControlOrMeta+v")


def copied(page, expect, label):
    page.get_by_role("button", name=label, exact=True).click()
    expect(page.locator("#announcement")).to_have_text("Copied.")
    return page.evaluate("navigator.clipboard.readText()")


def data_sheet(page):
    with page.context.expect_page() as opened:
        page.get_by_role("link", name="Data sheet", exact=True).click()
    opened.value.wait_for_load_state()
    text = opened.value.locator("body").inner_text()
    assert opened.value.locator("img, #injected").count() == 0
    opened.value.close()
    return text


def test_select_by_keyboard_alone(page, expect):
    keys = page.keyboard
    for _ in range(8):
        keys.press("Tab")
        if page.evaluate("document.activeElement.name") == "power_kw":
            break
    expect(field(page, "power_kw")).to_have_css("outline-style", "solid")
    for text in ("30", "250"):
        keys.type(text)
        keys.press("Tab")
    keys.type("Textilmasch")
    expect(page.locator("#applications li").first).to_contain_text("Textile machine")
    # The half-typed name is refused with a suggestion, which must not catch the next Tab.
    expect(page.locator("#note-application button")).to_be_attached()
    keys.press("ArrowDown")
    expect(field(page, "application")).to_have_attribute("aria-activedescendant", "application-1")
    keys.press("Enter")
    expect(field(page, "application")).to_have_attribute("aria-expanded", "false")
    for text in ("70", "65"):
        keys.press("Tab")
        keys.type(text)
    expect(page.locator("#status")).to_have_text(f"OK {CODE}")
    expect(field(page, "shaft2_mm")).to_be_focused()
    for _ in range(10):
        keys.press("Tab")
        if page.evaluate("document.activeElement.textContent") == "Copy code":
            break
    keys.press("Enter")
    expect(page.locator("#announcement")).to_have_text("Copied.")
    assert page.evaluate("navigator.clipboard.readText()") == CODE


def test_the_families_stand_side_by_side_with_their_reasons(filled, expect):
    filled.set_viewport_size({"width": 1280, "height": 720})
    cards = filled.locator(".card")
    assert len({card.bounding_box()["y"] for card in cards.all()}) == 1
    expect(cards.locator(".sketch svg")).to_have_count(4)
    # 1432.5 Nm of 3500 Nm.
    expect(cards.first.locator(".bars li", has_text="Rated torque")).to_contain_text("41 %")
    expect(filled.locator("#verdict")).to_contain_text("9550 × 30 kW / 250 rpm = 1146 Nm")
    expect(filled.locator("#verdict")).to_contain_text("size 15 bores to 64 mm")
    assert CODE in data_sheet(filled)


def test_the_search_knows_spanish_and_takes_a_click(page, expect):
    field(page, "application").fill("bomba centrifuga")
    page.get_by_role("option", name="Centrifugal pump (viscous liquid)").click()
    expect(field(page, "application")).to_have_value("Centrifugal pump (viscous liquid)")


def test_units_are_taken_as_typed(filled, expect):
    field(filled, "power_kw").fill("40 hp")
    field(filled, "shaft1_mm").fill("2 3/8 in")
    expect(filled.locator("#note-power_kw")).to_have_text("Read as 29.83 kW")
    expect(filled.locator("#note-shaft1_mm")).to_have_text("Read as 60.325 mm")


def test_an_unclear_figure_is_an_error_at_its_field_until_it_is_settled(filled, expect):
    speed = field(filled, "speed_rpm")
    speed.fill("1.480")
    expect(speed).to_have_attribute("aria-invalid", "true")
    assert "note-speed_rpm" in speed.get_attribute("aria-describedby")
    expect(filled.locator("#note-speed_rpm")).to_contain_text("Decimal mark")
    expect(filled.locator("#answer .badge")).to_have_text(["Invalid"])
    filled.get_by_role("button", name="Use 1480").click()
    expect(filled.locator("#verdict")).to_contain_text("30 kW / 1480 rpm")
    assert speed.get_attribute("aria-invalid") is None


def test_no_verdict_shows_while_a_request_is_pending_or_has_failed(filled, expect):
    held = []
    filled.route("**/desk/answer", lambda route: held.append(route))
    with filled.expect_request("**/desk/answer"):
        field(filled, "power_kw").fill("90000")
    expect(filled.locator(".badge, .code").filter(visible=True)).to_have_count(0)
    held.pop().abort()
    expect(filled.locator("#status")).to_contain_text("The server does not answer")
    expect(filled.locator("#answer .badge, #answer .code")).to_have_count(0)
    filled.unroute("**/desk/answer")
    filled.get_by_role("button", name="Try again").click()
    expect(verdict(filled)).to_have_text("Rejected")


def test_a_late_answer_does_not_win(filled, expect):
    # The first answer is whole, and is handed to the page only after the second.
    filled.evaluate("""() => {
        const real = window.fetch;
        let hold;
        window.held = new Promise((resolve) => { hold = resolve; });
        window.fetch = async (url, options) => {
            window.fetch = real;
            const late = await (await real(url, options)).text();
            await new Promise((release) => { window.release = release; hold(); });
            return { ok: true, text: async () => late };
        };
    }""")
    field(filled, "power_kw").fill("31")
    filled.evaluate("window.held")
    field(filled, "power_kw").fill("90000")
    expect(verdict(filled)).to_have_text("Rejected")
    filled.evaluate("async () => { window.release(); await new Promise(requestAnimationFrame); }")
    assert verdict(filled).inner_text() == "Rejected"


def test_pasting_replaces_the_form_and_shows_its_words(page, expect):
    page.goto("/?atex_zone=0")
    paste(page, f"{MESSAGE} We need 12 pieces.")
    expect(page.locator("#code-best")).to_have_text(CODE)
    expect(field(page, "atex_zone")).to_have_value("")
    expect(field(page, "speed_rpm")).to_have_value("250")
    expect(page.locator(".evidence div", has_text="Power").locator("q")).to_contain_text("30 kW")
    expect(page.locator("#unused")).to_contain_text("12")


def test_pasting_the_same_text_again_undoes_an_edit(page, expect):
    paste(page, MESSAGE)
    expect(verdict(page)).to_have_text("OK")
    field(page, "power_kw").fill("90000")
    expect(verdict(page)).to_have_text("Rejected")
    paste(page, MESSAGE)
    expect(verdict(page)).to_have_text("OK")
    expect(field(page, "power_kw")).to_have_value("30")


def test_pasting_a_bare_code(page, expect):
    paste(page, CODE)
    expect(field(page, "order_code")).to_be_visible()
    expect(field(page, "order_code")).to_have_value(CODE)
    expect(field(page, "shaft2_mm")).to_have_value("65")
    expect(verdict(page)).to_have_text("Incomplete")


def test_a_text_without_a_drive_leaves_the_form_but_not_its_verdict(filled, expect):
    paste(filled, "Thank you, and have a good weekend.")
    expect(filled.locator("#paste-note .error")).to_be_visible()
    expect(field(filled, "power_kw")).to_have_value("30")
    expect(filled.locator("#answer .badge")).to_have_count(0)


def test_the_readers_question_survives_edits_the_link_and_the_data_sheet(page, expect):
    paste(page, HAZARDOUS)
    expect(verdict(page)).to_have_text("Incomplete")
    field(page, "power_kw").fill("nonsense")
    expect(verdict(page)).to_have_text("Invalid")
    field(page, "power_kw").fill("22")
    expect(verdict(page)).to_have_text("Incomplete")
    link = copied(page, expect, "Copy link")
    page.goto("/")
    page.goto(link)
    expect(field(page, "power_kw")).to_have_value("22")
    expect(verdict(page)).to_have_text("Incomplete")
    sheet = data_sheet(page)
    assert "incomplete" in sheet.lower()
    assert "explosion-proof" in sheet
    assert CODE not in sheet
    page.locator("#questions").get_by_role("link", name="ATEX zone").click()
    expect(field(page, "atex_zone")).to_be_focused()
    field(page, "atex_zone").select_option("2")
    expect(verdict(page)).to_have_text("OK")
    field(page, "atex_zone").select_option("")
    expect(verdict(page)).to_have_text("Incomplete")


def test_a_question_is_dismissed_and_asked_again(page, expect):
    paste(page, HAZARDOUS)
    page.get_by_role("button", name="Dismiss").click()
    expect(verdict(page)).to_have_text("OK")
    expect(page.get_by_role("button", name="Ask again")).to_be_focused()
    assert "Taken as settled without an answer" in data_sheet(page)
    page.reload()
    page.get_by_role("button", name="Ask again").click()
    expect(verdict(page)).to_have_text("Incomplete")


def test_a_dismissal_does_not_pass_to_the_next_text(page, expect):
    paste(page, HAZARDOUS)
    page.get_by_role("button", name="Dismiss").click()
    expect(verdict(page)).to_have_text("OK")
    paste(page, HAZARDOUS.replace("30 kW", "22 kW"))
    expect(verdict(page)).to_have_text("Incomplete")
    field(page, "power_kw").fill("20")
    expect(verdict(page)).to_have_text("Incomplete")


def test_a_rejected_coupling_comes_with_what_would_do(filled, expect):
    filled.locator("summary", has_text="Coupling").click()
    field(filled, "order_code").fill("GEAREX FA 15")
    expect(verdict(filled)).to_have_text("Rejected")
    expect(filled.locator("#verdict .fail small").first).to_contain_text("KTR GEAREX catalogue")
    expect(filled.locator("#alternatives .code").first).to_have_text(CODE)


def test_the_reply_in_german(filled, expect):
    filled.get_by_role("link", name="Reply").click()
    filled.get_by_role("button", name="Deutsch").click()
    expect(filled.locator("#reply")).to_contain_text("Ihre Anfrage")
    assert CODE in copied(filled, expect, "Copy reply")


def test_markup_in_a_tag_stays_text(filled, expect):
    filled.locator("summary", has_text="Coupling").click()
    field(filled, "id").fill(MARKUP)
    expect(filled.locator(".tag bdi")).to_have_text(MARKUP)
    assert MARKUP in data_sheet(filled)
    filled.reload()
    expect(field(filled, "id")).to_have_value(MARKUP)
    assert filled.locator("main img, #injected").count() == 0
    field(filled, "order_code").fill(MARKUP)
    expect(verdict(filled)).to_have_text("Invalid")
    paste(filled, f"{HAZARDOUS} {MARKUP}")
    expect(verdict(filled)).to_have_text("Incomplete")
    assert filled.locator("main img, #injected").count() == 0


def test_phone_width_needs_no_sideways_scrolling(page, expect, drive):
    page.set_viewport_size({"width": 375, "height": 667})
    page.goto("/?" + urlencode(drive | {"id": "W" * 200, "order_code": "GEAREX FA 15"}))
    expect(page.locator("#status .badge")).to_be_in_viewport()
    page.evaluate("document.querySelectorAll('details').forEach((fold) => { fold.open = true; })")
    assert page.evaluate("document.documentElement.scrollWidth") <= 375
