"""One drive from names and values, as the Python API, the options and the web form give them."""

from collections.abc import Mapping
from typing import Any

from configurator.core.inquiry import Inquiry
from configurator.data import Data
from configurator.data.schemas import spec_fields
from configurator.errors import Problem, SpecError, nearest
from configurator.reading.cells import is_blank
from configurator.reading.drive import Drive
from configurator.reading.evidence import Evidence
from configurator.reading.headers import Heading, headings, nearest_field
from configurator.reading.numbers import Notation, decimal_mark, is_ambiguous
from configurator.reading.vocabulary import takes_number


def read_fields(
    given: Mapping[str, object],
    data: Data,
    *,
    decimal: str | None = None,
    places: Mapping[str, Mapping[str, Any]] | None = None,
) -> Inquiry:
    """Read keys that are field names or aliases, and values that are numbers or people's words.

    None and blank values are absent. `places` says where each key of `given` stood, as keyword
    arguments of `Problem`. Raises SpecError with every problem found.
    """
    if not isinstance(given, Mapping):
        raise SpecError(f"A specification maps fields to values; this is a {type(given).__name__}.")
    named: dict[str, tuple[str, Heading]] = {}
    faults: list[tuple[str, Problem]] = []
    for key, value in given.items():
        try:
            heading = _heading_of(str(key), data)
        except SpecError as error:
            faults.append((key, error.problems[0]))
            continue
        if is_blank(value):
            continue
        first, _ = named.setdefault(heading.field, (key, heading))
        if first != key:
            faults.append((key, Problem(f"Given twice, as {first!r} and {key!r}.", heading.field)))
    values = [(key, heading, given[key]) for key, heading in named.values()]
    notation = _notation_of(values, decimal_mark(decimal), data)
    drive: Drive[str] = Drive(data, notation, lambda key: (places or {}).get(key, {}))
    for key, problem in faults:
        drive.refuse(key, problem)
    for key, heading, value in values:
        drive.add(key, heading, value)
    return drive.finish()


def _heading_of(key: str, data: Data) -> Heading:
    if key in spec_fields():
        return Heading(key)
    try:
        meanings = headings(key, data)
    except SpecError as error:
        raise SpecError(Problem(error.problems[0].message, field=key)) from None
    if len(meanings) == 1:
        return meanings[0]
    if meanings:
        fields = " or ".join(meaning.field for meaning in meanings)
        raise SpecError(Problem(f"This could mean {fields}. Use one of those names.", field=key))
    suggestion = nearest_field(key, data) or nearest(key, spec_fields())
    raise SpecError(Problem("Unknown field.", field=key[:80], suggestion=suggestion))


def _notation_of(
    values: list[tuple[str, Heading, object]], decimal: str | None, data: Data
) -> Notation:
    numbers = [
        (heading, value)
        for _, heading, value in values
        if isinstance(value, str) and takes_number(heading.field, data)
    ]
    # Plain numbers need no vocabulary, which is slow to load.
    needs_evidence = any(
        is_ambiguous(text) or not text.replace(".", "", 1).isdecimal() for _, text in numbers
    )
    evidence = Evidence(data)
    for heading, text in numbers if needs_evidence else ():
        evidence.note(text, heading)
    # A name without a unit means the field's documented unit here, whatever the other values use.
    return evidence.notation(decimal)._replace(customary_unit=None)
