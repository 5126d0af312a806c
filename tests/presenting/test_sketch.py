"""The drawing is measured as a reader would measure it: from the SVG's own coordinates."""

from types import SimpleNamespace
from xml.etree import ElementTree

import pytest
from hypothesis import given

import configurator
from configurator.presenting.sketch import render_sketch
from tests.drives import COUPLINGS, TEXTILE, drives


class Sketch:
    def __init__(self, candidate):
        self.markup = render_sketch(candidate)
        self.root = ElementTree.fromstring(self.markup)
        self.words = " ".join(self.root.itertext())

    def having(self, attribute, name):
        return self.root.findall(f".//*[@data-{attribute}='{name}']")

    def points(self, *parts):
        return [
            tuple(map(float, point.split(",")))
            for part in parts
            for shape in self.having("part", part)
            for point in shape.get("points").split()
        ]

    def box(self, *parts):
        xs, ys = zip(*self.points(*parts), strict=True)
        return SimpleNamespace(
            left=min(xs), right=max(xs), width=max(xs) - min(xs), height=max(ys) - min(ys)
        )

    def bore(self, hub):
        ys = [y for _, y in self.points(hub)]
        axis = (min(ys) + max(ys)) / 2
        return 2 * min(abs(y - axis) for y in ys)

    def label(self, dimension):
        return "".join(self.having("dimension", dimension)[0].itertext())

    def span(self, dimension):
        line = self.having("dimension", dimension)[0][0].get("points").split()
        (x1, y1), (x2, y2) = (map(float, point.split(",")) for point in line)
        return x2 - x1 + y2 - y1


def sketch_of(**spec):
    return Sketch(configurator.check(spec).best)


BODY = ("hub1", "hub2", "sleeve", "spacer", "disc", "envelope")


@pytest.mark.parametrize(("family", "design", "size"), COUPLINGS)
def test_proportions_are_the_catalogues(family, design, size):
    made = configurator.load_data().families[family].designs[design]
    row = made.rows[size]
    shaft = row.get("max_bore_mm") or min(row["max_d1_mm"], row["max_d2_mm"])
    spec = {"shaft1_mm": shaft, "shaft2_mm": shaft - 1}
    gap, outer = row.get("standard_gap_mm"), row.get("outer_diameter_mm")
    if "dbse_mm" in made.needs:
        gap = spec["dbse_mm"] = 2 * outer
    elif family == "GTR":
        gap = row[f"length_{design.lower()}_mm"] - 2 * row["hub_length_mm"]
    if "brake_disc_mm" in made.needs:
        outer = spec["brake_disc_mm"] = row["own_disc_mm"]
    hub = row["hub_length_mm"]
    length = 2 * hub + gap

    sketch = sketch_of(family=family, design=design, size=size, **spec)

    body, first, second = sketch.box(*BODY), sketch.box("hub1"), sketch.box("hub2")
    scale = body.width / length
    drawn = {
        "hub1": (first.width, hub),
        "hub2": (second.width, hub),
        "gap": (second.left - first.right, gap),
        "length": (second.right - first.left, length),
        "outer": (body.height, outer),
        "shaft1": (sketch.bore("hub1"), shaft),
        "shaft2": (sketch.bore("hub2"), shaft - 1),
    }
    for name, (measured, tabled) in drawn.items():
        assert measured == pytest.approx(tabled * scale, abs=0.04), name
        assert sketch.span(name) == pytest.approx(tabled * scale, abs=0.04), name
        assert sketch.label(name).removeprefix("Ø") == f"{tabled:g}"
    for number in (1, 2):
        tabled = row.get("hub_diameter_mm") or row[f"hub_diameter_d{number}_mm"] or outer
        points = sketch.points(f"hub{number}")
        face = (min if number == 1 else max)(x for x, _ in points)
        ys = [y for x, y in points if x == face]
        if tabled != outer:
            assert max(ys) - min(ys) == pytest.approx(tabled * scale, abs=0.04)


def test_the_ordering_example_has_the_printed_dimensions():
    sketch = sketch_of(order_code="GEAREX FA 10 d1 Ø50 d2 Ø45")
    names = ("hub1", "gap", "hub2", "length", "outer", "shaft1", "shaft2")
    assert list(map(sketch.label, names)) == ["43", "3", "43", "89", "Ø111", "Ø50", "Ø45"]
    assert sketch.root.get("role") == "img"
    assert sketch.root[0].text == "Section of GEAREX FA 10: outer diameter 111 mm, length 89 mm"
    assert "Details without a dimension are schematic." in sketch.words


