"""A name ends in its unit."""

from functools import lru_cache

# Longer endings stand before those that they end in.
_UNITS = {
    "_knm2_rad": "kNm·m/rad",
    "_knm_rad": "kNm/rad",
    "_mnm_rad": "MNm/rad",
    "_nm_rad": "Nm/rad",
    "_kgm2_m": "kg·m²/m",
    "_kg_m": "kg/m",
    "_m_s": "m/s",
    "_per_hour": "1/h",
    "_percent": "%",
    "_kgm2": "kg·m²",
    "_dm3": "dm³",
    "_rpm": "rpm",
    "_mpa": "MPa",
    "_deg": "°",
    "_nm": "Nm",
    "_mm": "mm",
    "_um": "µm",
    "_kw": "kW",
    "_kg": "kg",
    "_m": "m",
    "_c": "°C",
}

# Temperatures have no natural zero, so a share of a limit means nothing.
INTERVAL_UNITS = {"°C"}


@lru_cache(maxsize=4096)
def unit_of(name: str) -> str:
    """The unit that a name ends in, or "" for a plain number."""
    return next((unit for ending, unit in _UNITS.items() if name.endswith(ending)), "")


def without_unit(name: str) -> str:
    return next((name.removesuffix(ending) for ending in _UNITS if name.endswith(ending)), name)
