import csv
import datetime
import io
import tempfile
from html.parser import HTMLParser

import openpyxl
import pytest

import configurator
from configurator.presenting.reports import workbook as workbook_report
from configurator.presenting.reports import xlsx

CODE = "GEAREX FA 20 d1 Ø70 d2 Ø65"
HEADERS = ["id", "power_kw", "speed_rpm", "application", "shaft1_mm", "shaft2_mm", "family"]
DRIVE = [30, 250, "textile_machine", 70, 65, "GEAREX"]
FORMULAS = ["=1+1", "+A1", "-2+3", "@SUM(A1)", '=HYPERLINK("http://example.com")']
RULE = """
    rules:
      - id: own.site-speed
        title: Speed on our site
        require: speed_rpm <= 5000
        otherwise: fail
        message: Too fast for our site.
        source: Site standard
"""


@pytest.fixture
def report(cli, tmp_path):
    def write(suffix, *arguments):
        cli("batch", *arguments, "-o", tmp_path / f"report{suffix}")
        return tmp_path / f"report{suffix}"

    return write


@pytest.fixture(params=["in memory", "streamed"])
def either_way(request, monkeypatch):
    if request.param == "streamed":
        monkeypatch.setattr(workbook_report, "_MOST_ROWS_IN_MEMORY", 0)


def text_in(path):
    if path.suffix != ".xlsx":
        return " ".join(path.read_text("utf-8").split())
    pages = openpyxl.load_workbook(path)
    return " ".join(str(cell) for page in pages for row in page.values for cell in row)


@pytest.mark.parametrize("suffix", [".xlsx", ".csv", ".html", ".txt", ".json", ".jsonl"])
def test_every_report_has_figures_sources_and_the_data_used(report, inputs, own_data, suffix):
    own = own_data(rules=RULE)
    text = text_in(report(suffix, inputs / "clean.csv", inputs / "us-pump-list.csv", "--data", own))
    for part in (
        configurator.load_data(own).fingerprint,
        "own.site-speed",
        "1432.5",
        "bores to 64 mm",
        "KTR GEAREX catalogue, dimensions",
        "Can PEX B 110 be supplied with inch bores",
        "The key of shaft 1 carries",
        "f = 1.5 is assumed",
        "What is the speed",
    ):
        assert part in text


@pytest.mark.parametrize("suffix", [".xlsx", ".csv", ".html", ".txt"])
def test_a_report_for_people_does_not_give_away_our_folders(report, inputs, suffix):
    text = text_in(report(suffix, inputs))
    assert "clean.csv" in text
    assert str(inputs) not in text


def test_the_workbook_keeps_their_columns_and_adds_ours(report, records, inputs, either_way):
    path = report(".xlsx", inputs / "german-excel.csv")
    row = records(path)[1]
    assert list(row)[:2] == ["Pos.", "Leistung [kW]"]
    assert (row["Leistung [kW]"], row["Bemerkung"]) == ("30,0", "Bestand")
    assert (row["Verdict"], row["Result: alternative"]) == ("rejected", CODE)
    assert row["Result: required torque [Nm]"] == 1432.5
    assert (row["Result: rated torque [Nm]"], row["Result: input row"]) == (2000, 6)
    page, summary = openpyxl.load_workbook(path)
    assert (page.freeze_panes, page.auto_filter.ref) == ("B2", "A1:AA10")
    assert len({page[f"N{n}"].fill.fgColor.rgb for n in (2, 3, 10)}) == 3
    assert page.row_dimensions[3].height > page.row_dimensions[2].height
    assert {("ok", 6), ("rejected", 2), ("all", 9)} <= {row[:2] for row in summary.values}


def test_text_stays_text_in_a_workbook(report, workbook, either_way):
    tags = [*FORMULAS, "{=1+1}", "007", "1e3", "http://example.com", "<r><t>x</t></r>", "<r>&</r>"]
    path = workbook({"List": [[*HEADERS, "=2+2"], *([tag, *DRIVE] for tag in tags)]})
    book = openpyxl.load_workbook(report(".xlsx", path))
    assert [cell.value for cell in book["List"]["A"][1:]] == tags
    assert book["List"]["H1"].value == "=2+2"
    cells = [cell for page in book for row in page for cell in row]
    assert not any(cell.data_type == "f" or cell.hyperlink for cell in cells)


def test_a_workbooks_numbers_and_dates_stay_what_they_are(report, records, workbook):
    day = datetime.datetime(2026, 11, 3)
    path = workbook({"List": [[*HEADERS, "Due", "Spare"], ["A", *DRIVE, day, True]]})
    (row,) = records(report(".xlsx", path))
    assert (row["power_kw"], row["Due"], row["Spare"]) == (30, day, True)


def test_sheet_names_are_made_legal_and_distinct(report, sheet):
    names = ["a/x.csv", "b/X.csv", "summary.csv", "'[1]'.csv", "history.csv", f"{'y' * 40}.csv"]
    paths = [sheet("{header}", "A,{drive}", name=name) for name in names]
    assert openpyxl.load_workbook(report(".xlsx", *paths)).sheetnames == [
        *("x", "X (2)", "summary drives", "1", "history (2)", "y" * 31, "Summary")
    ]


