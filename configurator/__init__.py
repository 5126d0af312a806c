"""Select and check shaft couplings against the makers' catalogues."""

from configurator.api import check, decode, replace, select
from configurator.core.candidate import Candidate
from configurator.core.findings import Finding
from configurator.core.result import Result
from configurator.data import load_data
from configurator.errors import ConfiguratorError, DataError, EngineError, SpecError
from configurator.version import __version__

__all__ = [
    "Candidate",
    "ConfiguratorError",
    "DataError",
    "EngineError",
    "Finding",
    "Result",
    "SpecError",
    "__version__",
    "check",
    "decode",
    "load_data",
    "replace",
    "select",
]
