"""Times `matching --structure` and `blocks`: beside `core`, on networks, and on a line graph."""

import argparse
import statistics
import time
from pathlib import Path
from typing import Any

import families
import numpy as np
from harness import GRAPHS, NETWORKS, family_file, print_header, print_row, run_kecore
from scipy import io, sparse

BIPARTITE = ["bipartite_sparse", "bipartite_dense", "bipartite_skewed", "grid"]


def matrix_file(name: str, order: int) -> Path:
    """The same graph, with its two sides as the rows and the columns."""
    path = GRAPHS / f"{name}-{order}.mtx"
    if not path.exists():
        first, second = families.edges(name, order)
        # A vertex and its copy in the double cover fall into the two components of its own.
        ends = np.r_[first, first + order], np.r_[second + order, second]
        cover = sparse.coo_array((np.ones(len(ends[0])), ends), shape=(2 * order, 2 * order))
        component = sparse.csgraph.connected_components(cover, directed=False)[1]
        is_row = component[:order] < component[order:]
        is_row ^= (np.bincount(np.r_[first, second], minlength=order) == 0) & (
            np.arange(order) % 2 == 0
        )
        place = np.where(is_row, np.cumsum(is_row), np.cumsum(~is_row)) - 1
        rows, columns = np.where(is_row[first], [first, second], [second, first])
        shape = is_row.sum(), order - is_row.sum()
        matrix = sparse.coo_array((np.ones(len(rows)), (place[rows], place[columns])), shape=shape)
        io.mmwrite(path, matrix, field="pattern", symmetry="general")
    return path


def beside_core(order: int, runs: int) -> None:
    print_header(
        ["solve, ms", "core", "--structure", "ratio", "core of the matrix", "blocks", "ratio"]
    )
    for name in BIPARTITE:
        graph, matrix = family_file(name, order), matrix_file(name, order)
        commands: list[tuple[object, ...]] = [
            ("core", graph),
            ("matching", graph, "--structure"),
            ("core", matrix, "--bipartite"),
            ("blocks", matrix),
        ]
        times = [
            [run_kecore(*words)["seconds"]["solve"] for words in commands] for _ in range(runs)
        ]
        medians = [1000 * statistics.median(column) for column in zip(*times, strict=True)]
        cells = [name]
        for core, other in medians[:2], medians[2:]:
            cells += [f"{core:.0f}", f"{other:.0f}", f"{other / core:.2f}"]
        print_row(cells)


def timed(*words: object) -> tuple[float, Any]:
    start = time.perf_counter()
    result = run_kecore(*words)
    return time.perf_counter() - start, result


def networks(order: int, runs: int) -> None:
    found = [
        (*timed("matching", path, "--structure", "--time-limit", 20), path.name)
        for path in sorted(NETWORKS.glob("*.gz"))
    ]
    print_header(["The slowest networks", "edges", "solve, s", "start to exit, s"])
    for seconds, result, name in sorted(found, key=lambda row: -row[1]["seconds"]["solve"])[:5]:
        print_row([name, result["edges"], f"{result['seconds']['solve']:.3f}", f"{seconds:.3f}"])
    exact = sum(result["exact"] and seconds <= 20 for seconds, result, _ in found)
    print(f"\n{exact} of {len(found)} are exact within 20 s.")


def other_families(order: int, runs: int) -> None:
    print_header(["--structure", "exact", "solve, s", "steps for each edge"])
    for name in sorted(families.FAMILIES.keys() - BIPARTITE):
        result = run_kecore("matching", family_file(name, order // 10), "--structure")
        steps = result["search"]["cycle_steps"] / result["edges"]
        print_row([name, result["exact"], f"{result['seconds']['solve']:.3f}", f"{steps:.0f}"])


def line_graph(order: int, runs: int) -> None:
    ends = np.concatenate(families.edges("cubic", order // 10))
    edges = np.tile(np.arange(len(ends) // 2), 2)
    incidence = sparse.csr_array((np.ones(len(ends)), (edges, ends)))
    GRAPHS.mkdir(parents=True, exist_ok=True)
    io.mmwrite(
        path := GRAPHS / "line.mtx", sparse.triu(incidence @ incidence.T, 1), field="pattern"
    )
    result = run_kecore("core", path)
    searched = result["search"]["branching"] + result["search"]["sat_calls"]
    print_header(["Line graph of", "vertices", "exact", "solve, s", "branches and SAT calls"])
    print_row(
        [
            "cubic",
            result["vertices"],
            result["exact"],
            f"{result['seconds']['solve']:.3f}",
            searched,
        ]
    )


def main() -> None:
    parts = {part.__name__: part for part in (beside_core, networks, other_families, line_graph)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts)
    parser.add_argument("--vertices", type=float, default=1e6)
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    for name, part in parts.items():
        if arguments.only in (None, name):
            part(int(arguments.vertices), arguments.runs)


if __name__ == "__main__":
    main()
