"""Searches the driven machines by any part of any of their names."""

from functools import lru_cache

from configurator.data.model import Application, Data
from configurator.reading.folding import squeeze, words
from configurator.reading.names import find_application


def search_applications(query: str, data: Data) -> list[Application]:
    """Those with a name that holds every word of the query; the one it names exactly is first."""
    wanted, exact = words(query), find_application(query, data)
    found = [
        data.applications[key]
        for key, names in _names(data).items()
        if key == exact or any(all(word in name for word in wanted) for name in names)
    ]
    return sorted(found, key=lambda application: application.id != exact)


@lru_cache(maxsize=8)
def _names(data: Data) -> dict[str, list[str]]:
    return {
        key: [squeeze(name) for names in ([key], *machine.names.values()) for name in names]
        for key, machine in data.applications.items()
    }
