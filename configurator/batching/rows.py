"""One row of a batch: read, judged and put into words, each only when it is asked for."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal, NamedTuple

from configurator.core import operations
from configurator.core.result import Result, data_entry
from configurator.data.model import Data
from configurator.errors import ConfiguratorError, EngineError, Problem, SpecError
from configurator.presenting.reports.answers import Answer, answer_of, refusal_of
from configurator.presenting.reports.json_reports import json_bytes
from configurator.presenting.terminal import to_ascii, with_ascii_codes
from configurator.reading.rows import RowReader
from configurator.reading.sheets import Row, Table

Part = Literal["answer", "brief_json", "full_json"]


class Outcome(NamedTuple):
    """All that a worker sends back about a row."""

    id: str | None
    verdict: str
    order_code: str | None
    part: object


@dataclass(frozen=True)
class Settings:
    """`part` is the one view of each row that is prepared at once."""

    rank: str
    part: Part | None = None
    ascii_only: bool = False


class Judgement:
    def __init__(self, reader: RowReader, row: Row, data: Data, settings: Settings) -> None:
        self._reader, self._row, self._data, self._settings = reader, row, data, settings

    @cached_property
    def result(self) -> Result | SpecError:
        try:
            inquiry = self._reader.read(self._row, self._data)
            return operations.check(inquiry, self._data, self._settings.rank)
        except SpecError as error:
            return SpecError(map(self._placed, error.problems))

    def outcome(self) -> Outcome:
        with self._naming_the_row():
            result, name = self.result, self._settings.part
            part = getattr(self, name)() if name else None
            if isinstance(result, SpecError):
                return Outcome(self._reader.tag(self._row), "invalid", None, part)
            code = result.order_code
            if code and self._settings.ascii_only:
                code = to_ascii(code)
            return Outcome(result.id, result.verdict, code, part)

    def answer(self) -> Answer:
        if isinstance(self.result, SpecError):
            return refusal_of(self._reader.tag(self._row), self.result)
        answer = answer_of(self.result)
        return answer.with_ascii_codes() if self._settings.ascii_only else answer

    def brief_json(self) -> bytes:
        return json_bytes(self.to_dict(brief=True))

    def full_json(self) -> bytes:
        return json_bytes(self.to_dict(brief=False))

    def to_dict(self, *, brief: bool) -> dict[str, Any]:
        reader, result = self._reader, self.result
        if isinstance(result, SpecError):
            entry = result.to_dict() | {
                "id": reader.tag(self._row),
                "data": data_entry(self._data, self._data.overrides),
            }
        else:
            entry = result.to_dict(brief=brief)
        if self._settings.ascii_only:
            entry = with_ascii_codes(entry)
        return {"row": self._row.number, **entry, "file": reader.file, "sheet": reader.sheet}

    def _placed(self, problem: Problem) -> Problem:
        row = problem.row or self._row.number
        return replace(problem, file=self._reader.file, sheet=self._reader.sheet, row=row)

    @contextmanager
    def _naming_the_row(self) -> Iterator[None]:
        """Left to Python, a fault of ours would exit with 1, which means "rejected"."""
        try:
            yield
        except ConfiguratorError:
            raise
        except Exception as error:
            message = f"The program failed on this row ({type(error).__name__}: {error})."
            raise EngineError(self._placed(Problem(message))) from error


class BatchRow:
    """The answer to one row. `row` is the sheet's own row number, and `cells` what stood there."""

    def __init__(
        self, table: Table, row: Row, judgement: Judgement, outcome: Outcome, part: Part | None
    ) -> None:
        self.table, self.file, self.sheet = table, table.file, table.sheet
        self.row, self.cells = row
        self.id, self.verdict, self.order_code = outcome.id, outcome.verdict, outcome.order_code
        self._judgement = judgement
        self._prepared: dict[Part | None, Any] = {part: outcome.part}

    def __repr__(self) -> str:
        return f"<BatchRow {self.row} {self.id!r}: {self.verdict}, {self.order_code}>"

    @property
    def result(self) -> Result | None:
        """What `check` gives for the row; None if it is invalid."""
        result = self._judgement.result
        return None if isinstance(result, SpecError) else result

    @property
    def answer(self) -> Answer:
        """What the reports show: figures, reasons, questions, the alternative."""
        return self._prepared.get("answer") or self._judgement.answer()

    @property
    def brief_json(self) -> bytes:
        return self._prepared.get("brief_json") or self._judgement.brief_json()

    @property
    def full_json(self) -> bytes:
        return self._prepared.get("full_json") or self._judgement.full_json()

    def to_dict(self, *, brief: bool = False) -> dict[str, Any]:
        """The result's JSON with `row`, `file` and `sheet`, and `errors` if it is invalid."""
        prepared = self._prepared.get("brief_json" if brief else "full_json")
        return json.loads(prepared) if prepared else self._judgement.to_dict(brief=brief)
