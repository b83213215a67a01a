"""The core of a circle graph, from its chords: pairs of points, the lower first. All differ."""

from collections.abc import Iterable
from itertools import combinations

import networkx as nx

import kecore

Chord = tuple[int, int]


def cross(one: Chord, other: Chord) -> bool:
    return (one[0] < other[0] < one[1]) != (one[0] < other[1] < one[1])


def alpha(chords: Iterable[Chord]) -> int:
    """Chords that do not cross are nested or side by side (Gavril 1973), so the short go first."""
    best: dict[Chord, int] = {}

    def side_by_side(low: float, high: float) -> int:
        totals = [(low, 0)]
        for start, end in sorted(best, key=lambda chord: chord[1]):
            if low < start and end < high:
                before = max(total for point, total in totals if point < start)
                totals.append((end, before + best[start, end]))
        return max(total for _, total in totals)

    for chord in sorted(chords, key=lambda chord: chord[1] - chord[0]):
        best[chord] = 1 + side_by_side(*chord)
    return side_by_side(float("-inf"), float("inf"))


def graph_of(chords: list[Chord]) -> nx.Graph:
    graph = nx.empty_graph(chords)
    graph.add_edges_from(pair for pair in combinations(chords, 2) if cross(*pair))
    return graph


if __name__ == "__main__":
    chords = [(0, 3), (1, 6), (2, 9), (4, 7), (5, 11), (8, 10)]
    print(sorted(kecore.hereditary_core(graph_of(chords), alpha)))
