"""From whatever the caller has to a graph of the library, under the reading options."""

import gzip
import os
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar

import numpy as np

from . import _native
from ._adapters import is_sparse, take_apart, take_entries
from ._ends import Ends, SideNames, with_sides
from ._nodes import Nodes
from ._options import Settings
from ._remarks import Remarks, with_keywords
from ._rows import RowOrder, row_order
from ._weights import weights_for

Read = TypeVar("Read")


@dataclass(frozen=True)
class Loaded:
    graph: _native.Graph
    nodes: Nodes
    notes: list[str] = field(default_factory=list)
    #: With loops="cover": the nodes that were taken out, and their places among all.
    looped: dict[Any, int] = field(default_factory=dict)
    #: By how many edges the caller's graph exceeds `graph`.
    more_edges: int = 0
    #: If `graph` has weights: the power of ten that is their unit.
    weight_exponent: int | None = None
    #: What is sought in `graph`.
    sets: _native.Sets = _native.Sets.independent
    row_order: RowOrder = "sorted"


class Matrix(NamedTuple):
    pattern: _native.Pattern
    shape: tuple[int, int]
    #: Those of the rows and of the columns, unless they are numbered from 0.
    names: tuple[Any, Any] | None = None
    notes: Sequence[str] = ()


def load_graph(
    source: Any, settings: Settings, needs_matching: Callable[[Loaded], bool] = lambda _: True
) -> Loaded:
    """A complement is built if it is cheap or its matching is needed. Else cliques are sought."""
    with _remarking() as remarks:
        given = _load_as_given(source, settings, remarks)
        if settings.weights is not None and given.weight_exponent is None:
            given = _with_weights(source, given, settings, remarks)
    given = replace(given, notes=remarks.tell(), row_order=row_order(source))
    if not settings.complement:
        return given
    if not needs_matching(given) and not _native.is_cheap_to_complement(given.graph):
        return replace(given, sets=_native.Sets.cliques)
    graph = _native.complement(given.graph)
    more_edges = given.more_edges + given.graph.edge_count - graph.edge_count
    return replace(given, graph=graph, more_edges=more_edges)


def load_arcs(source: Any, settings: Settings) -> tuple[_native.EdgeList, Nodes, list[str]]:
    if settings.complement:
        raise ValueError("complement=True is for undirected graphs, not for directed networks")
    with _remarking() as remarks:
        if isinstance(source, str | bytes | os.PathLike):
            arcs, names, found = _read(_native.read_directed, source, settings)
            remarks.add(found)
            nodes = Nodes(arcs.order, names)
        else:
            arcs, nodes = _edge_list(_both_ways(_ends_of(source, settings, remarks)), settings)
    return arcs, nodes, remarks.tell()


def load_matrix(source: Any, settings: Settings) -> Matrix:
    if settings.complement:
        raise ValueError("complement=True is for graphs, not for matrices")
    if is_sparse(source) and not settings.drop_zeros and (pattern := _pattern_of(source)):
        return Matrix(pattern, source.shape)
    with _remarking() as remarks:
        if isinstance(source, str | bytes | os.PathLike):
            graph, height, rows, columns, found = _read(_native.read_entries, source, settings)
            remarks.add(found)
        else:
            ends = with_sides(take_entries(source, settings, remarks))
            assert isinstance(ends.nodes, SideNames)
            graph = _edge_list(ends, settings)[0].to_graph(settings.threads)
            height, rows, columns = len(ends.nodes.left), ends.nodes.left, ends.nodes.right
    shape = height, graph.vertex_count - height
    return Matrix(_native.Pattern(graph, height), shape, (rows, columns), remarks.tell())


def _pattern_of(matrix: Any) -> _native.Pattern | None:
    """Straight from SciPy's arrays, unless they are of an unusual kind."""
    if matrix.ndim != 2:
        return None
    rows, columns = matrix.shape
    try:
        if matrix.format == "coo":
            return _native.Pattern.of_entries(matrix.row, matrix.col, rows, columns)
        if matrix.format != "csr":
            matrix = matrix.tocsr()
        if len(matrix.indptr) != rows + 1:
            raise ValueError("the matrix has damaged row pointers")
        return _native.Pattern.of_rows(matrix.indptr, matrix.indices, columns)
    except TypeError:
        return None


@contextmanager
def _remarking() -> Iterator[Remarks]:
    try:
        yield Remarks()
    except _native.InputError as error:
        error.args = (with_keywords(str(error)),)
        raise


