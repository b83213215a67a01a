"""What the calls return."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import zip_longest
from typing import Any

import numpy as np

from . import _native
from ._loading import Loaded
from ._options import Settings
from ._positions import positions_for
from ._weights import in_units


@dataclass(frozen=True, repr=False)
class Explanation:
    """Why a node is always, sometimes or never in a maximum independent set. Print it to read it.

    `chain`, `blocker`, `set_with` and `set_without` are the JSON fields `chain`, `blocker`, `with`
    and `without`, or None, and so are `loss` and `alternative`. A chain refers to the `matching` of
    the analysis.
    """

    vertex: Any
    status: str
    text: str
    chain: list[Any] | None = None
    blocker: Any = None
    set_with: set[Any] | None = None
    set_without: set[Any] | None = None
    notes: list[str] = field(default_factory=list, repr=False, compare=False)
    loss: float | None = None
    alternative: set[Any] | None = None

    def __repr__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Optimum:
    """Named as in `kecore optimum --json`. Where `exact` is false, the set is the best found."""

    vertices: int
    edges: int
    exact: bool
    independence_number: int | None
    independence_bounds: tuple[int, int] | None
    independent_set: set[Any] = field(repr=False)
    cover: set[Any] = field(repr=False)
    clique_partition: list[set[Any]] | None = field(repr=False)
    notes: list[str] = field(default_factory=list, repr=False, compare=False)
    weight: float | None = None
    weight_bounds: tuple[float, float] | None = None
    include: set[Any] = field(default_factory=set, repr=False)
    exclude: set[Any] = field(default_factory=set, repr=False)
    ties_broken: bool = field(default=True, repr=False)


@dataclass(frozen=True)
class Verification:
    """The fields of `kecore verify --json`."""

    holds: bool
    complete: bool
    failure: str | None
    proved: list[str]
    unproved: list[str]


def whole_number(digits: str) -> int:
    """By halves, since int() refuses long text and is slow on it."""
    block = 600
    parts = [int(digits[max(end - block, 0) : end]) for end in range(len(digits), 0, -block)]
    base = 10**block
    while len(parts) > 1:
        pairs = zip_longest(parts[::2], parts[1::2], fillvalue=0)
        parts = [low + high * base for low, high in pairs]
        base *= base if len(parts) > 1 else 1
    return parts[0]


class Analysis:
    """The fields of `kecore core --json`, with sets of the caller's nodes for lists of names.

    Where `exact` is false, `core` and `corona` hold only proved members and what is unknown is
    None. With weights, so is all that concerns α and matchings, and with forced nodes all that
    concerns matchings. A set is built when it is first read.
    """

    def __init__(self, loaded: Loaded, result: _native.Analysis, settings: Settings) -> None:
        self._graph, self._nodes, self._sets = loaded.graph, loaded.nodes, loaded.sets
        self._loaded, self._result, self._settings = loaded, result, settings
        self._exponent = loaded.weight_exponent
        self.include = set(self._nodes.at(loaded.include)) if loaded.include else set()
        self.exclude = set(self._nodes.at(loaded.exclude)) if loaded.exclude else set()
        self.exclude.update(loaded.looped_exclude)
        self.format_version = 3 if settings.forces else 1 if self._exponent is None else 2
        self.vertices = loaded.graph.vertex_count + len(loaded.looped)
        self.edges = loaded.graph.edge_count + loaded.more_edges
        self.complement = settings.complement
        self.bipartite = self._if_matched(result.bipartite)
        self.konig_egervary = self._if_matched(result.konig_egervary)
        self.matching_number = self._if_matched(result.matching_number)
        self.independence_number = result.independence_number
        self.independence_bounds = self._unless_weighted(result.independence_bounds)
        self.weight: float | None = None
        self.weight_bounds: tuple[float, float] | None = None
        if result.weighted is not None:
            low, high = result.weighted.bounds
            self.weight_bounds = self._in_units(low), self._in_units(high)
            self.weight = self._in_units(low) if low == high else None
        self.exact = result.exact
        self.unique = result.unique
        #: False if the time ran out before `prefer` and `canonical` had chosen the set.
        self.ties_broken = result.ties_broken
        self.looped = set(loaded.looped)
        #: What was merged, dropped or assumed in reading, the warnings included.
        self.notes = loaded.notes

    @cached_property
    def core(self) -> set[Any]:
        """The nodes in every maximum independent set."""
        return set(self._nodes.at(self._result.core))

    @cached_property
    def corona(self) -> set[Any]:
        """The nodes in at least one maximum independent set."""
        return set(self._nodes.at(self._result.corona))

    @cached_property
    def undecided(self) -> set[Any]:
        """The nodes whose status the search left open."""
        return set(self._nodes.at(self._result.undecided))

    @cached_property
    def count(self) -> int | None:
        """With `count=True`: the number of maximum independent sets."""
        digits = self._result.count
        return None if digits is None else whole_number(digits)

    @cached_property
    def share(self) -> dict[Any, float] | None:
        """With `count=True`: for each `sometimes` node, the fraction of optima that hold it."""
        if self._result.count is None:
            return None
        return dict(zip(self._nodes.at(self._sometimes()), self._result.share, strict=True))

    @cached_property
    def loss(self) -> dict[Any, float | None] | None:
        """With `losses=True`: what it costs to put an `always` or `never` node on its other side.

        It is None for a node whose loss was not proved in time. Forced nodes are not listed.
        """
        amounts = self._result.loss
        if amounts is None:
            return None
        losses = [None if it is None else self._in_units(it) for it in amounts.values()]
        return dict(zip(self._nodes.at(list(amounts)), losses, strict=True))

    @cached_property
    def independent_set(self) -> set[Any]:
        """A maximum independent set; in a partial answer, the largest that was found."""
        return set(self._nodes.at(self._result.independent_set))

    @cached_property
    def cover(self) -> set[Any]:
        """The nodes outside `independent_set`."""
        outside = np.delete(np.arange(self._nodes.count), self._result.independent_set)
        return set(self._nodes.at(outside)) | self.looped

    @cached_property
    def matching(self) -> set[tuple[Any, Any]]:
        """A maximum matching, each edge once."""
        return self._nodes.pairs(self._result.matching)

    @cached_property
    def flow(self) -> dict[tuple[Any, Any], float] | None:
        """With weights: amounts on edges, whose total every independent set misses."""
        if self._result.weighted is None or self._settings.forces:
            return None
        edges = np.array(self._result.weighted.flow, dtype=np.int64).reshape(-1, 3)
        ends = zip(self._nodes.at(edges[:, 0]), self._nodes.at(edges[:, 1]), strict=True)
        return dict(zip(ends, map(self._in_units, edges[:, 2].tolist()), strict=True))

    @cached_property
    def obstruction(self) -> list[list[Any]] | None:
        """The closed alternating walks that show that the graph is not König-Egerváry."""
        return [self._nodes.at(walk) for walk in self._result.obstruction] or None

    @cached_property
    def tutte_berge(self) -> set[Any] | None:
        """If the graph is not König-Egerváry, the set that proves the matching maximum."""
        if self.konig_egervary is not False:
            return None
        return set(self._nodes.at(self._result.tutte_berge))

    @cached_property
    def clique_partition(self) -> list[set[Any]] | None:
        """A partition into α cliques, which proves α, if the search found one."""
        return [set(self._nodes.at(clique)) for clique in self._result.clique_partition] or None

    @cached_property
    def ker(self) -> set[Any] | None:
        """With `critical=True`: the nodes in every critical independent set."""
        return self._critical_set("ker")

    @cached_property
    def nucleus(self) -> set[Any] | None:
        """With `critical=True`: the nodes in every largest critical independent set."""
        return self._critical_set("nucleus")

    @cached_property
    def diadem(self) -> set[Any] | None:
        """With `critical=True`: the nodes in some largest critical independent set."""
        return self._critical_set("diadem")

    @cached_property
    def trace(self) -> list[dict[str, Any]] | None:
        """With one of the paper's algorithms: `vertex`, `mu`, `ke` and `c` for each node."""
        rows = self._result.trace
        nodes = self._nodes.at([row[0] for row in rows])
        return [
            {"vertex": node, "mu": mu, "ke": ke, "c": c}
            for node, (_, mu, ke, c) in zip(nodes, rows, strict=True)
        ] or None

    def explain(self, node: object, *, losses: bool = False) -> Explanation:
        """Why `node` is always, sometimes or never in a maximum independent set.

        Without weights, `loss` and `alternative` need `losses=True`, here or in the analysis.
        """
        if node in self.looped:
            noun = "clique" if self._sets is _native.Sets.cliques else "independent set"
            text = f"{node} has a loop, so it is in no {noun}."
            return Explanation(node, "never", text, notes=self.notes)
        vertex = self._nodes.vertex(node)
        options = self._settings.for_solving()
        found = _native.explain(self._graph, self._sets, self._result, vertex, options)
        nodes = self._nodes.at
        # Programs may rely on None in a plain explanation without weights.
        is_wanted = losses or self._exponent is not None or self.loss is not None
        loss = found.loss if is_wanted else None
        return Explanation(
            vertex=nodes([vertex])[0],
            status=found.status,
            text=found.describe(self._result, self._nodes.name, self._terms()).rstrip(),
            chain=nodes(found.chain) or None,
            blocker=None if found.blocker is None else nodes([found.blocker])[0],
            set_with=set(nodes(found.set_with)) or None,
            set_without=set(nodes(found.set_without)) if len(found.set_with) else None,
            notes=self.notes,
            loss=None if loss is None else self._in_units(loss),
            alternative=None if loss is None else set(nodes(found.alternative)),
        )

    def verify(self) -> Verification:
        """Checks the result as `kecore verify` does, apart from the solver."""
        failure, proved, unproved = _native.verify(
            self._graph, self._sets, self._result, self._nodes.name
        )
        return Verification(not failure, not failure and not unproved, failure, proved, unproved)

    def to_frame(self) -> Any:
        """A pandas frame with the columns of `kecore core --table`."""
        import pandas as pd

        status = np.full(self.vertices, "never", dtype=object)
        status[self._result.corona] = "sometimes"
        status[self._result.core] = "always"
        status[self._result.undecided] = "undecided"
        nodes = [*self._nodes.all(), *self.looped]
        columns: dict[str, Any] = {"vertex": nodes, "status": status}
        if self._exponent is not None:
            columns["weight"] = [
                *map(self._in_units, self._graph.weights),
                *[None] * len(self.looped),
            ]
        elif self.matching_number is not None:
            mates: list[Any] = [None] * self.vertices
            for first, second in self._result.matching.tolist():
                mates[first], mates[second] = nodes[second], nodes[first]
            # As objects, since pandas would turn whole numbers beside a None into floats.
            columns["mate"] = pd.Series(mates, dtype=object)
        if self._result.count is not None:
            columns["share"] = (status == "always").astype(float)
            columns["share"][self._sometimes()] = self._result.share
        if (loss := self.loss) is not None:
            columns["loss"] = [
                0 if own == "sometimes" else loss.get(node)
                for node, own in zip(nodes, status, strict=True)
            ]
        if self._settings.breaks_ties:
            columns["preferred"] = np.isin(np.arange(self.vertices), self._result.independent_set)
        return pd.DataFrame(columns)

    def to_svg(self, around: object = None, radius: int = 2, pos: Any = None) -> str:
        """A picture of the graph, or of the nodes within `radius` edges of one.

        `pos` places the nodes. It is a mapping to pairs of numbers, as NetworkX has them, or an
        array with a row for each node. Without it the picture needs Graphviz. If the result has a
        count, the nodes are shaded by share.
        """
        center = None if around is None else self._nodes.vertex(around)
        points = None if pos is None else positions_for(pos, self._loaded)
        of_cliques = self._sets is _native.Sets.cliques
        graph = _native.complement(self._graph) if of_cliques and pos is None else self._graph
        name = self._nodes.name
        return _native.draw(graph, self._result, center, radius, name, self._terms(), points)

    def _repr_svg_(self) -> str | None:
        try:
            return None if self._sets is _native.Sets.cliques else self.to_svg()
        except (ValueError, RuntimeError):
            return None  # Too large, or no Graphviz: the notebook shows the text.

    def __repr__(self) -> str:
        low, high = self.weight_bounds or self.independence_bounds
        best = low if low == high else f"{low}..{high}"
        numbers = f"weight={best}" if self.weight_bounds else f"α={best}"
        numbers += "" if self.matching_number is None else f", μ={self.matching_number}"
        return (
            f"<Analysis of {self.vertices} vertices and {self.edges} edges: "
            f"{numbers}, core of {len(self._result.core)}, corona of {len(self._result.corona)}"
            f"{'' if self.exact else f', {len(self._result.undecided)} undecided'}>"
        )

    def _sometimes(self) -> Any:
        return np.setdiff1d(self._result.corona, self._result.core, assume_unique=True)

    def _unless_weighted(self, value: Any) -> Any:
        return value if self._exponent is None else None

    def _if_matched(self, value: Any) -> Any:
        has_none = self._sets is _native.Sets.cliques or self._settings.forces
        return None if has_none else self._unless_weighted(value)

    def _in_units(self, weight: int) -> float:
        return in_units(weight, self._exponent or 0)

    def _terms(self) -> _native.Terms:
        of_cliques = self.complement or self._sets is _native.Sets.cliques
        return _native.Terms(of_cliques, self._exponent, self._settings.breaks_ties)

    def _critical_set(self, name: str) -> set[Any] | None:
        sets = self._result.critical
        return None if sets is None else set(self._nodes.at(getattr(sets, name)))


