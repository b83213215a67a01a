"""The core of a circular-arc graph, from its arcs. Each runs clockwise from start to end."""

from collections.abc import Iterable
from itertools import combinations

import networkx as nx

import kecore

Arc = tuple[int, int]
HOURS = 24


def covers(arc: Arc, point: int) -> bool:
    return (point - arc[0]) % HOURS <= (arc[1] - arc[0]) % HOURS


def meet(one: Arc, other: Arc) -> bool:
    return covers(one, other[0]) or covers(other, one[0])


def alpha(arcs: Iterable[Arc]) -> int:
    """Once one arc is chosen, the rest is intervals, where the one that ends first is safe."""
    best = 0
    for first in (arcs := list(arcs)):
        chosen = [first]
        for arc in sorted(arcs, key=lambda arc: (arc[1] - first[1]) % HOURS):
            if not meet(arc, first) and not meet(arc, chosen[-1]):
                chosen.append(arc)
        best = max(best, len(chosen))
    return best


def graph_of(arcs: list[Arc]) -> nx.Graph:
    graph = nx.empty_graph(arcs)
    graph.add_edges_from(pair for pair in combinations(arcs, 2) if meet(*pair))
    return graph


if __name__ == "__main__":
    shifts = [(22, 5), (4, 9), (6, 11), (10, 15), (13, 17), (16, 23), (19, 21)]
    print(sorted(kecore.hereditary_core(graph_of(shifts), alpha)))
