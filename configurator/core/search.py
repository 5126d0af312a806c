"""Finds a family's best coupling: best verdict, then smallest size, then design order.

The engine judges every coupling that is returned. Sizes that cannot beat the best so far are
passed over beforehand by the plain matcher, on the same arithmetic.
"""

from collections.abc import Sequence

from configurator.core.duty import Duty
from configurator.core.trial import Footing, Footings, Trial, failures
from configurator.engine.check import FAIL
from configurator.engine.program import Program
from configurator.engine.stage import Values

Rows = Sequence[tuple[int, Values]]


def best_of(duty: Duty, programs: Sequence[Program], size: str | None = None) -> Trial:
    """The best of one family's designs, or the nearest miss if none fits."""
    footings = Footings(duty, programs[0].family)
    options = [(footings.of(program), _rows(program, size)) for program in programs]
    if len(options) == 1 and len(options[0][1]) == 1:
        return Trial(options[0][0], *options[0][1][0])
    return _best_fit(options) or _nearest_miss(options)


def _rows(program: Program, size: str | None) -> Rows:
    if size is None:
        return program.rows
    return [(rank, row) for rank, row in program.rows if row["size"] == size]


def _best_fit(options: Sequence[tuple[Footing, Rows]]) -> Trial | None:
    best, to_beat = None, (FAIL, -1)
    for footing, rows in options:
        floor = footing.run.severity(footing.run.screened())
        for rank, row in rows:
            if (floor, rank) >= to_beat:
                break
            if footing.overshoot(row):
                continue
            trial = Trial(footing, rank, row)
            if (max(floor, trial.run.severity(trial.run.screened())), rank) >= to_beat:
                continue
            if (judged := (trial.severity, rank)) < to_beat:
                best, to_beat = trial, judged
    return best


def _nearest_miss(options: Sequence[tuple[Footing, Rows]]) -> Trial:
    """The miss that best shows which demand is in the way.

    That is the design with the fewest faults of its own, preferably one made for the demand (a
    spacer, a disc); then the size that is least too small; then the fewest other broken limits.
    """
    standings = [
        (failures(footing.run, footing.run.screened()), not footing.program.design.needs)
        for footing, _ in options
    ]
    entries = sorted(
        (
            (rank, order, footing, row)
            for order, (footing, rows) in enumerate(options)
            if standings[order] == min(standings)
            for rank, row in rows
        ),
        key=lambda entry: entry[:2],
    )
    # Nothing fits, so a design without faults of its own has at least one in every size.
    fewest_possible = 0 if min(standings)[0] else 1
    misses: list[tuple[int, Trial]] = []
    too_small = []
    for rank, _, footing, row in entries:
        if overshoot := footing.overshoot(row):
            too_small.append((overshoot, footing, rank, row))
            continue
        trial = Trial(footing, rank, row)
        misses.append((failures(trial.run, trial.run.screened()), trial))
        if misses[-1][0] <= fewest_possible:
            break
    if misses:
        return min(misses, key=lambda miss: miss[0])[1]
    return Trial(*min(too_small, key=lambda entry: entry[0])[1:])
