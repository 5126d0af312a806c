import json
import os
import textwrap

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from configurator.cli import main

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def isolated_environment(tmp_path_factory):
    """Neither the developer's own data nor their cache reaches a test."""
    os.environ.pop("CONFIGURATOR_DATA", None)
    os.environ["CONFIGURATOR_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture
def cli():
    """Runs the command in this process. An exception is the test's failure, never an exit code."""

    def run(*arguments, stdin=None):
        result = CliRunner().invoke(main, list(map(str, arguments)), stdin, catch_exceptions=False)
        result.json = lambda: json.loads(result.stdout)
        return result

    return run


@pytest.fixture
def own_data(tmp_path):
    """Writes a user's data folder: own_data(rules="...", catalog="...") gives its path."""

    def write(**files):
        folder = tmp_path / "own"
        folder.mkdir(exist_ok=True)
        for kind, text in files.items():
            head = f"format: 1\nkind: {kind.rstrip('_0123456789')}\n"
            (folder / f"{kind}.yaml").write_text(head + textwrap.dedent(text).lstrip("\n"), "utf-8")
        return folder

    return write
