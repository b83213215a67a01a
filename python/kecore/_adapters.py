"""Takes the graphs of other libraries apart into two columns of vertex numbers.

No library but NumPy is imported: a caller who holds one of its objects has done that already.
"""

import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import chain, islice
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._ends import Ends, from_ids, from_pairs, whole_numbers, with_lone
from ._options import Settings
from ._tables import Table, filtered, from_table


def take_apart(graph: Any, settings: Settings) -> Ends:
    ends = _take_apart(graph, settings)
    if settings.where is None or ends.plan is not None or ends.is_edge is not None:
        return ends
    return filtered(ends, Table.of_records(_edge_attributes(graph)), settings)


def _edge_attributes(graph: Any) -> list[Mapping[Any, Any]]:
    if is_instance(graph, "networkx", "Graph"):
        return [attributes for *_, attributes in graph.edges(data=True)]
    if is_instance(graph, "igraph", "Graph"):
        return [edge.attributes() for edge in graph.es]
    raise ValueError("where= needs a table, a matrix, or a graph of NetworkX or igraph")


def _take_apart(graph: Any, settings: Settings) -> Ends:
    if is_instance(graph, "networkx", "Graph"):
        return _from_graph(graph.edges(), graph, graph.is_directed())
    if is_instance(graph, "networkx.classes.reportviews", "OutEdgeView", "OutEdgeDataView"):
        directed = type(graph).__name__.startswith(("Out", "In"))
        return replace(from_pairs(edge[:2] for edge in graph), undirected=not directed)
    if is_instance(graph, "igraph", "Graph"):
        return _from_igraph(graph)
    if is_instance(graph, "rustworkx", "PyGraph", "PyDiGraph"):
        directed = is_instance(graph, "rustworkx", "PyDiGraph")
        return _from_graph(graph.edge_list(), graph.node_indices(), directed)
    if is_sparse(graph):
        return _from_sparse(graph, settings)
    if is_instance(graph, "pandas", "DataFrame"):
        return from_table(Table.of_frame(graph), settings)
    if (
        is_instance(graph, "pandas", "Series")
        and graph.index.nlevels == 2
        and graph.dtype != object
    ):
        return from_table(Table.of_frame(graph.to_frame(graph.name or "value")), settings)
    if isinstance(graph, np.ndarray):
        return _from_array(graph, settings)
    if not isinstance(graph, Iterable) or isinstance(graph, Mapping):
        raise TypeError(f"a {type(graph).__name__} is not a graph, a table, pairs or a path")
    rest = iter(graph)
    head = list(islice(rest, 1))
    if head and isinstance(head[0], Mapping):
        return from_table(Table.of_records([*head, *rest]), settings)
    return from_pairs(chain(head, rest))


def take_entries(matrix: Any, settings: Settings) -> Ends:
    """As take_apart, where the first end of an edge is a row and the second a column."""
    if isinstance(matrix, Mapping) and not hasattr(matrix, "tocoo") and settings.where is None:
        pairs = ((row, column) for row, columns in matrix.items() for column in columns)
        if any(isinstance(columns, str) for columns in matrix.values()):
            raise ValueError("a dict must give each row a list of its columns, not a string")
        return with_lone(from_pairs(pairs, matrix), range(len(matrix)), ())
    if is_instance(matrix, "networkx", "Graph"):
        sides = dict(matrix.nodes(data="bipartite"))
        if set(sides.values()) <= {0, 1}:
            return _from_sides(matrix, sides, settings)
    if isinstance(matrix, list) and matrix and all(isinstance(row, list) for row in matrix):
        cells = np.array(matrix)
        if cells.dtype.kind in "biufc":
            if cells.shape[1] == 2 and settings.format != "matrix":
                raise ValueError(
                    "lists of two numbers are ambiguous; give an array, or tuples as pairs"
                )
            matrix = cells
    is_dense = isinstance(matrix, np.ndarray) and matrix.ndim == 2 and matrix.dtype.kind in "biufc"
    if is_dense and settings.columns is None:
        if settings.where is not None:
            return from_table(
                Table.of_array(np.asarray(matrix)), replace(settings, format="matrix")
            )
        rows, columns = np.nonzero(matrix)
        return Ends(rows, columns, range(matrix.shape[0]), range(matrix.shape[1]))
    # SciPy counts the zeros that pad a block.
    is_blocked = hasattr(matrix, "tocoo") and matrix.format == "bsr"
    ends = take_apart(matrix.tocsr() if is_blocked else matrix, settings)
    if ends.undirected is True:
        raise ValueError(
            "an undirected graph has no rows and columns; give its biadjacency matrix, or in "
            'NetworkX the node attribute "bipartite"'
        )
    return ends


