import pytest

from configurator import load_data
from configurator.authoring.examples import rule_failures
from tests.drives import ROOT

RULE = """\
family: PEX
rules:
  - id: house.speed
    title: Speed
    require: speed_rpm <= 3000
    otherwise: fail
    message: Too fast.
    source: House rule
    examples:
"""
PASSES = "      - {size: 110, speed_rpm: 3000, expect: pass}\n"
FAILS = "      - {size: 110, speed_rpm: 3001, expect: fail}\n"


@pytest.mark.parametrize("rule_id", load_data(()).rules)
def test_examples(rule_id):
    data = load_data()
    assert list(map(str, rule_failures(data, data.rules[rule_id]))) == []


@pytest.mark.parametrize(
    ("examples", "exit_code", "message"),
    [
        (PASSES + FAILS, 0, "1 rule(s), 2 example(s), 0 failure(s)"),
        (PASSES, 4, "No example makes house.speed fire"),
        (FAILS, 4, "no example on the other side"),
        (
            PASSES + FAILS.replace("3001", "2999"),
            4,
            "line 13: house.speed: expected fail, but PEX B 110 gives pass",
        ),
        (PASSES + FAILS.replace("speed_rpm", "sped_rpm"), 4, "Unknown field"),
        (PASSES + FAILS.replace("110", "111"), 4, "PEX has no size 111"),
        (
            FAILS + PASSES.replace("}", ", values: {mass_kg: 5}}"),
            4,
            "expected mass_kg = 5, but PEX B 110 has 4.2",
        ),
    ],
)
def test_rules_test_fails_for_wrong_or_missing_examples(
    own_data, cli, examples, exit_code, message
):
    result = cli("rules", "test", "house.*", "--data", own_data(rules=RULE + examples))
    assert message in result.stdout
    assert result.exit_code == exit_code


def test_a_shipped_example_that_own_data_changes_is_told_but_does_not_fail(own_data, cli):
    formula = "formulas:\n  - {name: overall_factor, value: 9}\n"
    result = cli("rules", "test", "gearex.rated-torque", "--data", own_data(rules=formula))
    assert result.exit_code == 0
    assert "Changed by your data" in result.stdout


def test_list_and_show(cli):
    assert "gtr.clamp-torque" in cli("rules", "list", "gtr.*").stdout
    shown = cli("rules", "show", "gearex.starting-torque").stdout
    assert "transient_limit_nm = 2 * rated_torque_nm" in shown
    assert "Did you mean 'shared.speed'" in cli("rules", "show", "shared.sped").stderr


def test_the_rule_reference_is_current(cli):
    written = (ROOT / "docs" / "rule-reference.md").read_text("utf-8")
    assert cli("rules", "reference").stdout == written, "run `make reference`"
