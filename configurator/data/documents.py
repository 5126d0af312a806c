"""Finds and reads data files, and holds each against its schema."""

import codecs
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import yaml
from jsonschema import Draft202012Validator, ValidationError

from configurator import yaml_text
from configurator.data.schemas import file_kinds, schema
from configurator.errors import DataError, Problem, nearest

FORMAT = 1
_LARGEST_NUMBER = 1e100


@dataclass(eq=False)
class Document:
    """One data file. Layer 0 is the shipped data; each user folder is a layer above it."""

    path: Path
    name: str
    layer: int
    content: Any = None

    @cached_property
    def text(self) -> str:
        raw = self.path.read_bytes()
        is_utf16 = raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
        return raw.decode("utf-16" if is_utf16 else "utf-8-sig")

    @cached_property
    def tree(self) -> yaml.Node | None:
        return next(iter(yaml_text.compose(self.text)), None)


@dataclass(frozen=True)
class Place:
    """An entry of a data file. Its line is looked up only when someone asks."""

    document: Document
    steps: tuple[object, ...] = ()

    def at(self, *steps: object) -> "Place":
        return Place(self.document, self.steps + steps)

    @property
    def line(self) -> int:
        tree = self.document.tree
        return yaml_text.line_of(tree, self.steps) if tree else 1

    def problem(self, message: str, suggestion: str | None = None) -> Problem:
        return Problem(message, suggestion=suggestion, file=str(self.document.path), line=self.line)

    def unknown(self, what: str, word: object, choices: Iterable[str]) -> Problem:
        return self.problem(f"Unknown {what}: {word!r}.", nearest(word, choices))


def find_documents(root: Path, folders: Iterable[Path], layer: int) -> list[Document]:
    names = {
        path.relative_to(root).as_posix(): path
        for folder in folders
        for path in folder.rglob("*")
        if path.suffix.lower() in (".yaml", ".yml") and not path.is_dir()
    }
    visible = [name for name in sorted(names) if "/." not in f"/{name}"]
    return [Document(names[name], name, layer) for name in visible]


def read_documents(documents: Iterable[Document]) -> None:
    """Fill in each document's content, or raise what is wrong with all of them."""
    problems = [problem for document in documents for problem in _read(document)]
    if problems:
        raise DataError(problems)


def _read(document: Document) -> list[Problem]:
    file = str(document.path)
    try:
        content = document.content = yaml_text.load(document.text, file)
    except yaml_text.YamlError as error:
        return error.problems
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        return [Problem("The file is not UTF-8. Save it as UTF-8.", file=file, line=line)]
    except OSError as error:
        return [Problem(f"The file cannot be read: {error.strerror}.", file=file)]
    top = Place(document)
    if not isinstance(content, dict) or "kind" not in content or "format" not in content:
        kinds = ", ".join(file_kinds())
        return [top.problem(f"A data file needs `format: {FORMAT}` and a `kind` ({kinds}).")]
    if content["format"] != FORMAT:
        message = f"The file has format {content['format']!r}; this program reads format {FORMAT}."
        return [top.at("format").problem(message)]
    if content["kind"] not in file_kinds():
        return [top.at("kind").unknown("kind of file", content["kind"], file_kinds())]
    if problems := list(_odd_values(content, top)):
        return problems
    errors = Draft202012Validator(schema(content["kind"])).iter_errors(content)
    return [problem for error in errors for problem in _schema_problems(error, top)]


def _odd_values(value: object, place: Place) -> Iterator[Problem]:
    """What YAML allows, JSON Schema lets pass, and no table should hold."""
    if isinstance(value, dict):
        for key, item in value.items():
            if not isinstance(key, str):
                yield place.at(key).problem(
                    f"The key {key!r} is not text (YAML takes NO or 10 as such). Quote it."
                )
            yield from _odd_values(item, place.at(key))
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from _odd_values(item, place.at(index))
    elif isinstance(value, int | float):
        if not abs(value) < _LARGEST_NUMBER:
            yield place.problem("A number must be finite, and below 1e100.")
    elif value is not None and not isinstance(value, str):
        yield place.problem(f"{value} is read as {type(value).__name__}. Put it in quotes.")


def _schema_problems(error: ValidationError, top: Place) -> Iterator[Problem]:
    place = top.at(*error.absolute_path)
    rule: Any = error.schema
    instance: Any = error.instance
    if error.validator == "additionalProperties":
        known = rule.get("properties", {})
        yield from (
            place.at(key).unknown("field", key, known) for key in instance if key not in known
        )
    elif error.validator == "oneOf" and all("required" in option for option in rule["oneOf"]):
        options = " and ".join(repr(option["required"][0]) for option in rule["oneOf"])
        yield place.problem(f"Exactly one of {options} is needed.")
    elif error.validator == "dependentRequired":
        lacking = {name for key in instance for name in rule["dependentRequired"].get(key, ())}
        yield place.problem(
            f"This also needs {', '.join(map(repr, sorted(lacking - set(instance))))}."
        )
    else:
        where = ".".join(map(str, error.absolute_path))
        yield place.problem(f"{where}: {error.message[:300]}.".removeprefix(": "))
