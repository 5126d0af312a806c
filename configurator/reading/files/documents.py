"""JSON, JSON Lines and YAML as records. YAML values keep their spelling: 007 is not 7."""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from configurator import yaml_text
from configurator.errors import Problem, SpecError, TooLargeError
from configurator.reading.cells import Numeral, Unreadable
from configurator.reading.files.decoding import lines_of
from configurator.reading.files.sources import Source
from configurator.reading.limits import MAX_DOCUMENT_BYTES

_JSON_TOKEN = re.compile(r'("(?:[^"\\]|\\.)*+")(\s*:)?|[{}\[\]\n]')
# No program writes 1.480 for 1.48, so a closing zero leaves the point in doubt.
_NUMERAL = re.compile(r"[-+]?[0-9]+\.[0-9]*[1-9]")
_NESTED = "Expected one number or text, not a list or a mapping."
_NO_MAPPING = "Expected fields with their values, such as 'power_kw: 30'."


class Entry(NamedTuple):
    key: str
    value: object
    line: int | None = None


class Record(NamedTuple):
    """One drive of a document, or the `fault` that keeps it from being one."""

    number: int
    entries: list[Entry]
    fault: str | None = None


class _Mapping(list[Entry]):
    """A mapping in its order, with any duplicate keys still in it."""


def document_records(source: Source, encoding: str, syntax: str) -> list[Record]:
    """The drives of a `json` or `yaml` document: one mapping, or a list, alone or under one key."""
    source.read(MAX_DOCUMENT_BYTES)
    text = "".join(lines_of(source, encoding, MAX_DOCUMENT_BYTES))
    documents: list[Any] = (
        _yaml_documents(text, source) if syntax == "yaml" else [_json_document(text, source)]
    )
    items: list[Any] = []
    for document in documents:
        if isinstance(document, _Mapping):
            document = _drives_under_a_key(document) or document
        items += document if _is_list(document) else [] if document is None else [document]
    if not items:
        raise source.error("There is no specification in it.")
    if not any(isinstance(item, _Mapping) for item in items):
        raise source.error(_NO_MAPPING, 1)
    return [_record(number, item) for number, item in enumerate(items, 1)]


def line_records(source: Source, encoding: str) -> Iterator[Record]:
    """The drives of a JSON Lines file, numbered by line. A broken line spoils only itself."""
    for number, line in enumerate(lines_of(source, encoding), 1):
        if line.strip():
            try:
                yield _record(number, _parse_json(line, source))
            except SpecError as error:
                yield Record(number, [], error.problems[0].message)


def _yaml_documents(text: str, source: Source) -> list[Any]:
    try:
        return [_from_node(node) for node in yaml_text.compose(text, source.label)]
    except yaml_text.YamlError as error:
        is_limit = re.search("^YAML |nesting depth", error.problems[0].message)
        raise (TooLargeError if is_limit else SpecError)(error.problems) from None


def _drives_under_a_key(document: _Mapping) -> list[object]:
    """The list in {"project": ..., "drives": [...]}. The keys beside it hold for every drive."""
    lists: list[Any] = [entry.value for entry in document if _is_list(entry.value)]
    shared = [entry for entry in document if not _is_list(entry.value)]
    drives = [item for item in lists[0] if isinstance(item, _Mapping)] if len(lists) == 1 else []
    # Entries smaller than what surrounds them are parts of one drive, such as its shafts.
    if not drives or min(map(len, drives)) < len(shared):
        return []
    return [_Mapping([*item, *shared]) if isinstance(item, _Mapping) else item for item in lists[0]]


def _is_list(value: object) -> bool:
    return type(value) is list


def _record(number: int, item: object) -> Record:
    if not isinstance(item, _Mapping):
        return Record(number, [], _NO_MAPPING)
    entries: dict[str, Entry] = {}
    for entry in item:
        if entry.key in entries:
            line = entries[entry.key].line
            where = f"; it is also on line {line}" if line else ""
            entry = entry._replace(
                value=Unreadable.of(_brief(entry.value), f"Duplicate key{where}.")
            )
        elif isinstance(entry.value, list):
            entry = entry._replace(value=Unreadable.of(_brief(entry.value), _NESTED))
        entries[entry.key] = entry
    return Record(number, list(entries.values()))


def _brief(value: object, depth: int = 4) -> str:
    if isinstance(value, Entry):
        return f"{value.key}: {_brief(value.value, depth)}"
    if isinstance(value, list):
        return (
            f"[{', '.join(_brief(item, depth - 1) for item in value[:20])[:2000]}]"
            if depth
            else "[...]"
        )
    return str(value)


def _from_node(node: yaml.Node) -> object:
    if isinstance(node, yaml.SequenceNode):
        return [_from_node(item) for item in node.value]
    if isinstance(node, yaml.MappingNode):
        own = _Mapping()
        merged: dict[str, Entry] = {}
        for key, item in node.value:
            value = _from_node(item)
            parents: Any = value if _is_list(value) else [value]
            if key.tag.endswith(":merge") and all(isinstance(each, _Mapping) for each in parents):
                merged |= {entry.key: entry for parent in reversed(parents) for entry in parent}
            else:
                own.append(Entry(_brief(_from_node(key)), value, key.start_mark.line + 1))
        keys = {entry.key for entry in own}
        return _Mapping([*(entry for key, entry in merged.items() if key not in keys), *own])
    if node.tag.endswith(":null"):
        return None
    is_numeral = node.tag.endswith(":float") and _NUMERAL.fullmatch(node.value)
    return Numeral(node.value) if is_numeral else node.value


def _json_document(text: str, source: Source) -> object:
    document = _parse_json(text, source) if text.strip() else None
    if isinstance(document, _Mapping):
        lines = _top_level_lines(text)
        return _Mapping(entry._replace(line=next(lines, None)) for entry in document)
    return document


def _parse_json(text: str, source: Source) -> object:
    try:
        return json.loads(
            text,
            object_pairs_hook=lambda pairs: _Mapping(
                Entry(_encodable(key), _encodable(value)) for key, value in pairs
            ),
        )
    except json.JSONDecodeError as error:
        raise source.error(
            f"Broken JSON: {error.msg} (column {error.colno}).", error.lineno
        ) from None
    except (RecursionError, ValueError):
        message = "The JSON is nested too deeply, or has a number of thousands of digits."
        raise TooLargeError(Problem(message, file=source.label)) from None


def _encodable(value: Any) -> Any:
    """JSON can escape half a character, which no report could write."""
    return value.encode(errors="replace").decode() if isinstance(value, str) else value


def _top_level_lines(text: str) -> Iterator[int]:
    line, depth = 1, 0
    for token in _JSON_TOKEN.finditer(text):
        if token[2] and depth == 1:
            yield line
        line += token[0].count("\n")
        depth += (token[0] in ("{", "[")) - (token[0] in ("}", "]"))
