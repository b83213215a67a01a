"""Solves the hard graphs on one thread, beside OR-Tools' CP-SAT finding one optimum."""

import argparse
import lzma
import sys
import time
from collections.abc import Iterable
from pathlib import Path

from harness import (
    BUILD,
    HARD,
    KECORE,
    Run,
    family_file,
    plot_solved,
    print_header,
    print_row,
    run_kecore,
)
from networks import Row, disagreements, expected_rows, facts_of
from ortools.sat.python import cp_model

SOLVERS = {"core": "kecore core", "optimum": "kecore optimum", "cp-sat": "CP-SAT, one optimum"}
FAMILIES = [("nearly_bipartite", 20_000), ("nearly_bipartite", 200_000)]
FAMILIES += [("triangular", side**2) for side in range(95, 106)]


def solve_with_cp_sat(
    edges: Iterable[tuple[int, int]], weights: list[int], limit: float
) -> tuple[int | None, float]:
    """A clause for each edge, which its presolve merges into cliques. Only solving is timed."""
    model = cp_model.CpModel()
    chosen = [model.new_bool_var("") for _ in weights]
    for one, other in edges:
        model.add_bool_or([~chosen[one], ~chosen[other]])
    total = cp_model.LinearExpr.weighted_sum(chosen, weights)
    model.maximize(total)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = limit
    solver.parameters.linearization_level = 2
    solved = solver.solve(model) == cp_model.OPTIMAL
    return solver.value(total) if solved else None, solver.wall_time


def run_cp_sat(row: Row, limit: float) -> Run:
    with lzma.open(HARD / row["file"], "rt") as lines:
        ends = [it for it in map(str.split, lines) if it and it[0].isdigit() and it[0] != it[1]]
    edges = ((int(one) - 1, int(other) - 1) for one, other in ends)
    alpha, seconds = solve_with_cp_sat(edges, [1] * int(row["vertices"]), limit)
    found = {} if alpha is None else {"independence_number": alpha}
    return Run(alpha is not None, seconds, disagreements(row, found))


def run_command(command: str, row: Row, limit: float) -> Run:
    """Timed from start to exit."""
    start = time.perf_counter()
    result = run_kecore(command, HARD / row["file"], "--threads", 1, "--time-limit", limit)
    seconds = time.perf_counter() - start
    faults = disagreements(row, facts_of(result)) if command == "core" and result["exact"] else []
    low, high = result.get("independence_bounds", [result["independence_number"]] * 2)
    if not low <= int(row["independence_number"]) <= high:
        faults.append(f"{row['file']}: α is not within {low} and {high}")
    return Run(result["exact"], seconds, faults)


def compare_on_pace(solvers: list[str], limit: float) -> list[str]:
    rows = [row for row in expected_rows(HARD) if row["file"].startswith("pace/")]
    runs = {}
    print_header([f"Of {len(rows)}, in {limit:g} s", "Solved", "Within 1 s", "Longest run, s"])
    for name in solvers:
        own = runs[name] = [
            run_cp_sat(row, limit) if name == "cp-sat" else run_command(name, row, limit)
            for row in rows
        ]
        counts = [sum(run.solved and run.seconds <= most for run in own) for most in (limit, 1)]
        print_row([SOLVERS[name], *counts, f"{max(run.seconds for run in own):.2f}"])
    plot_solved({SOLVERS[name]: own for name, own in runs.items()}, limit, BUILD / "hard.svg")
    return [fault for own in runs.values() for run in own for fault in run.faults]


def time_sparse_graphs(programs: list[Path], limit: float) -> None:
    paths = [family_file(*family) for family in FAMILIES] + sorted(HARD.glob("road-*"))
    print_header(["Seconds to the whole answer", "kecore", "baseline"][: 1 + len(programs)])
    for path in paths:
        words = "core", path, "--threads", 1, "--time-limit", limit
        results = [run_kecore(*words, program=program) for program in programs]
        cells = [
            f"{it['seconds']['solve']:.2f}"
            if it["exact"]
            else f"{len(it['undecided']):,} open after {limit:g}"
            for it in results
        ]
        print_row([path.name.split(".")[0], *cells])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--time-limit", type=float, default=10, help="seconds, for PACE")
    parser.add_argument("--solvers", nargs="*", choices=SOLVERS, default=list(SOLVERS))
    parser.add_argument("--baseline", type=Path, help="another kecore, for the sparse graphs")
    arguments = parser.parse_args()
    if not HARD.is_dir():
        print(f"Skipped: {HARD} is absent.", file=sys.stderr)
        return 0
    time_sparse_graphs([KECORE, *filter(None, [arguments.baseline])], 60)
    faults = compare_on_pace(arguments.solvers, arguments.time_limit)
    print("\n" + ("\n".join(faults) or "Every answer agrees with what is known."))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
