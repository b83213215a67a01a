"""Edges as two columns of vertex numbers, made from pairs of objects or from ids."""

import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._nodes import Nodes


@dataclass(frozen=True)
class Ends:
    """Edge i joins nodes[first[i]] and nodes[second[i]]."""

    first: NDArray[Any]
    second: NDArray[Any]
    nodes: Sequence[Any] | NDArray[Any]
    #: Whether a node that no edge mentions exists all the same.
    declared: bool = True
    #: Which edges point both ways: none, all, or a mask.
    undirected: bool | NDArray[Any] = False
    #: Whether the two columns have been made separate sets of nodes.
    two_sided: bool = False
    #: For a list of edges: the nodes that stand alone in each column. A graph or a matrix has None,
    #: since each of its nodes belongs to both.
    alone: tuple[Sequence[int], Sequence[int]] | None = ((), ())


class SideNames(Sequence[Any]):
    """`L:x` for the left nodes and then `R:x` for the right ones, made on demand."""

    def __init__(self, left: Any, right: Any) -> None:
        self.left, self.right = left, right

    def __len__(self) -> int:
        return len(self.left) + len(self.right)

    def __getitem__(self, index: Any) -> Any:
        if index < len(self.left):
            return f"L:{self.left[index]}"
        return f"R:{self.right[index - len(self.left)]}"


def two_sided(first: NDArray[Any], second: NDArray[Any], left: Any, right: Any) -> Ends:
    """`first` counts within `left`, and `second` within `right`."""
    shifted = second.astype(np.int64) + len(left)
    return Ends(first.astype(np.int64), shifted, SideNames(left, right), two_sided=True)


def with_sides(ends: Ends) -> Ends:
    """Makes the first ends the left side, and the second ends the right."""
    if ends.two_sided:
        return ends
    if ends.alone is None:
        return two_sided(ends.first, ends.second, ends.nodes, ends.nodes)
    nodes, count = Nodes(len(ends.nodes), ends.nodes), len(ends.first)
    (left, first), (right, second) = (
        np.unique(np.r_[column, np.array(alone, column.dtype)], return_inverse=True)
        for column, alone in zip((ends.first, ends.second), ends.alone, strict=True)
    )
    return two_sided(first[:count], second[:count], nodes.at(left), nodes.at(right))


def from_pairs(pairs: Iterable[Any], nodes: Iterable[Any] = ()) -> Ends:
    vertex = {node: index for index, node in enumerate(nodes)}
    ends = []
    for pair in pairs:
        if isinstance(pair, str | bytes) or not hasattr(pair, "__len__") or len(pair) != 2:
            pair = _without_attributes(pair)
        ends += [vertex.setdefault(node, len(vertex)) for node in pair]
    if any(map(is_missing, vertex)):
        raise ValueError("an edge has a missing end")
    columns = np.array(ends, dtype=np.int64)
    return Ends(columns[0::2], columns[1::2], list(vertex))


def _without_attributes(edge: Any) -> Any:
    if isinstance(edge, tuple | list) and len(edge) == 3 and isinstance(edge[2], Mapping):
        return edge[:2]
    raise ValueError(f"an edge must be a pair of nodes, not {edge!r}")


def is_missing(node: object) -> bool:
    if isinstance(node, float | np.floating):
        return bool(np.isnan(node))
    pandas = sys.modules.get("pandas")
    return node is None or (pandas is not None and (node is pandas.NA or node is pandas.NaT))


def from_ids(*parts: NDArray[Any]) -> Ends:
    """Takes two columns, or one array of both, which NumPy scans far faster whole."""
    checked = [whole_numbers(part) for part in parts]
    bound = max(int(part.max(initial=0)) for part in checked) + 1
    first, second = checked if len(checked) == 2 else checked[0].T
    if bound <= 8 * len(first):
        return Ends(first, second, range(bound), declared=False)
    both = np.concatenate([first, second], dtype=np.uint64, casting="unsafe")
    ids, vertices = np.unique(both, return_inverse=True)
    return Ends(vertices[: len(first)], vertices[len(first) :], ids)


def whole_numbers(ids: NDArray[Any]) -> NDArray[Any]:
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
