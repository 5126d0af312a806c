import pytest

from configurator import DataError, load_data
from configurator.authoring.lint import lint

RULE = """\
rules:
  - id: house.speed
    title: Speed
    require: speed_rpm <= 3000
    otherwise: fail
    message: "{actual} rpm is too fast."
    source: House rule
"""
BANDS = """\
lookups:
  factor_at:
    source: House table
    bands:
      - [0, 10, 1]
      - [{}, 25, 2]
"""


def figure(family, table, size, column, value):
    cell = f"{{table: {table}, size: {size}, column: {column}, value: {value}, source: As printed}}"
    return f"family: {family}\nfigures:\n  - {cell}\n"


def changed(old, new):
    assert old in RULE
    return {"rules": RULE.replace(old, new)}


def test_the_shipped_data_and_a_sound_rule_are_clean(own_data, cli):
    assert lint(own_data(rules=RULE)) == []
    assert cli("lint").exit_code == 0


# Each file starts with two lines, its format and its kind.
@pytest.mark.parametrize(
    ("files", "line", "message"),
    [
        (changed("otherwise: fail", "otherwise: refuse"), 7, "'refuse' is not one of"),
        (changed("    otherwise: fail\n", ""), 4, "`require` and `otherwise`"),
        (changed("title: Speed", "title: Speed\n    title: Again"), 6, "Duplicate key"),
        ({"rules": RULE + RULE.removeprefix("rules:\n")}, 10, "Duplicate id 'house.speed'"),
        (changed("title: Speed", "title: Speed\n    wen: reversing"), 6, "Did you mean 'when'"),
        (changed("    source: House rule\n", ""), 4, "'source' is a required"),
        (changed("{actual}", "{actul}"), 8, "placeholder: 'actul'. Did you mean 'actual'"),
        (changed("{actual}", "{actual.__class__}"), 8, "Unknown placeholder"),
        (changed("speed_rpm <=", "sped_rpm <="), 6, "Did you mean 'speed_rpm'"),
        (changed("3000", "shaft1_mm"), 6, "Unlike units (mm, rpm)"),
        (changed("3000", "2 * rated_torque_nm"), 6, "Unlike units (Nm, rpm)"),
        (changed("3000", "'3000'"), 6, "is text, not number"),
        (changed("speed_rpm <= 3000", "orientation == 'verticle'"), 6, "Did you mean 'vertical'"),
        (changed("speed_rpm <= 3000", "size in [20, 25]"), 6, "Unlike types"),
        (changed("3000", "open('/etc/hostname')"), 6, "Unknown function or lookup: 'open'"),
        (changed("title: Speed", "title: Speed\n    designs: [FX]"), 6, "Unknown design"),
        (changed("title: Speed", "title: Speed\n    extends: shared.sped"), 6, "'shared.speed'"),
        ({"rules": "family: GEARX\n" + RULE}, 3, "Did you mean 'GEAREX'"),
        (
            {"rules": "family: PEX\n" + RULE.replace("house.", "shared.")},
            5,
            "a rule for all families",
        ),
        (
            {"rules": "formulas:\n  - {name: a, value: b + 1}\n  - {name: b, value: a}\n"},
            4,
            "cycle: a -> b -> a",
        ),
        ({"rules": "formulas:\n  - {name: speed_rpm, value: 1}\n"}, 4, "already a field"),
        ({"rules": "formulas:\n  - {name: a, value: .nan}\n"}, 4, "finite"),
        ({"rules": "formulas:\n  - {name: overal_factor, value: 9}\n"}, 4, "mean 'overall_factor'"),
        ({"rules": "formulas:\n  - {name: operating_factor, value: 3}\n"}, 4, "Nothing reads"),
        ({"catalog": "family: PEX\nfacts: {ambient_ceilling_c: 10}\n"}, 4, "'ambient_ceiling_c'"),
        (
            {"rules": "family: PEX\n" + RULE.replace("speed_rpm <= 3000", "size == '11'")},
            7,
            "value of size",
        ),
        (changed("speed_rpm <= 3000", "coupling_torsion == 'flexibel'"), 6, "mean 'flexible'"),
        (changed("{actual}", "{actual"), 8, "brace"),
        (changed("3000", "55 ^ 2"), 6, "power as **"),
        ({"vocabulary": "fields:\n  powr_kw: {aliases: [oomph]}\n"}, 4, "mean 'power_kw'"),
        ({"vocabulary": "applications:\n  hoistt: [winch]\n"}, 4, "mean 'hoist'"),
        ({"translation": "language: en\nsentences: {passed: 'Hi {name}'}\n"}, 4, "placeholder"),
        ({"rules": "rules: [\n"}, 4, "Broken YAML"),
        ({"rulez": "rules: []\n"}, 2, "Did you mean 'rules'"),
        ({"catalog": BANDS.format(12)}, 8, "gap from 10 to 12"),
        ({"catalog": BANDS.format(8)}, 8, "overlaps"),
        (
            {"applications": "applications:\n  hoist:\n    en: [Winder]\n  reel_x:\n    en: [X]\n"},
            6,
            "has no load_class",
        ),
        (
            {"applications": "applications:\n  hoist:\n    classes: {PEX: X}\n"},
            5,
            "Unknown class of PEX",
        ),
        (
            {"catalog": figure("PEX", "type_b", 58, "max_d1_mm", "wide")},
            5,
            "and text ('wide')",
        ),
    ],
)
def test_reports_file_and_line_and_refuses_to_load(own_data, files, line, message):
    folder = own_data(**files)
    found = [each for each in lint(folder) if message in str(each)]
    assert (str(folder / f"{next(iter(files))}.yaml"), line) in [
        (each.file, each.line) for each in found
    ]
    with pytest.raises(DataError):
        load_data(folder)


