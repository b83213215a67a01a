"""Core and corona by integer programming with SciPy's HiGHS: highs.py EDGES.txt.gz [SECONDS].

It fixes what the linear relaxation settles, solves with clique constraints, and then solves again
and again for a maximum set that differs in as many open vertices as possible. Only the time inside
SciPy's solvers is counted, so Python's slowness at reading and at building the model is not.
"""

import gzip
import json
import sys
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import bmat, csr_matrix
from scipy.sparse.csgraph import (
    breadth_first_order,
    connected_components,
    maximum_bipartite_matching,
    maximum_flow,
)

Mask = NDArray[np.bool_]
Weights = NDArray[np.int64]
BATCH_VERTICES = 1000


@dataclass
class Answer:
    seconds: float
    independence_number: int
    core_size: int
    corona_size: int


class Stopwatch:
    """Adds up the time of the calls that it makes."""

    def __init__(self, limit: float) -> None:
        self.limit = limit
        self.seconds = 0.0

    def run(self, function: Callable[..., Any], *arguments: Any, **keywords: Any) -> Any:
        start = time.perf_counter()
        result = function(*arguments, **keywords)
        self.seconds += time.perf_counter() - start
        return result

    def maximise(self, gains: NDArray[np.float64], constraints: LinearConstraint) -> Mask:
        options = {"time_limit": max(self.limit - self.seconds, 0.0), "mip_rel_gap": 0.0}
        result = self.run(
            milp,
            -gains,
            constraints=constraints,
            integrality=1,
            bounds=Bounds(0, 1),
            options=options,
        )
        if result.status == 1:
            raise TimeoutError
        if not result.success:
            raise RuntimeError(result.message)
        return np.asarray(result.x > 0.5)


def read_adjacency(path: Path) -> tuple[csr_matrix, NDArray[np.int64]]:
    """Also gives the number that names each vertex."""
    with gzip.open(path, "rt") as lines:
        names, ends = np.unique(np.loadtxt(lines, dtype=np.int64), return_inverse=True)
    tails, heads = ends.reshape(-1, 2).T
    edge = tails != heads
    arcs = csr_matrix((np.ones(edge.sum()), (tails[edge], heads[edge])), shape=(len(names),) * 2)
    return csr_matrix(arcs + arcs.T), names


def settled_by_relaxation(adjacency: csr_matrix, watch: Stopwatch) -> tuple[Mask, Mask]:
    """The vertices that are 1, and those that are 0, in every optimum of the relaxation."""
    partner = watch.run(maximum_bipartite_matching, adjacency, perm_type="row")
    ones = np.ones(adjacency.shape[0], dtype=bool)
    ones[partner[partner >= 0]] = False
    zeros = np.zeros_like(ones)
    fresh = np.flatnonzero(ones)
    while len(fresh):
        reached = np.unique(adjacency[fresh].indices)
        reached = reached[~zeros[reached]]
        zeros[reached] = True
        fresh = partner[reached]
        ones[fresh] = True
    return ones, zeros


def settled_by_flow(adjacency: csr_matrix, weights: Weights, watch: Stopwatch) -> tuple[Mask, Mask]:
    """The same with weights. The network has the source, both copies of the graph and the sink."""
    row, none = csr_matrix(weights), csr_matrix((1, 1), dtype=np.int64)
    middle = (adjacency > 0) * (weights.max() + 1)
    blocks = [[none, row, None, None], [None, None, middle, None], [None, None, None, row.T]]
    network = bmat([*blocks, [None, None, None, none]], format="csr", dtype=np.int32)
    flow = watch.run(maximum_flow, network, 0, network.shape[0] - 1).flow
    reached = np.zeros(network.shape[0], dtype=bool)
    reached[breadth_first_order(network - flow > 0, 0, return_predecessors=False)] = True
    ones, zeros = np.split(reached[1:-1], 2)
    return ones, zeros


def clique_rows(adjacency: csr_matrix) -> csr_matrix:
    """A row for each of some maximal cliques that together hold every edge."""
    order = adjacency.shape[0]
    neighbors = [set(row.tolist()) for row in np.split(adjacency.indices, adjacency.indptr[1:-1])]
    uncovered = [set(row) for row in neighbors]
    members: list[int] = []
    starts = [0]
    for vertex in range(order):
        while uncovered[vertex]:
            clique = [vertex]
            common = neighbors[vertex]
            while common:
                clique.append(min(common & uncovered[vertex] or common))
                common = common & neighbors[clique[-1]]
            for member in clique:
                uncovered[member].difference_update(clique)
            members += clique
            starts.append(len(members))
    return csr_matrix((np.ones(len(members)), members, starts), shape=(len(starts) - 1, order))


def solve_part(
    adjacency: csr_matrix, weights: Weights, watch: Stopwatch
) -> tuple[Mask, Mask, Mask]:
    """A maximum independent set, the core and the corona."""
    cliques = LinearConstraint(clique_rows(adjacency), ub=1)
    first = watch.maximise(weights.astype(np.float64), cliques)
    unmoved = np.ones_like(first)
    while unmoved.any():
        # The size outweighs all differences together. HiGHS is far slower with it as a constraint.
        gains = (unmoved.sum() + 1.0) * weights + np.where(first, -1, 1) * unmoved
        moved = unmoved & (watch.maximise(gains, cliques) != first)
        if not moved.any():
            break
        unmoved &= ~moved
    return first, first & unmoved, first | ~unmoved


def batches(adjacency: csr_matrix) -> list[NDArray[np.int64]]:
    """The components, with small ones put together, since each call of HiGHS has a fixed cost."""
    _, component = connected_components(adjacency, directed=False)
    sizes = np.bincount(component)
    by_size = np.argsort(sizes, kind="stable")
    batch = np.empty_like(by_size)
    batch[by_size] = np.cumsum(sizes[by_size]) // BATCH_VERTICES
    return [np.flatnonzero(batch[component] == number) for number in np.unique(batch)]


def solve(path: Path, limit: float, modulus: int = 1) -> Answer | None:
    """The vertex v weighs 1 + v mod `modulus`. None if the solvers need over `limit` seconds."""
    watch = Stopwatch(limit)
    adjacency, names = read_adjacency(path)
    weights = 1 + names % modulus
    if modulus == 1:
        ones, zeros = settled_by_relaxation(adjacency, watch)
    else:
        ones, zeros = settled_by_flow(adjacency, weights, watch)
    rest = np.flatnonzero(~(ones | zeros))
    adjacency = adjacency[rest][:, rest]
    sizes = np.array([weights[ones].sum(), ones.sum(), ones.sum()])
    try:
        for vertices in batches(adjacency) if len(rest) else []:
            own = weights[rest[vertices]]
            best, core, corona = solve_part(adjacency[vertices][:, vertices], own, watch)
            sizes += own[best].sum(), core.sum(), corona.sum()
    except TimeoutError:
        return None
    return Answer(watch.seconds, *sizes.tolist())


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    answer = solve(Path(sys.argv[1]), float(sys.argv[2]) if len(sys.argv) == 3 else 20.0)
    print(json.dumps(answer and asdict(answer)))
