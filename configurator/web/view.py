"""An answer as markup: the whole page, or the parts of it that change."""

from markupsafe import Markup

from configurator.core.candidate import Candidate
from configurator.core.findings import Finding
from configurator.core.inquiry import Assumption
from configurator.core.ranking import RANKS
from configurator.core.result import Result
from configurator.data.model import Data
from configurator.data.schemas import spec_fields
from configurator.language.units import unit_of
from configurator.presenting import summary
from configurator.presenting.reply import render_reply
from configurator.presenting.sketch import render_sketch
from configurator.version import __version__
from configurator.web.answer import Answer
from configurator.web.form import groups_of
from configurator.web.state import REPLY_LANGUAGES
from configurator.web.templating import render
from configurator.web.uploads import MAX_UPLOAD_BYTES
from configurator.web.wording import value_in_words

_KEY_FIGURES = (
    *("required_torque_nm", "rated_torque_nm", "speed_limit_rpm"),
    *("outer_diameter_mm", "length_mm", "mass_kg"),
)
_FIRST_BARS, _NEARLY_USED = 4, 0.9


def render_answer(template: str, answer: Answer, data: Data, *, is_pasted: bool = False) -> bytes:
    return render(
        template,
        answer=answer,
        data=data,
        groups=groups_of(answer, data),
        is_pasted=is_pasted,
        link=answer.state.link(),
        ranks=RANKS,
        reply_languages=REPLY_LANGUAGES,
        upload_megabytes=MAX_UPLOAD_BYTES // 1_000_000,
        version=__version__,
        assumed=_assumed,
        bars=_bars,
        filled_in_words=_filled_in_words,
        headline=_headline,
        key_figures=_key_figures,
        percent=_percent,
        render_reply=render_reply,
        sketch=lambda candidate: Markup(render_sketch(candidate)),
        torque_steps=summary.torque_steps,
        what_governed=summary.what_governed,
    )


def _headline(result: Result) -> str:
    if result.order_code:
        return result.order_code
    if result.verdict == "rejected":
        return f"{result.best.name} does not fit" if "size" in result.spec else "No coupling fits"
    count = len(result.questions)
    return "1 question is open" if count == 1 else f"{count} questions are open"


def _assumed(result: Result) -> list[Assumption]:
    """The defaults, and what each coupling on the page rests on."""
    defaults = [each for each in result.assumptions if each.is_default]
    couplings = [*result.candidates, *result.alternatives]
    own = {(each.family, each.message): each for one in couplings for each in one.assumptions}
    return [*defaults, *own.values()]


def _key_figures(candidate: Candidate, data: Data) -> list[tuple[str, str]]:
    quantity = data.language("en").quantity
    return [
        (data.figures[name]["title"], quantity(candidate.figures[name], unit_of(name)))
        for name in _KEY_FIGURES
        if candidate.figures.get(name) is not None
    ]


def _bars(candidate: Candidate, best: Candidate) -> tuple[list[Finding], list[Finding]]:
    """The bars to show and those to fold away, in the best one's order so that they line up."""
    places = {each.title: place for place, each in enumerate(best.findings)}
    bars = [each for each in candidate.findings if each.utilisation is not None]
    bars.sort(key=lambda each: places.get(each.title, len(places)))
    shown = [
        each
        for place, each in enumerate(bars)
        if place < _FIRST_BARS or each.status != "pass" or (each.utilisation or 0) >= _NEARLY_USED
    ]
    return shown, [each for each in bars if each not in shown]


def _percent(share: float) -> str:
    """A limit that is just broken must not read as 100 %."""
    return f"{max(round(100 * share), 101 if share > 1 else 0):,} %"


def _filled_in_words(name: str, text: str, data: Data) -> str:
    unit = spec_fields().get(name, {}).get("x-unit")
    if unit and text[-1:].isdigit():
        return data.language("en").quantity(text, unit)
    return value_in_words(name, text, data)
