import io
from pathlib import Path

import pytest
import xlsxwriter

from configurator.data import load_data
from configurator.errors import SpecError
from configurator.reading.sheets import ReadOptions, read_sheets


@pytest.fixture(scope="session")
def data():
    return load_data()


@pytest.fixture(scope="session")
def inputs():
    return Path(__file__).parents[1] / "inputs"


@pytest.fixture
def tables(data):
    """The tables of a path, or of a file's text or bytes."""

    def read(content, name="list.csv", **options):
        if isinstance(content, str):
            content = content.encode()
        source = content if isinstance(content, Path) else (name, content)
        return list(read_sheets([source], data, ReadOptions(**options)))

    return read


@pytest.fixture
def drives(tables, data):
    """Each row's inquiry, or its error."""

    def read(content, name="list.csv", **options):
        found = []
        for table in tables(content, name, **options):
            rows = list(table.rows())
            assert len(rows) == table.row_count
            for row in rows:
                try:
                    found.append(table.reader.read(row, data))
                except SpecError as error:
                    found.append(error)
        return found

    return read


@pytest.fixture
def workbook():
    """An xlsx file of sheets by name: each a list of rows, or a function that writes it."""

    def write(**sheets):
        buffer = io.BytesIO()
        with xlsxwriter.Workbook(buffer, {"in_memory": True}) as book:
            for name, rows in sheets.items():
                sheet = book.add_worksheet(name)
                if callable(rows):
                    rows(sheet, lambda code: book.add_format({"num_format": code}))
                else:
                    for number, cells in enumerate(rows):
                        sheet.write_row(number, 0, cells)
        return buffer.getvalue()

    return write
