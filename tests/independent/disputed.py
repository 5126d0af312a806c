"""DISPUTED: drives on which the product and this calculation are known to differ.

They are left out of the comparison. Delete a condition when its case is settled.
"""

from tests.independent import pex, zaku_n


def is_disputed(spec):
    return pilot_hub_on_a_thin_shaft(spec) or one_thin_shaft_alone(spec)


def pilot_hub_on_a_thin_shaft(spec):
    """The product exempts the shaft from the smallest bore; here only the printed bore is."""
    zaku_n_rows = [row for row in zaku_n.sizes("A").values() if row["min_bore_mm"]]
    widest_pex_pilot = max(row["pilot_d1_mm"] for row in pex.sizes("A").values())
    shafts = [spec.get(f"shaft{hub}_mm") for hub in "12" if spec.get(f"hub{hub}_fixing") == "pilot"]
    return any(
        shaft < widest_pex_pilot
        or any(row["pilot_bore_mm"] <= shaft < row["min_bore_mm"] for row in zaku_n_rows)
        for shaft in shafts
        if shaft
    )


def one_thin_shaft_alone(spec):
    """With shaft 2 unknown, the product does not turn PEX A round to reach d2's smaller pilot."""
    return "shaft2_mm" not in spec and any(
        row["pilot_d2_mm"] <= spec.get("shaft1_mm", 0) < row["pilot_d1_mm"]
        for row in pex.sizes("A").values()
    )
