import pytest

from configurator import DataError, SpecError, check, decode, load_data, replace, select
from configurator.authoring.lint import lint
from tests.drives import ROOT, TEXTILE, findings

DEMOFLEX = ROOT / "examples" / "demoflex"
HOUSE = ROOT / "examples" / "house-rules"
PUMP = {"power_kw": 15, "speed_rpm": 1450, "load_class": "light", "shaft1_mm": 42, "shaft2_mm": 38}


def test_a_family_of_yaml_alone_selects_checks_and_decodes():
    code = "DEMOFLEX T300 Ø42 / Ø38"
    assert select(PUMP | {"angular_deg": 3}, data=DEMOFLEX).order_code == code
    # 98.8 Nm · 1.5 is too much for size 100, which also bores to 40 mm only.
    too_small = check(PUMP | {"order_code": "demoflex t 100"}, data=DEMOFLEX)
    assert [each.rule for each in findings(too_small, "fail")] == [
        "shared.rated-torque",
        "shared.max-bore",
    ]
    assert decode(code, data=DEMOFLEX).spec["shaft2_mm"] == 38


def test_house_rules_change_the_answer_and_are_named_in_it():
    result = select(TEXTILE | {"family": "GEAREX"}, data=HOUSE)
    assert result.order_code == "GEAREX FA 25 d1 Ø70 d2 Ø65"
    assert result.best.values["required_torque_nm"] == 1146 * 1.5
    told = result.to_dict()["data"]
    assert {(each["id"], each["action"]) for each in told["overrides"]} == {
        ("shared/formulas/overall_factor", "replaced"),
        ("house.stock", "added"),
        ("GEAREX/figures/dimensions/25/max_bore_mm", "added"),
    }
    assert told["fingerprint"] != load_data().fingerprint


def test_a_replaced_figure_is_not_passed_off_as_the_makers():
    result = check(TEXTILE | {"order_code": "GEAREX FA 25", "shaft1_mm": 96}, data=HOUSE)
    (finding,) = findings(result, "fail")
    assert finding.limit == 95
    assert "House rule" in finding.source


def test_own_data_leaves_the_shipped_data_alone():
    load_data(HOUSE)
    assert check(TEXTILE | {"order_code": "GEAREX FA 25", "shaft1_mm": 96}).verdict == "ok"
    assert select(TEXTILE).to_dict()["data"]["overrides"] == []


def test_the_environment_variable_and_several_folders(monkeypatch, cli):
    assert "DEMOFLEX" in cli("--data", HOUSE, "catalog", "list", "--data", DEMOFLEX).stdout
    monkeypatch.setenv("CONFIGURATOR_DATA", str(HOUSE))
    assert select(TEXTILE).best.size == "25"


def test_an_edited_folder_is_read_again_and_gets_another_fingerprint(own_data):
    def with_factor(factor):
        rules = f"family: GTR\nformulas:\n  - {{name: operating_factor, value: {factor}}}\n"
        return select(TEXTILE | {"family": "GTR"}, data=own_data(rules=rules))

    first, second = with_factor(3), with_factor(4)
    assert [each.best.values["required_torque_nm"] for each in (first, second)] == [3438, 4584]
    assert first.data.fingerprint != second.data.fingerprint


def test_a_replaced_rule_does_not_keep_the_old_translation(own_data):
    rules = """
        rules:
          - id: shared.speed
            extends: shared.speed
            require: max_speed_rpm <= 100
            message: Too fast.
    """
    result = check(TEXTILE | {"order_code": "GEAREX FA 20"}, data=own_data(rules=rules))
    assert [each.message for each in result.best.findings_in("de", ["fail"])] == ["Too fast."]


def test_own_applications_and_aliases(own_data):
    folder = own_data(
        applications="applications:\n  dough_divider: {en: [Dough divider], load_class: medium}\n",
        vocabulary="applications:\n  dough_divider: [Teigteiler]\n",
    )
    result = select(TEXTILE | {"application": "Teigteiler", "family": "GEAREX"}, data=folder)
    assert result.best.values["load_factor"] == 1.5
    assert "from your own data" in result.best.assumptions[0].message


