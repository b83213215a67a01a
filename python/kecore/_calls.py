"""The functions of the package."""

from __future__ import annotations

import operator
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from . import _native
from ._loading import Loaded, load_graph
from ._options import AnalysisSettings, Options, Settings
from ._results import Analysis, Cliques, Explanation, Optimum

if TYPE_CHECKING:
    from typing_extensions import Unpack


class PartialAnswerError(RuntimeError):
    """The search ran out of time. `analysis` holds what it proved.

    After `sets`, `sample` and `scan` it has no `analysis`.
    """

    analysis: Analysis


def analyze(
    graph: Any, *, count: bool = False, losses: bool = False, **options: Unpack[Options]
) -> Analysis:
    """The whole answer: core, corona, a maximum independent set, a maximum matching, the proofs.

    A graph that is not König-Egerváry needs a search, which ends after `time_limit` seconds (60
    unless given; None or 0 for no limit). The result's `exact` then says that it is partial.

    With `weights` the sets are those of the greatest total weight. It is the name of a node
    attribute, a mapping, a pandas Series or an array. Weights are decimals, and ties are exact.

    With `count=True` the result has `count`, the number of optima, and `share`, the fraction of
    them that hold each node. Both are None if the time or the memory ran out.

    `include` and `exclude` are nodes that the sets must hold or lack. With `losses=True`, `loss`
    tells how much the best total falls if a node is put on its other side. `prefer` is a list of
    expressions over node attributes, or of what `weights` takes: the set that is given has the
    greatest sum of each in turn. `canonical=True` breaks the last ties by name.

    The other options are the command's too: `threads`, `matcher`, `algorithm`, `trace`, `critical`,
    `complement`, `loops`, `bipartite`, `drop_zeros`, `columns`, `format`, `missing`, `literal`,
    `vertices` and `where`, and for files `header`, `member`, `encoding` and `names`.
    """
    return _analyze(
        graph, options, True, lambda given: given.weight_exponent is None, count, losses
    )


def _analyze(
    graph: Any,
    options: Options,
    statuses: bool,
    needs_matching: Callable[[Loaded], bool],
    count: bool = False,
    losses: bool = False,
) -> Analysis:
    settings = AnalysisSettings(**options)
    loaded = load_graph(
        graph, settings, lambda it: settings.asks_about_matchings or needs_matching(it)
    )
    return _solve(loaded, settings, statuses or settings.breaks_ties, count, losses)


def _solve(
    loaded: Loaded, settings: Settings, statuses: bool, count: bool, losses: bool
) -> Analysis:
    options = loaded.for_solving(settings)
    options.count, options.losses = bool(count), bool(losses)
    found = _native.analyze(loaded.graph, loaded.sets, options, statuses)
    return Analysis(loaded, found, settings)


def cliques(
    graph: Any, *, count: bool = False, losses: bool = False, **options: Unpack[Options]
) -> Cliques:
    """Which nodes are in every maximum clique, in some and in none; with `weights`, the heaviest.

    The search ends after `time_limit` seconds (60 unless given), and `exact` then says that the
    answer is partial. The memory is linear in the graph. The options are as for `analyze`.
    """
    settings = AnalysisSettings(**options)
    if settings.complement or settings.asks_about_matchings:
        raise ValueError("complement, critical, trace and algorithm are not for cliques()")
    loaded = load_graph(graph, settings, sets=_native.Sets.cliques)
    return Cliques(_solve(loaded, settings, True, count, losses))


def _has_optimum(result: Analysis) -> bool:
    return result.independence_number is not None or result.weight is not None


def _analyze_exactly(
    graph: Any,
    options: Options,
    statuses: bool = True,
    needs_matching: Callable[[Loaded], bool] = lambda _: False,
) -> Analysis:
    result = _analyze(graph, options, statuses, needs_matching)
    if result.exact if statuses else _has_optimum(result) and result.ties_broken:
        return result
    message = f"only a partial answer, {result}; raise time_limit. {_native.missing_from_search}"
    error = PartialAnswerError(message.rstrip(". "))
    error.analysis = result
    raise error


