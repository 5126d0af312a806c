"""KTR GEAREX."""

from tests.independent import shared, tables
from tests.independent.shared import above, below, printed

NAME = "GEAREX"
DESIGNS = ["FA", "FB", "FAB"]
S_B = {"uniform": 1.0, "light": 1.25, "medium": 1.5, "heavy": 2.0, "very_heavy": 2.5}
PILOT_BORES = [26, 26, 31, 38, 44.5, 46, 52, 80, 80, 90, 100, 100]


def sizes(design):
    return tables.sizes("gearex", "dimensions", "ratings", "misalignment")


def offered(drive):
    return DESIGNS


def judge(drive, design, size):
    row = sizes(design)[size]
    result = shared.Judgement(NAME, design, size, drive.complete, mass=row["mass_kg"])
    check_torque(result, drive, row["rated_torque_nm"])
    result.fail("speed", above(drive.top_speed, row["speed_limit_rpm"]))

    pilot_bore = PILOT_BORES[list(sizes(design)).index(size)]
    for shaft, fixing in zip(drive.shafts, drive.fixings, strict=True):
        result.fail("largest bore", above(shaft, row["max_bore_mm"]))
        result.review("pilot bore", below(shaft, pilot_bore))
        result.fail("fixing", fixing == "clamp")
        result.review("fixing", fixing != "keyway")

    used = (drive.radial_mm or 0) / row["radial_limit_mm"] + (drive.angular_deg or 0) / 0.5
    axial_limit = 1.0 if size <= 35 else 1.5
    result.fail("misalignment", above(used, 1))
    result.fail("axial", above(drive.axial_mm, axial_limit))
    result.limits |= {"axial_mm": axial_limit, "radial_mm": row["radial_limit_mm"]}
    result.limits["angular_deg"] = 0.5

    shared.check_ambient(result, drive, -20, 80)
    result.review("vertical", drive.vertical)
    result.fail("ATEX", drive.category == 1)
    result.review("temperature class", drive.atex_temperature_class)
    result.fail("brake disc", drive.brake_disc_mm)

    gaps = [row[f"gap_{design.lower()}_mm"]]
    gap = shared.check_fixed_gap(result, drive, gaps, row["hub_length_mm"])
    shared.check_space(result, drive, row["outer_diameter_mm"], row["hub_length_mm"], gap)
    shared.check_stiffness(result, drive, None)
    shared.check_demands(result, drive, "rigid", greased=True, backlash=True)
    result.code = "GEAREX {} {} d1 Ø{} d2 Ø{}".format(design, size, *map(printed, drive.shafts))
    return result


def check_torque(result, drive, rated):
    starts = drive.starts_per_hour
    s_z = 1.0 if starts <= 10 else 1.2 if starts <= 25 else 1.4
    s_b = max(S_B[name] for name in drive.classes(NAME, {name: name for name in S_B}))
    result.required_torque = drive.required_torque(s_z * s_b)
    result.fail("rated torque", above(result.required_torque, rated))
    result.review("starts", starts > 50)
    result.review("engine", drive.engine)
    result.review("reversing", drive.reversing and above(drive.required_torque(s_z * 2), rated))
    result.fail("starting torque", above(drive.starting_torque_nm, 2 * rated))
    result.fail("peak torque", above(drive.peak_torque_nm, 2 * rated))
    result.review("short circuit", above(drive.short_circuit_torque_nm, 2 * rated))
    result.review("alternating torque", drive.alternating_torque_nm)
