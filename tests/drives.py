"""Drives that several test modules share: the catalogue's own, and hypothesis strategies."""

from pathlib import Path

from hypothesis import strategies as st

from configurator import load_data

ROOT = Path(__file__).parent.parent

TEXTILE = {
    "power_kw": 30,
    "speed_rpm": 250,
    "application": "textile_machine",
    "shaft1_mm": 70,
    "shaft2_mm": 65,
}

FIXINGS = ["keyway", "keyways_120", "keyways_180", "plain", "pilot", "clamp"]

COUPLINGS = [
    (family.name, design.name, size)
    for family in load_data(()).families.values()
    for design in family.designs.values()
    for size in design.rows
]


def findings(result, status, position=0):
    return [each for each in result.candidates[position].findings if each.status == status]


@st.composite
def drives(draw):
    """A drive whose shafts suit its torque, with a few further demands."""
    shaft = draw(st.integers(10, 120) | st.integers(10, 480))
    torque = round(shaft**3 * draw(st.sampled_from([0.0005, 0.001, 0.002, 0.004, 0.008])), 1)

    def times(low, high):
        return st.floats(low, high).map(lambda share: round(share * torque, 2) or 0.01)

    demands = {
        "service_factor": st.sampled_from([1, 1.5, 3]),
        "driver": st.sampled_from(["turbine", "hydraulic_motor", "piston_engine"]),
        "starts_per_hour": st.integers(0, 70),
        "reversing": st.booleans(),
        "starting_torque_nm": times(1, 6),
        "peak_torque_nm": times(1, 6),
        "short_circuit_torque_nm": times(2, 12),
        "alternating_torque_nm": times(0.1, 1),
        "inch_bores": st.booleans(),
        "hub1_fixing": st.sampled_from(FIXINGS),
        "hub2_fixing": st.sampled_from(FIXINGS),
        "hub1_length_mm": st.sampled_from([40, 50, 100, 140]),
        "dbse_mm": st.integers(0, 130) | st.integers(130, 4000),
        "axial_mm": st.sampled_from([0, 0.2, 1, 1.5, 3]),
        "radial_mm": st.sampled_from([0, 0.1, 0.3, 1, 4]),
        "angular_deg": st.sampled_from([0, 0.05, 0.3, 0.5, 1.2]),
        "ambient_max_c": st.integers(-35, 260),
        "orientation": st.just("vertical"),
        "atex_zone": st.sampled_from([0, 1, 2, 21]),
        "brake_disc_mm": st.sampled_from([250, 400, 500, 630, 710, 800]),
        "min_stiffness_nm_rad": times(100, 3000),
        "max_twist_deg": st.sampled_from([0.02, 0.1, 1]),
        "max_outer_diameter_mm": st.integers(2 * shaft, 5 * shaft),
        "max_length_mm": st.integers(shaft, 5 * shaft),
    }
    chosen = draw(st.lists(st.sampled_from(sorted(demands)), max_size=4, unique=True))
    return {
        "torque_nm": torque,
        "speed_rpm": draw(st.sampled_from([100, 250, 740, 985, 1480, 2950, 6000])),
        "load_class": draw(st.sampled_from(["uniform", "light", "medium", "heavy", "very_heavy"])),
        "shaft1_mm": shaft,
        "shaft2_mm": round(shaft * draw(st.sampled_from([0.3, 0.8, 1, 1.2])), 1),
        **{name: draw(demands[name]) for name in chosen},
    }
