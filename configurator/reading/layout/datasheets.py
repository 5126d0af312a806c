"""Sheets with a field a row: the data sheet of one drive, or a list with one drive a column."""

from collections.abc import Sequence
from typing import NamedTuple

from configurator.reading.cells import Formatted, Row, is_blank, text_of
from configurator.reading.folding import squeeze
from configurator.reading.layout.labels import Aside, Label, Naming, texts_of
from configurator.reading.vocabulary import small_word, word_set

_LAST_LABEL_COLUMN = 30


class Datasheet(NamedTuple):
    labels: list[Label]
    drives: list[Row]
    asides: list[Aside]


class _Block(NamedTuple):
    """A column of labels with the columns of their values and units."""

    labels: int
    values: list[int]
    units: list[int]
    caption: str = ""


def label_column(head: Sequence[Row], naming: Naming) -> tuple[int, float]:
    """The column that looks most like a list of fields, and its score."""
    best = (0, 0.0)
    for index in range(min(_LAST_LABEL_COLUMN, max(len(row.cells) for row in head))):
        cells = [row.cells[index] for row in head if index < len(row.cells)]
        texts = texts_of([cell for cell in cells if not naming.is_number(cell)])
        texts = [text for text in dict.fromkeys(texts) if not (index and naming.is_unit(text))]
        if (score := naming.score(texts)) > best[1] and naming.has_essential(texts):
            best = index, score
    return best


def read_datasheet(rows: Sequence[Row], first: int, naming: Naming) -> Datasheet | None:
    """The sheet turned on its side. A form may have more labels and values further right."""
    sheet = _Sheet(rows, naming)
    blocks = sheet.blocks(sheet.leftmost_labels(first))
    if not blocks:
        return None
    blocks = sheet.cases(blocks[0]) + blocks[1:]
    labels: list[Label] = []
    values: list[list[object]] = []
    used: set[tuple[int, int]] = set()
    for block in blocks:
        for at, label, cells in sheet.entries(block):
            labels.append(
                label._replace(value_column=None if block is blocks[0] else block.values[0])
            )
            values.append(cells)
            used.update((at, column) for column in (block.labels, *block.values, *block.units))
    drives = [
        Row(column + 1, tuple(cells[nth] for cells in values))
        for nth, column in enumerate(blocks[0].values)
    ]
    asides = [
        Aside(text, row.number)
        for at, row in enumerate(rows)
        if (text := sheet.leftovers(at, used, blocks))
    ]
    return Datasheet(labels, drives, asides)


