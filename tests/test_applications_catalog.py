"""catalog/applications.yaml against the makers' application tables."""

import re
import unicodedata
from collections import defaultdict
from pathlib import Path

import pytest
import yaml

CATALOG = Path(__file__).parents[1] / "catalog" / "applications.yaml"
DOCUMENT = yaml.safe_load(CATALOG.read_text(encoding="utf-8"))
APPLICATIONS = DOCUMENT["applications"]
LANGUAGES = ("en", "de", "es")

LOAD_CLASSES = ["uniform", "light", "medium", "heavy", "very_heavy"]
# Each catalogue's class for the load classes above, lowest first.
SCALES = {
    "GEAREX": LOAD_CLASSES,
    "ZAKU-N": ["uniform", "moderate_shocks", "medium_shocks", "heavy_shocks", "heavy_shocks"],
    "PEX": ["G", "M", "S", "S", "S"],
    "GTR": LOAD_CLASSES,
}


def folded(name):
    letters = unicodedata.normalize("NFKD", name.casefold())
    return "".join(re.findall("[a-z0-9]+", letters))


def owners_by_name():
    owners = defaultdict(set)
    for key, application in APPLICATIONS.items():
        for name in [key, *(name for language in LANGUAGES for name in application[language])]:
            owners[folded(name)].add(key)
    return dict(owners)


OWNERS = owners_by_name()


def named(name):
    (key,) = OWNERS[folded(name)]
    return APPLICATIONS[key]


def severity(application, family):
    scale = SCALES[family]
    assumed = scale[LOAD_CLASSES.index(application["load_class"])]
    return scale.index(application["classes"].get(family, assumed))


def test_the_file_names_its_format_and_sources():
    assert (DOCUMENT["format"], DOCUMENT["kind"]) == (1, "applications")
    assert list(DOCUMENT["sources"]) == ["GEAREX", "ZAKU-N", "PEX"]


def test_every_application_is_complete():
    for key, application in APPLICATIONS.items():
        assert re.fullmatch("[a-z]+(_[a-z]+)*", key)
        assert set(application) - {"note"} == {*LANGUAGES, "load_class", "classes", "listed_as"}
        assert all(application[language] for language in LANGUAGES), key
        assert application["load_class"] in LOAD_CLASSES, key
        assert application["classes"], key
        assert application["classes"].keys() == application["listed_as"].keys(), key
        for family, listed_class in application["classes"].items():
            assert family in DOCUMENT["sources"], key
            assert listed_class in SCALES[family], key
            assert application["listed_as"][family], key


@pytest.mark.parametrize(
    ("key", "gearex", "zaku_n", "pex", "load_class"),
    [
        ("generator", "uniform", "uniform", "G", "uniform"),
        ("centrifugal_pump", "uniform", "moderate_shocks", "G", "uniform"),
        ("textile_machine", "light", None, "M", "light"),
        ("hoist", "light", "medium_shocks", "G", "medium"),
        ("stone_crusher", "very_heavy", "heavy_shocks", "S", "very_heavy"),
    ],
)
def test_the_reference_applications(key, gearex, zaku_n, pex, load_class):
    classes = APPLICATIONS[key]["classes"]
    assert [classes.get(family) for family in ("GEAREX", "ZAKU-N", "PEX")] == [gearex, zaku_n, pex]
    assert APPLICATIONS[key]["load_class"] == load_class


@pytest.mark.parametrize(("family", "printed"), [("GEAREX", 35), ("ZAKU-N", 41), ("PEX", 140)])
def test_every_printed_entry_is_there(family, printed):
    entries = {
        entry
        for application in APPLICATIONS.values()
        for entry in application["listed_as"].get(family, [])
    }
    assert len(entries) == printed


def test_no_name_belongs_to_two_applications():
    assert {name: keys for name, keys in OWNERS.items() if len(keys) > 1} == {}


@pytest.mark.parametrize(
    ("name", "key"),
    [
        ("Textilmaschine", "textile_machine"),
        ("Textilmaschinen", "textile_machine"),
        ("máquina textil", "textile_machine"),
        ("Kreiselpumpe", "centrifugal_pump"),
        ("bomba centrífuga", "centrifugal_pump"),
        ("Hubwerk", "hoist"),
        ("Hoist", "hoist"),
        ("Gesteinsbrecher", "stone_crusher"),
        ("crusher", "stone_crusher"),
        ("Generator", "generator"),
        ("Förderschnecken", "screw_conveyor"),
    ],
)
def test_everyday_names_resolve(name, key):
    assert OWNERS[folded(name)] == {key}


@pytest.mark.parametrize(
    "word",
    [
        *("pump", "Pumpe", "bomba", "machine", "mill", "gearbox", "motor"),
        *("Kalender", "press", "lift", "torno", "Wellenstrang", "frequency converter"),
    ],
)
def test_vague_and_ordinary_words_name_nothing(word):
    assert folded(word) not in OWNERS


