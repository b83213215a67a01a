"""What the library's readers are given, and how their vertices get the caller's objects back."""

import csv
import gzip
import io
import os
import zlib
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

import numpy as np

from . import _native
from ._adapters import is_instance
from ._ends import Ends, spelled
from ._nodes import SideNames
from ._options import Settings
from ._preferences import is_read_with_graph, preferences_of
from ._weights import has_attributes

Read = TypeVar("Read")
Reader = Callable[[_native.Source, _native.ReadOptions, bool], Read]

_BRIEF = 1 << 17


def is_path(value: object) -> bool:
    return isinstance(value, str | bytes | os.PathLike)


class Source:
    """A file, or the `ends` of the caller's `graph`, with the tables that go with it."""

    def __init__(self, graph: Any, ends: Ends | None, settings: Settings) -> None:
        self._graph, self._ends, self._settings = graph, ends, settings
        self.is_file = ends is None
        self.is_reordered = ends is not None and settings.vertices is not None
        self._options = settings.for_reading()
        self._options.prefer = [
            item
            for item in preferences_of(graph, settings)
            if is_read_with_graph(item, graph, settings)
        ]
        self._vertices = _as_columns(settings.vertices)
        self._weights: dict[Any, list[Any]] | None = None
        weights = settings.weights
        if is_instance(weights, "pandas", "DataFrame") and weights.shape[1] > 1:
            self._weights, self._options.weights = _as_columns(weights), "weights"
        # The library knows the attributes of a table of vertices, but not those of an object.
        is_own = isinstance(weights, str) and weights not in (self._vertices or [weights])
        if ends is not None and (settings.vertices is None or (is_own and has_attributes(graph))):
            self._options.weight_attribute = ""

    def read(self, reader: Reader[Read]) -> Read:
        if self._ends is not None:
            self._edges = self._numbered(self._ends)
            size = len(self._ends.first) + len(self._ends.nodes)
            return self._read(reader, self._edges.source(), size <= _BRIEF and not self._has_tables)
        path = os.fsencode(self._graph)
        os.stat(self._graph)  # Raises the OSError that Python's users expect.
        if _native.reads_gzip or not is_gzip(path):
            return self._read(reader, _native.file_source(path, None), False)
        try:
            with gzip.open(path) as stream:
                return self._read(reader, _native.file_source(path, stream), False)
        except (EOFError, gzip.BadGzipFile, zlib.error) as error:
            raise _native.InputError(f"{os.fsdecode(path)}: damaged gzip data: {error}") from error

    def nodes(self) -> Any:
        """After reading objects without `vertices`: those of all the vertices."""
        ends = self._ends
        assert ends is not None
        if ends.right is None and not self._settings.bipartite:
            return self._mentioned(ends.nodes, 0)
        return SideNames(*self.sides())

    def sides(self) -> tuple[Any, Any]:
        """The same for the first ends, and for the second."""
        ends = self._ends
        assert ends is not None
        right = ends.nodes if ends.right is None else ends.right
        return self._mentioned(ends.nodes, 0), self._mentioned(right, len(ends.nodes))

    def objects_named(self, names: list[str]) -> list[Any]:
        """After reading objects with `vertices`, which has put them in another order."""
        ends = self._ends
        assert ends is not None
        own = [*_listed(ends.nodes), *_listed(ends.right or ())]
        known = {spelled(node): node for node in own}
        new = set(names) - known.keys()
        for column in (self._vertices or {}).values():
            if new and new <= (listed := {spelled(node): node for node in column}).keys():
                known, new = listed | known, set()
        if all(type(node) is int for node in own):
            known |= {
                name: int(name) for name in new if name.isdecimal() and name == str(int(name))
            }
        return [known.get(name, name) for name in names]

    @property
    def _has_tables(self) -> bool:
        return bool(self._options.vertices or self._options.weights)

    def _read(self, reader: Reader[Read], source: _native.Source, brief: bool) -> Read:
        if self._vertices is not None:
            source.vertices = _as_csv(self._vertices)
        if self._weights is not None:
            source.weights = _as_csv(self._weights)
        return reader(source, self._options, brief)

    def _numbered(self, ends: Ends) -> _native.NumberedEdges:
        width = np.int32 if ends.first.dtype == ends.second.dtype == np.int32 else np.int64
        first, second = (np.require(column, width, "A") for column in (ends.first, ends.second))
        right_order = None if ends.right is None else len(ends.right)
        has_gaps, threads = ends.is_edge is not None, self._settings.threads
        edges = _native.NumberedEdges(
            first, second, len(ends.nodes), right_order, has_gaps, threads
        )
        edges.declared = ends.declared
        if ends.is_edge is not None:
            edges.set_edges(ends.is_edge)
        if np.any(ends.undirected):
            edges.set_undirected(np.broadcast_to(ends.undirected, first.shape))
        if ends.plan is not None:
            edges.plan = ends.plan
        if ends.groups:
            edges.set_groups(*ends.groups)
        if ends.groups or self._has_tables:
            sides = [list(map(spelled, _listed(side))) for side in (ends.nodes, ends.right or ())]
            if self._has_tables and any(len(set(names)) != len(names) for names in sides):
                raise ValueError("two nodes print alike, so a table cannot tell them apart")
            edges.names = sides[0] + sides[1]
        return edges

    def _mentioned(self, nodes: Any, offset: int) -> Any:
        if self._edges.declared:
            return nodes
        numbers = self._edges.numbers
        begin, end = np.searchsorted(numbers, [offset, offset + len(nodes)])
        own = numbers[begin:end] - np.uint32(offset)
        if isinstance(nodes, range):
            return own
        if len(own) == len(nodes):
            return nodes
        return nodes[own] if isinstance(nodes, np.ndarray) else [nodes[it] for it in own.tolist()]


def _listed(nodes: Any) -> Sequence[Any]:
    return list(nodes.tolist() if isinstance(nodes, np.ndarray) else nodes)


def _as_columns(table: Any) -> dict[Any, list[Any]] | None:
    """By title. None for a path, which the library reads itself."""
    if table is None or is_path(table):
        return None
    if not is_instance(table, "pandas", "DataFrame"):
        if not isinstance(table, Iterable) or getattr(table, "ndim", 1) != 1:
            raise TypeError("vertices must be a frame, a collection of nodes or a path")
        return {"id": list(_listed(table))}
    if not table.columns.is_unique:
        raise ValueError("the frame has a column twice")
    # A float32 keeps its own digits only outside tolist().
    columns = {
        label: list(series.array) if series.dtype.kind == "f" else series.tolist()
        for label, series in table.items()
    }
    title = table.index.name or ("" if table.index.dtype.kind in "iu" else "node")
    return {title: table.index.tolist()} | columns


def _as_csv(columns: dict[Any, list[Any]]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, quoting=csv.QUOTE_ALL, lineterminator="\n")
    writer.writerow(map(spelled, columns))
    writer.writerows(zip(*(map(spelled, column) for column in columns.values()), strict=True))
    return text.getvalue()


def is_gzip(path: bytes) -> bool:
    if not os.path.isfile(path):
        return False
    with open(path, "rb") as file:
        return file.read(2) == b"\x1f\x8b"