@pytest.mark.parametrize(
    ("code", "part", "shapes"),
    [
        ("GEAREX FA 20", "sleeve", 4),
        ("ZAKU-N U 1250", "sleeve", 2),
        ("ZAKU-N H 1250 - 200", "spacer", 2),
        ("GTR/S GR.2", "pack", 2),
        ("GTR/D GR.2", "pack", 4),
        ("PEX B 110", "claw", 1),
    ],
)
def test_each_style_has_its_parts_above_and_below_the_axis(code, part, shapes):
    assert len(sketch_of(order_code=code).having("part", part)) == shapes


def test_a_long_spacer_is_broken_but_keeps_its_figures():
    sketch = sketch_of(order_code="GTR/DBSE GR.3 Ø42 Ø38 DBSE=1800mm")
    assert (sketch.label("gap"), sketch.label("length")) == ("1800", "1892")
    assert len(sketch.having("part", "break")) == 2
    assert "but for the break" in sketch.words
    assert sketch.box("hub1").width / sketch.box(*BODY).height == pytest.approx(46 / 112, abs=1e-3)


def test_a_brake_disc_is_drawn_as_wide_as_it_is():
    sketch = sketch_of(order_code="ZAKU-N S 4000 – 630 (x30) – 150 H7 P1 x 120 H7 P1")
    disc = sketch.box("disc")
    assert disc.width / disc.height == pytest.approx(30 / 630, abs=1e-3)
    assert sketch.box("sleeve").height / disc.height == pytest.approx(329 / 630, abs=1e-3)
    assert "Brake disc Ø630 × 30." in sketch.words


def test_hubs_of_other_lengths_are_drawn_so():
    sketch = sketch_of(order_code="ZAKU-N U 16000 – 210 H7 P1 (x240) x 220 H7 P1 (x200)")
    assert sketch.box("hub2").width / sketch.box("hub1").width == pytest.approx(200 / 240, abs=1e-3)
    assert sketch.label("length") == "456"


def test_a_coupling_turned_round_has_its_wide_hub_on_the_right():
    sketch = sketch_of(family="PEX", design="A", size=110, shaft1_mm=30, shaft2_mm=45)
    assert sketch.box("elastomer").left >= sketch.box("hub2").left


def test_a_shaft_that_is_too_wide_stays_outside_the_hub():
    sketch = sketch_of(family="GEAREX", design="FA", size=15, shaft1_mm=100, shaft2_mm=60)
    assert sketch.box("shaft1").right < sketch.box("hub1").left
    assert sketch.box("shaft2").left == sketch.box("hub2").left
    assert sketch.bore("hub1") / sketch.box("shaft1").height == pytest.approx(0.64, abs=1e-3)
    assert "Shaft 1 does not fit; the largest bore is Ø64." in sketch.words


def test_a_pilot_bore_is_drawn_as_it_is_delivered():
    spec = {"shaft1_mm": 140, "shaft2_mm": 120, "hub2_fixing": "pilot"}
    sketch = sketch_of(family="ZAKU-N", design="A", size=4000, **spec)
    assert sketch.bore("hub2") / sketch.bore("hub1") == pytest.approx(65 / 140, abs=1e-3)
    assert "Hub 2 is shown with its pilot bore, Ø65." in sketch.words


def test_what_is_not_known_gets_no_figure():
    sketch = sketch_of(family="ZAKU-N", design="H", size=1250)
    assert list(map(sketch.label, ("shaft1", "gap", "length", "hub1"))) == ["Ø?", "?", "?", "100"]


def test_a_size_that_does_not_exist_has_no_sketch():
    assert render_sketch(configurator.check({"order_code": "GEAREX FA 17"}).best) == ""


@pytest.mark.parametrize(
    "style", [None, "bellows", "flanged_sleeve", "sleeve", "disc_pack", "claw"]
)
def test_a_users_family_needs_only_its_outer_figures_and_its_name_stays_text(style):
    figures = {"outer_diameter_mm": 80, "hub_length_mm": 30, "hub_gap_mm": 20, "length_mm": 80}
    name = '<script>"&'
    sketch = Sketch(SimpleNamespace(name=name, figures=figures | {"sketch_style": style}))
    assert sketch.box(*BODY).width == pytest.approx(sketch.box(*BODY).height, abs=0.02)
    assert bool(sketch.having("part", "envelope")) == (style in (None, "bellows"))
    assert name in sketch.root[0].text
    assert name in sketch.root.get("aria-label")


def test_several_can_share_a_page():
    for candidate in configurator.select(TEXTILE).candidates:
        used = {name for each in Sketch(candidate).root.iter() for name in each.attrib}
        assert not used & {"id", "class", "style", "href"}


@given(drives())
def test_every_part_lies_on_the_canvas(drive):
    for candidate in configurator.select(drive).candidates:
        sketch = Sketch(candidate)
        _, _, width, height = map(float, sketch.root.get("viewBox").split())
        for shape in sketch.root.iterfind(".//*[@points]"):
            for point in shape.get("points").split():
                x, y = map(float, point.split(","))
                assert 0 <= x <= width and 0 <= y <= height
