"""Seeded drives, each built around one coupling so that its values sit on and beside its limits."""

import random

from tests.independent import selection, tables
from tests.independent.shared import LOAD_CLASSES

FIXINGS = ["keyway", "keyways_120", "keyways_180", "plain", "pilot", "clamp"]
CHOICES = {
    "id": ["P-101", "7"],
    "driver": ["electric_motor", "turbine", "hydraulic_motor", "piston_engine", "piston_engine"],
    "starts_per_hour": [0, 10, 10.5, 25, 26, 30, 31, 50, 51],
    "peaks_per_hour": [0, 11, 30, 31],
    "reversing": [True, True, False],
    "inch_bores": [True, False],
    "hub1_fixing": FIXINGS,
    "hub2_fixing": FIXINGS,
    "key_yield_mpa": [200, 600],
    "orientation": ["horizontal", "vertical"],
    "ambient_min_c": [-30.5, -30, -25, -20.5, -20, -20, 0, 35, 65],
    "ambient_max_c": [-25, 0, 30, 30.5, 40, 41, 60, 60.5, 80, 80.5, 150, 151, 250, 251],
    "torsion": ["flexible", "rigid"],
    "lubrication_free": [True, False],
    "backlash_free": [True, False],
}
HAZARDS = {
    "atex_zone": [0, 1, 1, 2, 2, 20, 21, 22],
    "atex_category": ["1G", "2G", "3G", "1D", "2D", "3D", "1GD", "2GD", "3GD"],
    "atex_temperature_class": ["T1", "T2", "T3", "T4", "T5", "T6"],
}
# On a limit, just either side of it, and well inside.
NEAR = [1, 1, 1, 0.999, 1.001, 0.6]


def drives(count, seed):
    """Yields (specification, (family, design, size))."""
    rng = random.Random(seed)
    for _ in range(count):
        family = rng.choice(list(selection.FAMILIES.values()))
        design = rng.choice(family.DESIGNS)
        size = rng.choice(list(family.sizes(design)))
        coupling = (family.NAME, design, size)
        yield Builder(rng, coupling, family.sizes(design)[size]).build(), coupling


