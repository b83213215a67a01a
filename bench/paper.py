"""Times Micali-Vazirani beside LEMON, and Algorithm A by size and on threads and ranks."""

import argparse
import json
import math
import os
import subprocess
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import Any

import families
from harness import BUILD, family_file, print_header, print_row, run_kecore
from solve import milliseconds, time_peer

FAMILY = "planted_sparse"
KECORE_MPI = BUILD / "kecore-mpi"
ONE_MACHINE = {
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_btl_vader_single_copy_mechanism": "none",
    "OMPI_MCA_oob_tcp_if_include": "lo",
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
}


def on_threads(path: Path, threads: int) -> Any:
    return run_kecore("core", path, "--algorithm", "a", "--threads", threads)


def on_ranks(path: Path, ranks: int) -> Any:
    launch = ["mpirun", "--host", f"localhost:{ranks}", "--bind-to", "none", "-n", str(ranks)]
    command = [str(KECORE_MPI), "core", str(path), "--threads", "1", "--json", "--stats"]
    return json.loads(subprocess.check_output(launch + command, env=os.environ | ONE_MACHINE))


def seconds_of(result: Any, expected: Any) -> float:
    if result["core"] != expected["core"]:
        raise RuntimeError("Algorithm A and the fast path disagree")
    return float(result["seconds"]["solve"])


def print_matchers(order: int) -> None:
    print(f"Milliseconds for a maximum matching on {order:,} vertices; the sizes agree.")
    print_header(["family", "Micali-Vazirani", "LEMON"])
    for name in families.FAMILIES:
        path = family_file(name, order)
        result = run_kecore("matching", path, "--matcher", "micali-vazirani", "--threads", 1)
        lemon = time_peer("lemon", path, 1, result["matching_number"])
        print_row([name, milliseconds(result["seconds"]["solve"]), milliseconds(lemon)])


def print_growth(orders: list[int], largest_measured: int, runs: int) -> None:
    print(f"\nSeconds on one thread, on {FAMILY}.")
    print_header(["vertices", "Algorithm A", "fast path", "ratio"])
    measured: list[tuple[int, float]] = []
    for order in orders:
        path = family_file(FAMILY, order)
        results = [run_kecore("core", path, "--threads", 1) for _ in range(runs)]
        fast = median(result["seconds"]["solve"] for result in results)
        if order <= largest_measured:
            slow, mark = seconds_of(on_threads(path, 1), results[0]), ""
            measured.append((order, slow))
        else:
            (small, small_time), (large, large_time) = measured[-2:]
            exponent = math.log(large_time / small_time, large / small)
            slow = large_time * (order / large) ** exponent
            mark = f" (extrapolated as n^{exponent:.2f})"
        figure = f"{slow:.3g}" if slow < 100 else f"{slow:,.0f}"
        print_row([f"{order:,}", figure + mark, f"{fast:.2g}", f"{slow / fast:,.0f}"])


def print_speedups(order: int, workers: int, runs: int) -> None:
    path = family_file(FAMILY, order)
    expected = run_kecore("core", path)
    ways: dict[str, Callable[[Path, int], Any]] = {"threads": on_threads}
    print(f"\nSeconds of Algorithm A on {FAMILY} with {order:,} vertices.")
    if KECORE_MPI.exists():
        ways["ranks"] = on_ranks
    else:
        print("kecore-mpi is not built: ranks are skipped.")
    print_header(["on", "1", str(workers), "speed-up"])
    for name, run in ways.items():
        pairs = [[seconds_of(run(path, n), expected) for n in (1, workers)] for _ in range(runs)]
        one, many = map(median, zip(*pairs, strict=True))
        print_row([name, f"{one:.2f}", f"{many:.2f}", f"{one / many:.2f}"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vertices", type=int, default=10**4, help="for the speed-ups")
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--measure-up-to", type=int, default=10_000, help="at least 3000")
    options = parser.parse_args()
    orders = [1000, 3000, 10_000, 30_000, 100_000, 1_000_000]
    print_matchers(100_000)
    print_growth(orders, max(options.measure_up_to, orders[1]), options.runs)
    print_speedups(options.vertices, options.workers, options.runs)


if __name__ == "__main__":
    main()
