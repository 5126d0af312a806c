"""Finds the header of a list with one drive a row. It may take up to three rows."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from configurator.reading.cells import Row
from configurator.reading.layout.labels import Label, Naming, texts_of

_MOST_HEADER_ROWS = 3
_MOST_CELLS_JUDGED = 500
Spans = Mapping[int, Sequence[range]]


class Header(NamedTuple):
    rows: list[Row]
    labels: list[Label]
    score: float


def find_header(head: Sequence[Row], spans: Spans, naming: Naming) -> Header | None:
    """The first row that looks at least half as much like a header as the best one."""
    scores = [header_score(row, naming) for row in head]
    best = max(scores, default=0)
    for at, score in enumerate(scores):
        if score >= max(1, best / 2) or (score and best < 2):
            header = _grow(head, at, spans, naming)
            texts = [label.text for label in header.labels if label.text]
            # One known header is enough only for a bare list, or for one of order codes.
            is_bare = len(texts) == 1 or "order_code" in map(naming.field_of, texts)
            is_enough = header.score >= 1.5 or (is_bare and score >= max(best, 1))
            if is_enough and naming.has_essential(texts):
                return header
    return None


def header_score(row: Row, naming: Naming) -> float:
    """Zero for a row with numbers, such as "Power | 250 | Speed | 985"."""
    filled = [cell for cell in row.cells if cell != ""][:_MOST_CELLS_JUDGED]
    words = [cell for cell in filled if not naming.is_number(cell)]
    score = naming.score(texts_of(words))
    return score if 2 * (len(filled) - len(words)) < score or not _has_numbers(row, naming) else 0


def _grow(head: Sequence[Row], at: int, spans: Spans, naming: Naming) -> Header:
    header = _header_of([head[at]], spans, naming)
    for below in head[at + 1 : at + _MOST_HEADER_ROWS]:
        if _has_numbers(below, naming):
            break
        taller = _header_of([*header.rows, below], spans, naming)
        says_the_same = header_score(below, naming) >= 2 and taller.score >= header.score
        if not (_is_units_row(below, naming) or taller.score > header.score or says_the_same):
            break
        if texts_of(below.cells) == texts_of(head[at].cells):
            break
        header = taller
    if at and _could_group(head[at - 1], head[at], spans, naming):
        taller = _header_of([head[at - 1], *header.rows], spans, naming)
        groups = filter(None, texts_of(head[at - 1].cells))
        if taller.score > header.score or any(
            len(text.split()) < 4 and naming.is_header_words(text) for text in groups
        ):
            return taller
    return header


def _has_numbers(row: Row, naming: Naming) -> bool:
    # "1" and "2" may stand under "Shaft".
    numbers = texts_of([cell for cell in row.cells if naming.is_number(cell)])
    return bool(numbers) and numbers != ["1", "2"] * (len(numbers) // 2)


def _is_units_row(row: Row, naming: Naming) -> bool:
    texts = [text for text in texts_of(row.cells) if text.strip("-–[]() ")]
    units = [text for text in texts if naming.is_unit(text)]
    return 2 * len(units) >= len(texts) and any(len(unit) > 1 for unit in units)


def _could_group(above: Row, row: Row, spans: Spans, naming: Naming) -> bool:
    """A lone cell at the left is a title, unless it is merged over just a part of the table."""
    filled = [index for index, text in enumerate(texts_of(above.cells)) if text]
    columns = [index for index, text in enumerate(texts_of(row.cells)) if text]
    if above.number != row.number - 1 or _has_numbers(above, naming):
        return False
    is_partial = any(span.stop <= columns[-1] for span in spans.get(above.number, ()))
    return (
        len(filled) > 1
        or filled[0] > columns[0]
        or (is_partial and len(texts_of(above.cells)[filled[0]].split()) < 3)
    )


def _header_of(rows: list[Row], spans: Spans, naming: Naming) -> Header:
    width = max(len(row.cells) for row in rows)
    lines = [texts_of(row.cells) + [""] * (width - len(row.cells)) for row in rows]
    has_units = len(rows) > 1 and _is_units_row(rows[-1], naming)
    for level in range(len(rows) - 2, -1, -1):
        # Over a row of units, only a merge extends a header.
        if not (has_units and level == len(rows) - 2) or rows[level].number in spans:
            lines[level] = _spread(lines[level], lines[level + 1], spans.get(rows[level].number))
    columns = [tuple(line[index] for line in lines) for index in range(width)]
    texts = [_text_of(parts, has_units, naming) for parts in columns]
    # Two "Speed" columns are told apart only by their groups.
    counts = Counter(texts)
    texts = [
        " ".join(dict.fromkeys(filter(None, parts)))
        if counts[text] > 1 and len(rows) > 1 + has_units
        else text
        for text, parts in zip(texts, columns, strict=True)
    ]
    number = rows[-1 - has_units].number
    labels = [Label(text, parts, number) for text, parts in zip(texts, columns, strict=True)]
    return Header(rows, labels, naming.score(texts[:_MOST_CELLS_JUDGED]))


def _spread(groups: list[str], below: list[str], spans: Sequence[range] | None) -> list[str]:
    """Each group over the headers to its right: as far as it is merged, or up to the next one."""
    spread = list(groups)
    for index in range(1, len(groups)):
        is_covered = any(index in span[1:] for span in spans) if spans else bool(below[index - 1])
        if not groups[index] and below[index] and is_covered:
            spread[index] = spread[index - 1]
    return spread


def _text_of(parts: tuple[str, ...], has_units: bool, naming: Naming) -> str:
    text = ""
    for part in reversed(parts[: len(parts) - has_units]):
        text = naming.under_group(part, text)
    return naming.with_unit(text, parts[-1]) if has_units else text
