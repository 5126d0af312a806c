"""Whether a demand or a figure is denied. A negation reaches only across words that say nothing."""

from collections.abc import Iterator
from enum import Enum

from configurator.reading.prose.tokens import SIGN, Passage, Span, Token

_BELONGING = ("zone", "area", "protection", "disc", "class", "operating", "accompanying")
_ASSIGNING = (":", "=", "?", "\t")


class Stance(Enum):
    STATED = "stated"
    DENIED = "denied"
    UNCLEAR = "unclear"


def stance_on(span: Span, passage: Passage) -> Stance:
    clause = passage.clause(span)
    negations = [token for token in clause if _is_negation(token) and token not in span]
    own = _negation_before(span, passage) or _negation_after(span, passage)
    stray = [each for each in negations if each is not own and not _is_attached(each, passage)]
    if not own:
        is_open = any(token.means("undecided") for token in _own_part(span, passage))
        near = set(_own_part(span, passage)).intersection(stray)
        return Stance.UNCLEAR if near or is_open else Stance.STATED
    # "Not without a brake", "no zone is defined yet", "the old one has no approval".
    is_doubtful = stray or any(
        token.means("undecided", "knowledge", "former", "if") for token in clause
    )
    return Stance.UNCLEAR if is_doubtful else Stance.DENIED


def is_figure_denied(span: Span, passage: Passage) -> bool:
    """As in "not 30 kW but 37 kW"."""
    for token in passage.walk(span[0], -1, 4):
        if not token.is_filler and token.key != "ø":
            return _is_negation(token) and passage[token.at - 1].key not in _ASSIGNING
    return False


def _is_negation(token: Token) -> bool:
    return token.means("not") and not token.topic


def _own_part(span: Span, passage: Passage) -> Iterator[Token]:
    for end, step in ((span[0], -1), (span[-1], 1)):
        for token in passage.walk(end, step, 8):
            if token.ends_clause or token.key in "()" or token.means("and", "joint"):
                break
            yield token


def _is_attached(negation: Token, passage: Passage) -> bool:
    """Whether it denies something else that is named."""
    if passage[negation.at - 1].key in _ASSIGNING:
        return True
    following = (token for token in passage.walk(negation, 1) if token.topic or not _is_mute(token))
    token = next(following, None)
    return bool(token and token.topic)


def _is_mute(token: Token) -> bool:
    return token.is_filler or token.key == "-" or token.means(*_BELONGING)


def _negation_before(span: Span, passage: Passage) -> Token | None:
    topic, is_listed = span[0].topic, False
    is_label = passage[span[-1].at + 1].key in (":", "=")
    for token in passage.walk(span[0], -1, 12):
        if _is_negation(token):
            # In "Brake: no  ATEX: zone 1" the negation answers the label before it.
            answers = passage[token.at - 1].key in _ASSIGNING
            return None if answers and (is_label or passage[token.at - 2].topic) else token
        if token.means("or"):
            is_listed = True
        elif token.key == "/" and token.is_glued:
            is_listed = False  # It joins only words for the same thing: "no ATEX/Ex".
        elif token.topic and (token.topic == topic or is_listed):
            topic, is_listed = token.topic, False
        elif token.topic or not _is_mute(token) or (token.key == "-" and not token.is_glued):
            return None
    return None


def _negation_after(span: Span, passage: Passage) -> Token | None:
    """Only one that ends its clause: "ATEX is not required", but not "zone 1 without brake"."""
    following = passage.next_word(span[-1])
    if following.means("free") and passage[span[-1].at + 1].is_glued:
        return following
    found, is_listed, is_answer = None, False, False
    for token in passage.walk(span[-1], 1, 14):
        is_end = token.means("and", "but", "joint") or (
            token.kind == SIGN and token.key in ",;.!)/|"
        )
        if found and (is_end or (is_answer and token.topic not in (None, span[0].topic))):
            break
        if _is_negation(token) and not found:
            found, is_answer = token, passage[token.at - 1].key in _ASSIGNING
        elif token.means("or") and not found:
            is_listed = True
        elif token.topic:
            if token.topic != span[0].topic and (found or not is_listed):
                return None
        elif not (_is_mute(token) or token.key in (*_ASSIGNING, "(")):
            return None
    return found
