"""Prints tests/data/solved.txt: seeded graphs beyond enumeration, with the answers of HiGHS.

A line has the kind, α, a letter for each vertex (always, sometimes, never), the weights if the
kind is `weighted`, and the edges' ends. With arguments it prints only those kinds.
"""

import random
import sys
from pathlib import Path
from runpy import run_path

import networkx as nx
import numpy as np
from scipy.sparse import csr_matrix

HIGHS = run_path(Path(__file__).resolve().parents[2] / "bench" / "highs.py")


def bridged(parts, bridges, seed):
    graph = nx.disjoint_union_all(parts)
    graph.add_edges_from(nx.gnm_random_graph(len(graph), bridges, seed).edges)
    return graph


def structured(seed, size):
    """Graphs of about `size` vertices that few cliques cover, or that have small separators."""
    cliques = nx.disjoint_union_all([nx.complete_graph(4)] * (size // 4))
    yield bridged([cliques], 3 * size // 2, seed)
    lattice = nx.convert_node_labels_to_integers(nx.triangular_lattice_graph(6, 2 * size // 7 - 2))
    lattice.remove_edges_from(random.Random(seed).sample(list(lattice.edges), 6 * seed))
    yield lattice
    # A hard kernel, and parts that hang on it but are decided without it.
    hard = nx.random_regular_graph(5, 30, seed)
    yield bridged([hard, *[nx.cycle_graph(3 + seed % 2 * 2)] * (size // 8)], size // 4, seed)
    yield bridged([nx.bipartite.gnmk_random_graph(size // 2, size // 2, 3 * size, seed)], 12, seed)


def streets(side, seed):
    """A grid with some streets missing and some diagonal ones, too wide to eliminate."""
    chance = random.Random(seed).random
    graph = nx.grid_2d_graph(side, side)
    graph.remove_edges_from([edge for edge in graph.edges if chance() < 0.1])
    corners = [(x, y) for x in range(side - 1) for y in range(side - 1) if chance() < 0.1]
    graph.add_edges_from(((x, y), (x + 1, y + 1)) for x, y in corners)
    return nx.convert_node_labels_to_integers(graph)


def with_weights(graph, highest, seed):
    graph = nx.convert_node_labels_to_integers(graph)
    draw = random.Random(seed).randint
    nx.set_node_attributes(graph, {vertex: draw(1, highest) for vertex in graph}, "weight")
    return graph


def graphs():
    # Too large for the shortcut to bit sets, and sparse enough to be branched on.
    for seed, order in enumerate(range(90, 122, 4)):
        yield "sparse", nx.random_regular_graph(3 + seed % 2, order, seed)
        yield "sparse", nx.gnm_random_graph(order, 2 * order + 12 * seed, seed)
        bipartite = nx.bipartite.gnmk_random_graph(40, 40, 170, seed)
        yield "sparse", bridged([bipartite, nx.random_regular_graph(4, order - 80, seed)], 12, seed)
    # Enough work for threads to share one search, and many components.
    yield "threads", nx.random_regular_graph(7, 110, 1)
    yield "threads", bridged([nx.random_regular_graph(4, 20, 1)] * 12, 3, 1)
    for seed, size in enumerate([100, 150, 200]):
        for graph in structured(seed, size):
            yield "structured", graph
    for side, seed in (30, 1), (24, 3), (28, 3):
        yield "large", streets(side, seed)
    yield "large", nx.convert_node_labels_to_integers(nx.triangular_lattice_graph(21, 42))
    for seed, (order, density) in enumerate([(70, 0.5), (90, 0.15), (80, 0.3)]):
        yield "dense", nx.gnp_random_graph(order, density, seed)
    for seed, highest in enumerate([3, 200]):
        yield "weighted", with_weights(nx.random_regular_graph(5, 110, seed), highest, seed)
        yield "weighted", with_weights(nx.gnp_random_graph(80, 0.3, seed), highest, seed)
        yield "weighted", with_weights(nx.triangular_lattice_graph(19, 38), highest, seed)


def line(kind, graph):
    adjacency = csr_matrix(nx.to_scipy_sparse_array(graph, nodelist=range(len(graph))))
    given = list(nx.get_node_attributes(graph, "weight").values())
    weights = np.array(given or [1] * len(graph))
    optimum, core, corona = HIGHS["solve_part"](adjacency, weights, HIGHS["Stopwatch"](3600))
    letters = "".join("nsa"[count] for count in core.astype(int) + corona)
    ends = [end for edge in graph.edges for end in edge]
    return " ".join(map(str, [kind, weights[optimum].sum(), letters, *given, *ends]))


if __name__ == "__main__":
    for each in graphs():
        if each[0] in sys.argv[1:] or not sys.argv[1:]:
            print(line(*each), flush=True)
