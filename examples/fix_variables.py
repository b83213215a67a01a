"""Minimum vertex cover by integer programming, after fixing the variables that need no search.

Usage: python fix_variables.py EDGE_LIST
"""

import sys

import networkx as nx
import numpy as np
from scipy.optimize import LinearConstraint, milp

import kecore


def minimum_vertex_cover(graph: nx.Graph) -> set[object]:
    # A short limit is enough: a partial answer holds only what is proved.
    result = kecore.analyze(graph, time_limit=0.1)
    free = (result.corona | result.undecided) - result.core
    cover = set(graph) - free - result.core
    print(f"{len(cover)} fixed in the cover, {len(result.core)} fixed outside, {len(free)} free")

    rest = graph.subgraph(free)
    if rest.number_of_edges() > 0:
        ones = np.ones(len(rest))
        every_edge = LinearConstraint(nx.incidence_matrix(rest).T, lb=1)
        solution = milp(ones, constraints=every_edge, integrality=ones, bounds=(0, 1))
        cover |= {node for node, value in zip(rest, solution.x, strict=True) if value > 0.5}
    return cover


if __name__ == "__main__":
    print("cover of", len(minimum_vertex_cover(nx.read_edgelist(sys.argv[1]))))
