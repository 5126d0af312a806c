"""KWD ZAKU-N."""

import math

from tests.independent import shared, tables
from tests.independent.shared import above, below, printed

NAME = "ZAKU-N"
DESIGNS = ["A", "U", "H", "S", "B", "C"]
TABLES = {"U": ["form_u"], "H": ["form_h"], "S": ["form_s"]}
GAPS = ["standard_gap_mm", "second_gap_mm", "third_gap_mm"]
GAP_COUNT = {"A": 3, "U": 1, "S": 2, "B": 2, "C": 3}
K_A = {
    "uniform": [1.00, 1.10, 1.25, 1.50],
    "moderate_shocks": [1.25, 1.35, 1.50, 1.75],
    "medium_shocks": [1.50, 1.60, 1.75, 2.00],
    "heavy_shocks": [1.75, 1.85, 2.00, 2.25],
}
ROW_OF = {
    "uniform": "uniform",
    "light": "moderate_shocks",
    "medium": "medium_shocks",
    "heavy": "heavy_shocks",
    "very_heavy": "heavy_shocks",
}
FIXING_CODES = {"keyways_120": "H7 P2", "keyways_180": "H7 P3", "plain": "H7"}


def sizes(design):
    return tables.sizes("zaku-n", "ratings", *TABLES.get(design, ["dimensions_a", "properties_a"]))


def offered(drive):
    with_spacer = ["H"] if drive.dbse_mm is not None else []
    return ["A", "U", *with_spacer, *(["S"] if drive.brake_disc_mm else [])]


def judge(drive, design, size):
    row = sizes(design)[size]
    needed = {"H": drive.dbse_mm, "S": drive.brake_disc_mm}.get(design, "nothing")
    complete = drive.complete and needed is not None
    result = shared.Judgement(NAME, design, size, complete, mass=row["mass_kg"])
    check_torque(result, drive, row)
    check_bores(result, drive, row)
    speed_limit = row["speed_limit_rpm" if design == "S" else "base_speed_rpm"]
    result.fail("speed", above(drive.top_speed, speed_limit))
    check_misalignment(result, drive, row, speed_limit)
    check_surroundings(result, drive)
    result.review("form on request", design in ("H", "C"))

    if design == "H":
        gap = drive.dbse_mm
        result.fail("gap", below(gap, row["min_gap_mm"]))
    else:
        gaps = [row[name] for name in GAPS[: GAP_COUNT[design]]]
        gap = shared.check_fixed_gap(result, drive, gaps, row["hub_length_mm"])
    if design == "S":
        check_disc(result, drive, row)
        diameter = drive.brake_disc_mm or row["own_disc_mm"]
    else:
        result.fail("brake disc", drive.brake_disc_mm)
        diameter = row["outer_diameter_mm"]
    shared.check_space(result, drive, diameter, row["hub_length_mm"], gap)
    stiffness = row["stiffness_mnm_rad"] * 1e6 if design in ("A", "B") else None
    shared.check_stiffness(result, drive, stiffness)
    shared.check_demands(result, drive, "rigid", greased=True, backlash=True)
    result.code = order_code(drive, design, row)
    return result


def check_torque(result, drive, row):
    if drive.engine:
        column = 3 if drive.cylinders == 1 else 2
    elif drive.driver == "hydraulic_motor" or drive.starts_per_hour > 10 or drive.hard_start:
        column = 1
    else:
        column = 0
    k_a = max(K_A[name][column] for name in drive.classes(NAME, ROW_OF))
    result.required_torque = drive.required_torque(k_a)
    result.fail("rated torque", above(result.required_torque, row["rated_torque_nm"]))
    result.review("2.25 or higher", k_a == 2.25)

    frequent = max(drive.starts_per_hour, drive.peaks_per_hour) > 30
    peak = shared.largest(drive.starting_torque_nm, drive.peak_torque_nm)
    result.fail("peak torque", above(peak, row["rated_torque_nm" if frequent else "max_torque_nm"]))
    result.review("frequent peaks of unknown size", frequent and peak is None)
    result.review("short circuit", above(drive.short_circuit_torque_nm, row["max_torque_nm"]))
    result.review("alternating torque", drive.alternating_torque_nm)