def _from_sides(graph: Any, sides: dict[Any, int], settings: Settings) -> Ends:
    pairs = [(v, u) if sides[u] else (u, v) for u, v in graph.edges()]
    if any(sides[row] == sides[column] for row, column in pairs):
        raise ValueError('an edge joins two nodes with the same attribute "bipartite"')
    is_column = np.array(list(sides.values()), bool)
    ends = from_pairs(pairs, sides)
    if settings.where is not None:
        passes = filtered(ends, Table.of_records(_edge_attributes(graph)), settings).is_edge
        ends = replace(ends, first=ends.first[passes], second=ends.second[passes])
    return with_lone(ends, np.flatnonzero(~is_column).tolist(), np.flatnonzero(is_column).tolist())


def is_sparse(value: object) -> bool:
    return "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(value)


def is_instance(value: object, module: str, *names: str) -> bool:
    return any(isinstance(value, getattr(sys.modules.get(module), name, ())) for name in names)


def _from_graph(edges: Iterable[Any], nodes: Iterable[Any], directed: bool) -> Ends:
    return replace(from_pairs(edges, nodes), undirected=not directed, declared=True)


def igraph_nodes(graph: Any) -> Sequence[Any]:
    names = graph.vs["name"] if "name" in graph.vs.attributes() else []
    return names if len(set(names) - {None}) == graph.vcount() else range(graph.vcount())


def _from_igraph(graph: Any) -> Ends:
    first, second = np.array(graph.get_edgelist(), dtype=np.int64).reshape(-1, 2).T
    return Ends(first, second, igraph_nodes(graph), undirected=not graph.is_directed())


def _from_sparse(matrix: Any, settings: Settings) -> Ends:
    if matrix.ndim != 2:
        raise ValueError("a sparse matrix must have two dimensions")
    # A block format pads its blocks with zeros that nobody stored.
    drop_zeros = settings.drop_zeros or matrix.format == "bsr"
    entries = matrix.tocoo(copy=drop_zeros or settings.where is not None)
    if drop_zeros or settings.where is not None:
        entries.sum_duplicates()
    if drop_zeros:
        entries.eliminate_zeros()
    height, width = matrix.shape
    ends = Ends(entries.row, entries.col, range(height), None if height == width else range(width))
    return filtered(
        ends, replace(Table.of_array(entries.data[:, None]), labels=["value"]), settings
    )


def _from_array(array: NDArray[Any], settings: Settings) -> Ends:
    if array.shape == (0,):
        return from_pairs(())
    if array.dtype.names and array.ndim == 1:
        return from_table(Table.of_structured(array), settings)
    if array.ndim != 2 or array.shape[1] < 2:
        raise ValueError(f"an array must be a matrix or have the shape (m, 2), not {array.shape}")
    if hasattr(array, "mask") and np.any(array.mask):
        raise ValueError("an edge has a missing end")
    array = np.asarray(array)
    guided = settings.columns is not None or settings.format is not None
    if array.shape[0] == 2 and array.shape[1] > 2 and not guided:
        raise ValueError(
            f"an array of edges must have the shape (m, 2), not {array.shape}; transpose it with "
            '.T, or give format="matrix" or columns=(1, 2)'
        )
    if array.shape[1] > 2 or settings.format == "matrix":
        return from_table(Table.of_array(array), settings)
    if array.dtype.kind == "O" and all(isinstance(end, int | float) for end in array.flat):
        # Python's integers may fit no dtype, so only signs and fractions are checked.
        whole_numbers(np.array([end if end < 0 else end % 1 for end in array.flat], dtype=float))
    if array.dtype.kind in "OSUT":
        return from_pairs(array.tolist())
    if array.dtype.kind not in "iuf":
        raise TypeError(f"an array of edges must hold whole numbers, not {array.dtype}")
    return from_ids(array)
