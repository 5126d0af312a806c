"""Turns placed figures into claims: ranges, multiples, rates, and what could not be placed."""

from dataclasses import replace

from configurator.errors import SpecError
from configurator.reading.fields import read_fields
from configurator.reading.numbers import read_number, tidy
from configurator.reading.prose.amounts import Style, claims_of, is_plausible
from configurator.reading.prose.figures import RANGE, TIMES
from configurator.reading.prose.lexicon import phrases
from configurator.reading.prose.negation import is_figure_denied
from configurator.reading.prose.notes import Claim, Notes
from configurator.reading.prose.numerals import Amount
from configurator.reading.prose.placing import ASK, LIST, Placed, has_harmless_unit
from configurator.reading.prose.temperatures import Temperatures
from configurator.reading.prose.tokens import terms_of
from configurator.reading.units import MULTIPLE
from configurator.reading.vocabulary import fields_of, usage_of

_MAINS_HZ = (50, 60)
# A bare starting or peak torque below this is a multiple of the rated one, or else unclear.
_LARGEST_MULTIPLE = 10
# Spread over a day, these many starts are harmless even if they all fall into one hour.
_FEW_A_DAY = 10
_HIGHEST_MOTOR_SERVICE_FACTOR = 1.25


class Quantities:
    """Reads all figures but the shafts. Some can be settled only when the others are known."""

    def __init__(self, style: Style, notes: Notes) -> None:
        self._style, self._notes = style, notes
        self._multiples: list[Claim] = []
        self._speed_ranges: list[Claim] = []
        self._temperatures = Temperatures(style, notes)
        self._denied: list[tuple[str, Placed]] = []
        self._frequencies: list[Placed] = []

    def read(self, placed: Placed) -> None:
        rule, notes = placed.rule, self._notes
        if placed.figure.amounts[0].spelling == "hz":
            self._frequencies.append(placed)
        elif rule is None:
            self._unplaced(placed)
        elif rule.then == LIST:
            return
        elif is_figure_denied(placed.figure.tokens, notes.passage):
            self._denied.append((rule.field, placed))
        elif rule.then == ASK:
            notes.ask(fields_of(rule.field, notes.data)[0], "unplaced", placed.words)
        elif "doubtful" in placed.figure.terms:
            notes.doubt(fields_of(rule.field, notes.data)[0], "unclear", placed.words)
        elif rule.field.startswith("ambient"):
            self._temperatures.read(placed, rule.field)
        else:
            self._single(placed, rule.field)

    def finish(self) -> None:
        notes = self._notes
        self._settle_speeds()
        self._temperatures.finish()
        for claim in self._multiples:
            self._settle_multiple(claim)
        for field, placed in self._denied:
            fields = fields_of(field, notes.data)
            if not notes.is_addressed(*fields):
                notes.ask(fields[0], "unclear", placed.words)
        for placed in self._frequencies:
            self._check_frequency(placed)

    def _claims(self, placed: Placed, field: str, amounts: list[Amount]) -> list[Claim]:
        return claims_of(amounts, field, placed.words, self._style, self._notes)

    def _single(self, placed: Placed, field: str) -> None:
        notes, figure, terms = self._notes, placed.figure, placed.label.terms
        usage = usage_of(field, notes.data)
        if field == "service_factor" and self._is_motors(placed):
            return
        if figure.link == TIMES and usage.followed_by and len(figure.amounts) == 2:
            for name, amount in zip((field, usage.followed_by), figure.amounts, strict=True):
                self._add(self._claims(placed, name, [amount]), placed)
            return
        is_open = (
            terms & {"more", "min"} and not field.startswith("min") and field != "service_factor"
        )
        if figure.link == TIMES or is_open or "undecided" in terms:
            notes.doubt(field, "unclear", placed.words)
            return
        claims = self._claims(placed, field, figure.amounts)
        if claims and figure.link == RANGE and field in ("speed_rpm", "max_speed_rpm"):
            highest = max(claims, key=lambda claim: claim.value)
            self._speed_ranges.append(replace(highest, field="max_speed_rpm"))
            return
        if claims and figure.link == RANGE and usage.worst_case == "highest":
            worst = max(claims, key=lambda claim: claim.value)
            note = notes.assumption(field, worst.value, "range", placed.words)
            claims = [replace(worst, assumptions=(*worst.assumptions, note))]
        if field.endswith("_per_hour") and "rate" not in figure.kinds:
            claims = self._per_hour(claims, placed)
        is_small = not figure.kinds and all(claim.value < _LARGEST_MULTIPLE for claim in claims)
        if usage.relative and (figure.kinds == {MULTIPLE} or (is_small and "ratio" in terms)):
            self._multiples += claims
        elif usage.relative and is_small:
            notes.doubt(field, "unit", placed.words)
        else:
            self._add(claims, placed)

    def _add(self, claims: list[Claim], placed: Placed) -> None:
        for claim in claims:
            if placed.figure.kinds or is_plausible(claim.field, claim.value, self._notes.data):
                self._notes.add(claim)
            elif claim.field == "service_factor" or claim.value <= 0:
                self._notes.add(claim)  # The schema's limits give the clearer message.
            else:
                self._notes.doubt(claim.field, "unclear", placed.words)

    def _is_motors(self, placed: Placed) -> bool:
        """A nameplate's service factor is the motor's reserve, not a demand on the coupling."""
        label = placed.label
        is_low = read_number(placed.figure.amounts[0].digits, ".") <= _HIGHEST_MOTOR_SERVICE_FACTOR
        around = terms_of(self._notes.passage.walk(label.figure.tokens[-1], 1)) | terms_of(
            label.topic
        )
        is_demand = label.terms & {"coupling", "min"}
        return is_low and not is_demand and bool("nameplate" in around or "motor" in label.terms)

    def _per_hour(self, claims: list[Claim], placed: Placed) -> list[Claim]:
        terms, notes = placed.label.terms, self._notes
        if (
            "day" in terms
            and "hour" not in terms
            and all(each.value <= _FEW_A_DAY for each in claims)
        ):
            return [
                replace(
                    each,
                    assumptions=(notes.assumption(each.field, each.value, "daily", each.tokens),),
                )
                for each in claims
            ]
        periods = terms & {"hour", "minute", "day"}
        if periods == {"hour"} or (not periods and "frequency" in terms):
            return claims
        if periods == {"minute"}:
            return [replace(claim, value=tidy(claim.value * 60)) for claim in claims]
        for claim in claims:
            notes.doubt(claim.field, "mentioned", claim.tokens)
        return []

    def _settle_speeds(self) -> None:
        notes = self._notes
        for claim in self._speed_ranges:
            rated = notes.value("speed_rpm")
            if rated is None or claim.value >= rated:
                notes.add(claim)
            else:
                notes.ask("speed_rpm", "speed_range", claim.tokens)
            if notes.is_addressed("speed_rpm"):
                continue
            # A power gives the more torque the lower the speed, whereas a torque is what it is.
            if notes.is_addressed("torque_nm") and not notes.is_addressed("power_kw"):
                note = notes.assumption("speed_rpm", claim.value, "range", claim.tokens)
                notes.claim("speed_rpm", claim.value, claim.tokens, note)
            else:
                notes.ask("speed_rpm", "speed_range", claim.tokens)

    def _settle_multiple(self, claim: Claim) -> None:
        notes = self._notes
        running = {name: notes.value(name) for name in ("power_kw", "speed_rpm", "torque_nm")}
        try:
            read = read_fields(running | {claim.field: f"{claim.value} x"}, notes.data, decimal=".")
        except SpecError:
            notes.ask(claim.field, "multiple", claim.tokens)
            return
        notes.claim(claim.field, read.fields[claim.field], claim.tokens, *read.assumptions)

    def _check_frequency(self, placed: Placed) -> None:
        """Above the mains frequency, an inverter drives the motor past its rated speed."""
        figure = placed.figure
        highest = max(read_number(amount.digits, ",") for amount in figure.amounts)
        is_limit = figure.link == RANGE or "max" in placed.label.terms
        is_faster = highest > _MAINS_HZ[not is_limit]
        if is_faster and not self._notes.is_addressed("max_speed_rpm"):
            self._notes.ask("max_speed_rpm", "mentioned", placed.words)

    def _unplaced(self, placed: Placed) -> None:
        """It keeps the verdict open if its unit says that it may matter."""
        unplaced = phrases("unplaced", self._notes.data)
        units = placed.figure.amounts[0].units
        fields = [unplaced["ask"][unit.kind] for unit in units if unit.kind in unplaced["ask"]]
        if fields and not has_harmless_unit(placed.figure, self._notes.data):
            self._notes.ask(fields[0], "unplaced", placed.words)