def test_reports_a_set_past_the_engines_limit(own_data):
    rules = (RULE.removeprefix("rules:\n").replace("house.speed", f"house.{n}") for n in range(60))
    problems = lint(own_data(rules="rules:\n" + "".join(rules)))
    assert "past the engine's safe limit" in problems[0].message


def test_a_newer_format_is_refused_by_name(tmp_path):
    (tmp_path / "rules.yaml").write_text("format: 2\nkind: rules\n")
    assert "this program reads format 1" in lint(tmp_path)[0].message


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        (
            ("GEAREX", "dimensions", 35, "gap_fab_mm", 21.5),
            "length_fab_mm = 233, gap_fab_mm = 21.5, hub_length_mm = 105",
        ),
        (("GEAREX", "pilot_bores", 10, "pilot_bore_mm", 51), "pilot_bore_mm <= max_bore_mm"),
        (
            ("PEX", "type_b", 125, "rated_torque_nm", 24),
            "rated_torque_nm falls from size 110's 160 to 24",
        ),
    ],
)
def test_finds_a_figure_that_breaks_a_relation(own_data, cli, cell, message):
    result = cli("lint", own_data(catalog=figure(*cell)))
    assert result.exit_code == 4
    assert f"catalog.yaml, line 5: {cell[0]} size {cell[2]}: " in result.stdout
    assert message in result.stdout


def test_an_exception_that_is_no_misprint_is_reported(own_data):
    relation = "{tables: [type_b], holds: l3_mm < l4_mm, exceptions: [{size: 58, reason: x}]}"
    (problem,) = lint(own_data(catalog=f"family: PEX\nrelations:\n  - {relation}\n"))
    assert "the relation holds" in problem.message


@pytest.mark.parametrize(
    "command",
    [["select"], ["decode", "PEX B 110"], ["catalog", "list"], ["rules", "list"], ["lint"]],
)
def test_broken_data_stops_every_command_with_exit_4(own_data, cli, command):
    result = cli(*command, "--data", own_data(**changed("3000", "shaft1_mm")))
    assert result.exit_code == 4
    assert "rules.yaml, line 6" in result.output
