"""The parts of each style of coupling, as outlines of their upper halves."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from configurator.presenting.sketch.layout import Hub, Layout

Point = tuple[float, float]


class Part(NamedTuple):
    """`outline` has (x, radius). `sides` are 1 for above the axis and -1 for below it."""

    name: str
    outline: list[Point]
    sides: tuple[int, ...] = (1, -1)


def parts_of(layout: Layout) -> Iterator[Part]:
    yield from _STYLES.get(str(layout.figures.get("sketch_style")), _plain)(layout)
    if layout.disc_radius:
        half = layout.disc_width / 2
        inner = min(1.15 * max(hub.radius for hub in layout.hubs), 0.9 * layout.disc_radius)
        yield _ring("disc", layout.middle - half, layout.middle + half, inner, layout.disc_radius)
    for hub in layout.hubs:
        if hub.is_keyed and hub.takes_shaft:
            half = layout.measure(f"key{hub.number}_height_mm", hub.bore_radius / 3) / 2
            ends = layout.x(hub, 0.1 * hub.length), layout.x(hub, 0.9 * hub.length)
            key = _ring("key", *ends, hub.bore_radius - half, hub.bore_radius + half)
            yield key._replace(sides=(1,))


def _ring(name: str, start: float, end: float, inner: float, outer: float) -> Part:
    return Part(name, [(start, inner), (start, outer), (end, outer), (end, inner)])


def _from_face(layout: Layout, hub: Hub, name: str, outline: list[Point]) -> Part:
    return Part(name, [(layout.x(hub, depth), radius) for depth, radius in outline])


def _hub(layout: Layout, hub: Hub, *contour: Point) -> Part:
    """`contour` runs from the hub's cylinder to its inner face."""
    outline = [(0, hub.bore_radius), (0, hub.radius), *contour, (hub.length, hub.bore_radius)]
    return _from_face(layout, hub, f"hub{hub.number}", outline)


def _flanged_hub(layout: Layout, hub: Hub, share: float, *face: Point) -> Part:
    back, rim = (1 - share) * hub.length, layout.body_radius
    return _hub(layout, hub, (back, hub.radius), (back, rim), (hub.length, rim), *face)


def _toothed_hub(layout: Layout, hub: Hub, place: float, tips: float) -> Part:
    start, end = (place - 0.11) * hub.length, (place + 0.11) * hub.length
    teeth = (start, hub.radius), (start, tips), (end, tips), (end, hub.radius)
    return _hub(layout, hub, *teeth, (hub.length, hub.radius))


def _spacer(
    layout: Layout, start: float, end: float, flange: float, tube: float, wall: float
) -> Iterator[Part]:
    """A tube of outer radius `tube` between two flanges; in two pieces if it is drawn broken."""
    flange, rim, bore = min(flange, (end - start) / 3), layout.body_radius, tube - wall
    left = [(start, bore), (start, rim), (start + flange, rim), (start + flange, tube)]
    right = [(end - flange, tube), (end - flange, rim), (end, rim), (end, bore)]
    if not layout.is_broken:
        yield Part("spacer", left + right)
        return
    before, after = break_places(layout)
    yield Part("spacer", [*left, (before, tube), (before, bore)])
    yield Part("spacer", [(after, bore), (after, tube), *right])


def break_places(layout: Layout) -> tuple[float, float]:
    return layout.middle - 0.04 * layout.drawn_gap, layout.middle + 0.04 * layout.drawn_gap


def _bolt(start: float, end: float, circle: float, half: float) -> Part:
    """A screw with a head at either end, through what lies between `start` and `end`."""
    head, wide = 1.3 * half, 1.6 * half
    upper = [(start - head, wide), (start, wide), (start, half)]
    upper += [(end, half), (end, wide), (end + head, wide)]
    lower = [(x, -offset) for x, offset in reversed(upper)]
    return Part("bolt", [(x, circle + offset) for x, offset in upper + lower])


