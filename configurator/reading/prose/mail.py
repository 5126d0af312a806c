"""The words of an e-mail file: its subject and its body, and the names of its attachments."""

import re
from email import policy
from email.message import Message
from email.parser import BytesParser
from html.parser import HTMLParser

from configurator.errors import SpecError

_BLOCKS = {"p", "div", "br", "tr", "li", "table", "blockquote", "hr", "h1", "h2", "h3", "h4", "dt"}
_HIDDEN = {"style", "script", "title"}
_CELLS = {"td", "th", "dd"}


def read_mail(content: bytes) -> tuple[str, list[str]]:
    """The text, with that of forwarded mails, and the names of the attachments."""
    texts: list[str] = []
    attachments: list[str] = []
    try:
        _collect(BytesParser(policy=policy.default).parsebytes(content), texts, attachments)
    except (ValueError, LookupError, AttributeError, TypeError, RecursionError):
        # The standard parser raises all of these on malformed headers.
        raise SpecError("This e-mail cannot be read. Paste its text instead.") from None
    return "\n\n".join(texts), attachments


def text_of_html(markup: str) -> str:
    parser = _Text()
    try:
        parser.feed(markup)
        parser.close()
    except AssertionError:
        raise SpecError("This e-mail's HTML cannot be read. Paste its text instead.") from None
    text = re.sub(r" *\t[ \t]*", "\t", "".join(parser.pieces))
    return "\n".join(line.strip() for line in text.splitlines() if line.strip())


def _collect(part: Message, texts: list[str], attachments: list[str]) -> None:
    if subject := part.get("subject"):
        texts.append(str(subject))
    if part.is_multipart():
        children = [child for child in part.get_payload() if isinstance(child, Message)]
        if part.get_content_subtype() == "alternative":
            # The plain part may only say that the mail needs HTML.
            plain = [each for each in children if each.get_content_type() == "text/plain"]
            has_figures = plain and re.search("[0-9]", _decoded(plain[0]))
            children = plain[:1] if has_figures else children[-1:]
        for child in children:
            _collect(child, texts, attachments)
    elif part.get_filename() or part.get_content_type() not in ("text/plain", "text/html"):
        attachments.append(part.get_filename() or part.get_content_type())
    elif part.get_content_subtype() == "html":
        texts.append(text_of_html(_decoded(part)))
    else:
        text = _decoded(part)
        if str(part.get_param("format")).lower() == "flowed":
            joint = "" if str(part.get_param("delsp")).lower() == "yes" else " "
            text = re.sub(r"(?<!^--) \r?\n(?:>+ ?)?(?=[^\r\n])", joint, text, flags=re.MULTILINE)
        texts.append(text)


def _decoded(part: Message) -> str:
    """Mail programs often name the wrong character set, or none."""
    payload = part.get_payload(decode=True)
    content = payload if isinstance(payload, bytes) else b""
    for encoding in ("utf-8", part.get_content_charset() or "cp1252"):
        try:
            if encoding != "utf-8" or b"\0" not in content:
                return content.decode("cp1252" if encoding == "iso-8859-1" else encoding)
        except (LookupError, ValueError):
            continue
    return content.decode("cp1252", errors="replace")


class _Text(HTMLParser):
    """A table row becomes one line, with tabs between its cells."""

    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._is_hidden = self._in_cell = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._is_hidden |= tag in _HIDDEN
        if tag in _CELLS:
            self.pieces.append("\t")
            self._in_cell = True
        elif tag in ("tr", "br") or (tag in _BLOCKS and not self._in_cell):
            self.pieces.append("\n")

    def handle_endtag(self, tag: str) -> None:
        self._is_hidden &= tag not in _HIDDEN
        self._in_cell &= tag not in _CELLS
        if tag in _BLOCKS - {"dt", "br"}:
            self.pieces.append(" " if self._in_cell else "\n")

    def handle_data(self, data: str) -> None:
        if not self._is_hidden:
            self.pieces.append(re.sub(r"\s+", " ", data))