class Builder:
    def __init__(self, rng, coupling, row):
        self.rng, self.coupling, self.row = rng, coupling, row
        self.family, self.design, self.size = coupling
        # Most drives state little, so that one limit at a time decides the verdict.
        self.detail = rng.choice([0.04, 0.08, 0.08, 0.2])
        self.spec = {}

    def build(self):
        self.add_conditions()
        self.add_shafts()
        self.add_gap_and_disc()
        self.add_speed()
        self.add_torques()
        self.add_misalignment()
        self.add_demands()
        if self.chance(0.1):
            asked = [["power_kw", "torque_nm"], ["speed_rpm"], ["shaft1_mm"], ["shaft2_mm"]]
            asked.append(["application", "load_class", "service_factor"])
            for name in self.rng.choice(asked):
                self.spec.pop(name, None)
        if self.chance(0.3):
            self.spec["family"] = self.family
            if self.chance(0.6):
                self.spec["design"] = self.design
        return self.spec

    def chance(self, share):
        return self.rng.random() < share

    def sometimes(self, weight=1):
        return self.chance(self.detail * weight)

    def near(self, *limits):
        return self.rng.choice(limits) * self.rng.choice(NEAR)

    def judged(self, **fields):
        return selection.judge(self.spec | fields, *self.coupling)

    def add_conditions(self):
        rng, spec = self.rng, self.spec
        loads = {
            "application": list(tables.applications()),
            "load_class": LOAD_CLASSES,
            "service_factor": [1, 1.2, 1.5, 2, 3.5],
        }
        for name in rng.sample(list(loads), rng.choice([1, 1, 2, 3])):
            spec[name] = rng.choice(loads[name])
        spec |= {name: rng.choice(values) for name, values in CHOICES.items() if self.sometimes()}
        if self.chance(0.1):
            spec["driver"] = "piston_engine"
        if spec.get("driver") == "piston_engine" and self.chance(0.8):
            spec["cylinders"] = rng.choice([1, 2, 3, 4, 6, 8])
        if spec.get("ambient_min_c", -273) > spec.get("ambient_max_c", 2000):
            del spec["ambient_min_c"]
        if self.sometimes():
            for name in rng.sample(list(HAZARDS), rng.choice([1, 2, 2, 3])):
                spec[name] = rng.choice(HAZARDS[name])

    def add_shafts(self):
        rng, row = self.rng, self.row
        tops = [row[name] for name in ("max_bore_mm", "max_d1_mm", "max_d2_mm") if name in row]
        floors = ("min_bore_mm", "pilot_bore_mm", "pilot_d1_mm", "pilot_d2_mm")
        edges = [*tops, *(top / 4 for top in tops), *(row[n] for n in floors if row.get(n))]
        if self.family == "GEAREX":
            edges.append(tables.sizes("gearex", "pilot_bores")[self.size]["pilot_bore_mm"])
        clamp_bores = list(tables.clamp_torques(self.size)) if self.family == "GTR" else []
        for hub in "12":
            shaft = round(min(tops) * rng.uniform(0.7, 1))
            if self.chance(0.2):
                shaft = rng.choice(edges) + rng.choice([0, 0, -0.5, 0.5])
            if clamp_bores and self.chance(0.2):
                self.spec[f"hub{hub}_fixing"] = "clamp"
                shaft = rng.choice(clamp_bores) + rng.choice([0, 0, 0, -0.5, 0.5])
            if self.spec.get("inch_bores"):
                shaft = round(round(shaft / 25.4 * 16) * 25.4 / 16, 4)
            self.spec[f"shaft{hub}_mm"] = shaft
            if self.sometimes(0.7):
                self.spec[f"hub{hub}_length_mm"] = row["hub_length_mm"] + rng.choice([0, 0, -5, 10])

    def add_gap_and_disc(self):
        rng, row = self.rng, self.row
        gaps = [cell for column, cell in row.items() if "gap" in column and "radial" not in column]
        if self.family == "GTR":
            pack = row["pack_width_mm"]
            standard = row["spacer_length_mm"] + 2 * pack
            gaps = {"S": [pack], "D": [standard], "DBSE": [2 * pack, standard]}[self.design]
        spacer = self.design in ("H", "DBSE")
        if self.chance(0.95) if spacer else self.sometimes(3):
            tenth = row["hub_length_mm"] / 10
            offsets = [0, 0, 1, 1.1, 2, 2.1, tenth, tenth + 0.1]
            dbse = rng.choice(gaps) + rng.choice(offsets) * rng.choice([1, -1])
            if spacer and self.chance(0.65):
                dbse = max(gaps) + rng.randrange(3000)
            self.spec["dbse_mm"] = max(0, round(dbse, 2))
        if self.chance(0.95 if "own_disc_mm" in row else 0.01):
            own, flange = row.get("own_disc_mm", 400), row.get("flange_diameter_mm", 234)
            self.spec["brake_disc_mm"] = rng.choice([own] * 5 + [flange, flange + 1, own + 100])
            if self.chance(0.3):
                self.spec["brake_disc_width_mm"] = rng.choice([30, 30, 20, 40])

    def add_speed(self):
        limit = self.row.get("speed_limit_rpm") or self.row["base_speed_rpm"]
        edges = {"ZAKU-N": [limit / 2, limit * 7 / 10], "PEX": [1500, 1500]}.get(self.family, [])
        critical = self.judged().limits.get("max_speed_rpm", limit)
        if critical < limit:
            edges += [critical, critical * 0.75] * 2
        speed = self.near(limit, *edges) if self.chance(0.6) else self.rng.randint(20, limit)
        self.spec["speed_rpm"] = speed
        if self.sometimes(2):
            self.spec |= {"max_speed_rpm": speed, "speed_rpm": speed * self.rng.choice([1, 0.4])}

    def add_torques(self):
        rng, spec, rated = self.rng, self.spec, self.row["rated_torque_nm"]
        edges = [rated]
        for hub in "12":
            if self.family == "GTR" and spec.get(f"hub{hub}_fixing") == "clamp":
                edges = [tables.clamp_torques(self.size).get(spec[f"shaft{hub}_mm"], rated / 3)]
        factor = self.judged(torque_nm=1).required_torque
        torque = self.near(*edges) / factor
        if self.chance(0.6):
            torque = round(torque * rng.uniform(0.1, 1), 2)
        for name in rng.choice([["power_kw"]] * 3 + [["torque_nm"], ["power_kw", "torque_nm"]]):
            spec[name] = torque if name == "torque_nm" else torque * spec["speed_rpm"] / 9550
        if "power_kw" in spec and "torque_nm" in spec:
            spec[rng.choice(["power_kw", "torque_nm"])] *= rng.choice([1, 0.97, 0.5])
        peaks = {
            "starting_torque_nm": [2 * torque, 1.5 * rated, 2 * rated],
            "peak_torque_nm": [2 * rated],
            "short_circuit_torque_nm": [2 * rated, 2.5 * rated],
            "alternating_torque_nm": [self.row.get("alternating_limit_nm", torque / 5)],
        }
        for name, limits in peaks.items():
            if self.sometimes(1.5):
                spec[name] = self.near(*limits, *edges)

    def add_misalignment(self):
        rng = self.rng
        if not self.sometimes(4):
            return
        limits = self.judged().limits
        totals = [0.16, 0.164, 0.165, 0.75, 0.754, 0.755, 1, 1.004, 1.005]
        total = rng.choice(totals) if self.family == "ZAKU-N" else self.near(1)
        shares = rng.choice([[1], [1], [1, 0], [0.3, 0.7], [0.6, 0.4], [0.2, 0.3, 0.5]])
        names = rng.sample(["axial_mm", "radial_mm", "angular_deg"], len(shares))
        for name, share in zip(names, shares, strict=True):
            limit = limits[name] if 0 < limits[name] < 1000 else 0.1
            self.spec[name] = limit * share * total

    def add_demands(self):
        limits = self.judged().limits
        fallbacks = {
            "max_outer_diameter_mm": 500,
            "max_length_mm": 500,
            "min_stiffness_nm_rad": 1e5,
            "max_twist_deg": 0.1,
        }
        for name, fallback in fallbacks.items():
            if self.sometimes():
                self.spec[name] = (limits.get(name) or fallback) * self.rng.choice([*NEAR, 1.5])
