"""A batch as JSON Lines, or as one JSON document."""

import json
import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, BinaryIO

if TYPE_CHECKING:
    from configurator.batching.rows import BatchRow
    from configurator.batching.runner import Batch

# Valid in JSON as they are, but they end a line for some readers, steer a terminal or lack a code.
_UNSAFE = re.compile(r"[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_ENCODER = json.JSONEncoder(ensure_ascii=False, check_circular=False, allow_nan=False)


def json_bytes(value: object) -> bytes:
    text = _ENCODER.encode(value)
    if not text.isprintable():
        text = _UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", text)
    return text.encode()


def write_jsonl(batch: "Batch", rows: Iterable["BatchRow"], stream: BinaryIO) -> None:
    for row in rows:
        stream.write(row.brief_json + b"\n")


def write_json(batch: "Batch", rows: Iterable["BatchRow"], stream: BinaryIO) -> None:
    """The results come first, since the counts are known only after them."""
    stream.write(b'{"results": [')
    for index, row in enumerate(rows):
        stream.write((b",\n" if index else b"\n") + row.full_json)
    stream.write(b"\n],\n" + json_bytes(batch.overview()).removeprefix(b"{") + b"\n")
