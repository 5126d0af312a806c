"""The names that rules read from an inquiry, as opposed to those they read from a catalogue."""

from functools import cache

from configurator.data.schemas import spec_fields
from configurator.language.kinds import BOOLEAN, TEXT, Kind
from configurator.language.units import unit_of

# In rules these three describe the candidate, not what the specification asked for.
NAMING_FIELDS = ("family", "design", "size")

# What an order code can hold, each with the field of the specification that it stands for.
CODE_SLOTS = {
    "bore1_mm": "shaft1_mm",
    "bore2_mm": "shaft2_mm",
    "hub1_fixing": "hub1_fixing",
    "hub2_fixing": "hub2_fixing",
    "hub1_length_mm": "hub1_length_mm",
    "hub2_length_mm": "hub2_length_mm",
    "dbse_mm": "dbse_mm",
    "brake_disc_mm": "brake_disc_mm",
    "brake_disc_width_mm": "brake_disc_width_mm",
}

# Looked up from the driven machine: its class in the family's catalogue, and our own class.
APPLICATION_FACTS = ("application_class", "application_load_class")

_TYPES = {"number": "number", "integer": "number", "string": "text", "boolean": "boolean"}


@cache
def input_kinds() -> dict[str, Kind]:
    kinds = {
        name: Kind(_TYPES[field["type"]], unit_of(name), tuple(field.get("enum", ())))
        for name, field in spec_fields().items()
        if name not in (*NAMING_FIELDS, "id", "order_code")
    }
    kinds = {
        name: kind if kind.type == "number" else Kind(kind.type, None, kind.choices)
        for name, kind in kinds.items()
    }
    return {
        **kinds,
        **{f"code_{slot}": kinds[name] for slot, name in CODE_SLOTS.items()},
        "code_turned": BOOLEAN,
        "application_class": TEXT,
        "application_load_class": kinds["load_class"],
    }


@cache
def input_bits() -> dict[str, int]:
    """A bit for each input, so that "which are given" is one cheap number."""
    return {name: 1 << position for position, name in enumerate(input_kinds())}


def swap_hubs(name: str) -> str:
    """The other hub's name for the same thing."""
    return name.translate(_OTHER_HUB)


_OTHER_HUB = str.maketrans("12", "21")
