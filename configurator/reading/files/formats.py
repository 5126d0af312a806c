"""What a number format adds to a number: a unit, a prefix, leading zeros."""

import re
from functools import lru_cache
from typing import NamedTuple

from configurator.reading.cells import Formatted, Unreadable, text_of
from configurator.reading.numbers import tidy

_TOKEN = re.compile(r'"([^"]*)"|\\(.)|(\[[^\]]*\]|[_*].|E[+-]0+)|(General|.)', re.IGNORECASE)
_PLACEHOLDERS = ("0", "#", "?", "general")
_SCALED = "The cell's format shows this number in thousands, so it is unclear which is meant."


class NumberFormat(NamedTuple):
    before: str = ""
    after: str = ""
    digits: str = ""
    """For a code such as 00-000: a zero for each digit."""
    is_percent: bool = False
    is_scaled: bool = False

    def apply(self, number: float) -> object:
        if self.is_scaled:
            return Unreadable.of(text_of(number), _SCALED)
        text = text_of(tidy(number * 100) if self.is_percent else number)
        if self.digits and text.isdecimal():
            places = self.digits.count("0")
            padded = text.zfill(places)
            digits = iter(padded[-places:])
            filled = (next(digits) if sign == "0" else sign for sign in self.digits)
            text = padded[:-places] + "".join(filled)
        return Formatted.of(number, f"{self.before}{text}{self.after}".strip())


@lru_cache(maxsize=1024)
def parse_format(code: str) -> NumberFormat | None:
    """None if a spreadsheet's format code adds nothing to the number."""
    parts: list[tuple[str, bool]] = []
    for quoted, escaped, _, sign in _TOKEN.findall(code[:255]):
        if sign == ";":
            break
        parts.append((quoted or escaped or sign, sign.lower() in _PLACEHOLDERS))
    places = [at for at, (_, is_place) in enumerate(parts) if is_place]
    if not places:
        return None
    texts = [text for text, _ in parts]
    before, after = "".join(texts[: places[0]]), "".join(texts[places[-1] + 1 :])
    number = "".join(texts[places[0] : places[-1] + 1])
    if "/" in number:
        after = after.lstrip("0123456789")
    elif fixed := re.match("/[0-9]+", after):
        after = after[fixed.end() :]
    is_code = number.count("0") > 1 and not set(number) & set(".,#?")
    found = NumberFormat(
        before.rstrip(".+").lstrip(),
        after.lstrip(".").rstrip(),
        number if is_code else "",
        "%" in after and '%"' not in code and "\\%" not in code,
        after.startswith(","),
    )
    return found if any(found) else None
