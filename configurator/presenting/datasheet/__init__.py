"""A result as one self-contained page that prints on A4."""

from configurator.presenting.datasheet.page import render_data_sheet

__all__ = ["render_data_sheet"]
