"""Two ranks of one thread beside one, on the PACE instances that take one rank 2 to 30 seconds."""

import argparse
import json
import os
import subprocess
import sys
import time
from pathlib import Path
from statistics import geometric_mean
from typing import Any

from harness import BUILD, HARD, print_header, print_row

AS_ROOT = {"OMPI_ALLOW_RUN_AS_ROOT": "1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1"}
SHORTEST, LONGEST = 2, 30


def run(path: Path, ranks: int) -> tuple[float, Any]:
    """The seconds from start to exit, and the result if it came in time."""
    # Algorithm A has no time limit of its own.
    command = ["mpirun", "--timeout", LONGEST + 2, "--bind-to", "none", "-n", ranks]
    command += [BUILD / "kecore-mpi", "core", path, "--threads", 1, "--json", "--stats"]
    start = time.perf_counter()
    done = subprocess.run(list(map(str, command)), capture_output=True, env=os.environ | AS_ROOT)
    seconds = time.perf_counter() - start
    if done.returncode != 0 and seconds < LONGEST:
        raise RuntimeError(done.stderr.decode())
    return seconds, json.loads(done.stdout) if done.returncode == 0 else None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="only the instances whose names hold one of these")
    names = parser.parse_args().names or [""]
    paths = [it for it in sorted((HARD / "pace").glob("*")) if any(n in it.name for n in names)]
    if not paths:
        print(f"Skipped: {HARD} is absent.", file=sys.stderr)
        return 0
    print_header(["Instance", "Method", "One rank, s", "Two, s", "Ratio", "From start to exit"])
    ratios: dict[str, list[tuple[float, float]]] = {}
    for path in paths:
        whole, one = run(path, 1)
        if one is None or not SHORTEST <= (alone := one["seconds"]["solve"]) <= LONGEST:
            continue
        whole_together, two = run(path, 2)
        if two is None:
            raise RuntimeError(f"two ranks do not finish {path}")
        if any(one[key] != two[key] for key in ("independence_number", "core", "corona")):
            raise RuntimeError(f"the answers for {path} differ")
        together = two["seconds"]["solve"]
        method = "Algorithm A" if one["konig_egervary"] else "search"
        gains = alone / together, whole / whole_together
        for group in "all", method:
            ratios.setdefault(group, []).append(gains)
        print_row([path.name, method, *(f"{figure:.2f}" for figure in (alone, together, *gains))])
    print_header(["Method", "Instances", "Geometric mean", "Least", "From start to exit"])
    for group, rows in ratios.items():
        solves, wholes = zip(*rows, strict=True)
        figures = geometric_mean(solves), min(solves), geometric_mean(wholes)
        print_row([group, len(rows), *(f"{figure:.2f}" for figure in figures)])
    return 0


if __name__ == "__main__":
    sys.exit(main())
