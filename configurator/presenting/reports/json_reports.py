"""A batch as JSON Lines, or as one JSON document."""

import json
import re
from collections.abc import Iterable
from typing import TYPE_CHECKING, BinaryIO

import orjson

if TYPE_CHECKING:
    from configurator.batching.rows import BatchRow
    from configurator.batching.runner import Batch

# Valid in JSON as they are, but they end a line for some readers, or steer a terminal.
_UNSAFE = re.compile(r"[\x7f-\x9f\u2028-\u202e\u2066-\u2069]")
# How those start in UTF-8, leaving out the signs that every result has, such as "°" and "–".
_UNSAFE_BYTES = [
    re.compile(each) for each in (rb"\x7f", rb"\xc2[\x80-\x9f]", rb"\xe2(?:\x80[\xa8-\xae]|\x81)")
]


def json_bytes(value: object) -> bytes:
    try:
        line = orjson.dumps(value)
    except orjson.JSONEncodeError:
        # Half a surrogate pair, or a whole number past 64 bits.
        return json.dumps(value).encode()
    if any(pattern.search(line) for pattern in _UNSAFE_BYTES):
        return _UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", line.decode()).encode()
    return line


def write_jsonl(batch: "Batch", rows: Iterable["BatchRow"], stream: BinaryIO) -> None:
    for row in rows:
        stream.write(row.brief_json + b"\n")


def write_json(batch: "Batch", rows: Iterable["BatchRow"], stream: BinaryIO) -> None:
    """The results come first, since the counts are known only after them."""
    stream.write(b'{"results": [')
    for index, row in enumerate(rows):
        stream.write((b",\n" if index else b"\n") + row.full_json)
    stream.write(b"\n],\n" + json_bytes(batch.overview()).removeprefix(b"{") + b"\n")
