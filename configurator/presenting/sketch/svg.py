"""SVG elements in the page's text colour. No id and no style, so a page may hold many."""

from collections.abc import Iterable
from html import escape

from configurator.presenting.sketch.parts import Point

FONT_SIZE = 14
_ARROW_LENGTH, _ARROW_HALF_WIDTH = 7, 1.8


def element(tag: str, content: str = "", /, **attributes: object) -> str:
    """`content` is markup. In an attribute's name, _ stands for -."""
    written = "".join(
        f' {name.replace("_", "-")}="{_attribute(value)}"'
        for name, value in attributes.items()
        if value is not None
    )
    return f"<{tag}{written}>{content}</{tag}>" if content else f"<{tag}{written}/>"


def polygon(points: Iterable[Point], **attributes: object) -> str:
    return element("polygon", points=_points(points), **attributes)


def line(*points: Point, dashes: str | None = None) -> str:
    return element(
        "polyline", points=_points(points), fill="none", stroke_width=0.6, stroke_dasharray=dashes
    )


def text(x: float, y: float, words: str, *, upright: bool = False, size: int | None = None) -> str:
    turn = f"rotate(-90 {_number(x)} {_number(y)})" if upright else None
    return element("text", escape(words), x=x, y=y, stroke="none", transform=turn, font_size=size)


def text_width(words: str) -> float:
    """Enough for the digits of any common sans-serif font."""
    return 0.64 * FONT_SIZE * len(words)


def arrow(tip: Point, direction: Point) -> str:
    (x, y), (along, down) = tip, direction
    back = x - _ARROW_LENGTH * along, y - _ARROW_LENGTH * down
    wings = [
        (back[0] + side * down, back[1] + side * along)
        for side in (_ARROW_HALF_WIDTH, -_ARROW_HALF_WIDTH)
    ]
    return polygon([tip, *wings], stroke="none")


def dimension_line(start: Point, end: Point) -> str:
    """From left to right or top to bottom. Arrows are left out where two would not fit."""
    span = end[0] - start[0] + end[1] - start[1]
    if span < 2.2 * _ARROW_LENGTH:
        return line(start, end)
    along, down = (end[0] - start[0]) / span, (end[1] - start[1]) / span
    return line(start, end) + arrow(start, (-along, -down)) + arrow(end, (along, down))


def _attribute(value: object) -> str:
    return _number(value) if type(value) is float else escape(str(value))


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{_number(x)},{_number(y)}" for x, y in points)


def _number(value: float) -> str:
    return f"{round(value, 2):g}"
