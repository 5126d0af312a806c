import csv
import io
import json
from pathlib import Path

import openpyxl
import pytest

# The textile machine of the GEAREX catalogue's example, and its answer there.
HEADER = "id,power_kw,speed_rpm,application,shaft1_mm,shaft2_mm,family"
DRIVE = "30,250,textile_machine,70,65,GEAREX"


@pytest.fixture
def inputs():
    return Path(__file__).parent.parent / "inputs"


@pytest.fixture
def sheet(tmp_path):
    """Writes lines as a file. {header} and {drive} stand for a drive that is ok."""

    def write(*lines, name="drives.csv", encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        text = "\n".join(lines).replace("{header}", HEADER).replace("{drive}", DRIVE)
        path.write_bytes(f"{text}\n".encode(encoding))
        return path

    return write


@pytest.fixture
def long_sheet(sheet):
    """Row n has the tag T-n. Every seventh is invalid, and every other fifth rejected."""

    def write(count):
        rows = [
            f"T-{n},{0 if n % 7 == 0 else 30},250,textile_machine,70,65,GEAREX,"
            + ("GEAREX FA 15" if n % 5 == 0 else "")
            for n in range(2, count + 2)
        ]
        return sheet("{header},order_code", *rows)

    return write


@pytest.fixture
def workbook(tmp_path):
    """Writes {sheet name: rows} as an xlsx file."""

    def write(sheets, name="drives.xlsx"):
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            page = book.create_sheet(title)
            for row in rows:
                page.append(row)
            for cell in (cell for row in page for cell in row if cell.data_type == "f"):
                cell.data_type = "s"
        book.save(tmp_path / name)
        return tmp_path / name

    return write


@pytest.fixture
def lines(cli):
    """The results that `batch --format jsonl` prints."""

    def run(*arguments, stdin=None):
        printed = cli("batch", *arguments, "--format", "jsonl", stdin=stdin).stdout
        return [json.loads(line) for line in printed.splitlines()]

    return run


@pytest.fixture
def records():
    """The rows of a CSV report, or of a workbook's sheet, by header."""

    def read(path, page=0, delimiter=","):
        if path.suffix == ".csv":
            text = io.StringIO(path.read_bytes().decode("utf-8-sig"), newline="")
            return list(csv.DictReader(text, delimiter=delimiter))
        headers, *rows = openpyxl.load_workbook(path).worksheets[page].values
        headers = [" ".join((header or "").split()) for header in headers]
        return [dict(zip(headers, row, strict=True)) for row in rows]

    return read
