"""A table pasted into a mail, with its headers in a row, becomes `Label: value` lines."""

import re

_MARKS = "\t|;"
_FEWEST_COLUMNS, _MOST_COLUMNS = 3, 40
_LONGEST_HEADER = 60
_MOST_ADDED_LINES = 400
# Any figure but the 1 or 2 of "Shaft 1" or "1/min" shows that a row is no row of headers.
_FIGURE = re.compile("[0-9]{2}|[03-9]")
_RULE = re.compile(r"[-|+=: ]+")


def with_tables_unfolded(text: str) -> str:
    lines = text.split("\n")
    unfolded: list[str] = []
    headers: list[str] = []
    for at, line in enumerate(lines):
        cells = _cells(line)
        headers = headers if len(unfolded) < at + _MOST_ADDED_LINES else []
        if headers and _RULE.fullmatch(line):
            continue
        if headers and len(cells) == len(headers) and re.search("[0-9]", line):
            unfolded += [
                f"{name}: {cell}" for name, cell in zip(headers, cells, strict=True) if cell
            ]
            continue
        below = [each for each in lines[at + 1 : at + 3] if not _RULE.fullmatch(each)]
        headers = cells if below and _heads(cells, _cells(below[0])) else []
        unfolded += [] if headers else [line]
    return "\n".join(unfolded)


def _cells(line: str) -> list[str]:
    mark = max(_MARKS, key=line.count)
    return [cell.strip() for cell in line.strip("| ").split(mark)]


def _heads(cells: list[str], below: list[str]) -> bool:
    is_table = _FEWEST_COLUMNS <= len(cells) == len(below) <= _MOST_COLUMNS
    figures = sum(bool(re.match("[-+Øø ]*[0-9]", cell)) for cell in below)
    return is_table and figures >= 2 and all(map(_is_header, cells))


def _is_header(cell: str) -> bool:
    return 0 < len(cell) <= _LONGEST_HEADER and not (_FIGURE.search(cell) or ":" in cell)
