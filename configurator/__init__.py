"""Select and check shaft couplings against the makers' catalogues."""

from typing import TYPE_CHECKING

from configurator.api import check, decode, replace, select
from configurator.core.candidate import Candidate
from configurator.core.findings import Finding
from configurator.core.result import Result
from configurator.data import load_data
from configurator.errors import ConfiguratorError, DataError, EngineError, SpecError
from configurator.version import __version__

if TYPE_CHECKING:
    from configurator.batching.runner import batch
else:

    def __getattr__(name: str) -> object:
        """`batch` brings the sheet reader with it, which a single answer can do without."""
        if name != "batch":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from configurator.batching.runner import batch

        return batch


__all__ = [
    "Candidate",
    "ConfiguratorError",
    "DataError",
    "EngineError",
    "Finding",
    "Result",
    "SpecError",
    "__version__",
    "batch",
    "check",
    "decode",
    "load_data",
    "replace",
    "select",
]
