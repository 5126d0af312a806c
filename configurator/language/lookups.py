"""Factor tables, which expressions call like functions. A miss is None, never a guess."""

from collections.abc import Sequence
from math import isclose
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
        if not self.is_banded:
            for row, cells in zip(self.rows, self._cells, strict=True):
                # Sizes are text in rules, but numbers on the page.
                self._by_key[row[0]] = self._by_key[str(row[0])] = cells

    def __call__(self, key: Any, column: Any = None) -> Any:
        return self.row(key).get(column)

    def row(self, key: Any) -> dict[Any, Any]:
        """The filled cells of the key's row, by column."""
        if not self.is_banded:
            return self._by_key.get(key, {})
        for band, cells in zip(self.rows, self._cells, strict=True):
            if band[1] is None or key <= band[1] or isclose(key, band[1]):
                return cells if band[0] is None or key > band[0] else {}
        return {}

    def _by_column(self, values: Sequence[Any]) -> dict[Any, Any]:
        return {
            column: as_float(value)
            for column, value in zip(self.columns or [None], values, strict=False)
            if value is not None
        }


def as_float(value: Any) -> Any:
    """Whole numbers as floats, so that no formula can grow an integer without bound."""
    return float(value) if type(value) is int else value
