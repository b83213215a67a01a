"""Times a call from Python beside the same work in C++: building the graph and analysing it."""

import time
from collections.abc import Callable
from statistics import median

import families
import numpy as np
from harness import family_file, print_header, print_row
from scipy.sparse import csr_array
from solve import LIMIT, time_peer

import kecore

ORDER = 10**6
RUNS = 9


def seconds(call: Callable[[object], object], source: object) -> float:
    start = time.perf_counter()
    result = call(source)
    elapsed = time.perf_counter() - start
    del result
    return elapsed


def main() -> None:
    calls: list[Callable[[object], object]] = [kecore.analyze, kecore.core]
    print_header(
        ["family", "C++, ms", "analyze(array)", "analyze(csr)", "core(array)", "core(csr)"]
    )
    for name in ("bipartite_sparse", "bipartite_dense", "planted_sparse"):
        u, v = families.edges(name, ORDER)
        sources = [np.column_stack([u, v]), csr_array((np.ones(len(u)), (u, v)), (ORDER, ORDER))]
        rounds = [
            [time_peer("kecore-from-edges", family_file(name, ORDER), runs=1) or LIMIT]
            + [seconds(call, source) for call in calls for source in sources]
            for _ in range(RUNS)
        ]
        native, *python = map(median, zip(*rounds, strict=True))
        print_row([name, f"{1000 * native:.0f}", *(f"{it / native:.2f}×" for it in python)])


if __name__ == "__main__":
    main()
