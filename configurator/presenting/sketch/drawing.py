"""Scales a coupling's parts to the canvas, and adds shafts, dimensions and the caption."""

from collections.abc import Iterator
from html import escape

from configurator.core.candidate import Candidate
from configurator.data.loading import load_data
from configurator.language.messages import Language, exact_number
from configurator.presenting.sketch import svg
from configurator.presenting.sketch.layout import Hub, Layout, lay_out
from configurator.presenting.sketch.parts import Point, break_places, parts_of

# In units of the canvas, on which 14 is a legible font when the whole is 300 px wide.
_WIDTH, _MOST_WIDTH, _MOST_HEIGHT = 400, 264, 200
_STUB, _TOP, _CAPTION_SIZE, _CAPTION_LINE = 24, 36, 12, 15

_SHADES = {"hub1": 0.3, "hub2": 0.3, "claw": 0.3, "disc": 0.42, "envelope": 0.05}
_SHADES |= dict.fromkeys(("pack", "elastomer"), 0.8) | dict.fromkeys(("bolt", "key"), 0.5)


def render_sketch(candidate: Candidate, language: Language | None = None) -> str:
    """An SVG element for a page, or "" if the coupling has no figures."""
    layout = lay_out(candidate.figures)
    if not layout:
        return ""
    return _Drawing(layout, language or load_data(()).language("en")).whole(candidate.name)