@pytest.mark.parametrize(
    ("harder", "easier"),
    [
        ("rubber_extruder", "plastics_extruder"),
        ("metal_planer", "wood_planer"),
        ("paper_shredder", "textile_shredder"),
        ("paper_calender", "rubber_calender"),
        ("plate_shears", "metal_shears"),
        ("rubber_kneader", "dough_kneader"),
    ],
)
def test_namesakes_stay_apart(harder, easier):
    assert APPLICATIONS[harder]["classes"]["PEX"] == "S"
    assert APPLICATIONS[easier]["classes"]["PEX"] == "M"


def test_a_machine_listed_twice_takes_the_higher_class():
    # GEAREX prints it under both 1.5 and 2.0.
    assert named("Nicht-reversierende Kaltwalzwerke")["classes"]["GEAREX"] == "heavy"


@pytest.mark.parametrize(
    ("word", "variants"),
    [
        ("Ventilator", ["light_fan", "large_fan", "mine_fan", "cooling_tower_fan"]),
        ("centrifuge", ["light_centrifuge", "heavy_centrifuge"]),
        ("Rührwerk", ["thin_liquid_agitator", "viscous_liquid_agitator", "solids_agitator"]),
        ("conveyor", ["belt_conveyor", "screw_conveyor", "apron_conveyor", "bucket_elevator"]),
        ("belt conveyor", ["bulk_belt_conveyor", "unevenly_loaded_belt_conveyor"]),
        ("compressor", ["piston_compressor", "turbo_compressor"]),
        ("crusher", ["sugar_cane_crusher", "plastics_shredder", "hammer_mill"]),
        ("Kugelmühle", ["light_ball_mill", "heavy_ball_mill"]),
        ("piston pump", ["single_cylinder_piston_pump", "multi_cylinder_piston_pump"]),
        ("mixer", ["chemical_mixer", "concrete_mixer", "rubber_mixer", "plastics_mixer"]),
        ("extruder", ["rubber_extruder", "plastics_extruder"]),
        ("Rollgang", ["light_roller_table", "heavy_roller_table"]),
        ("grúa", ["hoist", "crane_travel_gear", "crane_slewing_gear", "heavy_duty_crane"]),
        ("Walzwerk", ["cold_rolling_mill", "hot_rolling_mill", "reversing_rolling_mill"]),
        ("Presse", ["metal_press", "forging_press", "brick_press"]),
    ],
)
def test_a_bare_word_is_never_rated_below_what_it_can_mean(word, variants):
    for family in SCALES:
        for key in variants:
            assert severity(named(word), family) >= severity(APPLICATIONS[key], family), family


def test_only_the_centrifugal_pump_has_a_load_class_below_a_makers_class():
    below = {
        (key, family)
        for key, application in APPLICATIONS.items()
        for family in application["classes"]
        if severity({**application, "classes": {}}, family) < severity(application, family)
    }
    assert below == {("centrifugal_pump", "ZAKU-N")}


def test_machine_tools_are_at_least_light():
    # GTR rates them 1.5 to 2, and `light` is its factor 2.
    for key in ("machine_tool", "machine_tool_main_drive", "machine_tool_auxiliary_drive"):
        assert APPLICATIONS[key]["load_class"] != "uniform"


@pytest.mark.parametrize(
    ("key", "family", "entry", "printed_class"),
    [
        ("light_fan", "GEAREX", "Leichte Lüfter", "uniform"),
        ("loom", "GEAREX", "Textilmaschinen", "light"),
        ("piston_compressor", "GEAREX", "Kolbenverdichter", "medium"),
        ("mine_fan", "GEAREX", "Grubenlüfter", "heavy"),
        ("slitting_machine", "GEAREX", "Schlitzzmaschinen", "very_heavy"),
        ("screw_conveyor", "ZAKU-N", "Föderschnecken", "uniform"),
        ("rotary_kiln", "ZAKU-N", "Drehöfen", "moderate_shocks"),
        ("light_ball_mill", "ZAKU-N", "Kugelmühlen (leicht)", "medium_shocks"),
        ("edge_mill", "ZAKU-N", "Kollergänge", "heavy_shocks"),
        ("bucket_chain_excavator", "PEX", "Bagger: Eimerkettenbagger", "S"),
        ("crawler_travel_gear", "PEX", "Bagger: Fahrwerk (Raupe)", "M"),
        ("bulk_belt_conveyor", "PEX", "Förderanlagen: Gurtbandförderer (Schüttgut)", "G"),
        ("welding_generator", "PEX", "Generatoren, Umformer: Schweißgeneratoren", "S"),
        ("filling_machine", "PEX", "Nahrungsmittelmaschinen: Abfüllmaschine", "G"),
        ("drying_cylinder", "PEX", "Papiermaschinen: Trockenzylinder", "S"),
        ("archimedes_screw", "PEX", "WASSERAUFBEREITUNG: Wasserschnecken", "M"),
    ],
)
def test_classes_are_as_printed(key, family, entry, printed_class):
    assert APPLICATIONS[key]["listed_as"][family] == [entry]
    assert APPLICATIONS[key]["classes"][family] == printed_class