def test_rows_past_a_sheets_end_go_on_in_the_next(report, records, long_sheet, monkeypatch):
    monkeypatch.setattr(xlsx, "MAX_ROWS", 4)
    path = report(".xlsx", long_sheet(7))
    tags = [[row["id"] for row in records(path, page)] for page in range(3)]
    assert tags == [["T-2", "T-3", "T-4"], ["T-5", "T-6", "T-7"], ["T-8"]]


def test_a_cell_is_cut_to_what_excel_holds():
    with xlsx.new_book(stream := io.BytesIO(), "Test") as book:
        book.write(book.add_sheet("Long"), 0, 0, "😀" * 20_000)
    assert openpyxl.load_workbook(stream).active["A1"].value == "😀" * 16_383 + "…"


def test_a_streamed_workbook_leaves_no_temporary_file(long_sheet, tmp_path, monkeypatch):
    (scratch := tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    monkeypatch.setattr(workbook_report, "_MOST_ROWS_IN_MEMORY", 0)
    used = []
    batch = configurator.batch(long_sheet(3))
    batch.write(io.BytesIO(), "xlsx", each=lambda _: used.extend(scratch.iterdir()))
    assert used
    assert list(scratch.iterdir()) == []


@pytest.mark.parametrize("suffix", [".xlsx", ".csv"])
def test_many_tables_share_the_columns_they_have_in_common(report, records, sheet, suffix):
    paths = [
        sheet(f"Own {n % 2},{{header}}", f"x{n},T-{n},{{drive}}", name=f"{n}.csv")
        for n in range(21)
    ]
    rows = records(report(suffix, *paths))
    assert [row["id"] for row in rows] == [f"T-{n}" for n in range(21)]
    assert (rows[0]["Own 0"], rows[1]["Own 1"], rows[1]["Own 0"] or None) == ("x0", "x1", None)
    assert rows[20]["Result: input file"] == "20.csv"


def test_csv_disarms_formulas_and_leaves_numbers(report, workbook):
    notes = [*FORMULAS, "\t=1", " =1", "-20", "+45", "-1,5", "-", "a=b"]
    path = workbook({"List": [[*HEADERS, "=2+2"], *(["A", *DRIVE, note] for note in notes)]})
    rows = csv.reader(io.StringIO(report(".csv", path).read_text("utf-8-sig")))
    assert [row[7] for row in rows] == [
        *(f"'{text}" for text in ["=2+2", *FORMULAS, "\t=1", " =1"]),
        *("-20", "+45", "-1,5", "-", "a=b"),
    ]


def test_csv_follows_a_german_excel(report, records, inputs):
    path = report(".csv", inputs / "german-excel.csv")
    assert path.read_bytes().startswith(b"\xef\xbb\xbfPos.;")
    rows = records(path, delimiter=";")
    assert (rows[0]["Result: required torque [Nm]"], rows[0]["Result: order code"]) == (
        "1432,5",
        CODE,
    )
    assert rows[3]["Result: order code"].startswith("ZAKU-N S 4000 – 630")


def test_csv_is_utf_16_where_excel_needs_that(report, inputs, sheet):
    stated = sheet("sep=,", "{header}", "A,{drive}")
    for source, start in ((stated, "sep=,\r\nid,"), (inputs / "spanish.tsv", "Equipo\t")):
        content = report(".csv", source).read_bytes()
        assert content.startswith(b"\xff\xfe")
        assert content.decode("utf-16").startswith(start)
        assert CODE in content.decode("utf-16")


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.attributes, self.text = set(), set(), ""
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attrs)

    def handle_data(self, data):
        self.text += data


def test_the_page_is_self_contained_and_shows_markup_as_text(report, workbook):
    markup = "<script>1</script><img src=x>"
    rows = [[*HEADERS, markup], [markup, *DRIVE, markup], ["B", markup, *DRIVE[1:]]]
    page = Page(report(".html", workbook({"<img src=y>": rows})))
    assert page.text.count(markup) >= 5
    assert page.tags.isdisjoint({"script", "img", "link"})
    assert page.attributes.isdisjoint({"src", "href"})


@pytest.mark.parametrize("suffix", [".xlsx", ".csv", ".html", ".txt", ".json", ".jsonl"])
def test_text_that_no_encoding_holds_breaks_no_report(tmp_path, suffix):
    """A file's name has such signs if its bytes are not UTF-8."""
    record = b'{"id": "a\\u0001b", "order_code": "GEAREX FA 20", "x": NaN, "y": [1]}'
    uploads = [("gr\udcf6sse.jsonl", record), ("other.jsonl", record)]
    configurator.batch(uploads).write(tmp_path / f"report{suffix}")
    assert "udcf6" in text_in(tmp_path / f"report{suffix}")