def check_bores(result, drive, row):
    result.review("inch bores", drive.inch_bores)
    for shaft, fixing in zip(drive.shafts, drive.fixings, strict=True):
        result.fail("largest bore", above(shaft, row["max_bore_mm"]))
        is_pilot_bore = fixing == "pilot" and shaft == row["pilot_bore_mm"]
        result.fail("smallest bore", below(shaft, row["min_bore_mm"]) and not is_pilot_bore)
        if row["min_bore_mm"] is None:
            shared.check_quarter_bore(result, shaft, row["max_bore_mm"])
        result.fail("no pilot bore", fixing == "pilot" and row["pilot_bore_mm"] is None)
        result.fail("fixing", fixing == "clamp")
        result.review("fixing", fixing == "plain")


def check_misalignment(result, drive, row, speed_limit):
    axial_limit = row["axial_travel_mm"] / (2 if result.design == "S" else 1)
    result.fail("axial", above(drive.axial_mm, axial_limit))
    if result.design != "H":
        radial_limit = row["radial_limit_mm"]
    elif drive.dbse_mm is None:
        radial_limit = math.inf
    else:
        extra = drive.dbse_mm - row["min_gap_mm"]
        radial_limit = row["radial_at_min_gap_mm"] + math.tan(math.radians(1.25)) * extra
    result.limits |= {"axial_mm": axial_limit, "radial_mm": radial_limit, "angular_deg": 1.25}

    result.fail("radial", above(drive.radial_mm, radial_limit))
    result.fail("angular", above(drive.angular_deg, 1.25))
    exact = (drive.angular_deg or 0) / 1.25 + (drive.radial_mm or 0) / radial_limit
    u = math.floor(exact * 100 + 0.5 + 1e-9) / 100
    x = (drive.top_speed or 0) / speed_limit
    if not above(x, 0.5):
        passes, fails = 1, 1
    elif below(x, 0.7):
        passes, fails = 0.75, 1
    elif not above(x, 0.7):
        passes, fails = 0.75, 0.75
    else:
        passes, fails = 0.16, 0.75
    result.fail("misalignment", u > fails)
    result.review("misalignment", u > passes)


def check_surroundings(result, drive):
    shared.check_ambient(result, drive, -20, 60 if drive.hazardous else 80)
    result.review("vertical", drive.vertical)
    result.fail("ATEX", drive.category == 1)
    result.fail("temperature class", drive.atex_temperature_class in ("T5", "T6"))
    result.review("ATEX with a disc", drive.hazardous and drive.brake_disc_mm)


def check_disc(result, drive, row):
    disc = drive.brake_disc_mm
    if disc is not None and (disc, drive.brake_disc_width_mm or 30) != (row["own_disc_mm"], 30):
        result.review("other disc", True)
        result.fail("small disc", disc <= row["flange_diameter_mm"])
        result.fail("rim speed", above(math.pi * disc * (drive.top_speed or 0) / 60_000, 60))


def order_code(drive, design, row):
    def bracket(length):
        return f" (x{printed(length)})" if length else ""

    def hub(shaft, fixing, length):
        if fixing == "pilot":
            return f"{printed(row['pilot_bore_mm'])} v{bracket(length)}"
        return f"{printed(shaft)} {FIXING_CODES.get(fixing, 'H7 P1')}{bracket(length)}"

    parts = [f"ZAKU-N {design} {row['size']}"]
    if design == "S":
        parts.append(printed(drive.brake_disc_mm) + bracket(drive.brake_disc_width_mm))
    if design == "H":
        parts.append(printed(drive.dbse_mm))
    parts.append(" x ".join(map(hub, drive.shafts, drive.fixings, drive.hub_lengths)))
    return " – ".join([*parts, "KWN 21017"])
