"""Numbers for each graph of a stream."""

import gzip
import io
import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._calls import PartialAnswerError
from ._options import Settings
from ._remarks import with_keywords
from ._results import whole_number
from ._sources import is_gzip, is_path

_USUAL = "vertices", "edges", "ke", "mu", "alpha", "unique", "core", "corona"


def scan(
    source: Any,
    fields: str | Sequence[str] = _USUAL,
    where: str | None = None,
    *,
    threads: int = 0,
    time_limit: float | None = 60,
) -> dict[str, NDArray[Any]]:
    """The column `graph6` and one for each field, with a row for each graph that passes `where`.

    `source` is a path, an open file or lines of graph6 or sparse6. The fields are those of `kecore
    scan --fields`. `time_limit` is for each graph of more than 64 vertices, and PartialAnswerError
    is raised if it leaves a field unknown.
    """
    settings = Settings(threads=threads, time_limit=time_limit, where=where)
    names = [name.strip() for name in (fields.split(",") if isinstance(fields, str) else fields)]
    names = [name for name in names if name != "graph6"]
    if isinstance(source, str | bytes) and b"\n" in os.fsencode(source):
        source = source.splitlines()
    with ExitStack() as stack:
        stream: Any = None
        if not is_path(source):
            stream = source if isinstance(source, io.BufferedIOBase) else _Lines(source)
        else:
            os.stat(source)  # Raises the OSError that Python's users expect.
            if not _native.reads_gzip and is_gzip(os.fsencode(source)):
                stream = stack.enter_context(gzip.open(source))
        name = os.fsencode(source) if is_path(source) else b"the graphs"
        try:
            lines, columns, long_counts, partial = _native.scan(
                name, stream, names or ["vertices"], where or "", settings.for_solving()
            )
        except _native.InputError as error:
            error.args = (with_keywords(str(error)),)
            raise
    if partial:
        raise PartialAnswerError(f"the time ran out on {partial} of the graphs; raise time_limit")
    table: dict[str, NDArray[Any]] = {"graph6": np.array(lines.splitlines(), dtype=object)}
    for field, numbers in zip(names, columns, strict=False):
        table[field] = np.frombuffer(numbers, np.int64).copy()
    if long_counts:
        table["count"] = table["count"].astype(object)
        table["count"][list(long_counts)] = list(map(whole_number, long_counts.values()))
    return table


class _Lines:
    """Lines of text or of bytes, with or without their ends, as a file of bytes."""

    def __init__(self, lines: Iterable[str | bytes]) -> None:
        self._lines: Iterator[str | bytes] = iter(lines)
        self._pending = bytearray()

    def read(self, size: int) -> bytes:
        for line in self._lines if len(self._pending) < size else ():
            if not isinstance(line, str | bytes):
                raise TypeError(f"scan takes lines of graph6, not {type(line).__name__}")
            self._pending += (line.encode() if isinstance(line, str) else line).rstrip() + b"\n"
            if len(self._pending) >= size:
                break
        taken = bytes(self._pending[:size])
        del self._pending[:size]
        return taken
