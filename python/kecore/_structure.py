"""What holds for all maximum matchings."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._loading import Matrix, load_arcs, load_graph, load_matrix
from ._nodes import Nodes
from ._options import MatrixSettings, Options, Settings

if TYPE_CHECKING:
    from typing_extensions import Unpack

Pairs = set[tuple[Any, Any]]


@dataclass(frozen=True)
class MatchingStructure:
    """The fields of `kecore matching --structure --json`. An edge is one pair, in any order."""

    vertices: int
    edges: int
    matching_number: int
    exact: bool
    matching: Pairs = field(repr=False)
    #: "D" is the nodes that some maximum matching misses, "A" their other neighbours, "C" the rest.
    gallai_edmonds: dict[str, set[Any]] = field(repr=False)
    edges_always: Pairs = field(repr=False)
    edges_never: Pairs = field(repr=False)
    edges_undecided: Pairs = field(repr=False)
    notes: list[str] = field(default_factory=list, repr=False, compare=False)
    format_version: int = field(default=1, repr=False)


def matching_structure(graph: Any, **options: Unpack[Options]) -> MatchingStructure:
    """The edges in every and in no maximum matching, and the Gallai-Edmonds sets.

    On a graph that is not bipartite, `time_limit` may leave edges undecided; `exact` is then false.
    """
    settings = Settings(**options)
    loaded = load_graph(graph, settings)
    found = _native.matching_structure(loaded.graph, settings.for_solving())
    nodes, sets = loaded.nodes, found.gallai_edmonds
    return MatchingStructure(
        vertices=loaded.graph.vertex_count + len(loaded.looped),
        edges=loaded.graph.edge_count + loaded.more_edges,
        matching_number=len(found.matching),
        exact=len(found.undecided) == 0,
        matching=nodes.pairs(found.matching),
        gallai_edmonds={name: set(nodes.at(getattr(sets, name.lower()))) for name in "DAC"},
        edges_always=nodes.pairs(found.always),
        edges_never=nodes.pairs(found.never),
        edges_undecided=nodes.pairs(found.undecided),
        notes=loaded.notes,
    )


class Part(dict[str, list[Any]]):
    """Some rows and columns, as in the JSON."""

    @property
    def rows(self) -> list[Any]:
        return self["rows"]

    @property
    def columns(self) -> list[Any]:
        return self["columns"]


class DulmageMendelsohn:
    """The fields of `kecore blocks --json`. A list of names is built when it is first read."""

    def __init__(self, matrix: Matrix, found: _native.DulmageMendelsohn) -> None:
        self._names, self._found = matrix.names, found
        self.format_version = 1
        self.rows, self.columns = matrix.shape
        self.entries = found.entries
        self.structural_rank = found.structural_rank
        self.notes = list(matrix.notes)

    @cached_property
    def row_order(self) -> NDArray[np.intp]:
        """`matrix[row_order][:, column_order]` is block upper triangular."""
        return self._found.row_order.astype(np.intp)

    @cached_property
    def column_order(self) -> NDArray[np.intp]:
        return self._found.column_order.astype(np.intp)

    @cached_property
    def _parts(self) -> list[Part]:
        row_names, column_names = self._names or (range(self.rows), range(self.columns))
        rows = Nodes(self.rows, row_names).at(self._found.row_order)
        columns = Nodes(self.columns, column_names).at(self._found.column_order)
        down, across = self._found.row_starts.tolist(), self._found.column_starts.tolist()
        return [
            Part(rows=rows[down[k] : down[k + 1]], columns=columns[across[k] : across[k + 1]])
            for k in range(len(down) - 1)
        ]

    @property
    def under(self) -> Part:
        """The part with more columns than rows."""
        return self._parts[0]

    @cached_property
    def blocks(self) -> list[Part]:
        """The square, irreducible parts. In each, `rows[i]` and `columns[i]` are an entry."""
        return self._parts[1:-1]

    @property
    def over(self) -> Part:
        """The part with more rows than columns."""
        return self._parts[-1]

    def __repr__(self) -> str:
        return (
            f"<DulmageMendelsohn of {self.rows} rows and {self.columns} columns: "
            f"structural_rank={self.structural_rank}, blocks={len(self._found.row_starts) - 3}>"
        )


def _settle(options: Options) -> tuple[Settings, _native.Options]:
    settings = MatrixSettings(**options)
    return settings, settings.for_solving()


# Checking options takes as long as a small matrix does.
_USUAL = _settle({})


def dulmage_mendelsohn(matrix: Any, **options: Unpack[Options]) -> DulmageMendelsohn:
    """The under-, well- and over-determined parts of a matrix, and its block triangular form.

    It takes a SciPy or NumPy matrix; a NetworkX graph with the attribute `bipartite`; or a frame,
    a dict, pairs or a path, of rows and their columns.
    """
    settings, solving = _settle(options) if options else _USUAL
    loaded = load_matrix(matrix, settings)
    return DulmageMendelsohn(loaded, _native.dulmage_mendelsohn(loaded.pattern, solving))


def structural_rank(matrix: Any, **options: Unpack[Options]) -> int:
    """The most entries in distinct rows and columns. As in SciPy, a stored zero counts."""
    settings, solving = _settle(options) if options else _USUAL
    return _native.structural_rank(load_matrix(matrix, settings).pattern, solving)


@dataclass(frozen=True)
class Drivers:
    """One smallest set of driver nodes, and which nodes are in every, some or no such set."""

    driver_count: int
    drivers: set[Any] = field(repr=False)
    always: set[Any] = field(repr=False)
    sometimes: set[Any] = field(repr=False)
    never: set[Any] = field(repr=False)
    notes: list[str] = field(default_factory=list, repr=False, compare=False)
    #: With links=True: the arcs in every, no and some maximum matching.
    critical: Pairs | None = field(default=None, repr=False)
    redundant: Pairs | None = field(default=None, repr=False)
    ordinary: Pairs | None = field(default=None, repr=False)


def drivers(network: Any, *, links: bool = False, **options: Unpack[Options]) -> Drivers:
    """The driver nodes of a directed network, and with `links` the classes of its arcs.

    An arc points from a pair's first node to its second, and from a matrix's row to its column.
    An edge of an undirected graph points both ways.
    """
    settings = Settings(**options)
    arcs, nodes, notes = load_arcs(network, settings)
    found = _native.drivers(arcs, bool(links), settings.for_solving())
    lists = (found.drivers, found.always, found.sometimes, found.never)
    chosen, always, sometimes, never = (set(nodes.at(vertices)) for vertices in lists)
    classes = (
        (found.links.critical, found.links.redundant, found.links.ordinary) if found.links else ()
    )
    return Drivers(len(chosen), chosen, always, sometimes, never, notes, *map(nodes.pairs, classes))
