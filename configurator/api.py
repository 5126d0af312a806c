"""The functions that programs, the command line and the web page call.

Each takes `data`: a folder (or several) of the user's own rules and tables, or what `load_data`
returned. Bad input raises SpecError, and broken data DataError.
"""

import os
import re
from collections.abc import Mapping

from configurator.core import operations, replacement
from configurator.core.inquiry import Inquiry
from configurator.core.replacement import Replacement
from configurator.core.result import Result
from configurator.data.loading import DataSource, load_data
from configurator.data.model import Data
from configurator.errors import Problem, SpecError
from configurator.reading.fields import read_fields

Spec = Mapping[str, object] | str | Inquiry | os.PathLike[str]

_FILE_NAME = re.compile(r"\S+\.[A-Za-z]{3,5}")


def select(
    spec: Spec, *, data: DataSource = None, rank: str = "mass", decimal: str | None = None
) -> Result:
    """Each family's best coupling for a drive, best first.

    Values may carry units ("40 hp"). `rank` is mass, torque, diameter or inertia. `decimal` is
    "." or "," for texts such as "1.480", which are otherwise refused as unclear.
    """
    loaded = load_data(data)
    return operations.select(_inquiry(spec, loaded, decimal), loaded, rank)


def check(
    spec: Spec, *, data: DataSource = None, rank: str = "mass", decimal: str | None = None
) -> Result:
    """The verdict on the coupling that a specification names; without a size, a selection.

    Here and in `select`, a `str` is an inquiry in words.
    """
    loaded = load_data(data)
    return operations.check(_inquiry(spec, loaded, decimal), loaded, rank)


def decode(code: str, *, data: DataSource = None) -> Result:
    """An order code's fields (`spec`), and whether it can be built."""
    return operations.decode(code, load_data(data))


def replace(
    code: str,
    *,
    torque_nm: float | str | None = None,
    speed_rpm: float | str | None = None,
    data: DataSource = None,
    rank: str = "mass",
) -> Replacement:
    """Other families' couplings with the same bores, and at least the same torque and speed.

    `torque_nm` (with all factors) and `speed_rpm` stand in for the original's ratings.
    """
    loaded = load_data(data)
    demands = read_fields({"torque_nm": torque_nm, "max_speed_rpm": speed_rpm}, loaded).fields
    return replacement.replace(code, loaded, demands, rank)


def _inquiry(spec: Spec, data: Data, decimal: str | None) -> Inquiry:
    if isinstance(spec, os.PathLike):
        from configurator.reading.prose import read_inquiry_file
        from configurator.reading.spec_files import read_bytes

        return read_inquiry_file(read_bytes(spec), os.fspath(spec), data, decimal=decimal)
    if isinstance(spec, str):
        if _FILE_NAME.fullmatch(spec):
            raise SpecError(
                Problem("A str is an inquiry in words. Pass a file as a pathlib.Path.", value=spec)
            )
        from configurator.reading.prose import read_text

        return read_text(spec, data, decimal=decimal)
    return spec if isinstance(spec, Inquiry) else read_fields(spec, data, decimal=decimal)
