"""Factor tables, which expressions call like functions. A miss is None, never a guess."""

from bisect import bisect_left
from collections.abc import Sequence
from math import inf
from typing import Any


class Lookup:
    """Rows found by an exact key, or bands found by a number; then a column, if it has several."""

    def __init__(self, definition: dict[str, Any]) -> None:
        self.source: str = definition["source"]
        self.description: str = definition.get("description", "")
        self.columns: list[Any] = definition.get("columns", [])
        self.is_banded = "bands" in definition
        self.rows: list[list[Any]] = definition["bands" if self.is_banded else "rows"]
        self.key_width = 2 if self.is_banded else 1
        self._cells = [self._by_column(row[self.key_width :]) for row in self.rows]
        self._by_key: dict[object, dict[Any, Any]] = {}
        if self.is_banded:
            # Float noise must not tip a value on a band's upper end into the next band.
            ends = (inf if row[1] is None else row[1] for row in self.rows)
            self._upper_ends = [end + abs(end) * 1e-9 for end in ends]
        else:
            for row, cells in zip(self.rows, self._cells, strict=True):
                # Sizes are text in rules, but numbers on the page.
                self._by_key[row[0]] = self._by_key[str(row[0])] = cells

    def __call__(self, key: Any, column: Any = None) -> Any:
        return self.row(key).get(column)

    def row(self, key: Any) -> dict[Any, Any]:
        """The filled cells of the key's row, by column."""
        if not self.is_banded:
            return self._by_key.get(key, {})
        index = bisect_left(self._upper_ends, key)
        if index == len(self.rows) or (
            self.rows[index][0] is not None and key <= self.rows[index][0]
        ):
            return {}
        return self._cells[index]

    def _by_column(self, values: Sequence[Any]) -> dict[Any, Any]:
        return {
            column: as_float(value)
            for column, value in zip(self.columns or [None], values, strict=False)
            if value is not None
        }


def as_float(value: Any) -> Any:
    """Whole numbers as floats, so that no formula can grow an integer without bound."""
    return float(value) if type(value) is int else value
