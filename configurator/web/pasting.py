"""Fills the form from a pasted message or order code."""

from contextlib import suppress

from configurator import api
from configurator.core.inquiry import Evidence, Inquiry
from configurator.data.model import Data
from configurator.errors import SpecError
from configurator.reading.amounts import SHAFTS
from configurator.reading.prose import read_inquiry_file
from configurator.web.notes import notes_of
from configurator.web.spelling import spelt
from configurator.web.state import FormState


def state_of_text(content: bytes, file_name: str | None, data: Data) -> FormState:
    """The text is read as `check` reads standard input, and a dropped file by its suffix too."""
    inquiry = read_inquiry_file(content, file_name or "The pasted text", data)
    _add_bores(inquiry, data)
    typed = {name: spelt(name, value, data) for name, value in inquiry.fields.items()}
    state = FormState(typed, notes_of(inquiry, typed))
    if state.is_blank:
        raise SpecError("Nothing about a drive or a coupling was found in this text.")
    return state


def _add_bores(inquiry: Inquiry, data: Data) -> None:
    """Where the text has a code and says nothing of shafts, the library takes the code's bores."""
    code = inquiry.fields.get("order_code")
    spoken_of = {*inquiry.fields, *(question.field for question in inquiry.questions)}
    if not code or spoken_of.intersection(SHAFTS):
        return
    # A code that cannot be read gets its error at its field.
    with suppress(SpecError):
        spec = api.check(inquiry, data=data).spec
        for name in sorted(spec.keys() & SHAFTS):
            inquiry.fields[name] = spec[name]
            inquiry.evidence.append(Evidence(name, spec[name], code))
