"""How a report says where a row stood."""

from collections.abc import Sequence
from itertools import takewhile
from pathlib import PurePath
from typing import TYPE_CHECKING

from configurator.reading.cells import column_letter
from configurator.reading.sheets import Table

if TYPE_CHECKING:
    from configurator.batching.rows import BatchRow


class Places:
    """Names tables without the folders that all share, since a report goes to other people."""

    def __init__(self, tables: Sequence[Table]) -> None:
        self.has_several = len(tables) > 1
        paths = {table.file: PurePath(table.file).parts for table in tables}
        if len({parts[-1:] for parts in paths.values()}) == len(paths):
            paths = {file: parts[-1:] for file, parts in paths.items()}
        levels = zip(*(parts[:-1] for parts in paths.values()), strict=False)
        shared = len(list(takewhile(lambda names: len(set(names)) == 1, levels)))
        self.files = {file: str(PurePath(*parts[shared:])) for file, parts in paths.items()}

    def of_table(self, table: Table) -> str:
        return self.files[table.file] + (f", sheet {table.sheet}" if table.sheet else "")

    def of_row(self, row: "BatchRow") -> str:
        line = f"column {column_letter(row.row - 1)}" if is_upright(row.table) else f"row {row.row}"
        return f"{self.of_table(row.table)}, {line}" if self.has_several else line


def is_upright(table: Table) -> bool:
    """Whether its drives stand in columns, as in a data sheet."""
    return any(label.column is not None for label in table.reader.labels[:1])
