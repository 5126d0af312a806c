"""The application: its routes, and the status that each kind of error gets."""

from collections.abc import Collection
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.responses import HTMLResponse
from fastapi.staticfiles import StaticFiles

from configurator.errors import ConfiguratorError, SpecError, TooLargeError
from configurator.web import api_routes, page_routes
from configurator.web.api_routes import json_response
from configurator.web.guards import LOOPBACK_NAMES, Guards
from configurator.web.openapi import description
from configurator.web.service import Service
from configurator.web.templating import render


def create_app(
    folders: tuple[Path, ...] = (), *, hosts: Collection[str] | None = LOOPBACK_NAMES
) -> FastAPI:
    """`folders` hold the user's data. `hosts` are the names it answers to; None is any name."""
    # FastAPI's own pages for the description would load from the internet.
    app = FastAPI(openapi_url=None, docs_url=None, redoc_url=None)
    app.state.service = Service(folders)
    app.include_router(api_routes.router)
    app.include_router(page_routes.router)
    app.add_api_route("/openapi.json", lambda: json_response(description()))
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    app.exception_handler(ConfiguratorError)(_refusal)
    app.add_middleware(Guards, hosts=hosts)
    return app


async def _refusal(request: Request, error: ConfiguratorError) -> Response:
    """Bad input is the client's to mend. Broken data or a dead worker leaves no verdict at all."""
    if isinstance(error, SpecError):
        status, body = 413 if isinstance(error, TooLargeError) else 422, error.to_dict()
    else:
        status, body = 503, {"errors": [problem.to_dict() for problem in error.problems]}
    if request.method == "POST":
        return json_response(body, status)
    root = "../" * (request.url.path.count("/") - 1) or "./"
    return HTMLResponse(render("refusal.html", problems=error.problems, root=root), status)
