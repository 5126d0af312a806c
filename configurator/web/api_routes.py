"""The HTTP API: the library's functions, with the library's JSON."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import PurePosixPath

from fastapi import APIRouter, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import StreamingResponse

from configurator import api
from configurator.core.result import Result
from configurator.data.model import Data
from configurator.errors import Problem, SpecError
from configurator.presenting.reports.json_reports import json_bytes
from configurator.web.bodies import json_fields, once_each, one_of, options_of
from configurator.web.service import CurrentData, CurrentService
from configurator.web.uploads import attachment, drained, job_of

REPORT_TYPES = {
    "json": "application/json",
    "jsonl": "application/x-ndjson",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "csv": "text/csv",
}

router = APIRouter(prefix="/api")


@router.post("/select")
async def select(request: Request, data: CurrentData) -> Response:
    return await _judged(api.select, request, data)


@router.post("/check")
async def check(request: Request, data: CurrentData) -> Response:
    return await _judged(api.check, request, data)


@router.post("/decode")
async def decode(request: Request, data: CurrentData) -> Response:
    options = options_of(request, ["lang"])
    given = once_each((await json_fields(request)).items(), ["order_code", "code"])
    code = next(iter(given.values()), None)
    if len(given) != 1 or not isinstance(code, str):
        raise SpecError(Problem('Give one code, as in {"order_code": "..."}.', "order_code"))
    return await _in_json(lambda: api.decode(code, data=data), options.get("lang"), data)


@router.post("/batch")
async def batch(request: Request, service: CurrentService) -> Response:
    with service.batches.admission():
        job = await job_of(request)
        one_of("format", job.format, REPORT_TYPES)
        try:
            report = await service.batches.report(job, request.is_disconnected)
        except SpecError as error:
            about_the_file = (replace(each, field=each.field or "file") for each in error.problems)
            raise type(error)(about_the_file) from None
    name = f"{PurePosixPath(job.uploads[0][0]).stem}-checked.{job.format}"
    # Not through `media_type`, which would call every CSV file UTF-8.
    headers = {"Content-Type": REPORT_TYPES[job.format]}
    if not job.format.startswith("json"):
        headers |= attachment(name)
    return StreamingResponse(drained(report), headers=headers)


def json_response(value: object, status: int = 200) -> Response:
    return Response(json_bytes(value), status, media_type="application/json")


async def _judged(operation: Callable[..., Result], request: Request, data: Data) -> Response:
    options = options_of(request, ["rank", "decimal", "lang"])
    lang, spec = options.pop("lang", None), await json_fields(request)
    return await _in_json(lambda: operation(spec, data=data, **options), lang, data)


async def _in_json(answer: Callable[[], Result], lang: str | None, data: Data) -> Response:
    chosen = one_of("lang", lang or "en", data.languages)
    return await run_in_threadpool(lambda: json_response(answer().to_dict(chosen)))
