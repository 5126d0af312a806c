"""Reads an order code with the grammar that prints it, in any case, spacing and dash."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from configurator.data.model import Data, Family
from configurator.errors import Problem, SpecError, nearest
from configurator.language.messages import pieces, placeholders

MAX_CODE_LENGTH = 300

_SAME_SIGNS = str.maketrans(
    dict.fromkeys("‐‑‒–—―−", "-") | dict.fromkeys("ø⌀∅Φφ", "Ø") | dict.fromkeys("×*", "x")
)
_TOKENS = re.compile(r"[Ø()]|[^\W\d_Ø]+\d*|\d+")
_GROUP_MARK = "[ .,']"
_NUMBER = r"(?>\d+(?:[.,]\d+)?)"
# No spacer or disc measures under 10 mm, so there 1.000 is a thousand.
_GROUPED_NUMBER = rf"[1-9]{_GROUP_MARK}\d{{3}}(?!\d)"
# D stands for Ø, unless it is the label d1 or d2.
_DIAMETER_SIGN = r"(?:(?:Ø|D(?![12](?![\d.,])))[ =]?)?"
_ENDS_NUMBER = r"(?![.,]?\d)"
_SECOND_BORE = "bore2_mm"


@dataclass(frozen=True)
class Code:
    """What a code says. Design and size may be missing, or unknown to the family."""

    family: Family
    design: str | None
    size: str | None
    slots: dict[str, Any]


def parse_code(text: str, data: Data, family: str | None = None) -> Code:
    """`family` completes a code that lacks its first word. Raises SpecError."""
    if len(text) > MAX_CODE_LENGTH:
        raise _refusal(text, f"An order code is at most {MAX_CODE_LENGTH} characters long.")
    plain = " ".join(unicodedata.normalize("NFKC", text).translate(_SAME_SIGNS).split())
    grammars = [grammar for grammar in _grammars(data) if grammar.start.match(plain)]
    if not grammars and family:
        grammars = [_grammar(data.families[family])]
        plain = grammars[0].first_words + plain
    for grammar in grammars:
        if code := grammar.read(plain):
            return code
    if grammars:
        raise _refusal(text, grammars[0].complaint(plain))
    first_word = re.split(r"[ /\d]", plain)[0]
    message = f"An order code starts with its family: {', '.join(data.families)}."
    raise _refusal(text, message, nearest(first_word, data.families))


def read_size(size: str, families: Iterable[Family]) -> str:
    """A size as the tables name it, whatever its case and digit grouping."""
    known = {name.casefold(): name for family in families for name in family.sizes}
    squeezed = re.sub(rf"{_GROUP_MARK}(?=\d{{3}})| ", "", size)
    return known.get(size.casefold()) or known.get(squeezed.casefold(), size)


class _Grammar:
    def __init__(self, family: Family) -> None:
        self._family = family
        self._content = content = family.order_code.content
        self._optional = {word.casefold() for word in content.get("optional_words", [])}
        ignored = "".join(f"|{word}" for word in _longest_first(content.get("ignored_words", [])))
        self._gap = rf"(?:[ \-/,;:=._|]{ignored})*+"
        self.first_words: str = pieces(content["parts"][0]["form"])[0]
        self.start = re.compile(self._words(self.first_words), re.IGNORECASE)
        self._patterns: dict[str | None, re.Pattern[str]] = {}

    def read(self, text: str) -> Code | None:
        designs = sorted(self._family.designs, key=len, reverse=True)
        for design in [*(name for name in designs if name.casefold() in text.casefold()), None]:
            if match := self._pattern(design).fullmatch(text):
                return self._code(design, match)
        return None

    def complaint(self, text: str) -> str:
        designs = [*self._family.designs, None]
        end = max(match.end() for each in designs if (match := self._pattern(each).match(text)))
        parts = [part["form"] for part in self._content["parts"] if not part.get("read_only")]
        return f"Cannot read {text[end:]!r}. The fullest form is: {''.join(parts)}"

    def _code(self, design: str | None, match: re.Match[str]) -> Code:
        found = {name: text for name, text in match.groupdict().items() if text}
        size = found.pop("size", None) or found.pop("size_first", None)
        design = design or found.pop("design", "").upper() or None
        for part in self._content["parts"]:
            if len(part.get("designs", ())) == 1 and found.keys() & set(placeholders(part["form"])):
                design = design or part["designs"][0]
        slots = {slot: self._value(slot, text) for slot, text in found.items()}
        return Code(self._family, design, size and read_size(size, [self._family]), slots)

    def _value(self, slot: str, text: str) -> Any:
        if slot.endswith("_fixing"):
            tokens = self._fixing_patterns()
            return next(name for name, form in tokens if re.fullmatch(form, text, re.IGNORECASE))
        if not slot.startswith("bore") and re.fullmatch(_GROUPED_NUMBER, text):
            return float(re.sub(_GROUP_MARK, "", text))
        return float(text.replace(",", "."))

    def _pattern(self, design: str | None) -> re.Pattern[str]:
        if design not in self._patterns:
            source = self._head(design) + "".join(self._tail(design)) + self._gap
            self._patterns[design] = re.compile(source, re.IGNORECASE)
        return self._patterns[design]

    def _head(self, design: str | None) -> str:
        gap, sizes = self._gap, self._size_pattern()
        words = [self._words(text) for text in pieces(self._content["parts"][0]["form"])[::2]]
        size = f"(?:{words[1]}{gap}(?P<size>{sizes}))?+"
        if design is None:
            # Any short word may be a design that the tables lack, but no word of the grammar.
            taken = "|".join([*_longest_first([*self._optional, "Ø"]), sizes])
            any_design = rf"(?:{gap}(?!{taken})(?P<design>[A-Z]{{1,5}})(?![A-Z]))?"
            return words[0] + any_design + size + words[2]
        named = gap + re.escape(design)
        # After the size, a D is the diameter sign.
        size_first = (
            "" if design.upper() == "D" else f"|{words[1]}{gap}(?P<size_first>{sizes}){named}"
        )
        return f"{words[0]}(?>{named}{size}{size_first}){words[2]}"

    def _size_pattern(self) -> str:
        def grouped(size: str) -> str:
            gaps = r"(?<=\d)(?=(?:\d{3})+$)|(?<=[A-Za-z])(?=\d)"
            return re.sub(gaps, f"{_GROUP_MARK}?", re.escape(size))

        known = map(grouped, sorted(self._family.sizes, key=len, reverse=True))
        # A size that the tables lack is read too, if it looks like theirs.
        stems = {size.rstrip("0123456789") for size in self._family.sizes if size[-1].isdecimal()}
        alike = [rf"{stem}\d+" for stem in _longest_first(stems | {""})]
        return rf"(?>(?:{'|'.join([*known, *alike])}){_ENDS_NUMBER})"

    def _tail(self, design: str | None) -> Iterator[str]:
        last_figure = None
        for part in self._content["parts"][1:]:
            texts, slots = pieces(part["form"])[::2], placeholders(part["form"])
            is_labelled = any(token.isalpha() for token in _TOKENS.findall(texts[0]))
            if "designs" in part and not (design in part["designs"] if design else is_labelled):
                continue
            source = self._words(texts[0])
            for slot, text in zip(slots, texts[1:], strict=True):
                source += self._slot(slot) + self._words(text)
            # A bracket or a second bore cannot stand without the figure before it.
            follows = last_figure and ("(" in texts[0] or _SECOND_BORE in slots)
            yield f"(?({last_figure})(?:{source})?)" if follows else f"(?:{source})?"
            if slots and "(" not in texts[0]:
                last_figure = slots[0]

    def _slot(self, slot: str) -> str:
        if slot.endswith("_fixing"):
            return f"(?P<{slot}>{'|'.join(form for _, form in self._fixing_patterns())})?"
        number = _NUMBER if slot.startswith("bore") else f"(?>{_GROUPED_NUMBER}|{_NUMBER})"
        return rf"{self._gap}{_DIAMETER_SIGN}(?<!\d)(?P<{slot}>{number})"

    def _fixing_patterns(self) -> list[tuple[str, str]]:
        tokens = sorted(self._content["fixings"].items(), key=lambda item: -len(item[1]))
        return [(name, self._words(token, keep_last=True)) for name, token in tokens]

    def _words(self, text: str, *, keep_last: bool = False) -> str:
        tokens = [token for token in _TOKENS.findall(text) if token != "Ø"]
        source = ""
        for position, token in enumerate(tokens, start=1):
            word = self._gap + "[._]?".join(map(re.escape, token))
            word += r"(?!\d)" if token[-1].isdigit() else ""
            is_optional = token.casefold() in self._optional or re.fullmatch(self._gap, token, re.I)
            keep = keep_last and position == len(tokens)
            source += f"(?:{word})?" if is_optional and not keep else word
        return source


@lru_cache(maxsize=64)
def _grammar(family: Family) -> _Grammar:
    return _Grammar(family)


@lru_cache(maxsize=16)
def _grammars(data: Data) -> list[_Grammar]:
    grammars = map(_grammar, data.families.values())
    return sorted(grammars, key=lambda grammar: -len(grammar.first_words))


def _longest_first(words: Iterable[str]) -> list[str]:
    return [re.escape(word) for word in sorted(words, key=len, reverse=True)]


def _refusal(text: str, message: str, suggestion: str | None = None) -> SpecError:
    return SpecError(Problem(message, "order_code", text, suggestion))
