"""What the routes of one server share."""

from pathlib import Path
from typing import Annotated

from fastapi import Depends, Request

from configurator.data.loading import load_data
from configurator.data.model import Data
from configurator.web.batches import Batches


class Service:
    def __init__(self, folders: tuple[Path, ...]) -> None:
        self.folders, self.batches = folders, Batches(folders)

    def data(self) -> Data:
        """As the files are now, so that the form and a batch's process never disagree."""
        return load_data(self.folders)


async def _service_of(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


def _data_of(service: "CurrentService") -> Data:
    return service.data()


CurrentService = Annotated[Service, Depends(_service_of)]
CurrentData = Annotated[Data, Depends(_data_of)]
