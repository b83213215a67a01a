"""Between the library's vertex numbers and the caller's node objects."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native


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


@dataclass(frozen=True)
class Nodes:
    """The node of each vertex. Numbers stay in arrays until somebody asks for them."""

    count: int
    table: Sequence[Any] | NDArray[Any] | _native.Names

    def at(self, vertices: NDArray[Any] | Sequence[int]) -> list[Any]:
        indices = np.asarray(vertices, dtype=np.uint32).ravel()
        if isinstance(self.table, np.ndarray):
            return list(self.table[indices].tolist())
        if isinstance(self.table, range):
            return list(indices.tolist())
        return list(map(self.table.__getitem__, indices.tolist()))

    def all(self) -> list[Any]:
        return self.at(np.arange(self.count))

    def pairs(self, edges: NDArray[Any]) -> set[tuple[Any, Any]]:
        return set(zip(self.at(edges[:, 0]), self.at(edges[:, 1]), strict=True))

    def name(self, vertex: int) -> str:
        return str(self.table[vertex])

    def finder(self) -> Callable[[Any], int | None]:
        """For many nodes: a function that gives the vertex of each, or None."""
        table = self.table
        if isinstance(table, _native.Names):
            return lambda node: table.find(str(node))
        index = {node: vertex for vertex, node in enumerate(self.all())}
        return lambda node: index.get(node) if isinstance(node, Hashable) else None

    def vertex(self, node: object) -> int:
        if isinstance(self.table, _native.Names):
            vertex = self.table.find(str(node))
        else:
            vertex = next((index for index, other in enumerate(self.all()) if other == node), None)
        if vertex is None:
            meant = _native.likely_meant(str(node), self.count, self.name)
            hint = "" if meant is None else f"; did you mean {self.at([meant])[0]!r}?"
            raise KeyError(f"the graph has no node {node!r}{hint}")
        return vertex
