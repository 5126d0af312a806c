"""The drive with its defaults, and the checks that are the same for every family."""

import math
from dataclasses import dataclass, field

from tests.independent import tables

LOAD_CLASSES = ["uniform", "light", "medium", "heavy", "very_heavy"]
ZONE_CATEGORY = {0: 1, 20: 1, 1: 2, 21: 2, 2: 3, 22: 3}
DEFAULTS = {
    "driver": "electric_motor",
    "cylinders": 1,
    "starts_per_hour": 10,
    "peaks_per_hour": 0,
    "hub1_fixing": "keyway",
    "hub2_fixing": "keyway",
    "orientation": "horizontal",
}


def above(value, limit):
    """Beyond float noise. An unknown figure breaks no limit."""
    if value is None or limit is None:
        return False
    return value > limit and not math.isclose(value, limit, rel_tol=1e-11, abs_tol=1e-12)


def below(value, limit):
    return above(limit, value)


def largest(*values):
    return max((value for value in values if value is not None), default=None)


def printed(number):
    return "?" if number is None else f"{number:.10g}"


class Drive:
    """A specification's fields as attributes; an absent one is its default, or None."""

    def __init__(self, spec):
        self.__dict__.update(DEFAULTS | spec)
        from_power = None
        if self.power_kw and self.speed_rpm:
            from_power = 9550 * self.power_kw / self.speed_rpm
        self.torque = largest(from_power, self.torque_nm)
        self.highest_torque = largest(self.torque, self.starting_torque_nm, self.peak_torque_nm)
        self.top_speed = largest(self.speed_rpm, self.max_speed_rpm)
        self.coldest = spec.get("ambient_min_c", min(20, spec.get("ambient_max_c", 20)))
        self.hottest = spec.get("ambient_max_c", max(20, spec.get("ambient_min_c", 20)))
        self.shafts = [self.shaft1_mm, self.shaft2_mm]
        self.fixings = [self.hub1_fixing, self.hub2_fixing]
        self.hub_lengths = [self.hub1_length_mm, self.hub2_length_mm]
        self.vertical = self.orientation == "vertical"
        self.engine = self.driver == "piston_engine"
        self.hard_start = bool(self.torque) and above(self.starting_torque_nm, 2 * self.torque)
        categories = [ZONE_CATEGORY[self.atex_zone]] if self.atex_zone is not None else []
        categories += [int(self.atex_category[0])] if self.atex_category else []
        self.category = min(categories, default=None)
        self.hazardous = bool(self.category or self.atex_temperature_class)
        self.load_known = bool(self.application or self.load_class or self.service_factor)
        self.complete = all(
            [self.torque, self.speed_rpm, self.load_known, *self.shafts]
            + ([self.category] if self.hazardous else [])
        )

    def __getattr__(self, name):
        return None

    def classes(self, family, class_of):
        """The family's classes that apply; the highest factor among them counts."""
        found = [class_of[self.load_class]] if self.load_class else []
        if self.application:
            machine = tables.applications()[self.application]
            found.append(machine.get("classes", {}).get(family, class_of[machine["load_class"]]))
        return found or [class_of["uniform"]]

    def required_torque(self, factor):
        if not self.load_known:
            return self.torque
        return self.torque and self.torque * max(factor, self.service_factor or 1)


@dataclass
class Judgement:
    family: str
    design: str
    size: int
    complete: bool
    failures: list = field(default_factory=list)
    reviews: list = field(default_factory=list)
    required_torque: float | None = None
    mass: float | None = None
    length: float | None = None
    stiffness: float | None = None
    code: str | None = None
    # Shares and limits that depend on the drive, for the generator to aim at.
    limits: dict = field(default_factory=dict)

    def fail(self, reason, condition):
        if condition:
            self.failures.append(reason)

    def review(self, reason, condition):
        if condition:
            self.reviews.append(reason)

    @property
    def verdict(self):
        if self.failures:
            return "rejected"
        if not self.complete:
            return "incomplete"
        return "review" if self.reviews else "ok"

    @property
    def order_code(self):
        return self.code if self.verdict in ("ok", "review") else None


def check_demands(result, drive, torsion, greased, backlash):
    result.fail("torsion", drive.torsion not in (None, torsion))
    result.fail("grease", drive.lubrication_free and greased)
    result.fail("backlash", drive.backlash_free and backlash)


def check_ambient(result, drive, lowest, highest):
    result.fail("ambient", below(drive.coldest, lowest) or above(drive.hottest, highest))


def check_quarter_bore(result, shaft, largest_bore):
    result.review("quarter bore", below(shaft, largest_bore / 4))


def check_fixed_gap(result, drive, gaps, hub_length, stretch=1):
    """Returns the gap that the coupling is built with."""
    if drive.dbse_mm is None:
        return gaps[0]
    gap = min(gaps, key=lambda gap: abs(drive.dbse_mm - gap))
    if below(drive.dbse_mm, gap - 1) or above(drive.dbse_mm, gap + stretch):
        result.review("gap", True)
        result.fail("gap", above(abs(drive.dbse_mm - gap), hub_length / 10))
    return gap


def check_space(result, drive, diameter, hub_length, gap):
    lengths = [length or hub_length for length in drive.hub_lengths]
    result.review("hub length", lengths != [hub_length, hub_length])
    result.length = None if gap is None else sum(lengths) + gap
    result.fail("length", above(result.length, drive.max_length_mm))
    result.fail("diameter", above(diameter, drive.max_outer_diameter_mm))
    result.limits |= {"max_length_mm": result.length, "max_outer_diameter_mm": diameter}


def check_stiffness(result, drive, stiffness):
    result.stiffness = stiffness
    if stiffness is None:
        result.review("no stiffness", drive.min_stiffness_nm_rad or drive.max_twist_deg)
        return
    twist = drive.highest_torque and 180 * drive.highest_torque / (math.pi * stiffness)
    result.fail("stiffness", below(stiffness, drive.min_stiffness_nm_rad))
    result.fail("twist", above(twist, drive.max_twist_deg))
    result.limits |= {"min_stiffness_nm_rad": stiffness, "max_twist_deg": twist}
