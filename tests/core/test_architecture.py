import ast
import re

import pytest
from jsonschema import Draft202012Validator

from configurator import load_data
from configurator.data.schemas import SCHEMAS, schema
from tests.drives import ROOT

PACKAGE = ROOT / "configurator"

# A layer imports only itself and those before it.
LAYERS = ["language", "data", "engine", "core"]
BASE = {"errors", "version", "yaml_text"}


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def parts_used_by(layer):
    names = {name for path in (PACKAGE / layer).rglob("*.py") for name in imports_of(path)}
    return {name.split(".")[1] for name in names if name.startswith("configurator.")} - BASE


@pytest.mark.parametrize("layer", LAYERS)
def test_data_flows_one_way(layer):
    assert parts_used_by(layer) <= set(LAYERS[: LAYERS.index(layer) + 1])


def test_reading_knows_nothing_of_presenting():
    assert parts_used_by("reading") <= {*LAYERS, "reading"}


def test_one_adapter_imports_the_engine():
    importers = [
        path.name for path in PACKAGE.rglob("*.py") if "durable_rules_engine" in imports_of(path)
    ]
    assert importers == ["durable.py"]


def test_the_package_knows_no_family_by_name():
    names = re.compile(rf"\b({'|'.join(load_data().families)})\b", re.IGNORECASE)
    files = [path for path in PACKAGE.rglob("*") if path.is_file() and path.suffix != ".pyc"]
    assert [path.name for path in files if names.search(path.read_text("utf-8"))] == []


@pytest.mark.parametrize("name", sorted(path.name.split(".")[0] for path in SCHEMAS.iterdir()))
def test_schemas_are_valid(name):
    Draft202012Validator.check_schema(schema(name))