def optimum(graph: Any, **options: Unpack[Options]) -> Optimum:
    """One maximum independent set and no statuses; or the best that `time_limit` allowed."""
    found = _analyze(graph, options, statuses=False, needs_matching=lambda _: False)
    return Optimum(
        vertices=found.vertices,
        edges=found.edges,
        exact=_has_optimum(found),
        independence_number=found.independence_number,
        independence_bounds=found.independence_bounds,
        independent_set=found.independent_set,
        cover=found.cover,
        clique_partition=found.clique_partition,
        notes=found.notes,
        weight=found.weight,
        weight_bounds=found.weight_bounds,
        include=found.include,
        exclude=found.exclude,
        ties_broken=found.ties_broken,
    )


def core(graph: Any, **options: Unpack[Options]) -> set[Any]:
    """The nodes in every maximum independent set, and so in no minimum vertex cover."""
    return _analyze_exactly(graph, options).core


def corona(graph: Any, **options: Unpack[Options]) -> set[Any]:
    """The nodes in at least one maximum independent set."""
    return _analyze_exactly(graph, options).corona


def maximum_independent_set(graph: Any, **options: Unpack[Options]) -> set[Any]:
    """One largest set of nodes without an edge between them."""
    return _analyze_exactly(graph, options, statuses=False).independent_set


def minimum_vertex_cover(graph: Any, **options: Unpack[Options]) -> set[Any]:
    """One smallest set of nodes that touches every edge."""
    return _analyze_exactly(graph, options, statuses=False).cover


def has_unique_maximum_independent_set(graph: Any, **options: Unpack[Options]) -> bool:
    """Whether the core is itself a maximum independent set."""
    return bool(_analyze_exactly(graph, options).unique)


def explain(
    graph: Any, node: object, *, losses: bool = False, **options: Unpack[Options]
) -> Explanation:
    """Why `node` is always, sometimes or never in a maximum independent set.

    The text always tells the loss. Without weights, the attributes `loss` and `alternative` need
    `losses=True`.
    """

    def may_have_chain(given: Loaded) -> bool:
        return node not in given.looped and _native.may_have_chain(
            given.graph, given.nodes.vertex(node)
        )

    return _analyze_exactly(graph, options, needs_matching=may_have_chain).explain(
        node, losses=losses
    )


def is_konig_egervary(graph: Any, **options: Unpack[Options]) -> bool:
    """Whether α + μ = n. Needs no search."""
    settings = Settings(**options)
    return _native.is_konig_egervary(load_graph(graph, settings).graph, settings.for_solving())


def maximum_matching(graph: Any, **options: Unpack[Options]) -> set[tuple[Any, Any]]:
    """One largest set of disjoint edges, each once. Needs no search."""
    settings = Settings(**options)
    loaded = load_graph(graph, settings)
    return loaded.nodes.pairs(_native.maximum_matching(loaded.graph, settings.for_solving()).edges)


def hereditary_core(
    graph: Any, alpha: Callable[[set[Any]], int], **options: Unpack[Options]
) -> set[Any]:
    """The core, by n + 1 calls of `alpha`, which gives α of the subgraph on a set of nodes.

    Raises ValueError if deleting a node changes that by anything but 0 or -1.
    """
    loaded = load_graph(graph, Settings(**options))
    nodes = loaded.nodes

    def of_vertices(vertices: list[int]) -> int:
        value = operator.index(alpha(set(nodes.at(vertices))))
        if not 0 <= value <= len(vertices):
            raise ValueError(f"alpha gave {value} for {len(vertices)} nodes")
        return value

    return set(nodes.at(_native.hereditary_core(loaded.graph, of_vertices)))
