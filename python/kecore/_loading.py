"""From whatever the caller has to a graph of the library, under the reading options."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from . import _native
from ._adapters import is_instance, is_sparse, take_apart, take_entries
from ._ends import spelled
from ._nodes import Nodes
from ._options import AnalysisSettings, Settings
from ._preferences import is_read_with_graph, preferences_of
from ._remarks import Remarks, with_keywords
from ._rows import RowOrder, row_order
from ._sources import Source, is_path
from ._weights import attribute, weights_for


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
    #: A number for each vertex, for each preference.
    preferences: list[list[int]] = field(default_factory=list)
    #: The vertices that are forced, and the looped nodes that are excluded besides.
    include: list[int] = field(default_factory=list)
    exclude: list[int] = field(default_factory=list)
    looped_exclude: list[Any] = field(default_factory=list)

    def for_solving(self, settings: Settings) -> _native.Options:
        options = settings.for_solving()
        options.include, options.exclude = self.include, self.exclude
        options.prefer = self.preferences
        if settings.canonical:
            table = self.nodes.table
            options.order_by(
                table if isinstance(table, _native.Names) else list(map(str, self.nodes.all()))
            )
        return options


class Matrix(NamedTuple):
    pattern: _native.Pattern
    shape: tuple[int, int]
    #: Those of the rows and of the columns, unless they are numbered from 0.
    names: tuple[Any, Any] | None = None
    notes: Sequence[str] = ()


def load_graph(
    source: Any,
    settings: Settings,
    needs_matching: Callable[[Loaded], bool] = lambda _: True,
    sets: _native.Sets = _native.Sets.independent,
) -> Loaded:
    """A complement is built if it is cheap or its matching is needed. Else cliques are sought."""
    with _remarking() as remarks:
        given = _load_as_given(source, settings, remarks)
        if settings.weights is not None and given.weight_exponent is None:
            given = _with_weights(source, given, settings, remarks)
        if settings.prefer is not None:
            given = _with_preferences(source, given, settings, remarks)
    given = replace(given, notes=remarks.tell(), sets=sets)
    if settings.forces:
        given = _with_forced(given, settings)
    if not settings.complement:
        return given
    is_needed = not (given.include or given.exclude) and needs_matching(given)
    if not is_needed and not _native.is_cheap_to_complement(given.graph):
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
        preferences=found.preferences,
    )


def _decimals(graph: Any, numbers: Any, loaded: Loaded, remarks: Remarks) -> _native.Decimals:
    values = weights_for(graph, numbers, loaded.nodes, loaded.looped, loaded.row_order, remarks)
    return _native.decimals(values, loaded.nodes.name)


def _with_weights(graph: Any, loaded: Loaded, settings: Settings, remarks: Remarks) -> Loaded:
    weights = _decimals(graph, settings.weights, loaded, remarks)
    weighted, exponent, found = weights.as_weights_of(loaded.graph)
    remarks.add(found)
    return replace(loaded, graph=weighted, weight_exponent=exponent)


def _with_preferences(graph: Any, loaded: Loaded, settings: Settings, remarks: Remarks) -> Loaded:
    already_read = iter(loaded.preferences)
    preferences = [
        next(already_read)
        if is_read_with_graph(item, graph, settings)
        else _preference(graph, item, loaded, remarks)
        for item in preferences_of(graph, settings)
    ]
    return replace(loaded, preferences=preferences)


def _preference(graph: Any, item: Any, loaded: Loaded, remarks: Remarks) -> list[int]:
    nodes = loaded.nodes.all()
    if isinstance(item, str):
        attributes = {name: attribute(graph, name) for name in _native.names_in_preference(item)}
        columns = {
            name: [spelled(values.get(node)) for node in nodes]
            for name, values in attributes.items()
        }
        numbers, found = _native.evaluate_preference(item, loaded.graph, columns, loaded.nodes.name)
        remarks.add(found)
        return numbers
    try:
        if is_path(item) or (is_instance(item, "pandas", "DataFrame") and item.shape[1] > 1):
            # The library reads a table only as the weights of a graph.
            loops = [(node, node) for node in loaded.looped]
            table = AnalysisSettings(weights=item, vertices=[*nodes, *loaded.looped], loops="cover")
            units = _load_as_given(loops, table, remarks).graph.weights
            item = dict(zip(nodes, units, strict=True))
        numbers, found = _decimals(graph, item, loaded, remarks).as_preference()
    except (_native.InputError, TypeError) as error:
        error.args = (f"a preference is read as weights are, and {error}",)
        raise
    remarks.add(found)
    return numbers


def _with_forced(loaded: Loaded, settings: Settings) -> Loaded:
    find = loaded.nodes.finder()

    def listed(given: Any) -> list[Any]:
        is_lone = isinstance(given, str | bytes) or not isinstance(given, Iterable)
        if given is not None and (is_lone or (type(given) is tuple and find(given) is not None)):
            return [given]
        return [] if given is None else list(dict.fromkeys(given))

    def vertex_of(node: Any) -> int:
        if is_looped(node):
            raise ValueError(f"{node!r} has a loop, so it cannot be included")
        vertex = find(node)
        return loaded.nodes.vertex(node) if vertex is None else vertex

    def is_looped(node: Any) -> bool:
        return (
            str(node) if isinstance(loaded.nodes.table, _native.Names) else node
        ) in loaded.looped

    excluded = listed(settings.exclude)
    loaded = replace(
        loaded,
        include=list(map(vertex_of, listed(settings.include))),
        exclude=[vertex_of(node) for node in excluded if not is_looped(node)],
        looped_exclude=list(filter(is_looped, excluded)),
    )
    options = settings.for_solving()
    options.include, options.exclude = loaded.include, loaded.exclude
    sets = _native.Sets.cliques if settings.complement else loaded.sets
    _native.check_forced(loaded.graph, sets, options, loaded.nodes.name)
    return loaded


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
