"""Couplings that are named outside a code: an `ok` for another one must not pass for theirs."""

from difflib import get_close_matches
from itertools import takewhile

from configurator.core.code_parsing import parse_code
from configurator.reading.folding import squeeze
from configurator.reading.prose.label_lines import LabelLine
from configurator.reading.prose.negation import is_figure_denied
from configurator.reading.prose.notes import Notes
from configurator.reading.prose.numerals import unit_after
from configurator.reading.prose.tokens import NUMBER, WORD, Passage, Token, take, terms_of

_FIELD = "order_code"
_LIKENESS = 0.85
_SHORTEST_MISSPELT = 5
_LONGEST_NAME = 6
_COUNTED = ("quantity", "harmless_unit", "poles", "day", "hour")
_NUMBERED = ("reference", "quantity", "place", "driven", "motor", "frame")


def read_other_makes(lines: list[LabelLine], notes: Notes) -> None:
    """One that is to be replaced gets a remark; one that may be meant to be checked, a question."""
    passage = notes.passage
    is_ours_named = notes.is_addressed(_FIELD, "family")
    is_replaced = is_ours_named or "replace" in terms_of(passage)
    for token in passage:
        is_known = token.means("other_make")
        if token.is_taken or token.in_signature or not (is_known or _is_named(token, passage)):
            continue
        name = _name_from(token, notes)
        if not (is_known or any(each.kind == NUMBER and each.key[1:] for each in name)):
            continue
        take(name)
        if is_replaced or not is_known or "former" in terms_of(passage.clause(name)):
            notes.remarks.append(notes.assumption(_FIELD, None, "other_make", name))
        elif not is_figure_denied(name, passage):
            notes.ask("family", "other_make_asked", name)
    for line in lines:
        is_code = line.heading and line.heading.field == _FIELD and not is_ours_named
        has_number = any(token.kind == NUMBER for token in line.value)
        if is_code and has_number and not any(token.is_taken for token in line.value):
            notes.remarks.append(notes.assumption(_FIELD, None, "other_make", line.value))


def ask_about_loose_names(free: list[Token], notes: Notes) -> None:
    """A misspelt family, or a size on its own. `free` are the numbers that nothing placed."""
    passage, data = notes.passage, notes.data
    text = notes.value(_FIELD) or notes.value("family")
    code = parse_code(text, data) if text else None
    names = [squeeze(name) for name in data.families]
    for token in passage if not code else ():
        is_long = token.is_unknown and not token.is_taken and len(token.key) >= _SHORTEST_MISSPELT
        if is_long and get_close_matches(token.key, names, 1, _LIKENESS):
            notes.ask(_FIELD, "unclear", _name_from(token, notes))
    size = code and (code.size or notes.value("size"))
    for token in free:
        before, after = passage.next_word(token, -1), passage.next_word(token)
        families = [code.family] if code else data.families.values()
        sized = [family for family in families if token.key in family.sizes and token.key != size]
        if not sized or token.in_signature or after.means(*_COUNTED, "coupling"):
            continue
        is_design = before.text.isupper() or len(before.key) > 1
        if is_design and any(before.text.upper() in family.designs for family in sized):
            notes.ask(_FIELD, "unclear", [before, token])
        elif code and _may_be_size(token, bool(size), passage):
            notes.ask(_FIELD if size else "size", "unclear", passage.clause([token]))


def _may_be_size(number: Token, has_size: bool, passage: Passage) -> bool:
    before, after = passage[number.at - 1], passage[number.at + 1]
    if has_size:
        return before.means("or") or before.key == "/"
    if before.means("size"):
        return True
    # "Line 3", "delivery 10 May", a phone number.
    is_owned = before.kind == WORD and not (before.terms or before.is_taken)
    is_part = before.kind == NUMBER or (is_owned and (number.is_glued or not number.key[2:]))
    # One digit before the family's name is a quantity.
    is_count = after.key == "x" or (after.is_taken and len(number.key) == 1)
    return not (is_part or is_count or terms_of(passage.walk(number, -1, 2)) & set(_NUMBERED))


def _is_named(token: Token, passage: Passage) -> bool:
    """A name that is in no list: "replace our Flexo 42", "the Flexo 42 coupling"."""
    if not (token.is_unknown and token.text[0].isupper() and len(token.key) > 3):
        return False
    earlier = (each for each in passage.walk(token, -1, 4) if not each.is_filler)
    following = takewhile(lambda each: each.kind in (WORD, NUMBER), passage.walk(token, 1, 3))
    own = [each for each in following if each.kind == WORD and not each.is_unknown][:1]
    return next(earlier, token).means("replace") or "coupling" in terms_of(own)


def _name_from(first: Token, notes: Notes) -> list[Token]:
    """Up to its size, but never into a figure or a demand."""
    passage, name = notes.passage, [first]
    for token in passage.walk(first, 1, _LONGEST_NAME):
        is_sized = any(each.kind == NUMBER for each in name)
        if token.is_taken or (is_sized and not (token.is_glued and token.kind == WORD)):
            break
        if token.kind == NUMBER:
            unit, after = unit_after(token, passage, notes.data), passage[token.at + 1]
            fits = len(passage.written(unit)) < 2 or unit[0].is_filler
            fits &= after.key != "/" and (after.is_glued or not after.means(*_COUNTED))
        else:
            is_letters = token.text.isupper() and len(token.key) < 3 and not token.is_meaningful
            fits = is_letters or token.key in "-®" or token.means("other_make", "size", "type")
            fits |= not name[1:] and passage[token.at + 1].kind == NUMBER and _is_word(token)
        if not fits:
            break
        name.append(token)
    return name


def _is_word(token: Token) -> bool:
    return token.is_unknown and token.text.istitle()
