"""ComInTec GTR."""

import math

from tests.independent import shared, tables
from tests.independent.shared import above, below, printed

NAME = "GTR"
DESIGNS = ["D", "S", "DBSE"]
F_K = {"uniform": 1.5, "light": 2, "medium": 2.5, "heavy": 3, "very_heavy": 4}


def sizes(design):
    return tables.sizes("gtr", "dimensions", f"model_{design.lower()}")


def offered(drive):
    return DESIGNS if drive.dbse_mm is not None else ["D", "S"]


def judge(drive, design, size):
    row = sizes(design)[size]
    result = shared.Judgement(NAME, design, size, drive.complete and design in offered(drive))
    check_torque(result, drive, row)
    check_bores(result, drive, row)
    result.fail("speed", above(drive.top_speed, row["speed_limit_rpm"]))
    result.review("size on request", size >= 11)
    result.review("vertical", drive.vertical and design != "S")
    shared.check_ambient(result, drive, -20, 250)
    result.review("hot", above(drive.hottest, 150))
    result.fail("ATEX", drive.hazardous)
    result.fail("brake disc", drive.brake_disc_mm)
    shared.check_demands(result, drive, "rigid", greased=False, backlash=False)

    pack, hub = row["pack_width_mm"], row["hub_length_mm"]
    if design == "DBSE":
        gap = drive.dbse_mm
        check_spacer(result, drive, row)
    else:
        if design == "S":
            gap = shared.check_fixed_gap(result, drive, [pack], hub)
        else:
            gaps = [row["spacer_length_mm"] + 2 * pack]
            gap = shared.check_fixed_gap(result, drive, gaps, hub, stretch=2)
        result.mass = row["mass_kg"]
        shared.check_stiffness(result, drive, row["stiffness_knm_rad"] * 1e3)
        check_misalignment(result, drive, row, row["radial_limit_mm"] if design == "D" else 0)
    shared.check_space(result, drive, row["outer_diameter_mm"], hub, gap)

    hubs = [
        f"Ø{printed(shaft)} H7 {'B' if fixing == 'clamp' else 'A1'}"
        for shaft, fixing in zip(drive.shafts, drive.fixings, strict=True)
    ]
    spacer = [f"DBSE={printed(gap)}mm"] if design == "DBSE" else []
    result.code = " ".join([f"GTR/{design} GR.{size}", *hubs, *spacer])
    return result


def check_torque(result, drive, row):
    rated = row["rated_torque_nm"]
    f_k = max(F_K[name] for name in drive.classes(NAME, {name: name for name in F_K}))
    result.required_torque = drive.required_torque(max(1.5, f_k) * (2 if drive.reversing else 1))
    result.fail("rated torque", above(result.required_torque, rated))
    if drive.torque and drive.load_known:
        result.fail("rated torque reached", not below(result.required_torque, rated))
    result.review("engine", drive.engine)
    result.fail("starting torque", above(drive.starting_torque_nm, row["max_torque_nm"]))
    result.fail("peak torque", above(drive.peak_torque_nm, row["max_torque_nm"]))
    result.fail("hard start", drive.hard_start and above(drive.starting_torque_nm / 1.5, rated))
    result.fail("short circuit", above(drive.short_circuit_torque_nm, 2.5 * rated))
    result.fail("alternating", above(drive.alternating_torque_nm, row["alternating_limit_nm"]))


def check_bores(result, drive, row):
    result.review("inch bores", drive.inch_bores)
    for shaft, fixing in zip(drive.shafts, drive.fixings, strict=True):
        if fixing == "clamp":
            check_clamp(result, drive, shaft)
        else:
            result.fail("largest bore", above(shaft, row["max_bore_mm"]))
            shared.check_quarter_bore(result, shaft, row["max_bore_mm"])
            result.review("fixing", fixing != "keyway")


def check_clamp(result, drive, shaft):
    torques = tables.clamp_torques(result.size)
    if not torques or below(shaft, min(torques)) or above(shaft, max(torques)):
        result.fail("clamp bore", True)
    elif shaft is not None:
        load = shared.largest(
            result.required_torque,
            drive.highest_torque,
            drive.short_circuit_torque_nm,
            drive.alternating_torque_nm,
        )
        result.fail("clamp torque", above(load, torques[max(d for d in torques if d <= shaft)]))
        result.review("clamp bore not tabled", shaft not in torques)


def check_misalignment(result, drive, row, radial_limit):
    limits = {
        "axial_mm": row["axial_limit_mm"],
        "radial_mm": radial_limit,
        "angular_deg": row["angular_limit_deg"],
    }
    shares = [
        getattr(drive, name) / limit if limit > 0 else math.inf
        for name, limit in limits.items()
        if getattr(drive, name)
    ]
    result.fail("misalignment", above(sum(shares), 1))
    result.limits |= limits


def check_spacer(result, drive, row):
    dbse, pack = drive.dbse_mm, row["pack_width_mm"]
    if dbse is None or dbse <= 2 * pack:
        result.fail("no room for the packs", dbse is not None)
        check_misalignment(result, drive, row, math.inf)
        return
    result.review("short spacer", below(dbse, row["spacer_length_mm"] + 2 * pack))
    one_pack = math.radians(row["angular_limit_deg"] / 2)
    check_misalignment(result, drive, row, (dbse - pack) * math.tan(one_pack))

    tube_m = (dbse - 2 * pack) / 1000
    stiffness = None
    if row["tube_stiffness_knm2_rad"]:
        r_s = sizes("S")[result.size]["stiffness_knm_rad"] * 1e3
        stiffness = 1 / (2 / r_s + tube_m / (row["tube_stiffness_knm2_rad"] * 1e3))
    shared.check_stiffness(result, drive, stiffness)

    if row["tube_mass_kg_m"]:
        result.mass = sizes("D")[result.size]["mass_kg"] + row["tube_mass_kg_m"] * tube_m
        span_m = (dbse - pack) / 1000
        area_moment = row["tube_inertia_kgm2_m"] / (2 * 7850)
        root = math.sqrt(210e9 * area_moment / row["tube_mass_kg_m"])
        critical = 30 / math.pi * (math.pi / span_m) ** 2 * root
        result.fail("bending speed", above(drive.top_speed, critical))
        result.review("bending speed", above(drive.top_speed, 0.75 * critical))
        result.limits["max_speed_rpm"] = critical