class _Drawing:
    def __init__(self, layout: Layout, language: Language) -> None:
        self.layout, self.language = layout, language
        tallest = max(layout.outer_diameter, *(2 * hub.shaft_radius for hub in layout.hubs))
        self.scale = min(_MOST_WIDTH / layout.drawn_length, _MOST_HEIGHT / tallest)
        # The outer diameter's dimension needs more room on the right.
        self.left = (_WIDTH - layout.drawn_length * self.scale) / 2 - 12
        self.axis = _TOP + tallest * self.scale / 2
        self.bottom = _TOP + tallest * self.scale

    def at(self, x: float, radius: float) -> Point:
        return self.left + x * self.scale, self.axis - radius * self.scale

    def whole(self, name: str) -> str:
        layout, top = self.layout, self.bottom + 50
        notes = list(self._notes())
        title = self.language.sentence(
            "sketch_title",
            name={"en": name},
            diameter=self._figure(layout.outer_diameter),
            length=self._figure(layout.figures.get("length_mm")),
        )
        content = [
            svg.element("title", escape(title)),
            *map(self._shaft, layout.hubs),
            *self._parts(),
            *self._axis_and_break(),
            *self._lengths(),
            *self._diameters(),
            *(
                svg.text(_WIDTH / 2, top + index * _CAPTION_LINE, note, size=_CAPTION_SIZE)
                for index, note in enumerate(notes)
            ),
        ]
        return svg.element(
            "svg",
            "".join(content),
            xmlns="http://www.w3.org/2000/svg",
            viewBox=f"0 0 {_WIDTH} {round(top + len(notes) * _CAPTION_LINE - 9)}",
            role="img",
            aria_label=title,
            fill="currentColor",
            stroke="currentColor",
            stroke_linejoin="round",
            font_size=svg.FONT_SIZE,
            text_anchor="middle",
        )

    def _figure(self, value: float | None) -> str:
        if value is None:
            return "?"
        return exact_number(round(value, 3)).replace(".", self.language.decimal_mark)

    def _parts(self) -> Iterator[str]:
        for part in parts_of(self.layout):
            for side in part.sides:
                yield svg.polygon(
                    (self.at(x, side * radius) for x, radius in part.outline),
                    data_part=part.name,
                    fill_opacity=_SHADES.get(part.name, 0.14),
                    stroke_width=0.5 if part.name in ("bolt", "key") else None,
                    stroke_dasharray="5 3" if part.name == "envelope" else None,
                )

    def _beyond(self, hub: Hub, distance: float) -> float:
        """The canvas's x at a distance outside a hub's outer face."""
        return self.at(self.layout.x(hub, -distance / self.scale), 0)[0]

    def _shaft(self, hub: Hub) -> str:
        """A shaft that the bore does not take stops short of the hub."""
        end = self._beyond(hub, -hub.length * self.scale if hub.takes_shaft else 3)
        cut, half = self._beyond(hub, _STUB), hub.shaft_radius * self.scale
        wave = [
            (cut + min(3, half / 4) * swing, self.axis + half * height)
            for swing, height in ((0, -1), (1, -0.5), (-1, 0.5), (0, 1))
        ]
        return svg.polygon(
            [(end, self.axis - half), *wave, (end, self.axis + half)],
            data_part=f"shaft{hub.number}",
            fill_opacity=0.05,
            stroke_dasharray=None if hub.shaft else "5 3",
        )

    def _axis_and_break(self) -> Iterator[str]:
        ends = [(self._beyond(hub, _STUB + 5), self.axis) for hub in self.layout.hubs]
        yield svg.line(*ends, dashes="12 3 2 3")
        if self.layout.is_broken:
            for place in break_places(self.layout):
                x, top = self.at(place, self.layout.body_radius)
                zigzag = [
                    (x + dx, self.axis + dy) for dx, dy in ((0, -7), (4, -3), (-4, 3), (0, 7))
                ]
                mark = svg.line((x, top), *zigzag, (x, 2 * self.axis - top))
                yield svg.element("g", mark, data_part="break")

    def _lengths(self) -> Iterator[str]:
        """Hubs and gap in a chain above, the whole below."""
        layout, (first, second) = self.layout, self.layout.hubs
        above, below = _TOP - 14, self.bottom + 26
        outer, inner = [], []
        for hub in layout.hubs:
            x, y = self.at(layout.x(hub, 0), hub.radius)
            outer.append(x)
            yield svg.line((x, y - 3), (x, above - 4))
            yield svg.line((x, 2 * self.axis - y + 3), (x, below + 4))
            inner.append(self.at(layout.x(hub, hub.length), 0)[0])
            yield svg.line((inner[-1], y), (inner[-1], above - 4))
        gap, middle = self._figure(layout.gap), sum(inner) / 2
        yield _dimension("gap", (inner[0], above), (inner[1], above), gap)
        # A hub's figure moves outwards where it would touch the gap's.
        for hub, side, span in (
            (first, -1, (outer[0], inner[0])),
            (second, 1, (inner[1], outer[1])),
        ):
            label = self._figure(hub.length)
            clear = (svg.text_width(gap) + svg.text_width(label)) / 2 + 8
            place = middle + side * max(abs(sum(span) / 2 - middle), clear)
            yield _dimension(f"hub{hub.number}", (span[0], above), (span[1], above), label, place)
        total = self._figure(layout.figures.get("length_mm"))
        yield _dimension("length", (outer[0], below), (outer[1], below), total)

    def _diameters(self) -> Iterator[str]:
        layout = self.layout
        for hub in layout.hubs:
            x = self._beyond(hub, _STUB + 10)
            start = self._beyond(hub, _STUB + 2)
            yield from self._diameter(f"shaft{hub.number}", hub.shaft, hub.shaft_radius, start, x)
        radius = layout.outer_diameter / 2
        rim = [x for part in parts_of(layout) for x, each in part.outline if each >= radius]
        start = self.at(max(rim, default=layout.middle), 0)[0] + 3
        x = self._beyond(layout.hubs[1], _STUB + 34)
        yield from self._diameter("outer", layout.outer_diameter, radius, start, x)

    def _diameter(
        self, name: str, value: float | None, radius: float, start: float, x: float
    ) -> Iterator[str]:
        top, bottom = self.axis - radius * self.scale, self.axis + radius * self.scale
        yield from (svg.line((start, y), (x + (4 if x > start else -4), y)) for y in (top, bottom))
        # The figure stands outside its line, where no extension line can cross it.
        label = svg.text(
            x + (16 if x > start else -6), self.axis, f"Ø{self._figure(value)}", upright=True
        )
        content = svg.dimension_line((x, top), (x, bottom)) + label
        yield svg.element("g", content, data_dimension=name)

    def _notes(self) -> Iterator[str]:
        layout, say = self.layout, self.language.sentence
        for hub in layout.hubs:
            if not hub.takes_shaft:
                key = "sketch_pilot_bore" if hub.is_pilot_bored else "sketch_largest_bore"
                yield say(key, hub=hub.number, bore=2 * hub.bore_radius)
        if layout.disc_radius:
            width = layout.figures.get("brake_disc_width_mm")
            size = " × ".join(
                self._figure(each) for each in (2 * layout.disc_radius, width) if each
            )
            yield say("sketch_brake_disc", size=size)
        yield say("sketch_scale_broken" if layout.is_broken else "sketch_scale")
        yield say("sketch_schematic")


def _dimension(name: str, start: Point, end: Point, label: str, x: float | None = None) -> str:
    place = (start[0] + end[0]) / 2 if x is None else x
    content = svg.dimension_line(start, end) + svg.text(place, start[1] - 6, label)
    return svg.element("g", content, data_dimension=name)
