"""Times SciPy's bipartite matching as time_peer does the others: scipy_peer.py FILE SECONDS."""

import signal
import sys
import time

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components, maximum_bipartite_matching


def biadjacency(path: str) -> csr_array:
    """Of a bipartite graph in DIMACS form, or in an edge list of numbers."""
    skip = int(path.endswith(".dimacs"))
    u, v = np.loadtxt(path, dtype=np.int32, skiprows=skip, usecols=(skip, skip + 1), unpack=True)
    n = max(u.max(), v.max()) + 1
    ones = np.ones(2 * len(u), dtype=bool)
    # The two copies of a vertex in the double cover are in different components.
    cover = csr_array((ones, (np.r_[u, v], np.r_[v, u] + n)), shape=(2 * n, 2 * n))
    component = connected_components(cover, directed=False)[1]
    left = component[:n] < component[n:]
    return csr_array((ones, (np.r_[u, v], np.r_[v, u])), shape=(n, n))[left][:, ~left]


def main() -> None:
    matrix = biadjacency(sys.argv[1])
    signal.alarm(int(sys.argv[2]))
    start = time.perf_counter()
    mates = maximum_bipartite_matching(matrix)
    print(np.count_nonzero(mates >= 0), time.perf_counter() - start)


if __name__ == "__main__":
    main()
