"""Vertex weights: networks beside HiGHS and CP-SAT, and bipartite graphs beside maximum flows."""

import argparse
import subprocess
import sys
import time
from itertools import product
from pathlib import Path
from statistics import median
from typing import Any

import families
import highs
import numpy as np
from harness import GRAPHS, KECORE, NETWORKS, family_file, print_header, print_row, run_kecore
from networks import disagreements, expected_rows, facts_of_sets
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components
from solve import LIMIT, time_peer

MODULI = 3, 200
ORDINARY = range(1, 201)
FAMILIES = "bipartite_sparse", "bipartite_dense", "bipartite_skewed"


def weights_file(name: str, modulus: int) -> Path:
    table = GRAPHS / f"{name}-{modulus}.weights"
    if not table.exists():
        GRAPHS.mkdir(parents=True, exist_ok=True)
        names = highs.read_adjacency(NETWORKS / name)[1]
        np.savetxt(table, np.c_[names, 1 + names % modulus], fmt="%d")
    return table


def solve_network(name: str, modulus: int, limit: float) -> Any:
    table = weights_file(name, modulus)
    return run_kecore("core", NETWORKS / name, "--weights", table, "--time-limit", limit)


def run_cp_sat(path: Path, modulus: int, limit: float) -> tuple[float, int | None]:
    """The seconds inside the solver for one optimum, with cliques as rows, and its weight."""
    from ortools.sat.python import cp_model

    adjacency, names = highs.read_adjacency(path)
    model = cp_model.CpModel()
    chosen = [model.new_bool_var("") for _ in names]
    cliques = highs.clique_rows(adjacency)
    for members in np.split(cliques.indices, cliques.indptr[1:-1]):
        model.add_at_most_one(chosen[member] for member in members)
    model.maximize(cp_model.LinearExpr.weighted_sum(chosen, (1 + names % modulus).tolist()))
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = limit
    proved = solver.solve(model) == cp_model.OPTIMAL
    return solver.wall_time, round(solver.objective_value) if proved else None


def compare_known(limit: float) -> list[str]:
    faults = []
    seconds = dict.fromkeys(["kecore", "HiGHS", "CP-SAT"], 0.0)
    unproved = 0
    rows = expected_rows(NETWORKS, "weighted.tsv")
    for row in rows:
        path, modulus = NETWORKS / row["file"], int(row["modulus"])
        result = solve_network(row["file"], modulus, limit)
        faults += disagreements(row, facts_of_sets(result) | {"weight": result["weight"]})
        answer = highs.solve(path, 10 * limit, modulus)
        if not result["exact"] or answer is None:
            faults.append(f"{row['file']}: unfinished")
            continue
        cp_sat_seconds, cp_sat_weight = run_cp_sat(path, modulus, limit)
        unproved += cp_sat_weight is None
        sizes = {"core_size": answer.core_size, "corona_size": answer.corona_size}
        for weight in answer.independence_number, cp_sat_weight or row["weight"]:
            faults += [f"a peer on {it}" for it in disagreements(row, sizes | {"weight": weight})]
        seconds["kecore"] += result["seconds"]["solve"]
        seconds["HiGHS"] += answer.seconds
        seconds["CP-SAT"] += cp_sat_seconds
    print_header([f"{len(rows)} weighted networks", "Seconds", "Times kecore's"])
    for solver, total in seconds.items():
        print_row([solver, f"{total:.2f}", f"{total / seconds['kecore']:.0f}"])
    print(f"\nCP-SAT seeks one optimum only, and left {unproved} unproved after {limit:g} s.")
    return faults


def try_others(limit: float) -> None:
    known = {(row["file"], int(row["modulus"])) for row in expected_rows(NETWORKS, "weighted.tsv")}
    cases = [(row["file"], modulus) for row in expected_rows(NETWORKS) for modulus in MODULI]
    cases = [case for case in cases if case not in known]
    partial = [case for case in cases if not solve_network(*case, limit)["exact"]]
    print(f"\nOf the other {len(cases)}, exact within {limit:g} s: {len(cases) - len(partial)}.")
    print("Partial:", ", ".join(f"{name} mod {modulus}" for name, modulus in partial))