def test_a_missing_or_empty_folder_is_never_ignored(tmp_path):
    for folder in (tmp_path, tmp_path / "missing"):
        with pytest.raises(DataError):
            load_data(folder)


def test_an_empty_folder_name_is_not_the_current_folder(cli):
    assert "is empty" in cli("catalog", "list", "--data", "").stderr


@pytest.mark.parametrize(
    "value", ["max(catalogue_factor, service_factor, 1.5)", "peak_torque_nm / 1"]
)
def test_a_factor_that_comes_out_as_nothing_is_never_ok(own_data, value):
    rules = f"formulas:\n  - {{name: overall_factor, value: '{value}'}}\n"
    result = select(TEXTILE, data=own_data(rules=rules))
    assert {each.verdict for each in result.candidates} == {"review"}


def test_an_own_figure_ends_the_assumption_that_stood_in_for_it():
    assumed = [each.field for each in select(TEXTILE | {"family": "GTR"}, data=HOUSE).assumptions]
    assert "operating_factor" in assumed
    assert "temperature_factor" not in assumed


@pytest.fixture
def demoflex_with(tmp_path):
    def write(*changes):
        for source in DEMOFLEX.glob("*.yaml"):
            text = source.read_text("utf-8")
            for old, new in changes:
                text = text.replace(old, new)
            (tmp_path / source.name).write_text(text, "utf-8")
        return tmp_path

    return write


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[heavy,  ", "[havy,  ", "no row for 'heavy'"),
        (
            "name: catalogue_factor",
            "name: catalog_factor",
            "no column, fact or formula catalogue_factor",
        ),
        ("min_bore_mm: Smallest", "minbore_mm: Smallest", "Did you mean 'min_bore_mm'"),
        ("2.4, 14.0]", "2.4, -14.0]", "mass_kg is negative"),
        ("[900,  900,", "[900,  90,", "rated below size 300"),
        ("coupling_torsion: flexible", "coupling_torsion: flexibel", "Did you mean 'flexible'"),
    ],
)
def test_lint_finds_a_beginners_slips_in_their_own_files(demoflex_with, old, new, message):
    folder = demoflex_with((old, new))
    problems = lint(folder)
    assert any(message in str(each) for each in problems)
    assert all(each.file.startswith(str(folder)) for each in problems)


def test_sizes_may_have_letters(demoflex_with):
    folder = demoflex_with(
        ("- [100,", "- [M10,"),
        ("- [300,", "- [M30,"),
        ("- [900,", "- [M90,"),
        ("{design}{size}", "{design} {size}"),
    )
    assert decode("demoflex t m 30 42/38", data=folder).order_code == "DEMOFLEX T M30 Ø42 / Ø38"
    assert decode("DEMOFLEX M30", data=folder).questions[0].field == "design"
    assert decode("DEMOFLEX T M12 42/38", data=folder).verdict == "rejected"


def test_an_original_without_a_rating_is_not_replaced_blindly(demoflex_with):
    with pytest.raises(SpecError, match="torque_nm"):
        replace("DEMOFLEX T300 42/38", data=demoflex_with(("[300,  300,", "[300, null,")))


def test_a_size_without_a_rating_is_a_review_in_the_text_too(demoflex_with, cli):
    folder = demoflex_with(("[300,  300,", "[300, null,"))
    drive = ["--power", 15, "--speed", 1450, "--load-class", "light"]
    result = cli("check", "--data", folder, "--order-code", "DEMOFLEX T300 42/38", *drive)
    assert result.exit_code == 3
    assert "no rating is published" in " ".join(result.stdout.split())


def test_the_data_sheet_does_not_pass_a_house_factor_off_as_the_customers(cli):
    command = [
        "select",
        ROOT / "examples" / "textile-drive.yaml",
        "--data",
        HOUSE,
        "--format",
        "html",
    ]
    assert "by house rule" in cli(*command).stdout
    assert "by house rule" not in cli(*command, "--service-factor", 2).stdout
