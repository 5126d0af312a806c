"""Reads what a request carries. What is wrong with it is a SpecError; nothing is dropped."""

import json
from collections.abc import AsyncGenerator, Collection, Iterable
from typing import Any, TypeVar
from urllib.parse import parse_qsl

from starlette.requests import ClientDisconnect, Request

from configurator.errors import Problem, SpecError, TooLargeError, nearest

MAX_BODY_BYTES = 1_000_000

Value = TypeVar("Value")


async def chunks_of(request: Request, limit: int) -> AsyncGenerator[bytes, None]:
    """The body, counted as it comes, since Content-Length may be absent."""
    too_large = TooLargeError(f"Larger than the limit of {limit // 1_000_000} MB.")
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and int(declared) > limit:
        raise too_large
    size = 0
    try:
        async for chunk in request.stream():
            size += len(chunk)
            if size > limit:
                raise too_large
            yield chunk
    except ClientDisconnect:
        raise SpecError("The request broke off.") from None


async def body_of(request: Request, limit: int = MAX_BODY_BYTES) -> bytes:
    return b"".join([chunk async for chunk in chunks_of(request, limit)])


async def json_fields(request: Request) -> dict[str, Any]:
    """A flat JSON object, whatever Content-Type says."""
    body = await body_of(request)
    try:
        # Objects become tuples of pairs, which keeps duplicates in sight.
        document = json.loads(body, object_pairs_hook=tuple)
    except json.JSONDecodeError as error:
        message = f"Broken JSON: {error.msg} (column {error.colno})."
        raise SpecError(Problem(message, line=error.lineno)) from None
    except UnicodeError:
        raise SpecError("The body is not UTF-8 text.") from None
    except (RecursionError, ValueError):
        raise SpecError("The JSON is nested too deeply, or has an endless number.") from None
    if not isinstance(document, tuple):
        raise SpecError('Expected one JSON object, such as {"power_kw": 30}.')
    problems = [
        Problem(fault, _encodable(key)[:80])
        for key, value in document
        if (fault := _fault_of(key, value))
    ]
    if problems:
        raise SpecError(problems)
    return once_each(document)


def form_pairs(encoded: bytes) -> list[tuple[str, str]]:
    """The names and values of a query string or a posted form."""
    try:
        return parse_qsl(
            encoded.decode(), keep_blank_values=True, errors="strict", max_num_fields=1000
        )
    except ValueError:
        raise SpecError("The parameters are not UTF-8 text, or far too many.") from None


def options_of(request: Request, known: Collection[str]) -> dict[str, str]:
    return once_each(form_pairs(request.scope["query_string"]), known)


def once_each(
    pairs: Iterable[tuple[str, Value]], known: Collection[str] | None = None
) -> dict[str, Value]:
    found: dict[str, Value] = {}
    problems = []
    for name, value in pairs:
        if name in found:
            problems.append(Problem("It is given twice.", name[:80]))
        elif known is not None and name not in known:
            problems.append(Problem("Unknown parameter.", name[:80], None, nearest(name, known)))
        found[name] = value
    if problems:
        raise SpecError(problems)
    return found


def one_of(name: str, value: str, choices: Collection[str]) -> str:
    if value not in choices:
        raise SpecError(Problem(f"It must be one of {', '.join(choices)}.", name, value))
    return value


def _fault_of(key: str, value: object) -> str | None:
    if isinstance(value, list | tuple):
        return "Expected one number or text, not a list or an object."
    if any(isinstance(text, str) and _encodable(text) != text for text in (key, value)):
        return "The text holds half a character (a lone surrogate)."
    return None


def _encodable(text: str) -> str:
    return text.encode(errors="replace").decode()
