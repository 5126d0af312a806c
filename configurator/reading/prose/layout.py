"""Lines, sentences and signatures: joins what a mail program wrapped, and sets noise aside."""

import re
import unicodedata
from itertools import groupby

from configurator.data import Data
from configurator.reading.prose.lexicon import (
    add_terms,
    filler_words,
    language_words,
    listed,
    phrases,
)
from configurator.reading.prose.tables import with_tables_unfolded
from configurator.reading.prose.tokens import (
    BREAK,
    NUMBER,
    SIGN,
    WORD,
    Passage,
    Token,
    take,
    tokenise,
)
from configurator.reading.units import units_spelt

_QUOTE_MARKS = re.compile(r"^(?: {0,3}>(?! ?[0-9]+ ?°))+ ?", re.MULTILINE)
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]{0,20}m")
# A bill of quantities puts what was filled in between apostrophes.
_QUOTED_NUMBER = re.compile(r"(?<!\S)'([-+]?[0-9][0-9.,]{0,12})'(?![\w'])")
_EMPTY_BOX = re.compile(r"\[[ _]?\]|\( \)|[□❏○]")
_NOISE = re.compile(
    r"(?<![\w.+-])[\w.+-]{1,64}@[a-zA-Z][\w.-]{0,255}\.[a-zA-Z]{2,20}\b|(?:https?://|www\.)\S+"
    r"|(?<![\w.,/-])(?:[0-3]?[0-9]([./])[0-3]?[0-9]\1(?:19|20)?[0-9]{2}|20[0-9]{2}-[01][0-9]-[0-3][0-9])"
    r"(?![.,]?[0-9]| ?mm)|\+[0-9](?:[ ()/-]{0,2}[0-9]){8,16}"
)
_LABEL_START = re.compile(r"[-*•·–]\s|[|☐\[]|[^:=\t,.]{1,40}(?:[:=\t|]|\.{4})")
# "Speed - 1470". Before a temperature the dash may be a minus, so there it stays.
_DASHED_LABEL = re.compile(
    r"^([^\W\d][^\d:=\n–-]{1,30}) [-–] (?![1-9].{0,20}(?:[°º℃]|(?i:deg|grad)|[\d ][CF]\b))(?=\S)",
    re.MULTILINE,
)
_FEWEST_DASHED = 3
_ITEM_NUMBER = re.compile(r"[0-9]{1,2}[.)]\s")
# A mail program breaks lines at 60 to 80 characters; a shorter one is broken if it is full.
_WRAPPED, _SHORTEST_WRAPPED = 50, 28


def passage_of(text: str, data: Data) -> Passage:
    text = "\n".join(unicodedata.normalize("NFC", text).splitlines())
    text = _QUOTED_NUMBER.sub(r"\1", _COLOUR_CODE.sub("", text))
    if len(_DASHED_LABEL.findall(text)) >= _FEWEST_DASHED:
        text = _DASHED_LABEL.sub(r"\1: ", text)
    text = with_tables_unfolded(_EMPTY_BOX.sub("☐", _QUOTE_MARKS.sub("", text)))
    passage = Passage(text, _unwrapped(tokenise(text), text, data))
    _number_sentences(passage, data)
    add_terms(passage, data)
    _mark_signatures(passage, data)
    _note_language(passage, data)
    noise = {at for match in _NOISE.finditer(text) for at in range(*match.span())}
    for token in passage:
        if token.start in noise:
            token.terms, token.is_taken = frozenset({"neutral"}), True
        elif token.means("not") and _abbreviates_number(token, passage):
            token.terms = frozenset({"number"})
    return passage


def lines_of(passage: Passage) -> list[list[Token]]:
    """Without their ends, and without empty lines."""
    tokens = (token for token in passage if token.kind != BREAK)
    return [list(line) for _, line in groupby(tokens, lambda token: token.line)]


def _abbreviates_number(token: Token, passage: Passage) -> bool:
    """The "no" of "fan No. 3" denies nothing."""
    is_dotted = passage[token.at + 1].key == "." and passage[token.at + 2].kind == NUMBER
    is_answer = passage[token.at - 1].key in (":", "?", "=", "-")
    return token.text == "№" or (is_dotted and len(token.key) == 2 and not is_answer)


