"""A coupling's dimensioned section, drawn to scale from the catalogue's figures."""

from configurator.presenting.sketch.drawing import render_sketch

__all__ = ["render_sketch"]
