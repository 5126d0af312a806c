"""Which kind of file a source is. The content counts for more than the name."""

import json
import re
from contextlib import closing
from itertools import islice

from configurator.reading.files.decoding import encoding_of, lines_of
from configurator.reading.files.sources import Source
from configurator.reading.limits import MAX_DOCUMENT_BYTES

_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_BY_SUFFIX = {
    **dict.fromkeys((".csv", ".tsv", ".tab"), "delimited"),
    **dict.fromkeys((".yaml", ".yml"), "yaml"),
    **dict.fromkeys((".jsonl", ".ndjson"), "jsonl"),
}
_MARKUP = re.compile(r"<(\?xml|!doctype|html|table|meta)\b", re.IGNORECASE)
_YAML_LINE = re.compile(r"---|%YAML|- |-$|[^,;\t|:]+:( |$)")
_UNQUOTED_KEY = re.compile(r"[\[{\s]*\{\s*\w+:")


def kind_of(source: Source, stated_encoding: str | None = None) -> tuple[str, str]:
    """`workbook`, `delimited`, `json`, `jsonl` or `yaml`, and the encoding of a text file."""
    with source.open() as stream:
        start = stream.read(4)
    if start in _WORKBOOK_STARTS:
        return "workbook", ""
    if start == b"%PDF":
        raise source.error("A PDF is not read. Ask for the sheet as xlsx or CSV.")
    encoding = encoding_of(source, stated_encoding)
    with closing(lines_of(source, encoding, MAX_DOCUMENT_BYTES)) as lines:
        first = list(islice(filter(None, map(str.strip, lines)), 20))
    if not first:
        raise source.error("It is empty.")
    if _MARKUP.match(first[0]):
        raise source.error(
            "This is HTML or XML. Open it in a spreadsheet program and save it as xlsx."
        )
    kind = _BY_SUFFIX.get(source.suffix) or _by_content(first, source.suffix)
    return "json" if kind == "jsonl" and first[0].startswith("[") else kind, encoding


def _by_content(lines: list[str], suffix: str) -> str:
    if len(lines) > 1 and _is_json_object(lines[0]):
        return "jsonl"
    if suffix == ".json":
        return "json"
    if lines[0].startswith(("{", "[")):
        return "yaml" if _UNQUOTED_KEY.match("".join(lines)[:200]) else "json"
    lines = [line[:300] for line in lines if not line.startswith("#")]
    return (
        "yaml"
        if 2 * sum(bool(_YAML_LINE.match(line)) for line in lines) >= len(lines)
        else "delimited"
    )


def _is_json_object(line: str) -> bool:
    try:
        return isinstance(json.loads(line), dict)
    except (ValueError, RecursionError):
        return False
