"""Remembers shipped data that has passed every check, which would otherwise slow each start.

The entry is plain JSON under a hash of the files, the schemas and the version, so any edit is
checked afresh. Without a writable cache folder everything still works.
"""

import contextlib
import hashlib
import json
import os
import tempfile
from collections.abc import Sequence
from pathlib import Path

import platformdirs

from configurator.data.documents import Document
from configurator.data.schemas import SCHEMAS, SHIPPED
from configurator.version import __version__

CACHE_VARIABLE = "CONFIGURATOR_CACHE"


class CheckedCache:
    def __init__(self, documents: Sequence[Document]) -> None:
        self._documents = documents
        folder = os.environ.get(CACHE_VARIABLE) or platformdirs.user_cache_dir(
            "coupling-configurator"
        )
        installation = hashlib.sha256(os.fsencode(SHIPPED)).hexdigest()[:16]
        self._path = Path(folder) / f"{installation}.json"
        self._key: str | None = None
        with contextlib.suppress(OSError):
            digest = hashlib.sha256(__version__.encode())
            for path in [*(document.path for document in documents), *sorted(SCHEMAS.iterdir())]:
                digest.update(hashlib.sha256(path.read_bytes()).digest())
            self._key = digest.hexdigest()

    def restore(self) -> bool:
        """Fill in the documents' content, if it is remembered."""
        try:
            key, checksum, body = self._path.read_bytes().split(b"\n", 2)
            if key.decode() != self._key or checksum.decode() != hashlib.sha256(body).hexdigest():
                return False
        except (OSError, ValueError):
            return False
        for document, content in zip(self._documents, json.loads(body), strict=True):
            document.content = content
        return True

    def store(self) -> None:
        body = json.dumps([document.content for document in self._documents]).encode()
        with contextlib.suppress(OSError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
            with tempfile.NamedTemporaryFile(dir=self._path.parent, delete=False) as draft:
                draft.write(f"{self._key}\n{hashlib.sha256(body).hexdigest()}\n".encode() + body)
            Path(draft.name).replace(self._path)
