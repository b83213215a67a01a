"""Other solvers on a DIMACS file: clique_peers.py SOLVER FILE SECONDS [--complement] [--weighted].

As with kecore, the question is about independent sets, or with --complement about cliques. It
prints the optimum and the seconds of solving, and nothing if the time ran out.
"""

import lzma
import signal
import subprocess
import sys
import tempfile
import time
from decimal import Decimal
from pathlib import Path

import igraph

#: The optimum in whole units, or None, and the seconds.
Outcome = tuple[int | None, float]


def read(path: Path) -> tuple[igraph.Graph, list[Decimal]]:
    rows = [line.split() for line in lzma.decompress(path.read_bytes()).decode().splitlines()]
    order = next(int(row[2]) for row in rows if row[:1] == ["p"])
    edges = [(int(row[1]) - 1, int(row[2]) - 1) for row in rows if row[:1] == ["e"]]
    weights = {int(row[1]) - 1: Decimal(row[2]) for row in rows if row[:1] in (["n"], ["v"])}
    graph = igraph.Graph(order, edges).simplify()
    return graph, [weights.get(vertex, Decimal(1)) for vertex in range(order)]


def by_cliquer(graph: igraph.Graph, weights: list[int], limit: float) -> Outcome:
    """From start to exit."""
    with tempfile.NamedTemporaryFile("w") as file:
        file.write(f"p edge {graph.vcount()} {graph.ecount()}\n")
        file.writelines(f"n {vertex} {weight}\n" for vertex, weight in enumerate(weights, 1))
        file.writelines(f"e {one + 1} {other + 1}\n" for one, other in graph.get_edgelist())
        file.flush()
        start = time.perf_counter()
        try:
            text = subprocess.check_output(["cliquer", "-q", "-q", "-w", file.name], timeout=limit)
        except subprocess.TimeoutExpired:
            return None, limit
        return int(text.split()[-1]), time.perf_counter() - start


def by_igraph(graph: igraph.Graph, weights: list[int], limit: float) -> Outcome:
    signal.setitimer(signal.ITIMER_REAL, limit)  # Ends this process.
    start = time.perf_counter()
    return graph.clique_number(), time.perf_counter() - start


def by_cp_sat(graph: igraph.Graph, weights: list[int], limit: float) -> Outcome:
    from hard import solve_with_cp_sat

    return solve_with_cp_sat(graph.complementer(loops=False).get_edgelist(), weights, limit)


SOLVERS = {"cliquer": by_cliquer, "igraph": by_igraph, "cp-sat": by_cp_sat}


def main(solver: str, path: str, limit: str, *options: str) -> None:
    graph, decimals = read(Path(path))
    if "--complement" not in options:
        graph = graph.complementer(loops=False)
    if "--weighted" not in options:
        decimals = [Decimal(1)] * len(decimals)
    unit = Decimal(10) ** min(int(weight.as_tuple().exponent) for weight in decimals)
    weights = [int(weight / unit) for weight in decimals]
    # Cliquer adds in 32 bits, and igraph's Python package takes no weights.
    most = {"cliquer": 2**31, "cp-sat": 2**62}.get(solver, len(weights) + 1)
    if sum(weights) >= most:
        print("unfit")
        return
    optimum, seconds = SOLVERS[solver](graph, weights, float(limit))
    if optimum is not None:
        print(optimum * unit, seconds)


if __name__ == "__main__":
    main(*sys.argv[1:])