def _load_as_given(source: Any, settings: Settings, remarks: Remarks) -> Loaded:
    if isinstance(source, str | bytes | os.PathLike):
        graph, names, found, looped, more_edges, exponent = _read(
            _native.read_graph, source, settings
        )
        remarks.add(found)
        return Loaded(
            graph, Nodes(graph.vertex_count, names), [], dict(looped), more_edges, exponent
        )
    ends = _ends_of(source, settings, remarks)
    edges, nodes = _edge_list(ends, settings)
    loaded = Loaded(edges.to_graph(settings.threads), nodes)
    dropped = len(ends.first) - loaded.graph.edge_count
    if dropped == 0:
        return loaded
    loops = int(np.count_nonzero(ends.first == ends.second))
    if settings.loops == "cover":
        loaded = _without_looped(ends, loaded, settings)
    remarks.notes.append(_native.simplification_note(dropped - loops, loops, len(loaded.looped)))
    return loaded


def _with_weights(source: Any, loaded: Loaded, settings: Settings, remarks: Remarks) -> Loaded:
    weights = weights_for(source, settings.weights, loaded.nodes, loaded.looped, remarks)
    graph, exponent, found = _native.weigh(loaded.graph, weights, loaded.nodes.name)
    remarks.add(found)
    return replace(loaded, graph=graph, weight_exponent=exponent)


def _both_ways(ends: Ends) -> Ends:
    if not np.any(ends.undirected):
        return ends
    back = np.broadcast_to(ends.undirected, ends.first.shape)
    first, second = np.r_[ends.first, ends.second[back]], np.r_[ends.second, ends.first[back]]
    return replace(ends, first=first, second=second)


def _read(
    reader: Callable[[bytes, gzip.GzipFile | None, _native.ReadOptions], Read],
    source: Any,
    settings: Settings,
) -> Read:
    path = os.fsencode(source)
    os.stat(source)  # Raises the OSError that Python's users expect.
    if _native.reads_gzip or not _is_gzip(path):
        return reader(path, None, settings.for_reading())
    try:
        with gzip.open(path) as stream:
            return reader(path, stream, settings.for_reading())
    except (EOFError, gzip.BadGzipFile, zlib.error) as error:
        raise _native.InputError(f"{os.fsdecode(path)}: damaged gzip data: {error}") from error


def _is_gzip(path: bytes) -> bool:
    if not os.path.isfile(path):
        return False
    with open(path, "rb") as file:
        return file.read(2) == b"\x1f\x8b"


def _ends_of(source: Any, settings: Settings, remarks: Remarks) -> Ends:
    ends = take_apart(source, settings, remarks)
    if not settings.bipartite or ends.two_sided:
        return ends
    if ends.undirected is True:
        raise ValueError("bipartite=True needs edges with a first and a second end")
    return with_sides(ends)


def _edge_list(ends: Ends, settings: Settings) -> tuple[_native.EdgeList, Nodes]:
    width = np.int32 if ends.first.dtype == ends.second.dtype == np.int32 else np.int64
    first, second = (np.require(column, width, "A") for column in (ends.first, ends.second))
    edges = _native.edge_list(first, second, len(ends.nodes), settings.threads)
    if ends.declared:
        return edges, Nodes(edges.order, ends.nodes)
    edges.drop_unmentioned(settings.threads)
    return edges, Nodes(edges.order, edges.ids.copy())


def _without_looped(ends: Ends, whole: Loaded, settings: Settings) -> Loaded:
    kept = np.full(len(ends.nodes), ends.declared)
    kept[ends.first] = kept[ends.second] = True
    looped = np.unique(ends.first[ends.first == ends.second])
    places = (np.cumsum(kept) - 1)[looped].tolist()
    kept[looped] = False
    stays = kept[ends.first] & kept[ends.second]
    vertex = np.cumsum(kept) - 1
    nodes = Nodes(len(ends.nodes), ends.nodes)
    rest = Ends(
        vertex[ends.first[stays]], vertex[ends.second[stays]], nodes.at(np.flatnonzero(kept))
    )
    edges, rest_nodes = _edge_list(rest, settings)
    graph = edges.to_graph(settings.threads)
    removed = dict(zip(nodes.at(looped), places, strict=True))
    return Loaded(graph, rest_nodes, [], removed, whole.graph.edge_count - graph.edge_count)
