"""Matches compiled rules in plain Python: where durable-rules is absent, and to screen sizes."""

import operator
from collections.abc import Sequence

# A rule's index in its set, its actual value and its limit. Both are finite.
Operands = tuple[int, float, float]

_FIRES = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


class PlainMatcher:
    """Rule i fires if `actual <comparisons[i]> limit`."""

    def __init__(self, comparisons: Sequence[str]) -> None:
        self._fires = [_FIRES[comparison] for comparison in comparisons]

    def fired(self, fact: Sequence[Operands]) -> list[int]:
        fires = self._fires
        return [index for index, actual, limit in fact if fires[index](actual, limit)]
