"""The docs' commands run and print what the docs say, and their excerpts match the files."""

import re
import shlex
import textwrap

import pytest

from configurator.data.schemas import spec_fields
from tests.drives import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(language):
    pattern = re.compile(rf"^ *```{language}\n(.*?)^ *```", re.MULTILINE | re.DOTALL)
    return [
        textwrap.dedent(block)
        for page in PAGES
        for block in pattern.findall(page.read_text("utf-8"))
    ]


COMMANDS = [
    step.replace("\\\n", " ").strip().split("\n")
    for block in blocks("console")
    for step in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]
]


@pytest.mark.parametrize("lines", COMMANDS, ids=lambda lines: lines[0][:60])
def test_a_command_prints_the_lines_shown(cli, monkeypatch, lines):
    monkeypatch.chdir(ROOT)
    program, *arguments = shlex.split(lines[0])
    result = cli(*arguments)
    printed = " ".join(result.output.split())
    assert program == "configurator"
    assert result.exit_code in (0, 1, 3)
    assert [
        line for line in lines[1:] if line != "..." and " ".join(line.split()) not in printed
    ] == []


@pytest.mark.parametrize(
    "block",
    [each for each in blocks("yaml") if each.startswith("# examples/")],
    ids=lambda block: block.split()[1],
)
def test_an_excerpt_stands_in_its_file(block):
    name, excerpt = block.removeprefix("# ").split("\n", 1)
    assert excerpt in (ROOT / name).read_text("utf-8")


def test_the_rule_in_the_language_page_passes_its_examples(cli, own_data):
    (rule,) = (each for each in blocks("yaml") if each.startswith("- id: house.starts"))
    assert (
        cli("rules", "test", "house.*", "--data", own_data(rules=f"rules:\n{rule}")).exit_code == 0
    )


def test_every_field_is_described_as_in_the_schema():
    page = (ROOT / "docs" / "specification.md").read_text("utf-8")
    described = dict(
        re.findall(r"^\| `(\w+)` \| .* \| (.*) \|$", page.split("## Fields")[1], re.MULTILINE)
    )
    assert described == {name: field["description"] for name, field in spec_fields().items()}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
