"""Judges every design and size, and ranks them."""

import math

from tests.independent import gearex, gtr, pex, zaku_n
from tests.independent.shared import Drive

FAMILIES = {family.NAME: family for family in (gearex, zaku_n, gtr, pex)}
VERDICTS = ["ok", "review", "incomplete", "rejected"]


def judge(spec, family, design, size):
    return FAMILIES[family].judge(Drive(spec), design, size)


def best_of_family(spec, family):
    """Best verdict, then smallest size, then design order."""
    drive = Drive(spec)
    designs = [spec["design"]] if "design" in spec else family.offered(drive)
    results = [
        family.judge(drive, design, size) for design in designs for size in family.sizes(design)
    ]
    return min(results, key=lambda result: (VERDICTS.index(result.verdict), result.size))


def select(spec):
    """Each family's best: best verdict first, then lowest mass."""
    names = [spec["family"]] if "family" in spec else FAMILIES
    results = [best_of_family(spec, FAMILIES[name]) for name in names]
    return sorted(results, key=lambda best: (VERDICTS.index(best.verdict), best.mass or math.inf))
