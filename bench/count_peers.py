"""Other solvers on a DIMACS file: count_peers.py ganak|igraph FILE.

It prints the number of maximum independent sets, and the seconds of counting or listing them.
"""

import sys
import time
from pathlib import Path

import igraph
import pyganak
from clique_peers import read

import kecore


def transversal_clauses(graph: igraph.Graph, alpha: int) -> list[list[int]]:
    """Clauses that make an independent set maximum, from α and cliques that hold each vertex once.

    Beyond the vertices, a variable for each clique and each j says that at least j cliques up to
    that one give no vertex. Each is defined by those before it, so it leaves the count alone.
    """
    cliques = greedy_partition(graph)
    slack = len(cliques) - alpha
    if slack == 0:
        return [[vertex + 1 for vertex in clique] for clique in cliques]
    true = graph.vcount() + 1
    clauses, last = [[true]], true
    missed = [true] + [-true] * (slack + 1)
    for clique in cliques:
        members, empty = [vertex + 1 for vertex in clique], last + 1
        clauses += [[empty, *members], *([-empty, -member] for member in members)]
        fresh = range(empty + 1, empty + slack + 2)
        for now, same, fewer in zip(fresh, missed[1:], missed, strict=False):
            clauses += [[-same, now], [-fewer, -empty, now], [-now, same, empty], [-now, fewer]]
        missed, last = [true, *fresh], fresh[-1]
    return [*clauses, [-missed[-1]]]


def greedy_partition(graph: igraph.Graph) -> list[tuple[int, ...]]:
    left, cliques = set(range(graph.vcount())), []
    while left:
        first = min(left)
        near = sorted(left.intersection([first, *graph.neighbors(first)]))
        cliques.append(tuple(near[it] for it in min(graph.subgraph(near).largest_cliques())))
        left.difference_update(cliques[-1])
    return cliques


def by_ganak(graph: igraph.Graph) -> tuple[int, float]:
    """It gets α and the cliques for free."""
    counter = pyganak.Counter()
    counter.add_clauses([[-one - 1, -other - 1] for one, other in graph.get_edgelist()])
    counter.add_clauses(transversal_clauses(graph, len(kecore.maximum_independent_set(graph))))
    start = time.perf_counter()
    return counter.count(), time.perf_counter() - start


def by_igraph(graph: igraph.Graph) -> tuple[int, float]:
    start = time.perf_counter()
    return len(graph.largest_independent_vertex_sets()), time.perf_counter() - start


if __name__ == "__main__":
    print(*{"ganak": by_ganak, "igraph": by_igraph}[sys.argv[1]](read(Path(sys.argv[2]))[0]))
