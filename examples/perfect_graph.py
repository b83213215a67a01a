"""The core of a perfect graph, where α is Lovász's theta (Grötschel, Lovász and Schrijver 1981)."""

from collections.abc import Iterable
from functools import partial

import cvxpy
import networkx as nx

import kecore


def alpha(graph: nx.Graph, nodes: Iterable[object]) -> int:
    part = graph.subgraph(nodes)
    if part.number_of_edges() == 0:
        return len(part)
    gram = cvxpy.Variable((len(part), len(part)), PSD=True)
    edges = nx.to_numpy_array(part, weight=None).nonzero()
    constraints = [cvxpy.trace(gram) == 1, gram[edges] == 0]
    theta = cvxpy.Problem(cvxpy.Maximize(cvxpy.sum(gram)), constraints).solve(cvxpy.CLARABEL)
    if abs(theta - round(theta)) > 0.01:
        raise ValueError(f"theta is {theta:.3f}, so the graph is not perfect")
    return int(round(theta))


if __name__ == "__main__":
    graph = nx.bull_graph()
    print(sorted(kecore.hereditary_core(graph, partial(alpha, graph))))
