"""Seeded drives that all differ, so that no cache can win a benchmark."""

import csv
import random
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from configurator import load_data

# Each further demand with the share of drives that make it.
_DEMANDS = {
    "ambient_max_c": 0.4,
    "starts_per_hour": 0.3,
    "starting_torque_nm": 0.25,
    "radial_mm": 0.2,
    "angular_deg": 0.15,
    "dbse_mm": 0.15,
    "atex_zone": 0.15,
    "service_factor": 0.1,
    "reversing": 0.1,
    "brake_disc_mm": 0.05,
    "max_outer_diameter_mm": 0.05,
}
_COLUMNS = ["id", "power_kw", "speed_rpm", "application", "shaft1_mm", "shaft2_mm", *_DEMANDS]


def drives(count: int, seed: int = 1) -> Iterator[dict[str, Any]]:
    """From 0.5 kW to 3 MW, with shafts that suit the torque and no family named."""
    rng, applications = random.Random(seed), list(load_data(()).applications)
    for number in range(count):
        power = round(0.5 * 6000 ** rng.random(), 2)
        speed = round(rng.choice([180, 500, 740, 985, 1480, 1480, 2950]) * rng.uniform(0.97, 1.01))
        torque = 9550 * power / speed
        shaft = round(max(11, 6.5 * torque ** (1 / 3)))
        values = {
            "ambient_max_c": rng.randint(20, 85),
            "starts_per_hour": rng.randint(1, 55),
            "starting_torque_nm": round(torque * rng.uniform(1.2, 3), 1),
            "radial_mm": round(rng.uniform(0.02, 1), 2),
            "angular_deg": round(rng.uniform(0.02, 0.6), 2),
            "dbse_mm": rng.randint(80, 2000),
            "atex_zone": rng.choice([0, 1, 1, 2, 2, 21, 22]),
            "service_factor": round(rng.uniform(1, 2.5), 2),
            "reversing": True,
            "brake_disc_mm": rng.choice([400, 500, 630, 710, 800]),
            "max_outer_diameter_mm": round(shaft * rng.uniform(2.2, 5)),
        }
        yield {
            "id": f"D-{number}",
            "power_kw": power,
            "speed_rpm": speed,
            "application": rng.choice(applications),
            "shaft1_mm": shaft,
            "shaft2_mm": round(shaft * rng.uniform(0.8, 1.1)),
            **{name: values[name] for name, share in _DEMANDS.items() if rng.random() < share},
        }


def inquiries(count: int, seed: int = 2) -> Iterator[dict[str, Any]]:
    """Each drive names a coupling of about its size; a good half of them do not suit."""
    rng, families = random.Random(seed), list(load_data(()).families.values())
    for drive in drives(count, seed):
        family = rng.choice(families)
        design = rng.choice([each for each in family.designs.values() if not each.needs])
        bores = {
            size: row.get("max_bore_mm") or row["max_d1_mm"] for size, row in design.rows.items()
        }
        wanted = drive["shaft1_mm"] * rng.uniform(0.95, 1.4)
        size = next((size for size, bore in bores.items() if bore >= wanted), list(bores)[-1])
        yield drive | {"order_code": f"{family.name} {design.name} {size}"}


def write_sheet(path: Path, rows: Iterator[dict[str, Any]], *more_columns: str) -> Path:
    with path.open("w", newline="", encoding="utf-8") as sheet:
        writer = csv.DictWriter(sheet, [*_COLUMNS, *more_columns])
        writer.writeheader()
        writer.writerows(rows)
    return path
