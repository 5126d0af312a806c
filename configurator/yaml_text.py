"""Strict YAML: duplicate keys are refused, nesting and aliases are bounded, lines are known."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import yaml

from configurator.errors import ConfiguratorError, Problem

MAX_NESTING = 30
MAX_ALIASED_NODES = 100_000

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_MERGE_KEY = "<<"


class YamlError(ConfiguratorError):
    """The text is not acceptable YAML. The caller says whose fault that is."""


@dataclass
class _Collection:
    anchor: str | None
    is_mapping: bool
    nodes_before: int
    children: int = 0
    key_lines: dict[str, int] = field(default_factory=dict)


def compose(text: str, file: str | None = None) -> list[yaml.Node]:
    """The node tree of each document in the text. Nodes know their line and their spelling."""
    try:
        _inspect(text, file)
        return list(yaml.compose_all(text, _Loader))
    except (yaml.YAMLError, UnicodeError) as error:
        raise YamlError(_problem_of(error, file)) from None


def load(text: str, file: str | None = None) -> Any:
    """The text's one document as Python values."""
    try:
        _inspect(text, file)
        return yaml.load(text, _Loader)
    except (yaml.YAMLError, ValueError) as error:
        raise YamlError(_problem_of(error, file)) from None


def line_of(node: yaml.Node, path: Iterable[object]) -> int:
    """The line of the entry at `path`, or of the nearest enclosing entry that exists."""
    line = node.start_mark.line
    for step in path:
        if isinstance(node, yaml.MappingNode):
            entry = next((pair for pair in node.value if pair[0].value == str(step)), None)
            if entry is None:
                break
            line, node = entry[0].start_mark.line, entry[1]
        elif isinstance(node, yaml.SequenceNode) and step in range(len(node.value)):
            node = node.value[step]
            line = node.start_mark.line
    return int(line) + 1


def _inspect(text: str, file: str | None) -> None:
    """Walk the events first: building a hostile tree would exhaust the stack or the memory."""
    open_collections: list[_Collection] = []
    anchor_sizes: dict[str | None, int] = {}
    nodes = aliased = 0
    for event in yaml.parse(text, _Loader):
        line = event.start_mark.line + 1 if event.start_mark else 1
        if isinstance(event, yaml.CollectionEndEvent):
            closed = open_collections.pop()
            anchor_sizes[closed.anchor] = nodes - closed.nodes_before + 1
        if not isinstance(event, yaml.NodeEvent):
            continue
        if open_collections:
            _note_child(open_collections[-1], event, file, line)
        nodes += 1
        if isinstance(event, yaml.AliasEvent):
            nodes += anchor_sizes.get(event.anchor, 1)
            aliased += anchor_sizes.get(event.anchor, 1)
            is_cycle = any(outer.anchor == event.anchor for outer in open_collections)
            if is_cycle or aliased > MAX_ALIASED_NODES:
                message = f"YAML aliases expand to more than {MAX_ALIASED_NODES:,} values."
                raise YamlError(Problem(message, file=file, line=line))
        elif isinstance(event, yaml.CollectionStartEvent):
            is_mapping = isinstance(event, yaml.MappingStartEvent)
            open_collections.append(_Collection(event.anchor, is_mapping, nodes))
            if len(open_collections) > MAX_NESTING:
                message = f"YAML is nested more than {MAX_NESTING} levels deep."
                raise YamlError(Problem(message, file=file, line=line))


def _note_child(parent: _Collection, event: yaml.NodeEvent, file: str | None, line: int) -> None:
    is_key = parent.is_mapping and parent.children % 2 == 0
    parent.children += 1
    if is_key and isinstance(event, yaml.ScalarEvent) and event.value != _MERGE_KEY:
        if event.value in parent.key_lines:
            message = f"Duplicate key; it is also on line {parent.key_lines[event.value]}."
            raise YamlError(Problem(message, field=event.value, file=file, line=line))
        parent.key_lines[event.value] = line


def _problem_of(error: Exception, file: str | None) -> Problem:
    if isinstance(error, yaml.MarkedYAMLError) and error.problem_mark:
        opened = error.context_mark
        context = f" ({error.context} from line {opened.line + 1})" if opened else ""
        message = f"Broken YAML: {error.problem}{context}."
        return Problem(message, file=file, line=error.problem_mark.line + 1)
    return Problem(f"Broken YAML: {str(error).splitlines()[0]}.", file=file)
