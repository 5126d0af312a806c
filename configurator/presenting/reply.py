"""A draft of the e-mail to the customer: the offer, the reasons, or the questions.

Paragraphs are not wrapped, since a mail program does that, and the signature is left open.
"""

from collections.abc import Iterable, Iterator

from configurator.core.findings import Finding
from configurator.core.result import Result
from configurator.presenting.phrases import Phrases

_MAIN_FIGURES = (
    *("rated_torque_nm", "usable_speed_rpm", "outer_diameter_mm"),
    *("length_mm", "hub_gap_mm", "mass_kg"),
)


def render_reply(result: Result, lang: str = "en") -> str:
    """Plain text, from the subject line to the closing. An unknown `lang` raises SpecError."""
    words = Phrases(result, result.best, lang)
    say = words.say
    paragraphs = [
        say("reply_subject_tagged", tag=words.tag) if words.tag else say("reply_subject"),
        say("reply_greeting"),
        say("reply_thanks"),
        *(_refusal(words) if result.verdict == "rejected" else _proposal(words)),
        say("reply_closing"),
    ]
    return "\n\n".join(filter(None, paragraphs))


def _refusal(words: Phrases) -> Iterator[str]:
    result, best, say = words.result, words.candidate, words.say
    if not words.is_nearest_miss:
        yield _listed(say("reply_rejected_named", name=words.subject), _messages(words, "fail"))
    elif len(result.candidates) == 1:
        opening = say("reply_rejected_family", family=best.family, name=best.name)
        yield _listed(opening, _messages(words, "fail"))
    else:
        misses = (Phrases(result, each, words.lang) for each in result.candidates)
        yield _listed(
            say("reply_rejected_kind" if result.alternative else "reply_rejected_all"),
            (f"{each.candidate.name}: {' '.join(_messages(each, 'fail'))}" for each in misses),
        )
    if result.alternative:
        yield from _proposal(Phrases(result, result.alternative, words.lang))
        return
    if len(result.candidates) == 1 or not words.is_nearest_miss:
        yield say("reply_no_alternative")
    yield say("reply_way_out")
    yield _questions(words)
    yield from _basis(words)


def _proposal(words: Phrases) -> Iterator[str]:
    candidate, say = words.candidate, words.say
    yield from _offer(words) if candidate.order_code else _open_points(words)
    yield _listed(say("reply_to_confirm", maker=candidate.maker), _for_the_maker(words))
    if candidate.order_code:
        advice = [each for each in words.findings("note") if _rewording(words, each)]
        notes = [_message(words, each) for each in advice if not words.is_assumption(each)]
        yield _listed(say("reply_warnings"), [*_messages(words, "warn"), *notes])
    yield from _basis(words)
    if candidate.order_code:
        if unchecked := words.unchecked():
            yield f"{say('reply_unchecked')}\n{'; '.join(unchecked)}."
        yield say("reply_reservation")


def _offer(words: Phrases) -> Iterator[str]:
    result, candidate, say = words.result, words.candidate, words.say
    key = "reply_offer" if candidate.verdict == "ok" else "reply_proposal"
    if candidate is not result.best:
        key += "_instead"
    elif "size" in result.spec:
        key += "_named"
    yield say("only_buildable") if words.is_code_alone else say(key, maker=candidate.maker)
    yield f"    {candidate.order_code}\n    {words.description}"
    yield _listed(say("reply_remarks"), candidate.remarks_in(words.lang))
    yield _listed(say("reply_figures"), map(": ".join, words.figures(*_MAIN_FIGURES)))
    if candidate.figures["required_torque_nm"] is not None:
        yield words.with_figures("reply_torque")


def _open_points(words: Phrases) -> Iterator[str]:
    result, candidate = words.result, words.candidate
    is_own = candidate is result.best
    if not is_own:
        yield words.say("reply_provisional", name=candidate.name, maker=candidate.maker)
    yield _questions(words)
    if is_own and "size" in result.spec:
        yield words.say("reply_provisional_named", name=words.subject)
    elif is_own and (candidate.figures.get("drive_torque_nm") or words.findings("review")):
        yield words.say("reply_provisional", name=candidate.name, maker=candidate.maker)


def _questions(words: Phrases) -> str:
    lines = [f"{number}. {text}" for number, text in enumerate(words.questions(), start=1)]
    return "\n".join([words.say("reply_questions"), *lines]) if lines else ""


def _for_the_maker(words: Phrases) -> Iterator[str]:
    candidate = words.candidate
    for finding in words.findings("review"):
        message = _message(words, finding)
        # With data missing, the question would have gaps in it.
        if finding.question and candidate.verdict == "review":
            message += "\n  " + words.say(
                "reply_ask", maker=candidate.maker, question=finding.question
            )
        yield message


def _basis(words: Phrases) -> Iterator[str]:
    """What was read, left out and assumed, for the customer to correct."""
    say = words.say
    yield _listed(say("reply_duty"), map(": ".join, words.duty()))
    yield _listed(say("reply_unused"), words.unused())
    reworded = {each.message: _message(words, each) for each in words.findings("note")}
    assumed = (reworded.get(text, text) for text in words.assumptions())
    yield _listed(say("reply_assumptions"), assumed)


def _messages(words: Phrases, status: str) -> list[str]:
    return [_message(words, each) for each in words.findings(status)]


def _message(words: Phrases, finding: Finding) -> str:
    key = _rewording(words, finding)
    return words.with_figures(key) if key else finding.message


def _rewording(words: Phrases, finding: Finding) -> str | None:
    """The sentence that puts a shipped rule to a customer. A user's rule keeps its own words."""
    key = f"reply.{finding.rule}"
    is_own = any(each.id == finding.rule for each in words.result.data.overrides)
    return key if key in words.language.sentences and not is_own else None


def _listed(opening: str, entries: Iterable[str]) -> str:
    lines = [f"- {entry}" for entry in dict.fromkeys(entries)]
    return "\n".join([opening, *lines]) if lines else ""
