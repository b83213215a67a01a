"""Maximum cliques: real networks beside igraph, and the clique solvers' own benchmarks."""

import argparse
import json
import multiprocessing
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from pathlib import Path
from statistics import geometric_mean, median
from typing import Any

import igraph
import numpy as np
import scale
from harness import (
    BENCHMARKS,
    BUILD,
    GRAPHS,
    NETWORKS,
    Run,
    options_of,
    plot_solved,
    print_header,
    print_row,
    run_kecore,
)
from networks import Row, digest, disagreements, expected_rows

SOLVERS = {
    "whole": "kecore, the whole answer",
    "optimum": "kecore, one optimum",
    "cp-sat": "CP-SAT, one optimum",
    "cliquer": "Cliquer, one optimum",
    "igraph": "igraph, one optimum",
}
PARTS = ["networks", "generated", "benchmarks"]


def wrong_sets(row: Row, result: Any) -> list[str]:
    return disagreements(row, {f"{key}_digest": digest(result[key]) for key in ("core", "corona")})


def time_igraph(row: Row, limit: float) -> float:
    """`largest_cliques` on a graph that is built already, or the limit."""
    ends = np.loadtxt(NETWORKS / row["file"], dtype=str, usecols=(0, 1), comments=("#", "%"))
    numbers = np.unique(ends, return_inverse=True)[1].reshape(-1, 2)
    graph = igraph.Graph(edges=numbers.tolist()).simplify()
    seconds = multiprocessing.Value("d", limit)

    def work() -> None:
        start = time.perf_counter()
        graph.largest_cliques()
        seconds.value = time.perf_counter() - start

    process = multiprocessing.get_context("fork").Process(target=work)
    process.start()
    process.join(limit)
    process.kill()
    return float(seconds.value)


def compare_on_networks(limit: float) -> list[str]:
    faults, ours, theirs = [], [], []
    for row in expected_rows(NETWORKS, "cliques.tsv"):
        result = run_kecore("cliques", NETWORKS / row["file"], *options_of(row), "--threads", 1)
        faults += disagreements(row, {"clique_number": result["clique_number"]})
        faults += wrong_sets(row, result)
        ours.append(result["seconds"]["solve"])
        theirs.append(time_igraph(row, limit))
    finished = [index for index, seconds in enumerate(theirs) if seconds < limit]
    print_header([f"{len(ours)} networks", "Finished", "Total, s", "Where both finish", "Longest"])
    for name, times in ("kecore", ours), ("igraph", theirs):
        figures = sum(times), sum(times[index] for index in finished), max(times)
        count = sum(seconds < limit for seconds in times)
        print_row([name, count, *(f"{figure:.2f}" for figure in figures)])
    return faults


def edge_file(name: str, edges: Any) -> Path:
    GRAPHS.mkdir(parents=True, exist_ok=True)
    with (path := GRAPHS / f"{name}.txt").open("wb") as file:
        for start in range(0, len(edges), 1 << 18):
            file.write(scale.as_text(edges[start : start + (1 << 18)]))
    return path


