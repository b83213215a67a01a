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

from harness import BUILD, HARD, print_header, print_row, run_kecore

AS_ROOT = {"OMPI_ALLOW_RUN_AS_ROOT": "1", "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1"}


def run(path: Path, ranks: int) -> tuple[float, Any]:
    """The seconds from start to exit, and the result."""
    command = ["mpirun", "--bind-to", "none", "-n", ranks, BUILD / "kecore-mpi", "core", path]
    command += ["--threads", 1, "--time-limit", 30, "--json", "--stats"]
    start = time.perf_counter()
    done = subprocess.run(list(map(str, command)), capture_output=True, env=os.environ | AS_ROOT)
    return time.perf_counter() - start, json.loads(done.stdout)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="only the instances whose names hold one of these")
    names = parser.parse_args().names or [""]
    paths = [it for it in sorted((HARD / "pace").glob("*")) if any(n in it.name for n in names)]
    if not paths:
        print(f"Skipped: {HARD} is absent.", file=sys.stderr)
        return 0
    print_header(["Instance", "One rank, s", "Two, s", "Ratio", "From start to exit"])
    rows = []
    for path in paths:
        # Such a graph gets Algorithm A, which bench/paper.py times.
        if run_kecore("test", path)["konig_egervary"]:
            continue
        whole, one = run(path, 1)
        alone = one["seconds"]["solve"]
        if not one["exact"] or alone < 2:
            continue
        whole_together, two = run(path, 2)
        if any(one[key] != two[key] for key in ("independence_number", "core", "corona")):
            raise RuntimeError(f"the answers for {path} differ")
        together = two["seconds"]["solve"]
        rows.append((alone, together, alone / together, whole / whole_together))
        print_row([path.name, *(f"{figure:.2f}" for figure in rows[-1])])
    ones, twos, ratios, wholes = zip(*rows, strict=True)
    print(
        f"\nIn geometric mean {geometric_mean(ratios):.2f}, in total {sum(ones) / sum(twos):.2f}."
    )
    print(f"From start to exit {geometric_mean(wholes):.2f} in geometric mean.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
