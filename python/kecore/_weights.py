"""From the caller's weights to one for each vertex. The library reads them as decimals."""

import copy
from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Context, Inexact
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._adapters import igraph_nodes, is_instance
from ._ends import is_missing
from ._nodes import Nodes
from ._remarks import Remarks
from ._rows import RowOrder, rows_of

_INEXACT = "A fraction such as 1/3 is no decimal, so ties may break; give whole numbers instead."


def weights_for(
    source: Any,
    weights: Any,
    nodes: Nodes,
    looped: dict[Any, int],
    order: RowOrder,
    remarks: Remarks,
) -> NDArray[Any] | list[str]:
    """The `looped` nodes are no longer among `nodes`, and may have weights or not."""
    if isinstance(weights, str):
        weights = attribute(source, weights)
    elif is_instance(weights, "pandas", "DataFrame") and weights.shape[1] == 1:
        weights = weights.iloc[:, 0]
    if (pairs := _as_pairs(weights)) is not None:
        return _by_node(pairs, _default_of(weights), nodes, looped, remarks)
    if not isinstance(weights, Sequence) and not hasattr(weights, "__array__"):
        raise TypeError(
            "weights must be an attribute's name, a mapping, a table, pairs or an array"
        )
    if np.ma.is_masked(weights):
        weights = weights.tolist()
    values: NDArray[Any] = np.asarray(weights, object if isinstance(weights, Sequence) else None)
    count = nodes.count + len(looped)
    if values.shape in ((count, 1), (1, count)):
        values = values.ravel()
    if values.shape != (count,):
        raise _native.InputError(
            f"{count} nodes need as many weights, not the shape {values.shape}"
        )
    values = values[rows_of(nodes, looped, order, "weights", remarks)]
    if values.dtype in (np.float64, np.int64):
        return np.ascontiguousarray(values)
    return [_as_text(value, remarks) for value in values]


def has_attributes(graph: Any) -> bool:
    return (
        is_instance(graph, "networkx", "Graph")
        or is_instance(graph, "igraph", "Graph")
        or is_instance(graph, "rustworkx", "PyGraph", "PyDiGraph")
    )


def _as_pairs(weights: Any) -> list[Any] | None:
    """Each node with its weight, unless they go by their order."""
    if isinstance(weights, Mapping):
        return list(weights.items())
    if is_instance(weights, "pandas", "Series"):
        # A Series would hand out its float32 as float64, with digits that nobody wrote.
        return list(zip(weights.keys(), weights.array, strict=True))
    if hasattr(weights, "__array__") or not isinstance(weights, Iterable):
        return None
    items = list(weights)
    are_pairs = items and all(isinstance(item, tuple | list) and len(item) == 2 for item in items)
    return items if are_pairs else None


def _default_of(weights: Any) -> Callable[[Any], Any]:
    # A defaultdict stores what it is asked for, so it is a copy that is asked.
    return (
        copy.copy(weights).__getitem__ if hasattr(type(weights), "__missing__") else lambda _: None
    )


def attribute(source: Any, name: str) -> dict[Any, Any]:
    """The value of each node of a graph object, or None."""
    values = _attribute(source, name)
    if values and all(value is None for value in values.values()):
        raise _native.InputError(f"no node has the attribute {name!r}")
    return values


def _attribute(source: Any, name: str) -> dict[Any, Any]:
    if is_instance(source, "igraph", "Graph"):
        if name not in source.vs.attributes():
            raise _native.InputError(f"the vertices have no attribute {name!r}")
        return dict(zip(igraph_nodes(source), source.vs[name], strict=True))
    if is_instance(source, "networkx", "Graph"):
        return dict(source.nodes(data=name))
    if is_instance(source, "rustworkx", "PyGraph", "PyDiGraph"):
        payloads = zip(source.node_indices(), source.nodes(), strict=True)
        return {
            index: node.get(name) if isinstance(node, Mapping) else getattr(node, name, None)
            for index, node in payloads
        }
    raise TypeError(f"a {type(source).__name__} has no node attributes; give a mapping of weights")


def _by_node(
    pairs: list[Any],
    default: Callable[[Any], Any],
    nodes: Nodes,
    looped: dict[Any, int],
    remarks: Remarks,
) -> list[str]:
    vertex_of = {node: vertex for vertex, node in enumerate([*nodes.all(), *looped])}
    texts: list[str | None] = [None] * len(vertex_of)
    for node, value in pairs:
        text = _as_text(value, remarks)
        own = str(node) if isinstance(nodes.table, _native.Names) else node
        names = [own] if own in vertex_of else vertex_of.keys() & {f"L:{node}", f"R:{node}"}
        if not names:
            raise _native.InputError(
                f"there is a weight for {node!r}, which is no node; see vertices="
            )
        for vertex in map(vertex_of.__getitem__, names):
            if texts[vertex] not in (None, text):
                both = f"{texts[vertex]} and {text}"
                raise _native.InputError(f"the node {node!r} has two weights, {both}")
            texts[vertex] = text
    return [
        _as_text(default(node), remarks) if text is None else text
        for node, text in zip(nodes.all(), texts, strict=False)
    ]


def _as_text(value: Any, remarks: Remarks) -> str:
    if is_missing(value):
        return ""
    if isinstance(value, Fraction):
        context = Context(prec=30)
        value = context.divide(value.numerator, value.denominator)
        if context.flags[Inexact] and _INEXACT not in remarks.warnings:
            remarks.warnings.append(_INEXACT)
    return str(int(value) if isinstance(value, bool | np.bool_) else value)


def in_units(weight: int, exponent: int) -> float:
    """An int if it is whole, and else the nearest float."""
    if exponent == 0:
        return weight
    exact = weight * Fraction(10) ** exponent
    return int(exact) if exact.denominator == 1 else float(exact)
