"""One spelling for words that differ only in case, accents or look-alike signs."""

import re
import unicodedata

_SIGNS = str.maketrans(
    dict.fromkeys("‐‑‒–—―−⁻﹣－", "-")
    | dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff\u00ad", "")
    | dict.fromkeys("″“”„", '"')
    | dict.fromkeys("′’‘´`", "'")
    | dict.fromkeys("Ø⌀∅ΦφϕФф", "ø")
    | dict.fromkeys("º˚", "°")
    | {"℃": "°C", "℉": "°F", "×": "x", "⁄": "/", "…": "..."}
    | {sign: " " + unicodedata.normalize("NFKD", sign).replace("⁄", "/") for sign in "½¼¾⅛⅜⅝⅞"}
    | {chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F) if code != 0xFF0D}
)
_WRITTEN_OUT_UMLAUT = re.compile(r"(?<=[aou])e")
_WORD = re.compile(r"[0-9]+|[^\W0-9_ø]+|[ø°#✓✔]")


def plain(text: str) -> str:
    """The text with ordinary dashes, quotes and fractions, and single spaces."""
    return " ".join((text if text.isascii() else text.translate(_SIGNS)).split())


def unaccented(text: str) -> str:
    """`plain`, in lower case and without accents."""
    text = plain(text).casefold()
    if text.isascii():
        return text
    letters = unicodedata.normalize("NFKD", text)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def words(text: str) -> list[str]:
    """The words and runs of digits, folded so that "Größe" and "GROESSE" are the same."""
    return _WORD.findall(_WRITTEN_OUT_UMLAUT.sub("", unaccented(text)))


def fold(text: str) -> str:
    """The folded words with one space between them."""
    return " ".join(words(text))


def squeeze(text: str) -> str:
    """The folded words with nothing between them: the key under which a name is looked up."""
    return "".join(words(text))


def is_within(slips: int, one: str, other: str) -> bool:
    """Whether so many letters added, dropped, changed or swapped turn one word into the other."""
    if one == other or not slips or abs(len(one) - len(other)) > slips:
        return one == other
    while one[:1] == other[:1]:
        one, other = one[1:], other[1:]
    rests = [(one[1:], other), (one, other[1:]), (one[1:], other[1:])]
    if one[:2] == other[1::-1]:
        rests.append((one[2:], other[2:]))
    return any(is_within(slips - 1, *rest) for rest in rests)
