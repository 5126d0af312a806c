"""Prints an order code from its family's grammar."""

from collections.abc import Collection, Mapping
from typing import Any

from configurator.data.inputs import CODE_SLOTS, swap_hubs
from configurator.data.model import Family
from configurator.language.messages import exact_number, pieces


def print_code(family: Family, figures: Mapping[str, Any], stated: Collection[str]) -> str:
    """A part is printed if all its slots have a value. A turned coupling prints hub 2 first."""
    grammar = family.order_code.content
    printed = []
    for part in grammar["parts"]:
        if part.get("read_only") or figures["design"] not in part.get(
            "designs", [figures["design"]]
        ):
            continue
        texts = list(pieces(part["form"]))
        slots = [swap_hubs(slot) if figures["turned"] else slot for slot in texts[1::2]]
        if part.get("only_if_stated") and not all(CODE_SLOTS[slot] in stated for slot in slots):
            continue
        if all(figures[slot] is not None for slot in slots):
            texts[1::2] = [_token(slot, figures[slot], grammar) for slot in slots]
            printed += texts
    return "".join(printed)


def _token(slot: str, value: Any, grammar: Mapping[str, Any]) -> str:
    if slot.endswith("_fixing"):
        return str(grammar["fixings"].get(value, grammar["fixings"]["keyway"]))
    return value if isinstance(value, str) else exact_number(value)
