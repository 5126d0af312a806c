"""Puts the shipped data and the user's folders together."""

import hashlib
import json
import os
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from pathlib import Path

from configurator.data import rulebook
from configurator.data.applications import build_applications
from configurator.data.cache import CheckedCache
from configurator.data.checks import data_problems
from configurator.data.documents import Document, find_documents, read_documents
from configurator.data.families import build_families, build_lookups
from configurator.data.layers import Layers
from configurator.data.model import Data
from configurator.data.own_checks import own_problems
from configurator.data.schemas import SHIPPED
from configurator.errors import DataError, Problem

DATA_VARIABLE = "CONFIGURATOR_DATA"

Folder = str | os.PathLike[str]
DataSource = Data | Folder | Sequence[Folder] | None


def load_data(directory: DataSource = None) -> Data:
    """The shipped data under the user's folder or folders; by default, those of CONFIGURATOR_DATA.

    Raises DataError with everything that is broken. A folder is read again when its files change.
    """
    if isinstance(directory, Data):
        return directory
    if directory is None:
        directory = list(filter(None, os.environ.get(DATA_VARIABLE, "").split(os.pathsep)))
    folders = [directory] if isinstance(directory, str | os.PathLike) else directory
    if not folders:
        return _shipped()[1]
    if not all(map(os.fspath, folders)):
        raise DataError("The name of the data folder is empty.")
    directories = tuple(dict.fromkeys(Path(folder).absolute() for folder in folders))
    return _layered(directories, tuple(map(_stamp, _own_documents(directories))))


def _assemble(documents: Sequence[Document], directories: tuple[Path, ...] = ()) -> Data:
    """The data of documents that have passed their schemas, before its expressions are checked."""
    layers = Layers(documents)
    lookups = build_lookups(layers, None)
    families = build_families(layers, lookups)
    contents = json.dumps([document.content for document in documents])
    data = Data(
        directories=directories,
        fingerprint=hashlib.sha256(contents.encode()).hexdigest()[:12],
        overrides=layers.overrides_in_brief(),
        families=families,
        applications=build_applications(layers, families),
        lookups=lookups,
        figures={str(e.place.steps[-1]): e.content for e in layers.entries("rules.figures")},
        formulas=rulebook.build_formulas(layers),
        rules=rulebook.build_rules(layers),
        defaults=rulebook.build_absences(layers, "defaults"),
        questions=rulebook.build_absences(layers, "questions"),
        languages=rulebook.build_languages(layers),
        word_lists=layers.merged,
    )
    _refuse(layers.problems)
    return data


@cache
def _shipped() -> tuple[list[Document], Data]:
    documents = find_documents(SHIPPED, [SHIPPED / "catalog", SHIPPED / "rules"], layer=0)
    remembered = CheckedCache(documents)
    if remembered.restore():
        return documents, _assemble(documents)
    read_documents(documents)
    data = _assemble(documents)
    _refuse(data_problems(data))
    remembered.store()
    return documents, data


@lru_cache(maxsize=8)
def _layered(directories: tuple[Path, ...], _stamps: object) -> Data:
    own = _own_documents(directories)
    read_documents(own)
    shipped_documents, shipped = _shipped()
    data = _assemble([*shipped_documents, *own], directories)
    problems = list(data_problems(data))
    # A shipped rule that trips over the user's mistake is not where they should look.
    own_files = {str(document.path) for document in own}
    in_own_files = [each for each in problems if each.file in own_files]
    _refuse(in_own_files or problems or own_problems(data, shipped, own))
    return data


def _own_documents(directories: Sequence[Path]) -> list[Document]:
    documents = []
    for layer, directory in enumerate(directories, start=1):
        if not directory.is_dir():
            raise DataError(
                Problem("The data must be a folder, and this is none.", file=str(directory))
            )
        if not (found := find_documents(directory, [directory], layer)):
            raise DataError(Problem("The data folder holds no YAML file.", file=str(directory)))
        documents += found
    return documents


def _stamp(document: Document) -> tuple[Path, bytes | None]:
    try:
        return document.path, hashlib.sha256(document.path.read_bytes()).digest()
    except OSError:
        return document.path, None


def _refuse(problems: Iterable[Problem]) -> None:
    if distinct := list(dict.fromkeys(problems)):
        raise DataError(distinct)
