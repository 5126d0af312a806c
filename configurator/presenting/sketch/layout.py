"""The main measures of a coupling, in mm: x from the outer face of hub 1, radii from the axis."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

# In outer diameters: a spacer longer than the first is drawn as long as the second, with a break.
_LONGEST_GAP, _BROKEN_GAP = 2.5, 1.6


@dataclass(frozen=True)
class Hub:
    """`diameter` and `shaft` are None where they are not known; the radii are always drawable."""

    number: int
    length: float
    diameter: float | None
    shaft: float | None
    radius: float
    shaft_radius: float
    bore_radius: float
    is_keyed: bool
    is_pilot_bored: bool

    @property
    def takes_shaft(self) -> bool:
        return self.shaft_radius == self.bore_radius


@dataclass(frozen=True)
class Layout:
    """`body_radius` is the outer radius without a brake disc."""

    figures: Mapping[str, Any]
    hubs: tuple[Hub, Hub]
    gap: float | None
    drawn_gap: float
    outer_diameter: float
    body_radius: float
    has_spacer: bool
    disc_radius: float
    disc_width: float

    @property
    def is_broken(self) -> bool:
        return self.drawn_gap != self.gap

    @property
    def drawn_length(self) -> float:
        return self.hubs[0].length + self.drawn_gap + self.hubs[1].length

    @property
    def middle(self) -> float:
        return self.hubs[0].length + self.drawn_gap / 2

    def x(self, hub: Hub, depth: float) -> float:
        """The place `depth` mm from a hub's outer face, towards the other hub."""
        return depth if hub.number == 1 else self.drawn_length - depth

    def measure(self, name: str, schematic: float) -> float:
        return measure(self.figures, name) or schematic


def measure(figures: Mapping[str, Any], *names: str) -> float | None:
    """The first of these figures that is a length."""
    numbers = (value for value in map(figures.get, names) if isinstance(value, int | float))
    return next((number for number in numbers if number > 0), None)


def lay_out(figures: Mapping[str, Any]) -> Layout | None:
    """None if the figures are too few for a drawing."""
    outer = measure(figures, "outer_diameter_mm")
    first, second = (measure(figures, f"fitted_hub{n}_length_mm", "hub_length_mm") for n in "12")
    if not (outer and first and second):
        return None
    body, disc, disc_width = outer, 0.0, 0.0
    if figures.get("carries_brake_disc"):
        body = min(outer, measure(figures, "flange_diameter_mm") or 0.6 * outer)
        disc = measure(figures, "brake_disc_mm") or outer
        disc_width = measure(figures, "brake_disc_width_mm", "own_disc_width_mm") or 0.05 * outer
    gap = figures.get("hub_gap_mm")
    is_drawable = gap is not None and 0 <= gap <= _LONGEST_GAP * outer
    return Layout(
        figures=figures,
        hubs=(_hub(figures, 1, first, body), _hub(figures, 2, second, body)),
        gap=gap,
        drawn_gap=gap if gap is not None and is_drawable else _BROKEN_GAP * outer,
        outer_diameter=outer,
        body_radius=body / 2,
        has_spacer=bool(figures.get("has_spacer")),
        disc_radius=disc / 2,
        disc_width=disc_width,
    )


def _hub(figures: Mapping[str, Any], number: int, length: float, body: float) -> Hub:
    diameter = measure(figures, f"hub{number}_diameter_mm", "hub_diameter_mm")
    widest = measure(figures, f"max_bore{number}_mm", "max_bore_mm") or 0.7 * (diameter or body)
    drawn = diameter or min(1.5 * widest, 0.85 * body)
    shaft = measure(figures, f"shaft{number}_mm")
    drawn_shaft = shaft or 0.75 * widest
    bore = measure(figures, f"bore{number}_mm") or drawn_shaft
    return Hub(
        number=number,
        length=length,
        diameter=diameter,
        shaft=shaft,
        radius=drawn / 2,
        shaft_radius=drawn_shaft / 2,
        bore_radius=min(bore, widest) / 2,
        is_keyed=bool(figures.get(f"keyed{number}")),
        is_pilot_bored=bore != drawn_shaft,
    )
