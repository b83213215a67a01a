"""Takes the graphs of other libraries apart into two columns of vertex numbers.

No library but NumPy is imported: a caller who holds one of its objects has done that already.
"""

import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._options import Settings


@dataclass(frozen=True)
class Ends:
    """Edge i joins nodes[first[i]] and nodes[second[i]]."""

    first: NDArray[Any]
    second: NDArray[Any]
    nodes: Sequence[Any] | NDArray[Any]
    #: Whether a node that no edge mentions exists all the same.
    declared: bool = True
    undirected: bool = False
    #: Whether the two columns have been made separate sets of nodes.
    two_sided: bool = False


def take_apart(graph: Any, settings: Settings) -> Ends:
    if _is_instance(graph, "networkx", "Graph"):
        return _from_pairs(graph.edges(), graph, undirected=not graph.is_directed())
    if _is_instance(graph, "igraph", "Graph"):
        return _from_igraph(graph)
    if _is_instance(graph, "rustworkx", "PyGraph", "PyDiGraph"):
        undirected = _is_instance(graph, "rustworkx", "PyGraph")
        return _from_pairs(graph.edge_list(), graph.node_indices(), undirected=undirected)
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(graph):
        return _from_matrix(graph, settings)
    if _is_instance(graph, "pandas", "DataFrame"):
        return _from_frame(graph, settings.columns)
    if isinstance(graph, np.ndarray):
        return _from_array(graph)
    if isinstance(graph, Iterable) and not isinstance(graph, Mapping):
        return _from_pairs(graph)
    raise TypeError(f"a {type(graph).__name__} is not a graph, an array, pairs or a path")


def _is_instance(value: object, module: str, *names: str) -> bool:
    return any(isinstance(value, getattr(sys.modules.get(module), name, ())) for name in names)


def _from_pairs(pairs: Iterable[Any], nodes: Iterable[Any] = (), undirected: bool = False) -> Ends:
    vertex = {node: index for index, node in enumerate(nodes)}
    ends = []
    for pair in pairs:
        if isinstance(pair, str | bytes) or not hasattr(pair, "__len__") or len(pair) != 2:
            raise ValueError(f"an edge must be a pair of nodes, not {pair!r}")
        ends += [vertex.setdefault(node, len(vertex)) for node in pair]
    if any(map(_is_missing, vertex)):
        raise ValueError("an edge has a missing end")
    columns = np.array(ends, dtype=np.int64)
    return Ends(columns[0::2], columns[1::2], list(vertex), undirected=undirected)


def _is_missing(node: object) -> bool:
    if isinstance(node, float | np.floating):
        return bool(np.isnan(node))
    return node is None or node is getattr(sys.modules.get("pandas"), "NA", None)


def _from_igraph(graph: Any) -> Ends:
    names = graph.vs["name"] if "name" in graph.vs.attributes() else []
    distinct = len(set(names) - {None}) == graph.vcount()
    first, second = np.array(graph.get_edgelist(), dtype=np.int64).reshape(-1, 2).T
    nodes = names if distinct else range(graph.vcount())
    return Ends(first, second, nodes, undirected=not graph.is_directed())


def _from_matrix(matrix: Any, settings: Settings) -> Ends:
    if matrix.ndim != 2:
        raise ValueError("a sparse matrix must have two dimensions")
    entries = matrix.tocoo(copy=False)
    row, column = entries.row, entries.col
    # A block format pads its blocks with zeros that nobody stored.
    if settings.drop_zeros or matrix.format == "bsr":
        row, column = row[entries.data != 0], column[entries.data != 0]
    height, width = matrix.shape
    if height == width and not settings.bipartite:
        return Ends(row, column, range(height))
    nodes = SideNames(range(height), range(width))
    return Ends(row.astype(np.int64), column.astype(np.int64) + height, nodes, two_sided=True)


class SideNames(Sequence[Any]):
    """`L:x` for the left nodes and then `R:x` for the right ones, made on demand."""

    def __init__(self, left: Any, right: Any) -> None:
        self._left, self._right = left, right

    def __len__(self) -> int:
        return len(self._left) + len(self._right)

    def __getitem__(self, index: Any) -> Any:
        if index < len(self._left):
            return f"L:{self._left[index]}"
        return f"R:{self._right[index - len(self._left)]}"


def _from_frame(frame: Any, columns: Sequence[str | int] | None) -> Ends:
    labels = list(frame.columns)
    folded = [str(label).strip().lower() for label in labels]
    places = [0, 1]
    for pair in (("from", "to"), ("source", "target")):
        if set(pair) <= set(folded):
            places = [folded.index(name) for name in pair]
    if columns is not None:
        places = [_place_of(column, labels) for column in columns]
    if len(labels) < 2:
        raise ValueError("a frame needs two columns, for the ends of its edges")
    first, second = (frame.iloc[:, place] for place in places)
    if first.isna().any() or second.isna().any():
        raise ValueError("an edge has a missing end")
    first, second = first.to_numpy(), second.to_numpy()
    if first.dtype.kind in "iuf" and second.dtype.kind in "iuf":
        return _from_ids(first, second)
    return _from_pairs(zip(first.tolist(), second.tolist(), strict=True))


def _place_of(column: str | int, labels: list[Any]) -> int:
    if column in labels:
        return labels.index(column)
    if isinstance(column, int) and 1 <= column <= len(labels):
        return column - 1
    raise ValueError(f"the frame has no column {column!r}")


def _from_array(array: NDArray[Any]) -> Ends:
    if array.shape == (0,):
        return _from_pairs(())
    if array.ndim != 2 or array.shape[1] != 2:
        raise ValueError(
            f"an array of edges must have the shape (m, 2), not {array.shape}; "
            "pass an adjacency matrix through scipy.sparse.csr_array"
        )
    if hasattr(array, "mask") and np.any(array.mask):
        raise ValueError("an edge has a missing end")
    if array.dtype.kind == "O" and all(isinstance(end, int | float) for end in array.flat):
        # Python's integers may fit no dtype, so only signs and fractions are checked.
        _whole_numbers(np.array([end if end < 0 else end % 1 for end in array.flat], dtype=float))
    if array.dtype.kind in "OSUT":
        return _from_pairs(array.tolist())
    if array.dtype.kind not in "iuf":
        raise TypeError(f"an array of edges must hold whole numbers, not {array.dtype}")
    return _from_ids(np.asarray(array))


def _from_ids(*parts: NDArray[Any]) -> Ends:
    """Takes two columns, or one array of both, which NumPy scans far faster whole."""
    checked = [_whole_numbers(part) for part in parts]
    bound = max(int(part.max(initial=0)) for part in checked) + 1
    first, second = checked if len(checked) == 2 else checked[0].T
    if bound <= 8 * len(first):
        return Ends(first, second, range(bound), declared=False)
    both = np.concatenate([first, second], dtype=np.uint64, casting="unsafe")
    ids, vertices = np.unique(both, return_inverse=True)
    return Ends(vertices[: len(first)], vertices[len(first) :], ids)


def _whole_numbers(ids: NDArray[Any]) -> NDArray[Any]:
    if ids.dtype.kind == "f":
        if np.isnan(ids).any():
            raise ValueError("an edge has a missing end")
        if (ids != np.trunc(ids)).any():
            raise ValueError("an id is fractional")
        if np.abs(ids).max(initial=0) > 2 ** (np.finfo(ids.dtype).nmant + 1):
            raise ValueError(f"an id is too large to be exact as a {ids.dtype}")
        ids = ids.astype(np.int64)
    if ids.min(initial=0) < 0:
        raise ValueError(f"the id {ids.min()} is negative")
    return ids
