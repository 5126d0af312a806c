"""The commands that look things up in the catalogue."""

import click

from configurator.cli.common import current_data, data_option, echo, echo_json, format_option
from configurator.core.code_parsing import parse_code
from configurator.errors import Problem, SpecError, nearest
from configurator.presenting import catalog_text
from configurator.reading.application_search import search_applications


@click.group(invoke_without_command=True)
@data_option
@click.pass_context
def catalog(ctx: click.Context) -> None:
    """Look up families, sizes and driven machines."""
    if not ctx.invoked_subcommand:
        ctx.invoke(list_families)


@catalog.command("list")
@format_option("text", "json")
@data_option
def list_families(output_format: str) -> None:
    """List the families with their designs and sizes."""
    families = catalog_text.families_as_dicts(current_data())
    if output_format == "json":
        echo_json(families)
    else:
        echo(catalog_text.render_families(families))


@catalog.command()
@click.argument("coupling", nargs=-1, required=True)
@format_option("text", "json")
@data_option
def show(coupling: tuple[str, ...], output_format: str) -> None:
    """Show the tables of a family, or of one design or size.

    COUPLING is the start of an order code: FAMILY [DESIGN] [SIZE].
    """
    code = parse_code(" ".join(coupling), current_data())
    family, design = code.family, code.family.designs.get(code.design or "")
    for name, value, known in (
        ("design", code.design, list(family.designs)),
        ("size", code.size, list(design.rows) if design else family.sizes),
    ):
        if value and value not in known:
            message = f"The tables have {', '.join(known)}."
            raise SpecError(Problem(message, name, value, nearest(value, known)))
    tables = catalog_text.tables_as_dicts(family, code.design, code.size)
    if output_format == "json":
        echo_json(tables)
    else:
        echo(catalog_text.render_tables(tables))


@catalog.command()
@click.argument("words", nargs=-1)
@format_option("text", "json")
@data_option
def applications(words: tuple[str, ...], output_format: str) -> None:
    """Search the driven machines, in English, German or Spanish."""
    data, query = current_data(), " ".join(words)
    found = search_applications(query, data)
    if not found:
        raise SpecError(
            Problem("No driven machine matches.", None, query, nearest(query, data.applications))
        )
    if output_format == "json":
        echo_json(list(map(catalog_text.application_as_dict, found)))
    else:
        echo(catalog_text.render_applications(found, data))
