"""Puts the families' best couplings in order: best verdict first, then the lowest figure."""

import math
from bisect import insort
from collections.abc import Iterator, Sequence

from configurator.core.candidate import Candidate
from configurator.core.selection import FamilySearch
from configurator.engine.check import OK
from configurator.errors import Problem, SpecError, nearest

RANKS = {
    "mass": "mass_kg",
    "torque": "rated_torque_nm",
    "diameter": "outer_diameter_mm",
    "inertia": "inertia_kgm2",
}


class Ranking:
    """Its iterators search no further than the candidate that is asked for."""

    def __init__(self, rank: str) -> None:
        if rank not in RANKS:
            message = f"It must be one of {', '.join(RANKS)}."
            raise SpecError(Problem(message, "rank", rank, nearest(rank, RANKS)))
        self._figure = RANKS[rank]

    def key(self, candidate: Candidate) -> tuple[int, bool, float, str]:
        figure = candidate.figure(self._figure)
        figure = math.inf if figure is None else figure
        return candidate.severity, bool(candidate.questions), figure, candidate.family

    def fits(self, searches: Sequence[FamilySearch]) -> Iterator[Candidate]:
        """The best coupling of each family that has one."""
        if len(searches) == 1:
            yield from filter(None, [searches[0].fit])
            return
        found: list[tuple[tuple[int, bool, float, str], Candidate]] = []
        for search in sorted(searches, key=lambda each: each.least(self._figure)):
            # No family still to be searched can do better than this.
            at_best = (OK, bool(search.questions), search.least(self._figure))
            while found and found[0][0] < at_best:
                yield found.pop(0)[1]
            if search.fit:
                insort(found, (self.key(search.fit), search.fit))
        yield from (candidate for _, candidate in found)

    def candidates(self, searches: Sequence[FamilySearch]) -> Iterator[Candidate]:
        """Those, then the nearest miss of each other family."""
        yield from self.fits(searches)
        misses = [search.miss() for search in searches if not search.fit]
        if len(misses) > 1:
            misses.sort(key=self.key)
            # Where nothing fits, the first is the answer, and should be the nearest of all.
            if len(misses) == len(searches):
                misses.sort(key=lambda each: each.distance_from_fitting())
        yield from misses
