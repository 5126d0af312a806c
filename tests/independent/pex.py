"""Tecnamic PEX."""

from tests.independent import shared, tables
from tests.independent.shared import above, below, printed

NAME = "PEX"
DESIGNS = ["B", "A"]
CLASS_OF = {"uniform": "G", "light": "M", "medium": "S", "heavy": "S", "very_heavy": "S"}
MOTOR = {"G": 1.0, "M": 1.25, "S": 1.75}
FOUR_CYLINDERS_UP = {"G": 1.25, "M": 1.5, "S": 2.0}
UP_TO_THREE_CYLINDERS = {"G": 1.5, "M": 2.0, "S": 2.5}


def sizes(design):
    return tables.sizes("pex", f"type_{design.lower()}")


def offered(drive):
    return DESIGNS


def judge(drive, design, size):
    row = sizes(design)[size]
    mass = sum(cell for column, cell in row.items() if column.endswith("_mass_kg"))
    result = shared.Judgement(NAME, design, size, drive.complete, mass=mass)
    check_torque(result, drive, row["rated_torque_nm"])
    bores = check_bores(result, drive, row)
    check_misalignment(result, drive, row)
    result.fail("speed", above(drive.top_speed, row["speed_limit_rpm"]))
    shared.check_ambient(result, drive, -30, 80)
    result.review("cold", below(drive.coldest, -20))
    result.review("vertical", drive.vertical)
    result.fail("ATEX", drive.hazardous)
    result.fail("brake disc", drive.brake_disc_mm)
    gap = shared.check_fixed_gap(result, drive, [row["standard_gap_mm"]], row["hub_length_mm"])
    shared.check_space(result, drive, row["outer_diameter_mm"], row["hub_length_mm"], gap)
    shared.check_stiffness(result, drive, None)
    shared.check_demands(result, drive, "flexible", greased=False, backlash=True)
    result.code = "PEX {} {} d1 Ø{} d2 Ø{}".format(design, size, *map(printed, bores))
    return result


def check_torque(result, drive, rated):
    factors = MOTOR
    if drive.engine:
        factors = FOUR_CYLINDERS_UP if drive.cylinders >= 4 else UP_TO_THREE_CYLINDERS
    s = max(factors[name] for name in drive.classes(NAME, CLASS_OF))
    hottest = drive.hottest
    s_t = 1.0 if hottest <= 30 else 1.2 if hottest <= 40 else 1.5 if hottest <= 60 else 1.8
    result.required_torque = drive.required_torque(s * s_t)
    result.fail("rated torque", above(result.required_torque, rated))
    peaks = [drive.starting_torque_nm, drive.peak_torque_nm, drive.short_circuit_torque_nm]
    result.review("peak torque", above(shared.largest(*peaks), rated))
    result.review("alternating torque", drive.alternating_torque_nm)


def check_bores(result, drive, row):
    """Returns the bores d1 and d2."""

    def fit(bores):
        return not any(
            above(bore, row[f"max_{hub}_mm"]) or below(bore, row[f"pilot_{hub}_mm"])
            for hub, bore in zip(("d1", "d2"), bores, strict=True)
        )

    bores = drive.shafts if fit(drive.shafts) else drive.shafts[::-1]
    result.fail("bores", not fit(bores))
    for hub, bore in zip(("d1", "d2"), bores, strict=True):
        if row[f"pilot_{hub}_mm"] is None:
            shared.check_quarter_bore(result, bore, row[f"max_{hub}_mm"])
    result.review("inch bores", drive.inch_bores)
    result.fail("fixing", "clamp" in drive.fixings)
    result.review("fixing", drive.fixings != ["keyway", "keyway"])
    return bores


def check_misalignment(result, drive, row):
    limits = {
        "axial_mm": row["axial_limit_mm"],
        "radial_mm": row["radial_limit_mm"],
        "angular_deg": row["angular_limit_deg"],
    }
    present = [name for name in limits if getattr(drive, name)]
    result.fail("misalignment", any(above(getattr(drive, name), limits[name]) for name in present))
    result.review("combined misalignment", len(present) > 1)
    result.review("misalignment at speed", present and above(drive.top_speed, 1500))
    result.limits |= limits