def _unwrapped(tokens: list[Token], text: str, data: Data) -> list[Token]:
    lines: list[list[Token]] = [[]]
    for token in tokens:
        if token.kind != BREAK and (lines[-1] or token.key != "\t"):
            lines[-1].append(token)
        elif token.kind == BREAK:
            lines[-1].append(token)
            lines.append([])
    kept: list[Token] = []
    width = max(map(len, text.split("\n")))
    for line, following in zip(lines, [*lines[1:], []], strict=True):
        words = [token for token in following if token.kind != BREAK]
        is_broken = line[:-1] and words and _runs_on(line[:-1], words, text, width, data)
        kept += line[:-1] if is_broken else line
    return kept


def _runs_on(line: list[Token], following: list[Token], text: str, width: int, data: Data) -> bool:
    last, first = line[-1], following[0]
    own, next_line = text[line[0].start : last.end], text[first.start : following[-1].end]
    first_word = next_line.split()[0]
    if last.kind == NUMBER and len(first_word) > 1 and units_spelt(first_word.rstrip(",)"), data):
        if [token.kind for token in following if token.key != "-"] == [WORD, NUMBER]:
            return following[1].is_glued  # "RPM 1175" is a line of its own, unlike "min-1".
        return following[1:2] == [] or following[1].key not in (":", "=")
    is_item = _ITEM_NUMBER.match(next_line)
    if _LABEL_START.match(next_line) or (
        is_item and (_ITEM_NUMBER.match(own) or last.kind != WORD)
    ):
        return False
    starts_with_figure = not is_item and (first.kind == NUMBER or first.key in ("ø", "+", "-"))
    if last.key in (":", "="):
        return starts_with_figure or len(following) == 1
    if last.key == "," or (last.key in filler_words(data) and len(line) > 2 and ":" not in own):
        return True
    is_label = len(line) < 6 and all(token.kind == WORD for token in line)
    if is_label and starts_with_figure and sum(token.kind == WORD for token in following) < 3:
        return True
    is_full = len(own) >= _SHORTEST_WRAPPED and len(own) + len(first_word) >= width
    return (is_full or len(own) >= _WRAPPED) and not _LABEL_START.match(own)


def _number_sentences(passage: Passage, data: Data) -> None:
    sentence = line = 0
    for token in passage:
        token.sentence, token.line = sentence, line
        line += token.kind == BREAK
        sentence += token.kind == BREAK or _ends_sentence(token, passage, data)


def _ends_sentence(token: Token, passage: Passage, data: Data) -> bool:
    before, after = passage[token.at - 1], passage[token.at + 1]
    if token.key != ".":
        is_answered = after.kind == NUMBER or after.key in listed("answers", data)
        return token.key == "!" or (token.key == "?" and not is_answered)
    is_unit = before.is_glued and passage[token.at - 2].key == "/"
    is_short = before.key in listed("abbreviations", data) and not is_unit
    if after.is_glued and after.kind != BREAK:
        return not is_short and len(before.key) > 1 and len(after.key) > 2 and after.text.istitle()
    is_initial = len(before.key) == 1 and before.kind == WORD and passage[token.at - 2].key == "."
    return not (is_short or is_initial)


def _note_language(passage: Passage, data: Data) -> None:
    counts = {
        code: sum(token.key in words for token in passage)
        for code, words in language_words(data).items()
    }
    most = max(counts.values(), default=0)
    passage.languages = [code for code, count in counts.items() if 3 * count >= 2 * most]
    entries = [phrases("languages", data)[code] for code in passage.languages]
    has_capitals = any(token.means("shaft", "shafts") and token.text.istitle() for token in passage)
    if has_capitals and all(entry.get("capital_nouns") for entry in entries):
        for token in passage:
            token.may_be_noun = not token.text.islower()


def _mark_signatures(passage: Passage, data: Data) -> None:
    """From a closing line to a postscript or to the next mail of the thread."""
    is_signature = False
    for line in lines_of(passage):
        words = [token for token in line if token.kind != SIGN]
        if words and words[0].means("mail_header", "postscript", "greeting"):
            is_signature = False
        has_figure = any(token.kind == NUMBER for token in line)
        is_address = (
            line[0].key in listed("address_labels", data) and passage[line[0].at + 1].key == ":"
        )
        is_company = is_signature and any(token.means("company") for token in line)
        for token in line:
            token.in_signature = is_signature
        if (is_company or (is_address and "@" in passage.written(line))) and not has_figure:
            take(line)
        is_closing = words and words[0].means("closing") and len(words) < 7 and not has_figure
        is_signature |= bool(is_closing) or [token.key for token in line] == ["-", "-"]