class Cliques:
    """The fields of `kecore cliques --json`, with sets of the caller's nodes for lists of names.

    Where `exact` is false, `core` and `corona` hold only proved members, what is unknown is None,
    and `clique` is the best that was found.
    """

    def __init__(self, of_complement: Analysis) -> None:
        self._analysis = of_complement
        self.format_version = 3
        self.vertices, self.edges = of_complement.vertices, of_complement.edges
        self.clique_number = of_complement.independence_number
        self.weight, self.weight_bounds = of_complement.weight, of_complement.weight_bounds
        #: On the clique number, or on the weight.
        self.clique_bounds = self.weight_bounds or of_complement.independence_bounds
        self.exact, self.unique = of_complement.exact, of_complement.unique
        self.core, self.corona = of_complement.core, of_complement.corona
        self.undecided = of_complement.undecided
        self.clique = of_complement.independent_set
        self.count, self.share = of_complement.count, of_complement.share
        self.include, self.exclude = of_complement.include, of_complement.exclude
        self.loss, self.ties_broken = of_complement.loss, of_complement.ties_broken
        self.looped, self.notes = of_complement.looped, of_complement.notes

    def explain(self, node: object, *, losses: bool = False) -> Explanation:
        """Why `node` is always, sometimes or never in a maximum clique. As for an Analysis."""
        return self._analysis.explain(node, losses=losses)

    def verify(self) -> Verification:
        """Checks the result as `kecore verify` does, apart from the solver."""
        return self._analysis.verify()

    def to_frame(self) -> Any:
        """A pandas frame with the columns of `kecore cliques --table`."""
        return self._analysis.to_frame()

    def __repr__(self) -> str:
        low, high = self.clique_bounds
        best = low if low == high else f"{low}..{high}"
        return (
            f"<Cliques of {self.vertices} vertices and {self.edges} edges: "
            f"{'weight' if self.weight_bounds else 'ω'}={best}, "
            f"core of {len(self.core)}, corona of {len(self.corona)}"
            f"{'' if self.exact else f', {len(self.undecided)} undecided'}>"
        )
