"""The ambient temperature: a range, a limit, or a single figure that may be either end."""

from dataclasses import replace

from configurator.reading.amounts import HIGHEST, LOWEST
from configurator.reading.prose.amounts import Style, claims_of, is_plausible
from configurator.reading.prose.figures import PAIR, RANGE
from configurator.reading.prose.notes import Claim, Notes
from configurator.reading.prose.numerals import Amount
from configurator.reading.prose.placing import Placed

_ROOM_TEMPERATURE = 20


class Temperatures:
    def __init__(self, style: Style, notes: Notes) -> None:
        self._style, self._notes = style, notes
        self._usual: list[Claim] = []

    def read(self, placed: Placed, field: str) -> None:
        """`field` is one end, if a label names it."""
        notes, terms, amounts = self._notes, placed.label.terms, _signed(placed)
        claims = claims_of(amounts, HIGHEST, placed.words, self._style, notes)
        if not claims:
            return
        low, high = (pick(claims, key=lambda claim: claim.value) for pick in (min, max))
        is_cold = high.value < _ROOM_TEMPERATURE
        if self._is_unclear(placed, amounts, claims):
            notes.doubt(HIGHEST, "unclear", placed.words)
        elif not low.agrees_with(high):
            notes.add(low.of(LOWEST))
            notes.add(high)
        elif field == LOWEST or "min" in terms or (high.value < 0 and field != HIGHEST):
            notes.add(low.of(LOWEST))
        elif field == HIGHEST or terms & {"max", "peak", "less"}:
            notes.add(high)
        else:
            self._usual.append(low.of(LOWEST) if is_cold else high)

    def finish(self) -> None:
        """A usual figure beside a limit, "25 °C, at most 40 °C", states one limit, not two."""
        limits = {field: self._notes.value(field) for field in (LOWEST, HIGHEST)}
        for claim in self._usual:
            limit, way = limits[claim.field], 1 if claim.field == HIGHEST else -1
            if limit is None or way * claim.value > way * limit:
                self._notes.add(claim)

    def _is_unclear(self, placed: Placed, amounts: list[Amount], claims: list[Claim]) -> bool:
        first, last, link = claims[0].value, claims[-1].value, placed.figure.link
        if len(claims) > 2 or link not in (None, RANGE, PAIR):
            return True
        # "Above 60 °C" names no limit, and "40 to 20" may have lost a minus.
        beyond = "less" if first < _ROOM_TEMPERATURE else "more"
        is_open = len(claims) == 1 and beyond in placed.label.terms
        is_reversed = link == RANGE and first > last >= 0
        is_rise = first < 0 and not amounts[0].sign
        is_rise &= not is_plausible(HIGHEST, first, self._notes.data)
        return is_open or is_reversed or is_rise or any(each.sign in ("?", "±") for each in amounts)


def _signed(placed: Placed) -> list[Amount]:
    first, *rest = placed.figure.amounts
    if first.sign == "±" and not rest:
        return [replace(first, sign=sign) for sign in "-+"]
    # In "- 10 to + 40" the plus shows that the dash is a minus.
    is_minus = first.sign == "?" and any(amount.sign == "+" for amount in rest)
    if is_minus or "below_zero" in placed.label.terms:
        first = replace(first, sign="-")
    return [first, *rest]
