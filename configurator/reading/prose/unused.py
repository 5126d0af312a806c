"""What gave no value: figures, each with the words beside it, and demands in unknown words."""

from functools import lru_cache

from configurator.data import Data
from configurator.reading.prose.lexicon import PhraseBook, phrases
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.numerals import Figure
from configurator.reading.prose.tokens import NUMBER, WORD, Passage, Token, terms_of

_MOST_LISTED = 100


def unused_figures(figures: list[Figure], passage: Passage) -> list[str]:
    owners = {token.at: figure for figure in figures for token in figure.tokens}
    spans: list[list[int]] = []
    for token in passage:
        if token.kind != NUMBER or token.is_used or (spans and token.at <= spans[-1][1]):
            continue
        figure = owners.get(token.at)
        own = [each for each in figure.tokens if not each.is_used] if figure else [token]
        first, last = _whole_word(own[0], -1, passage), _whole_word(own[-1], 1, passage)
        floor = spans[-1][1] if spans else -1
        gap = passage.span(floor + 1, first.at - 1)
        has_unit = bool(figure and figure.kinds)
        if (
            spans
            and not has_unit
            and len(gap) < 3
            and passage[floor].kind == NUMBER
            and all(each.key in "()/-:." for each in gap)
            and passage[floor].line == first.line
        ):
            spans[-1][1] = last.at
            continue
        following = passage[last.at + 1]
        is_counted = (
            figure
            and not has_unit
            and following.kind == WORD
            and not following.is_filler
            and not following.is_used
        )
        start = _label_start(first, floor, passage) if figure or first.kind == NUMBER else first.at
        spans.append([start, following.at if is_counted else last.at])
    quotes = list(dict.fromkeys(passage.quote(passage.span(*span)) for span in spans))
    return quotes if len(quotes) <= _MOST_LISTED else [*quotes[:_MOST_LISTED], "..."]


def unread_demands(notes: Notes) -> list[str]:
    """Sentences with a "must" that no reader touched. One about the coupling is a question too."""
    passage, found = notes.passage, []
    trade = {hit.tokens[0].sentence for hit in _book("commercial", notes.data).find(passage)}
    for hit in _book("obligations", notes.data).find(passage):
        first = hit.tokens[0]
        sentence = [*passage.walk(first, -1), first, *passage.walk(first, 1)]
        is_read = any(each.is_taken or each.topic or each.means("driven") for each in sentence)
        if not (is_read or first.in_signature or first.sentence in trade):
            found.append(passage.quote(sentence))
            if "coupling" in terms_of(sentence):
                notes.ask("design", "demand", sentence)
    return list(dict.fromkeys(found))[:_MOST_LISTED]


@lru_cache(maxsize=16)
def _book(name: str, data: Data) -> PhraseBook[None]:
    return PhraseBook((phrase, None) for phrase in phrases(name, data))


def _whole_word(token: Token, step: int, passage: Passage) -> Token:
    """The end of what is written without a space: IP55, P-101."""
    end = token
    for other in passage.walk(token, step, 12):
        is_glued = (other if step > 0 else passage[other.at + 1]).is_glued
        if not is_glued or other.is_used or other.key in ",;:()":
            break
        if other.kind in (WORD, NUMBER) or other.key in "~+%":
            end = other
    return end


def _label_start(first: Token, floor: int, passage: Passage) -> int:
    start, words = first.at, 0
    for token in passage.walk(first, -1, 6):
        is_stop = token.key in ",;()/" or token.means("and", "joint") or token.kind == NUMBER
        if token.at <= floor or token.is_used or is_stop or words == 2:
            break
        if token.kind == WORD and not token.is_filler:
            start, words = token.at, words + 1
    return start
