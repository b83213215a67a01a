"""From whatever the caller has to a graph of the library, under the reading options."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from . import _native
from ._adapters import is_sparse, take_apart, take_entries
from ._nodes import Nodes
from ._options import Settings
from ._remarks import Remarks, with_keywords
from ._rows import RowOrder, row_order
from ._sources import Source, is_path
from ._weights import weights_for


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
    given = replace(given, notes=remarks.tell())
    if not settings.complement:
        return given
    if not needs_matching(given) and not _native.is_cheap_to_complement(given.graph):
        return replace(given, sets=_native.Sets.cliques)
    graph = _native.complement(given.graph)
    more_edges = given.more_edges + given.graph.edge_count - graph.edge_count
    return replace(given, graph=graph, more_edges=more_edges)


def load_arcs(graph: Any, settings: Settings) -> tuple[_native.Network, Nodes, list[str]]:
    if settings.complement:
        raise ValueError("complement=True is for undirected graphs, not for directed networks")
    with _remarking() as remarks:
        source = _source_of(graph, settings)
        network = remarks.add(source.read(_native.read_directed))
    nodes, _ = _nodes_of(source, network.names, network.node_count, {})
    return network, nodes, remarks.tell()


def load_matrix(matrix: Any, settings: Settings) -> Matrix:
    if settings.complement:
        raise ValueError("complement=True is for graphs, not for matrices")
    as_stored = not settings.drop_zeros and settings.where is None and settings.vertices is None
    if is_sparse(matrix) and as_stored and (pattern := _pattern_of(matrix)):
        return Matrix(pattern, matrix.shape)
    with _remarking() as remarks:
        source = Source(
            matrix, None if is_path(matrix) else take_entries(matrix, settings), settings
        )
        found = remarks.add(source.read(_native.read_entries))
    shape = found.rows, found.graph.vertex_count - found.rows
    names: tuple[Any, Any] = found.row_names, found.column_names
    if source.is_reordered:
        rows, columns = (
            source.objects_named(Nodes(*side).all()) for side in zip(shape, names, strict=True)
        )
        names = rows, columns
    elif not source.is_file:
        names = source.sides()
    return Matrix(_native.Pattern(found.graph, found.rows), shape, names, remarks.tell())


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


def _load_as_given(graph: Any, settings: Settings, remarks: Remarks) -> Loaded:
    source = _source_of(graph, settings)
    found = remarks.add(source.read(_native.read_graph))
    nodes, looped = _nodes_of(source, found.names, found.graph.vertex_count, found.looped)
    order = row_order(graph) if settings.vertices is None else "own"
    return Loaded(
        found.graph,
        nodes,
        [],
        looped,
        found.looped_edge_count,
        found.weight_exponent,
        row_order=order,
    )


def _with_weights(graph: Any, loaded: Loaded, settings: Settings, remarks: Remarks) -> Loaded:
    weights = weights_for(
        graph, settings.weights, loaded.nodes, loaded.looped, loaded.row_order, remarks
    )
    weighted, exponent, found = _native.weigh(loaded.graph, weights, loaded.nodes.name)
    remarks.add(found)
    return replace(loaded, graph=weighted, weight_exponent=exponent)


def _source_of(graph: Any, settings: Settings) -> Source:
    ends = None if is_path(graph) else take_apart(graph, settings)
    if ends is not None and settings.bipartite and ends.undirected is True:
        raise ValueError("bipartite=True needs edges with a first and a second end")
    return Source(graph, ends, settings)


def _nodes_of(
    source: Source, names: _native.Names, count: int, looped: dict[str, int]
) -> tuple[Nodes, dict[Any, int]]:
    """Those of the graph, and those that loops="cover" took out of it with their places."""
    if source.is_file:
        return Nodes(count, names), dict(looped)
    places = list(looped.values())
    if source.is_reordered:
        objects = source.objects_named([*Nodes(count, names).all(), *looped])
        return Nodes(count, objects[:count]), dict(zip(objects[count:], places, strict=True))
    whole = Nodes(count + len(looped), source.nodes())
    if not looped:
        return whole, {}
    kept = whole.at(np.delete(np.arange(whole.count), places))
    return Nodes(count, kept), dict(zip(whole.at(places), places, strict=True))
