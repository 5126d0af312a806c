import pytest

from configurator.data.schemas import spec_fields
from configurator.errors import SpecError
from configurator.reading.concerns import concern_of_header, mentions_in
from configurator.reading.headers import headings, read_heading

HEADERS = {
    ("power_kw", "kW"): [
        "Leistung [kW]",
        "Motornennleistung P in kW",
        "Motor (kW)",
        "kW",
        "P/kW",
        "Leistung / Power\n[kW]",
        "Potencia del motor, kW",
    ],
    ("power_kw", "hp"): ["Motor HP", "HP", "power_hp", "Rated power (bhp)", "Motor HP [hp]"],
    ("power_kw", None): ["POWER_KW", "powerKw", "Power", "Antriebsleistung"],
    ("speed_rpm", "rpm"): [
        "RPM",
        "n [1/min]",
        "Drehzahl min-1",
        "Nenndrehzahl (U/min)",
        "Velocidad de giro (r.p.m.)",
        "Full load RPM",
        "Drehzahl n1 [min⁻¹]",
    ],
    ("max_speed_rpm", "rpm"): ["Max. RPM", "Höchstdrehzahl [1/min]", "n max [1/min]"],
    ("torque_nm", "kNm"): ["Nenndrehmoment [kNm]", "T (kN·m)", "Par nominal kNm"],
    ("torque_nm", "lbf·ft"): ["Torque (lb-ft)", "Torque, ft lbs"],
    ("starting_torque_nm", "%"): ["Starting torque [%]", "Locked rotor torque (% FLT)"],
    ("starting_torque_nm", "times"): ["Anlaufmoment Ma/Mn"],
    ("peak_torque_nm", "Nm"): ["Max. Drehmoment [Nm]", "Spitzenmoment Nm"],
    ("shaft1_mm", "mm"): [
        "Welle 1 Ø [mm]",
        "Motorwellendurchmesser [mm]",
        "Ø Welle antriebsseitig (mm)",
        "Diámetro del eje motor (mm)",
        "d1 / mm",
    ],
    ("shaft1_mm", "in"): [
        "Driver shaft (in)",
        "shaft1_in",
        'Motor shaft dia. ["]',
        "Motor shaft in inches",
    ],
    ("shaft2_mm", "mm"): [
        "Eje máquina (mm)",
        "Abtriebswelle mm",
        "Pump shaft dia. (mm)",
        "Getriebewelle [mm]",
    ],
    ("dbse_mm", "m"): ["Distance between shaft ends (m)", "Wellenabstand [m]"],
    ("ambient_max_c", "°F"): ["Max ambient (°F)", "ambient_max_f", "Ambient temp. max deg F"],
    ("ambient_min_c", "°C"): [
        "Umgebungstemp. min. [°C]",
        "Ambient (min) °C",
        "Temperatura ambiente mínima ºC",
    ],
    ("ambient_min_c", None): ["Ambient min"],
    ("angular_deg", "arcmin"): ["Winkelversatz [']", "Angular misalignment (min)"],
    ("starts_per_hour", "1/h"): ["Starts/h", "Anläufe pro Stunde", "No. of starts per hour"],
    ("brake_disc_mm", "mm"): ["Bremsscheibe Ø [mm]", "Bremsscheibendurchmesser in mm"],
    ("atex_zone", None): ["Ex-Zone", "Zona ATEX", "Hazardous area", "Ex-Schutz"],
    ("reversing", None): ["Reversing (yes/no)", "Reversierbetrieb"],
    ("application", None): ["Driven equipment", "Máquina accionada", "APLICACION"],
    ("id", None): ["Tag No.", "Tag-Nr."],
}


@pytest.mark.parametrize(
    ("header", "meaning"), [(each, meaning) for meaning, all_ in HEADERS.items() for each in all_]
)
def test_a_header_names_its_field_and_unit(data, header, meaning):
    heading = read_heading(header, data)
    assert heading is not None
    assert (heading.field, heading.unit and heading.unit.name) == meaning