def run_or_tools(first: Any, second: Any, weights: Any) -> tuple[float, int]:
    """The seconds of its maximum flow, which is given the sides, and the value."""
    from ortools.graph.python.max_flow import SimpleMaxFlow

    order = len(weights)
    # In the double cover, the two copies of a vertex lie in the two halves of its component.
    ends = np.r_[first, second], np.r_[second, first] + order
    half = connected_components(csr_matrix((np.ones(len(ends[0])), ends), (2 * order,) * 2))[1]
    sends = half[:order] < half[order:]
    tails, heads = np.where(sends[first], first, second), np.where(sends[first], second, first)
    network = SimpleMaxFlow()
    network.add_arcs_with_capacity(tails, heads, weights[tails])
    vertices = np.arange(order)
    tails, heads = np.where(sends, order, vertices), np.where(sends, vertices, order + 1)
    network.add_arcs_with_capacity(tails, heads, weights)
    start = time.perf_counter()
    network.solve(order, order + 1)
    return time.perf_counter() - start, network.optimal_flow()


def peak_megabytes(*words: object) -> float:
    command = ["/usr/bin/time", "--format=%M", str(KECORE), *map(str, words)]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    return int(done.stderr.split()[-1]) * 1024 / 1e6


def compare_flows(order: int) -> list[str]:
    faults = []
    print_header(["Family", "kecore, s", "LEMON, s", "OR-Tools, s", "Ratio", "MB", "Budget, MB"])
    for name in FAMILIES:
        first, second = families.edges(name, order)
        weights = np.random.default_rng(1).integers(ORDINARY.start, ORDINARY.stop, order)
        path = family_file(name, order, weights=ORDINARY)
        results = [run_kecore("core", path, "--weighted") for _ in range(3)]
        ours = median(result["seconds"]["solve"] for result in results)
        value = int(weights.sum()) - results[0]["weight"]
        lemon = time_peer("lemon-preflow", path, 1, value) or LIMIT
        or_tools, or_tools_value = run_or_tools(first, second, weights)
        if or_tools_value != value:
            faults.append(f"{name}: the flows differ")
        peak = peak_megabytes("core", path, "--weighted", "--json")
        budget = (40 * len(first) + 160 * order) / 1e6 + 64
        times = [f"{each:.2f}" for each in (ours, lemon, or_tools, min(lemon, or_tools) / ours)]
        print_row([name, *times, f"{peak:.0f}", f"{budget:.0f}"])
    print(f"\nLEMON is stopped after {LIMIT} s.")
    return faults


def measure_ties() -> list[str]:
    """Nearly equal weights on long graphs, at two sizes."""
    faults = []
    print_header(["Nearly equal weights", "Seconds at 400,000", "Work over that at 40,000"])
    shapes = [("path", 0), ("ring", 1), ("wheel", 0), ("wheel", 1), ("strip", 0)]
    for (name, odd), shuffled in product(shapes, [False, True]):
        small, large = (
            run_kecore("core", path, "--weighted", "--threads", 1)
            for order in (40_000, 400_000)
            for path in [family_file(name, order + odd, shuffled, families.NEARLY_EQUAL)]
        )
        if not (small["exact"] and large["exact"]):
            faults.append(f"{name}: unfinished")
        less, more = (
            sum(count for key, count in result["search"].items() if key.endswith("_steps"))
            for result in (small, large)
        )
        title = f"{name} of {large['vertices']:,}" + (", shuffled" if shuffled else "")
        print_row([title, f"{large['seconds']['solve']:.2f}", f"{more / less:.1f}"])
    return faults


def measure_limit() -> None:
    print_header(["Seconds under a limit of 1", "Weights of 1 to 200", "Nearly equal"])
    for name in "triangular", "random_general", "cubic", "nearly_bipartite":
        paths = (family_file(name, 500_000, weights=it) for it in (ORDINARY, families.NEARLY_EQUAL))
        results = (run_kecore("core", path, "--weighted", "--time-limit", 1) for path in paths)
        print_row([name, *(f"{result['seconds']['solve']:.2f}" for result in results)])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "parts", nargs="*", help="of flows, ties, limit, known and others; by default all"
    )
    parser.add_argument("--vertices", type=int, default=10**6)
    parser.add_argument("--time-limit", type=float, default=20)
    arguments = parser.parse_args()
    parts = set(arguments.parts or ["flows", "ties", "limit", "known", "others"])
    faults = compare_flows(arguments.vertices) if "flows" in parts else []
    if "ties" in parts:
        faults += measure_ties()
    if "limit" in parts:
        measure_limit()
    if not NETWORKS.is_dir():
        print(f"Skipped: {NETWORKS} is absent.", file=sys.stderr)
        parts.clear()
    if "known" in parts:
        faults += compare_known(arguments.time_limit)
    if "others" in parts:
        try_others(arguments.time_limit)
    print("\n".join(faults) or "All that is known agrees.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
