"""Which side of the coupling some words speak of."""

from configurator.reading.amounts import SHAFTS
from configurator.reading.prose.context import SIDES
from configurator.reading.prose.tokens import Span, Token, terms_of

DRIVING, DRIVEN = SHAFTS
GEARBOX = "gearbox"
"""A gearbox is driven by a motor but drives a machine, so its side depends on the other shaft."""
_NEAR = 6


def side_of(tokens: Span, anchor: Token) -> str | None:
    """The side named nearest to the anchor; the words before it win a tie."""
    named = [token for token in tokens if token.terms & SIDES]
    owners = [token for token in named if token.terms & SIDES - {"input", "output"}] or named
    if not owners:
        return None
    nearest = min(owners, key=lambda token: (abs(token.at - anchor.at), token.at))
    if nearest.means("machine_name"):
        return DRIVEN
    near = terms_of(token for token in named if abs(token.at - nearest.at) <= _NEAR)
    if nearest.means("gearbox") or (nearest.means("driver", "driven") and "gearbox" in near):
        if "output" in near or nearest.means("driven"):
            return DRIVING
        return DRIVEN if near & {"input", "driver"} else GEARBOX
    touching = terms_of(token for token in named if abs(token.at - nearest.at) == 1)
    if nearest.means("driver") and not nearest.means("motor") and "machine_name" in touching:
        return DRIVEN  # "The conveyor drive shaft" is the conveyor's.
    return DRIVING if nearest.means("motor", "driver", "first", "input") else DRIVEN
