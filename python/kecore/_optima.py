"""The optima themselves: all of them, or fair draws."""

from __future__ import annotations

import itertools
import operator
import os
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from . import _native
from ._calls import PartialAnswerError
from ._loading import load_graph
from ._options import AnalysisSettings, Options

if TYPE_CHECKING:
    from typing_extensions import Unpack


def sets(graph: Any, **options: Unpack[Options]) -> Iterator[set[Any]]:
    """Every maximum independent set once, each found when it is asked for.

    With `weights` they are the heaviest sets, and with `complement=True` the cliques. With `prefer`
    or `canonical` the preferred one comes first. Only the time spent on finding them counts towards
    `time_limit`. Past that it raises PartialAnswerError.
    """
    return _optima(graph, None, options, "the time ran out before the last set; raise time_limit")


def sample(
    graph: Any, k: int, seed: int | None = None, **options: Unpack[Options]
) -> list[set[Any]]:
    """`k` independent and exactly uniform draws from what `sets` gives, so some may be equal.

    The same `seed` gives the same draws. They need a count of all optima, and PartialAnswerError is
    raised if that takes more than `time_limit` or a quarter of the memory.
    """
    if operator.index(k) < 0:
        raise ValueError("k must be 0 or more")
    seed = int.from_bytes(os.urandom(8), "little") if seed is None else operator.index(seed)
    if not 0 <= seed < 2**64:
        raise ValueError("seed must be a whole number from 0 to 2**64 - 1")
    failure = "the optima could not be counted and drawn within time_limit and the memory"
    return list(itertools.islice(_optima(graph, seed, options, failure), k))


def _optima(graph: Any, seed: int | None, options: Options, failure: str) -> Iterator[set[Any]]:
    """Bad input is refused at once, and not at the first set."""
    settings = AnalysisSettings(**options)
    if settings.asks_about_matchings:
        raise ValueError("critical, trace and algorithm are not for sets() and sample()")
    loaded = load_graph(graph, settings, lambda _: False)
    optima = _native.Optima(loaded.graph, loaded.sets, loaded.for_solving(settings), seed)

    def each() -> Iterator[set[Any]]:
        node_at = loaded.nodes.all().__getitem__
        for vertices in iter(optima.next, None):
            yield set(map(node_at, vertices))
        if optima.gave_up:
            raise PartialAnswerError(failure)

    return each()
