"""Edges as two columns of vertex numbers, made from pairs of objects or from ids."""

import sys
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native


@dataclass(frozen=True)
class Ends:
    """Row i joins nodes[first[i]] and nodes[second[i]]."""

    first: NDArray[Any]
    second: NDArray[Any]
    nodes: Sequence[Any] | NDArray[Any]
    #: If the second ends are another set of nodes, those.
    right: Sequence[Any] | None = None
    #: Whether a node that no row mentions exists all the same.
    declared: bool = True
    #: Which rows point both ways: none, all, or a mask.
    undirected: bool | NDArray[Any] = False
    #: Which rows are edges, unless all are. The others declare their ends, where -1 is none.
    is_edge: NDArray[Any] | None = None
    #: For a table: how it was read, and for each end its column of groups.
    plan: _native.FramePlan | None = None
    groups: Sequence[Any] = ()


def with_lone(ends: Ends, left: Sequence[int], right: Sequence[int]) -> Ends:
    """Adds a row for each node that stands alone as a first end, or as a second."""
    first = np.r_[ends.first, left, np.full(len(right), -1)].astype(np.int64)
    second = np.r_[ends.second, np.full(len(left), -1), right].astype(np.int64)
    return replace(ends, first=first, second=second, is_edge=(first >= 0) & (second >= 0))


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
    return Ends(columns[0::2], columns[1::2], list(vertex), declared=False)


def _without_attributes(edge: Any) -> Any:
    if isinstance(edge, tuple | list) and len(edge) == 3 and isinstance(edge[2], Mapping):
        return edge[:2]
    raise ValueError(f"an edge must be a pair of nodes, not {edge!r}")


def is_missing(node: object) -> bool:
    if isinstance(node, float | np.floating):
        return bool(np.isnan(node))
    pandas = sys.modules.get("pandas")
    return node is None or (pandas is not None and (node is pandas.NA or node is pandas.NaT))


def spelled(cell: object) -> str:
    """As a file would have it."""
    if type(cell) is int:
        return str(cell)
    return "" if is_missing(cell) else str(cell).encode(errors="replace").decode()


def from_ids(*parts: NDArray[Any]) -> Ends:
    """Takes two columns, or one array of both, which NumPy scans far faster whole."""
    checked = [whole_numbers(part) for part in parts]
    bound = max(int(part.max(initial=0)) for part in checked) + 1
    first, second = checked if len(checked) == 2 else checked[0].T
    if bound <= 8 * len(first):
        return Ends(first, second, range(bound), declared=False)
    both = np.concatenate([first, second], dtype=np.uint64, casting="unsafe")
    ids, vertices = np.unique(both, return_inverse=True)
    return Ends(vertices[: len(first)], vertices[len(first) :], ids, declared=False)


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
