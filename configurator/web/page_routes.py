"""The page, and what its scripts ask for. The routes under /desk are no promise to programs."""

import io
from dataclasses import replace

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import HTMLResponse, StreamingResponse

from configurator.errors import SpecError
from configurator.presenting.datasheet import render_data_sheet
from configurator.presenting.reports.template import write_template
from configurator.reading.application_search import search_applications
from configurator.reading.limits import MAX_PHRASE_CHARACTERS
from configurator.web.answer import answer_to
from configurator.web.api_routes import REPORT_TYPES
from configurator.web.batch_job import PAGE
from configurator.web.bodies import MAX_BODY_BYTES, body_of, one_of, options_of
from configurator.web.guards import NOTHING_ALLOWED
from configurator.web.pasting import state_of_text
from configurator.web.service import CurrentData, CurrentService
from configurator.web.spelling import spelt
from configurator.web.state import FormState
from configurator.web.templating import render
from configurator.web.uploads import MAX_UPLOAD_BYTES, attachment, drained, job_of
from configurator.web.view import render_answer

router = APIRouter()


@router.api_route("/", methods=["GET", "HEAD"])
def page(request: Request, data: CurrentData) -> Response:
    answer = answer_to(FormState.of_link(request.scope["query_string"]), data)
    return HTMLResponse(render_answer("page.html", answer, data))


@router.get("/datasheet/{position}")
def data_sheet(position: str, request: Request, data: CurrentData) -> Response:
    """`position` counts through the candidates, and on through the alternatives."""
    answer = answer_to(FormState.of_link(request.scope["query_string"]), data)
    if not answer.result:
        raise SpecError(answer.problems or "The link holds no inquiry.")
    listed = [*answer.result.candidates, *answer.result.alternatives]
    couplings = {str(index): each for index, each in enumerate(listed)}
    coupling = couplings[one_of("position", position, couplings)]
    # The sheet is one file, so its style is inline. It runs no script.
    policy = f"{NOTHING_ALLOWED}; style-src 'unsafe-inline'; img-src data:; form-action 'none'"
    return HTMLResponse(
        render_data_sheet(answer.result, coupling, answer.state.lang),
        headers={"Content-Security-Policy": policy},
    )


@router.get("/template.xlsx")
def template(data: CurrentData) -> Response:
    workbook = io.BytesIO()
    write_template(data, workbook)
    return Response(workbook.getvalue(), 200, attachment("drives.xlsx"), REPORT_TYPES["xlsx"])


@router.post("/desk/answer")
async def answer(request: Request, data: CurrentData) -> Response:
    body = await body_of(request)

    def update() -> bytes:
        return render_answer("update.html", answer_to(FormState.of_form(body), data), data)

    return HTMLResponse(await run_in_threadpool(update))


@router.post("/desk/read")
async def read(request: Request, data: CurrentData) -> Response:
    """The body is pasted text, or the file that `name` names, which may have attachments."""
    name = options_of(request, ["name"]).get("name")
    body = await body_of(request, MAX_UPLOAD_BYTES if name else MAX_BODY_BYTES)

    def update() -> bytes:
        pasted = answer_to(state_of_text(body, name, data), data)
        return render_answer("update.html", pasted, data, is_pasted=True)

    return HTMLResponse(await run_in_threadpool(update))


@router.get("/desk/applications")
def applications(data: CurrentData, q: str = "") -> Response:
    found = search_applications(q[:MAX_PHRASE_CHARACTERS], data)
    matches = [(machine, spelt("application", machine.id, data)) for machine in found]
    return HTMLResponse(render("applications.html", matches=matches))


@router.post("/desk/sheet")
async def sheet(request: Request, service: CurrentService) -> Response:
    with service.batches.admission():
        job = replace(await job_of(request), format=PAGE)
        markup = await service.batches.report(job, request.is_disconnected)
    return StreamingResponse(drained(markup), media_type="text/html")
