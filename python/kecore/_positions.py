"""From the caller's positions to two numbers for each vertex."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._loading import Loaded
from ._remarks import Remarks
from ._rows import rows_of


def positions_for(pos: Any, loaded: Loaded) -> NDArray[np.float64]:
    """`pos` is a mapping from nodes, or has a row for each node in the order of `weights`."""
    nodes = loaded.nodes
    if isinstance(pos, Mapping):
        if isinstance(nodes.table, _native.Names):
            pos = {str(node): point for node, point in pos.items()}
        for node in nodes.all():
            if node not in pos:
                raise _native.InputError(f"pos has no position for the node {node!r}")
        points = _as_points([pos[node] for node in nodes.all()], nodes.count)
    else:
        points = _rows_by_vertex(pos, loaded)
    if len(faulty := np.flatnonzero(~np.isfinite(points).all(axis=1))):
        raise _native.InputError(f"the position of {nodes.at(faulty[:1])[0]!r} is not finite")
    return np.ascontiguousarray(points)


def _rows_by_vertex(pos: Any, loaded: Loaded) -> NDArray[np.float64]:
    nodes, looped = loaded.nodes, loaded.looped
    count = nodes.count + len(looped)
    if loaded.row_order == "sorted" and not looped and len(pos) > count:
        # Pairs of near points leave out the points that are near no other.
        numbers = np.asarray(nodes.all())
        if numbers.dtype.kind in "iu" and numbers.min() >= 0 and numbers.max() < len(pos):
            return _as_points(pos, len(pos)).take(numbers, axis=0)
    remarks = Remarks()
    points = _as_points(pos, count)
    rows = rows_of(nodes, looped, loaded.row_order, "positions", remarks)
    remarks.tell()
    return np.asarray(points[rows], dtype=np.float64)


def _as_points(rows: Any, count: int) -> NDArray[np.float64]:
    try:
        points = np.asarray(rows, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise _native.InputError(f"pos must have two numbers for each node: {error}") from error
    if points.shape != (count, 2) and (count, points.size) != (0, 0):
        raise _native.InputError(f"pos must have the shape ({count}, 2), not {points.shape}")
    return points.reshape(count, 2)
