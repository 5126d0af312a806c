"""Loads the rule and catalogue files, whole or not at all."""

from configurator.data.loading import load_data
from configurator.data.model import Data

__all__ = ["Data", "load_data"]
