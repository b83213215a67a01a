"""Which row of the caller's array belongs to which vertex."""

import re
from numbers import Real
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._adapters import is_instance
from ._nodes import Nodes
from ._remarks import Remarks

_WHOLE_NUMBER = re.compile(r"-?[0-9]+")

RowOrder = Literal["own", "own, with a warning", "sorted"]


def row_order(source: Any) -> RowOrder:
    """A graph has an order of its own. Edges and files have none, so numbers are sorted."""
    if is_instance(source, "igraph", "Graph"):
        return "own"
    return "own, with a warning" if is_instance(source, "networkx", "Graph") else "sorted"


def rows_of(
    nodes: Nodes, looped: dict[Any, int], order: RowOrder, what: str, remarks: Remarks
) -> NDArray[Any]:
    """The `looped` nodes are no longer among `nodes`, but have rows."""
    own_order = np.delete(np.arange(nodes.count + len(looped)), list(looped.values()))
    if isinstance(nodes.table, range) or order == "own":
        return own_order
    names = [*nodes.all(), *looped]
    if isinstance(nodes.table, _native.Names) and all(map(_WHOLE_NUMBER.fullmatch, names)):
        names = list(map(int, names))
    if not all(isinstance(name, Real) for name in names):
        return own_order
    ranks = np.argsort(np.argsort(names))[: nodes.count]
    if order == "sorted":
        return ranks
    if np.any(ranks != own_order):
        remarks.warnings.append(
            f"The {what} were taken in the graph's order of nodes, which is not that of their "
            "numbers; a mapping leaves no doubt."
        )
    return own_order
