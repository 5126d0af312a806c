"""Finds a family's best coupling: best verdict, then smallest size, then design order.

The engine judges every coupling that is returned. Sizes that cannot beat the best so far are
passed over beforehand in plain Python, on the same compiled rules.
"""

from collections.abc import Iterator, Sequence
from heapq import merge

from configurator.core.duty import Duty
from configurator.core.trial import Footing, Footings, Trial
from configurator.engine.check import FAIL
from configurator.engine.program import Program, Rows
from configurator.engine.stage import Run, Values

Options = Sequence[tuple[Footing, Rows]]


def options_of(duty: Duty, programs: Sequence[Program], size: str | None = None) -> Options:
    """One family's designs under the duty, each with the sizes to consider."""
    footings = Footings(duty, programs[0].family)
    return [(footings.of(program), _rows(program, size)) for program in programs]


def only_trial(options: Options) -> Trial | None:
    """Where one coupling is named, there is nothing to search."""
    (footing, rows), *others = options
    return Trial(footing, *rows[0]) if len(rows) == 1 and not others else None


def distance(trial: Trial) -> tuple[int, float, int]:
    """How far a rejected coupling is from fitting: its design's faults, then its size's."""
    whole, own = trial.footing.run, trial.run
    return failures(whole, whole.fired), overshoot(own, own.fired), failures(own, own.fired)


def failures(run: Run, fired: list[int]) -> int:
    severities = run.stage.severities
    return [severities[index] for index in fired].count(FAIL)


def overshoot(run: Run, fired: list[int]) -> float:
    """By how much a size is too small, as a sum of shares; 0 if it is large enough."""
    checks = run.stage.checks
    shares = [
        abs(a - b) / (abs(b) or 1) for i, a, b in run.fact if i in fired and checks[i].is_sizing
    ]
    # The 1 keeps a strict limit that is just reached from counting as no miss.
    return 1 + sum(shares) if shares else 0


def _rows(program: Program, size: str | None) -> Rows:
    if size is None:
        return program.rows
    return [(rank, row) for rank, row in program.rows if row["size"] == size]


def best_fit(options: Options) -> Trial | None:
    best, to_beat = None, (FAIL, -1)
    for footing, rows in options:
        floor = footing.run.severity(footing.run.screened)
        hopeful = (
            rows if floor < to_beat[0] else [each for each in rows if (floor, each[0]) < to_beat]
        )
        if not hopeful:
            continue
        for rank, row, at_best in footing.program.sieve(footing.facts, hopeful):
            if (at_best, rank) >= to_beat:
                continue
            trial = Trial(footing, rank, row)
            # The sieve does not see that a figure is unpublished, which is a review too.
            if (trial.run.severity([]), rank) < to_beat and (trial.severity, rank) < to_beat:
                best, to_beat = trial, (trial.severity, rank)
                if trial.severity <= floor:
                    break
    return best


def nearest_miss(options: Options) -> Trial:
    """The miss that best shows which demand is in the way.

    That is the design with the fewest faults of its own, preferably one made for the demand (a
    spacer, a disc); then the size that is least too small; then the fewest other broken limits.
    """
    standings = [
        (failures(footing.run, footing.run.screened), not footing.program.design.needs)
        for footing, _ in options
    ]
    closest = [
        each
        for each, standing in zip(options, standings, strict=True)
        if standing == min(standings)
    ]
    # Nothing fits, so a design without faults of its own has at least one in every size.
    fewest_possible = 0 if min(standings)[0] else 1
    nearest, fewest = None, 0
    for rank, row, at_best, footing in merge(
        *(_large_enough(*each) for each in closest), key=lambda size: size[0]
    ):
        if nearest and fewest == 1 and at_best == FAIL:
            continue
        trial = Trial(footing, rank, row)
        faults = failures(trial.run, trial.run.screened)
        if not nearest or faults < fewest:
            nearest, fewest = trial, faults
        if fewest <= fewest_possible:
            break
    if nearest:
        return nearest
    trials = [Trial(footing, rank, row) for footing, rows in closest for rank, row in rows]
    return min(trials, key=lambda trial: (overshoot(trial.run, trial.run.screened), trial.rank))


def _large_enough(footing: Footing, rows: Rows) -> Iterator[tuple[int, Values, int, Footing]]:
    return ((*size, footing) for size in footing.program.sieve(footing.facts, rows))
