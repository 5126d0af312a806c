"""Turns what people write (options, files, sheets) into the specification's fields."""