class _Sheet:
    def __init__(self, rows: Sequence[Row], naming: Naming) -> None:
        self._naming, self._numbers = naming, [row.number for row in rows]
        self._width = max(len(row.cells) for row in rows)
        self._cells = [row.cells + ("",) * (self._width - len(row.cells)) for row in rows]
        self.texts = [texts_of(cells) for cells in self._cells]

    def leftmost_labels(self, best: int) -> int:
        """In a form with two halves, the right one may have more fields than the left."""
        naming = self._naming
        for column in range(best - 1):
            figures = sum(
                naming.names_number(texts[column])
                and any(map(naming.is_number, cells[column + 1 : min(best, column + 3)]))
                for texts, cells in zip(self.texts, self._cells, strict=True)
            )
            if figures > 1:
                return column
        return best

    def blocks(self, first: int) -> list[_Block]:
        naming = self._naming
        fields = [at for at, texts in enumerate(self.texts) if naming.meanings(texts[first])]
        kinds = {
            column: self._kind(column, first, fields)
            for column in range(first + 1, self._width)
            if any(texts[column] for texts in self.texts[fields[0] :])
        }
        values = [column for column, kind in kinds.items() if kind == "values"]
        if not values:
            return []
        later = [column for column, kind in kinds.items() if kind == "text" and column > values[0]]
        if not later or sum(column < later[0] for column in values) > 1:
            return [_Block(first, values, [column for column in kinds if kinds[column] == "units"])]
        blocks = [_Block(first, [], [])]
        for column, kind in kinds.items():
            block = blocks[-1]
            if kind == "units":
                block.units.append(column)
            elif not block.values and (kind == "values" or (kind == "text" and len(blocks) > 1)):
                block.values.append(column)
            elif block.values and kind == "text":
                blocks.append(_Block(column, [], []))
        return [block for block in blocks if block.values]

    def cases(self, block: _Block) -> list[_Block]:
        """Columns headed "Min", "Rated", "Max" or "Motor", "Pump" are one drive, not several."""
        naming = self._naming
        for texts in self.texts if len(block.values) > 1 else ():
            if naming.field_of(texts[block.labels]):
                break
            captions = [texts[column] for column in block.values]
            if all(naming.is_header_words(text) and not text[-1].isdigit() for text in captions):
                return [
                    block._replace(values=[column], caption=texts[column])
                    for column in block.values
                ]
        return [block]

    def entries(self, block: _Block) -> list[tuple[int, Label, list[object]]]:
        """Each label that has a value, read under the section it stands in."""
        naming, group = self._naming, ""
        entries: list[tuple[int, Label, list[object]]] = []
        for at, texts in enumerate(self.texts):
            own = texts[block.labels]
            if block.labels and self._is_group_column(block.labels - 1) and texts[block.labels - 1]:
                group = texts[block.labels - 1]
            units = [texts[column] for column in block.units]
            if not any(texts[column] for column in block.values):
                is_section = own and not any(texts[block.labels + 1 :]) and len(own.split()) < 4
                if is_section and not (naming.field_of(own) and naming.names_number(own)):
                    group = own
                continue
            if not own:
                continue
            if self._is_caption_row(at, block):
                if len(block.values) > 1 and not entries:
                    # "Parameter | Unit | P-101 | P-102" names the drives.
                    label = Label("Item", (own,), self._numbers[at], block.labels)
                    entries.append((at, label, [self._cells[at][each] for each in block.values]))
                continue
            text = own if self._stands_alone(own, group) else naming.under_group(group, own)
            if block.caption and block.caption == texts[block.values[0]]:
                continue
            text = naming.under_group(block.caption, text)
            cells = [self._cells[at][column] for column in block.values]
            if len(units) > 1:
                cells = [self._with_own_unit(at, column, block) for column in block.values]
            elif units:
                text = naming.with_unit(text, units[0])
            entries.append((at, Label(text, (own,), self._numbers[at], block.labels), cells))
        return entries

    def leftovers(self, at: int, used: set[tuple[int, int]], blocks: list[_Block]) -> str:
        """The row's text that is no field's, without the lines of a form that nobody filled in."""
        naming = self._naming
        rest = {
            column: text
            for column, text in enumerate(self.texts[at])
            if text and (at, column) not in used and not naming.is_unit(text)
        }
        for block in reversed(blocks):
            label = rest.get(block.labels, "")
            is_field = naming.meanings(label) or len(label.split()) == 1
            if is_field and max(rest) < block.values[0]:
                rest = {column: text for column, text in rest.items() if column < block.labels}
        return " ".join(rest.values())

    def _stands_alone(self, own: str, group: str) -> bool:
        """A blank line of a form looks like a section, so a section only counts where it fits."""
        naming = self._naming
        return not naming.meanings(f"{group} {own}") and not naming.is_header_words(group)

    def _is_group_column(self, column: int) -> bool:
        return not any(
            self._naming.is_number(cells[column]) or self._naming.is_unit(text_of(cells[column]))
            for cells in self._cells
        )

    def _is_caption_row(self, at: int, block: _Block) -> bool:
        """A row such as "Parameter | Value | Unit"."""
        captions = word_set("sheets", "unit_headers", self._naming.data)
        has_caption = any(squeeze(self.texts[at][column]) in captions for column in block.units)
        return has_caption and not self._naming.field_of(self.texts[at][block.labels])

    def _with_own_unit(self, at: int, column: int, block: _Block) -> object:
        cell = self._cells[at][column]
        unit = self.texts[at][column + 1] if column + 1 in block.units else ""
        if is_blank(cell) or not unit.strip("-– ") or not self._naming.is_number(cell):
            return cell
        shown = f"{text_of(cell)} {unit}"
        return Formatted.of(cell, shown) if isinstance(cell, int | float) else shown

    def _kind(self, column: int, labels: int, fields: list[int]) -> str:
        naming, data = self._naming, self._naming.data
        captions = {squeeze(texts[column]) for texts in self.texts[: fields[0] + 1]}
        if captions & word_set("sheets", "remark_headers", data):
            return "remarks"
        filled = [at for at in fields if self.texts[at][column].strip("-–[] ")]
        units = sum(naming.is_unit(self.texts[at][column]) for at in filled)
        if captions & word_set("sheets", "unit_headers", data) or 2 * units > len(filled):
            return "units"
        numeric = [
            at
            for at in filled
            if naming.names_number(self.texts[at][labels])
            and not small_word(self.texts[at][column], data)
        ]
        if numeric:
            numbers = sum(naming.is_number(self._cells[at][column]) for at in numeric)
            return "values" if 2 * numbers >= len(numeric) else "text"
        named = {naming.field_of(self.texts[at][labels]) for at in filled}
        has_labels = any(naming.field_of(texts[column]) for texts in self.texts)
        return "values" if named & {"id", "order_code"} and not has_labels else "text"