def test_every_title_of_the_schema_is_a_header(data):
    for field, schema in spec_fields().items():
        unit = f" [{schema['x-unit']}]" if "x-unit" in schema else ""
        heading = read_heading(schema["title"] + unit, data)
        assert (heading and heading.field) == field


def test_every_alias_names_its_own_field(data):
    for field, entry in data.words("vocabulary")["fields"].items():
        for alias in entry["aliases"] + entry.get("weak_aliases", []):
            assert field in [heading.field for heading in headings(alias, data)], alias


@pytest.mark.parametrize("header", ["Power [mm]", "Leistung kVA", "Speed (Hz)", "Shaft 1 [kW]"])
def test_a_unit_of_the_wrong_kind_is_refused(data, header):
    with pytest.raises(SpecError, match="takes"):
        read_heading(header, data)


@pytest.mark.parametrize(
    ("header", "field"),
    [
        ("Ex d motor", "atex_zone"),
        ("atex_zon", "atex_zone"),
        ("atx_zone", "atex_zone"),
        ("peak_torqe_nm", "peak_torque_nm"),
        ("orientaton", "orientation"),
        ("dbes_mm", "dbse_mm"),
        ("famly", "family"),
        ("oder_code", "order_code"),
        ("Brake", "brake_disc_mm"),
        ("Haltebremse", "brake_disc_mm"),
        ("Medientemperatur", "ambient_max_c"),
        ("Oven [°C]", "ambient_max_c"),
        ("Vertical?", "orientation"),
        ("Starts per day", "starts_per_hour"),
        ("Spacer", "dbse_mm"),
        ("Gear ratio", "max_speed_rpm"),
        ("Speed min", "max_speed_rpm"),
        ("Power (kW/hp)", "power_kw"),
        ("power_kw [hp]", "power_kw"),
        ("Torque [10³ Nm]", "peak_torque_nm"),
    ],
)
def test_an_unread_header_that_may_matter_is_noticed(data, header, field):
    assert read_heading(header, data) is None
    assert concern_of_header(header, data).fields[0] == field


UNRELATED = [
    "Fan diameter (in)", "Impeller Ø [mm]", "Voltage [V]", "Motor (V)", "Power factor",
    "Flow (m³/h)", "Head (m)", "Qty", "Price", "Hersteller", "Bemerkung", "Remarks",
    "Location", "Standort", "Weight (kg)", "Belt speed (m/s)", "Date", "Förderleistung",
    "Shaft seal", "Frame", "Poles", "Status", "Project", "Kostenstelle", "Index", "Text",
    "Menge", "Notes", "Observaciones", "Cantidad", "Manufacturer", "Serial no.", "Delivery",
    "Customer", "Baujahr", "Colour",
]  # fmt: skip


@pytest.mark.parametrize("header", UNRELATED)
def test_an_unrelated_header_is_neither_read_nor_suspicious(data, header):
    assert read_heading(header, data) is None
    assert concern_of_header(header, data) is None


@pytest.mark.parametrize(
    ("text", "fields"),
    [
        ("ATEX Zone 1", ["atex_zone"]),
        ("Ex-Bereich!", ["atex_zone"]),
        ("vertikal", ["orientation"]),
        ("mit Scheibenbremse", ["brake_disc_mm"]),
        ("no brake, vertical", ["orientation"]),
        ("no ATEX but vertical", ["orientation"]),
        ("up to 95 °C", ["ambient_max_c"]),
        ("no lubrication allowed", ["lubrication_free"]),
        ("Bestand", []),
        ("Drehzahl folgt", []),
        ("kein Ex-Bereich", []),
        ("ATEX: no", []),
        ("ohne Bremse", []),
        ("see EX-101", []),
        ("ex works, as existing", []),
        ("Kupplungsliste Werk 2", []),
    ],
)
def test_a_remark_is_searched_for_demands(data, text, fields):
    assert [mention.concern.fields[0] for mention in mentions_in(text, data)] == fields
