"""All that the form holds. The server keeps nothing: each request and link carries it whole."""

import zlib
from base64 import urlsafe_b64decode, urlsafe_b64encode
from dataclasses import dataclass, field
from typing import Self
from urllib.parse import urlencode

from configurator.core.ranking import RANKS
from configurator.data.schemas import spec_fields
from configurator.errors import SpecError, TooLargeError
from configurator.web.bodies import MAX_BODY_BYTES, form_pairs, once_each, one_of
from configurator.web.notes import Note, read_notes, write_notes

REPLY_LANGUAGES = {"en": "English", "de": "Deutsch"}
_LINK = "inquiry"
# Servers and proxies refuse much longer addresses.
_LONGEST_LINK = 30_000


@dataclass(frozen=True)
class FormState:
    """`typed` has the fields that are not blank; `dismissed` the positions of notes."""

    typed: dict[str, str] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)
    dismissed: frozenset[str] = frozenset()
    rank: str = "mass"
    lang: str = "en"

    @classmethod
    def of_form(cls, encoded: bytes) -> Self:
        given = once_each(form_pairs(encoded), [*spec_fields(), *cls().settings])
        # A text box drops line breaks, which would join "3" and "0" into 30.
        typed = {name: " ".join(given.get(name, "").split()) for name in spec_fields()}
        return cls(
            {name: text for name, text in typed.items() if text},
            read_notes(given.get("notes", "")),
            frozenset(given.get("dismissed", "").split()),
            one_of("rank", given.get("rank") or cls.rank, RANKS),
            one_of("lang", given.get("lang") or cls.lang, REPLY_LANGUAGES),
        )

    @classmethod
    def of_link(cls, query: bytes) -> Self:
        """From `link`, or from plain parameters such as `power_kw=30`."""
        pairs = form_pairs(query)
        if [name for name, _ in pairs] != [_LINK]:
            return cls.of_form(query)
        unpacker = zlib.decompressobj()
        try:
            encoded = unpacker.decompress(urlsafe_b64decode(pairs[0][1] + "=="), MAX_BODY_BYTES)
        except (ValueError, zlib.error):
            encoded = b""
        if not unpacker.eof:
            raise SpecError("This link is cut short or damaged. Ask for the whole link.")
        return cls.of_form(encoded)

    @property
    def is_blank(self) -> bool:
        return not (self.typed or self.notes)

    @property
    def settings(self) -> dict[str, str]:
        """What the form carries beside the specification's fields."""
        return {
            "notes": write_notes(self.notes),
            "dismissed": " ".join(sorted(self.dismissed)),
            "rank": self.rank,
            "lang": self.lang,
        }

    def link(self) -> str:
        """A query string. It is packed with a checksum, so a link that a mail program has cut is
        refused, and never restores a drive without its last demands."""
        if self.is_blank:
            return ""
        packed = zlib.compress(urlencode(self.typed | self.settings).encode())
        token = urlsafe_b64encode(packed).decode().rstrip("=")
        if len(token) > _LONGEST_LINK:
            raise TooLargeError("This is too much text for one inquiry. Shorten it.")
        return f"?{_LINK}={token}"

    def toggled(self, position: int) -> str:
        """The value of `dismissed` with that note dismissed, or asked again."""
        return " ".join(sorted(self.dismissed ^ {str(position)}))
