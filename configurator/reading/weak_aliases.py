"""Whether the cells under a header such as "Type" or "Zone" are what its weak alias suggests."""

from collections.abc import Collection, Sequence

from configurator.data import Data
from configurator.errors import SpecError
from configurator.reading import names
from configurator.reading.cells import text_of
from configurator.reading.headers import Heading
from configurator.reading.numbers import Notation
from configurator.reading.values import read_value
from configurator.reading.vocabulary import small_word

_MOST_CELLS = 60
_ANY_NOTATION = Notation(".", is_stated=True)


def fits(heading: Heading, cells: Sequence[object], taken: Collection[str], data: Data) -> bool:
    """More than a third of the different values must fit; the others then show up as errors."""
    if heading.field == "id":
        return True
    texts = list(dict.fromkeys(map(text_of, cells)))[:_MOST_CELLS]
    texts = [text for text in texts if not small_word(text, data)]
    if heading.field in ("design", "size") and heading.is_weak and "family" not in taken:
        return False
    return 3 * sum(_can_be(text, heading, data) for text in texts) > len(texts)


def _can_be(text: str, heading: Heading, data: Data) -> bool:
    match heading.field:
        case "application":
            return names.find_application(text, data) is not None
        case "family" | "order_code":
            return heading.field in (names.find_family(text, data) or ())
        case "design":
            return names.find_design(text, data) is not None
        case "size":
            return names.read_size(text, data).isdecimal()
    try:
        return bool(read_value(text, heading, _ANY_NOTATION, data).fields)
    except SpecError:
        return False
