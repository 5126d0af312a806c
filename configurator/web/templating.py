"""The templates. All markup is made here, on the server, with every text escaped."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from configurator.data.schemas import spec_fields
from configurator.presenting.summary import MEANINGS
from configurator.web import wording

_TEMPLATES = Environment(
    loader=PackageLoader(__package__),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.filters |= {
    "for_the_page": wording.for_the_page,
    "title_of": wording.title_of,
    "with_titles": wording.with_titles,
}
_TEMPLATES.globals |= {
    "meanings": MEANINGS,
    "spec_fields": spec_fields(),
    "status_words": wording.STATUS_WORDS,
    "verdict_words": wording.VERDICT_WORDS,
}


def render(template: str, /, **values: object) -> bytes:
    # A file's name or a cell may hold half a character.
    return _TEMPLATES.get_template(template).render(values).encode(errors="replace")
