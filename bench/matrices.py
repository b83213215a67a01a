"""Real matrices from Python: `structural_rank` beside SciPy's, and the blocks beside BTF's."""

import ctypes
import ctypes.util
import sys
import timeit
from collections.abc import Callable
from functools import partial
from statistics import geometric_mean
from typing import Any

import numpy as np
from harness import MATRICES, print_header, print_row
from scipy import io, sparse

import kecore

FEWEST_ENTRIES = 2000


def microseconds(*calls: Callable[[], object]) -> list[float]:
    """For each, the best of several batches. They take turns, so that they share any noise."""
    batches = [[timeit.timeit(call, number=20) / 20 for call in calls] for _ in range(15)]
    return [1e6 * min(times) for times in zip(*batches, strict=True)]


def btf_order(matrix: Any) -> Callable[[], int]:
    """A call that gives the number of blocks. Its arrays and arguments are ready beforehand."""
    columns = matrix.tocsc()
    order = matrix.shape[0]
    arrays = [columns.indptr, columns.indices, np.zeros(1)]
    arrays += [np.zeros(size, np.int32) for size in (order, order, order + 1, 1, 5 * order)]
    starts, rows, *rest = (array.ctypes.data_as(ctypes.c_void_p) for array in arrays)
    function = ctypes.CDLL(ctypes.util.find_library("btf")).btf_order
    return partial(function, order, starts, rows, ctypes.c_double(0), *rest)


def main() -> int:
    if not MATRICES.is_dir():
        print(f"Skipped: {MATRICES} is absent.", file=sys.stderr)
        return 0
    print_header(["µs", "entries", "rank", "SciPy", "ratio", "blocks", "btf_order", "ratio"])
    rank_ratios, block_ratios = [], []
    for path in sorted(MATRICES.glob("*.mtx.gz")):
        matrix = sparse.csr_array(io.mmread(path))
        matrix.eliminate_zeros()
        if matrix.nnz < FEWEST_ENTRIES:
            continue
        ranks = (
            partial(kecore.structural_rank, matrix),
            partial(sparse.csgraph.structural_rank, matrix),
        )
        if ranks[0]() != ranks[1]():
            raise RuntimeError(f"the ranks of {path} differ")
        ours, theirs = microseconds(*ranks)
        rank_ratios.append(theirs / ours)
        cells = [matrix.nnz, f"{ours:.0f}", f"{theirs:.0f}", f"{theirs / ours:.1f}"]
        if matrix.shape[0] == matrix.shape[1]:
            blocks, peer = partial(kecore.dulmage_mendelsohn, matrix), btf_order(matrix)
            if ranks[0]() == matrix.shape[0] and len(blocks().blocks) != peer():
                raise RuntimeError(f"the blocks of {path} differ")
            ours, theirs = microseconds(blocks, peer)
            block_ratios.append(theirs / ours)
            cells += [f"{ours:.0f}", f"{theirs:.0f}", f"{theirs / ours:.2f}"]
        print_row([path.name.removesuffix(".mtx.gz"), *cells])
    for title, ratios in ("SciPy", rank_ratios), ("btf_order", block_ratios):
        mean, least = geometric_mean(ratios), min(ratios)
        print(f"\n{title} takes {mean:.2f} times as long in geometric mean, {least:.2f} at least.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