def _flanged_sleeve(layout: Layout) -> Iterator[Part]:
    rim, core = layout.body_radius, max(hub.radius for hub in layout.hubs)
    sleeve = layout.measure("sleeve_diameter_mm", core + rim) / 2
    tips, shortest = core + 0.5 * (sleeve - core), min(hub.length for hub in layout.hubs)
    flange = min(layout.measure("flange_thickness_mm", 0.2 * shortest), 0.5 * shortest)
    reach = 0 if layout.has_spacer else (layout.drawn_gap - layout.disc_width) / 2
    for hub in layout.hubs:
        start, lip, seal = 0.1 * hub.length, 0.22 * hub.length, hub.radius + 0.1 * (sleeve - core)
        face = max(hub.length + reach, lip + flange)
        outside = [(start, seal), (start, sleeve), (face - flange, sleeve), (face - flange, rim)]
        inside = [(face, rim), (face, tips), (lip, tips), (lip, seal)]
        yield _toothed_hub(layout, hub, 0.45, tips)
        yield _from_face(layout, hub, "sleeve", outside + inside)
    start, end = (layout.x(hub, hub.length + reach) for hub in layout.hubs)
    joints = [(start - flange, end + flange)]
    if layout.has_spacer:
        yield from _spacer(layout, start, end, flange, sleeve, sleeve - tips)
        held = min(flange, (end - start) / 3)
        joints = [(start - flange, start + held), (end - held, end + flange)]
    for joint in joints:
        yield _bolt(*joint, (sleeve + rim) / 2, 0.2 * (rim - sleeve))


def _sleeve(layout: Layout) -> Iterator[Part]:
    rim, core = layout.body_radius, max(hub.radius for hub in layout.hubs)
    tips, seal = core + 0.5 * (rim - core), core + 0.1 * (rim - core)
    yield from (_toothed_hub(layout, hub, 0.8, tips) for hub in layout.hubs)
    start, end = (layout.x(hub, 0.42 * hub.length) for hub in layout.hubs)
    left, right = (layout.x(hub, 0.56 * hub.length) for hub in layout.hubs)
    outside = [(left, seal), (start, seal), (start, rim), (end, rim), (end, seal), (right, seal)]
    yield Part("sleeve", [*outside, (right, tips), (left, tips)])


def _disc_pack(layout: Layout) -> Iterator[Part]:
    rim, core, gap = layout.body_radius, max(hub.radius for hub in layout.hubs), layout.drawn_gap
    start, end = (layout.x(hub, hub.length) for hub in layout.hubs)
    pack = layout.measure("pack_width_mm", min(gap, 0.15 * rim))
    flange = 0.22 * min(hub.length for hub in layout.hubs)
    yield from (_flanged_hub(layout, hub, flange / hub.length) for hub in layout.hubs)
    packs, held = [(start, end)], flange
    if layout.has_spacer or gap > 2 * pack:
        pack = min(pack, gap / 2)
        packs, held = [(start, start + pack), (end - pack, end)], min(flange, (gap - 2 * pack) / 3)
        yield from _spacer(layout, start + pack, end - pack, flange, core, 0.16 * core)
    circle, half = (core + rim) / 2, 0.13 * (rim - core)
    for index, (left, right) in enumerate(packs):
        quarter = (right - left) / 4
        yield _ring("pack", left + quarter, right - quarter, 0.9 * core, 0.97 * rim)
        # The screws hold a pack to its two neighbours in turn.
        before, after = (held, flange) if index else (flange, held)
        yield _bolt(left - before, right - quarter, circle, half)._replace(sides=(1,))
        yield _bolt(left + quarter, right + after, circle, half)._replace(sides=(-1,))


def _claw(layout: Layout) -> Iterator[Part]:
    pocketed, clawed = reversed(layout.hubs) if layout.figures.get("turned") else layout.hubs
    rim = layout.body_radius
    low, high = max(0.62 * rim, 1.3 * pocketed.bore_radius), 0.92 * rim
    face, floor = pocketed.length, 0.58 * pocketed.length
    yield _flanged_hub(
        layout, pocketed, 0.56, (face, high), (floor, high), (floor, low), (face, low)
    )
    yield _flanged_hub(layout, clawed, 0.32)
    # Claws and elastomer blocks alternate: the section shows one of each.
    block = _ring("elastomer", layout.x(pocketed, floor), layout.x(pocketed, face), low, high)
    ends = layout.x(pocketed, 0.64 * face), layout.x(clawed, clawed.length)
    clearance = 0.14 * (high - low)
    yield block._replace(sides=(-1,))
    yield _ring("claw", *ends, low + clearance, high - clearance)._replace(sides=(1,))


def _plain(layout: Layout) -> Iterator[Part]:
    """Two hubs inside an envelope, which claims nothing about how the torque is carried."""
    yield from (_hub(layout, hub, (hub.length, hub.radius)) for hub in layout.hubs)
    start, end = (layout.x(hub, 0.5 * hub.length) for hub in layout.hubs)
    core = max(hub.radius for hub in layout.hubs)
    yield _ring("envelope", start, end, core, layout.body_radius)


_STYLES: dict[str, Callable[[Layout], Iterator[Part]]] = {
    "flanged_sleeve": _flanged_sleeve,
    "sleeve": _sleeve,
    "disc_pack": _disc_pack,
    "claw": _claw,
}