def heavy_tailed(exponent: float, order: int = 10**6, size: int = 10**7) -> Path:
    """Chung and Lu's model of a power law, shuffled. The greatest degree is some 10,000."""
    random = np.random.default_rng(1)
    first_rank = {2.1: 200, 2.5: 10}[exponent]
    appeal = np.cumsum(np.arange(first_rank, first_rank + order) ** (-1 / (exponent - 1)))
    ends = np.searchsorted(appeal, appeal[-1] * random.random((size + size // 25, 2)))
    return edge_file(f"heavy-tailed-{exponent}", random.permutation(order)[ends])


def time_generated_graphs() -> None:
    print_header(["Exponent", "edges", "read, s", "solve, s", "peak, MB", "budget, MB"])
    for exponent in 2.1, 2.5:
        path = heavy_tailed(exponent)
        runs = [scale.run(path, "cliques") for _ in range(3)]
        row = {key: median(run[key] for run in runs) for key in runs[0]}
        times = (f"{row[key]:.2f}" for key in ("read", "solve"))
        memory = (f"{row[key]:.0f}" for key in ("peak", "allowed"))
        print_row([exponent, f"{row['edges']:,.0f}", *times, *memory])

    orders = 900, 1000, 1100, 1200
    print_header(["Random graphs, s", *(f"{order:,} vertices" for order in orders)])
    for command, density in ("cliques", 0.4), ("core", 0.6):
        cells = []
        for order in orders:
            pairs = np.triu(np.random.default_rng(1).random((order, order)) < density, 1)
            result = run_kecore(command, edge_file("random", np.argwhere(pairs)), "--threads", 1)
            cells.append(f"{result['seconds']['solve']:.2f}")
        print_row([f"`{command}`, density {density}", *cells])


def wrong_optimum(row: Row, low: object, high: object) -> list[str]:
    known = row["optimum"]
    slack = Decimal("1e-6")
    if known == "?" or Decimal(str(low)) - slack <= Decimal(known) <= Decimal(str(high)) + slack:
        return []
    return [f"{row['file']}: the optimum is not within {low} and {high}"]


def run_ours(solver: str, row: Row, limit: float, threads: int = 1) -> Run:
    words: list[object] = ["optimum" if solver == "optimum" else "core", BENCHMARKS / row["file"]]
    words += [*options_of(row), "--threads", threads, "--time-limit", limit]
    if solver == "whole" and "--complement" in words:
        words.remove("--complement")
        words[0] = "cliques"
    result = run_kecore(*words)
    best = result.get("weight") or result.get("clique_number") or result.get("independence_number")
    bounds = [result[key] for key in result if key.endswith("_bounds")] or [[best, best]]
    faults = wrong_optimum(row, *bounds[0])
    faults += wrong_sets(row, result) if solver == "whole" and result["exact"] else []
    return Run(result["exact"], result["seconds"]["solve"], faults)


def run_peer(solver: str, row: Row, limit: float) -> Run | None:
    """None if it cannot take the weights."""
    words = [Path(__file__).with_name("clique_peers.py"), solver, BENCHMARKS / row["file"], limit]
    command = [sys.executable, *map(str, words), *options_of(row)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode > 0:
        raise RuntimeError(done.stderr)
    match done.stdout.split():
        case [optimum, seconds]:
            return Run(True, float(seconds), wrong_optimum(row, optimum, optimum))
        case []:
            return Run(False, limit, [])
    return None


def compare_on_benchmarks(solvers: list[str], limit: float, jobs: int) -> list[str]:
    rows = expected_rows(BENCHMARKS)
    families = list(dict.fromkeys(row["family"] for row in rows))
    print_header([f"Solved in {limit:g} s", "all", *families])
    print_row(["(instances)", len(rows), *(sum(r["family"] == f for r in rows) for f in families)])
    runs: dict[str, list[Run]] = {}
    for solver in solvers:
        run = run_ours if solver in ("whole", "optimum") else run_peer
        with ThreadPoolExecutor(jobs) as pool:
            own = list(pool.map(run, [solver] * len(rows), rows, [limit] * len(rows)))
        cells: list[object] = []
        for family in families:
            tried = [
                it for it, row in zip(own, rows, strict=True) if it and row["family"] == family
            ]
            cells.append(sum(it.solved for it in tried) if tried else "–")
        runs[solver] = [it or Run(False, limit, []) for it in own]
        print_row([SOLVERS[solver], sum(it.solved for it in runs[solver]), *cells])
    plot_solved({SOLVERS[name]: own for name, own in runs.items()}, limit, BUILD / "cliques.svg")
    times = {name: [it.seconds if it.solved else None for it in own] for name, own in runs.items()}
    (BUILD / "cliques.json").write_text(json.dumps({"files": [r["file"] for r in rows], **times}))

    if "whole" in runs and "optimum" in runs:
        pairs = zip(runs["whole"], runs["optimum"], strict=True)
        ratios = [all_.seconds / one.seconds for all_, one in pairs if all_.solved and one.solved]
        print(f"\nThe whole answer takes {geometric_mean(ratios):.2f} times one optimum.")
    if "whole" in runs:
        long = [
            r for r, it in zip(rows, runs["whole"], strict=True) if it.solved and it.seconds > 1
        ]
        compare_threads(long, 3 * limit)
    return [fault for own in runs.values() for run in own for fault in run.faults]


def compare_threads(rows: list[Row], limit: float) -> None:
    print_header(["The whole answer", "One thread, s", "Two, s", "Gain"])
    gains = []
    for row in rows:
        one, two = (run_ours("whole", row, limit, threads).seconds for threads in (1, 2))
        gains.append(one / two)
        print_row([row["file"], *(f"{figure:.2f}" for figure in (one, two, gains[-1]))])
    print(f"\nA second thread gains {geometric_mean(gains):.2f} in geometric mean.")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="*", choices=PARTS, default=PARTS)
    parser.add_argument("--solvers", nargs="*", choices=SOLVERS, default=list(SOLVERS))
    parser.add_argument("--time-limit", type=float, default=10)
    parser.add_argument("--jobs", type=int, default=1, help="how many benchmarks at a time")
    arguments = parser.parse_args()
    faults = []
    if "generated" in arguments.only:
        time_generated_graphs()
    if not BENCHMARKS.is_dir():
        print(f"Skipped the rest: {BENCHMARKS} is absent.", file=sys.stderr)
        return 0
    if "networks" in arguments.only:
        faults += compare_on_networks(arguments.time_limit)
    if "benchmarks" in arguments.only:
        faults += compare_on_benchmarks(arguments.solvers, arguments.time_limit, arguments.jobs)
    print("\n" + ("\n".join(faults) or "Every answer agrees with what is known."))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
