"""The over- and under-determined rows and columns of a sparse matrix.

These are the coarse Dulmage-Mendelsohn parts. In the bipartite graph of rows and columns, the core
is what some maximum matching leaves unmatched, and the vertices outside the corona are its
neighbours. All else is the square part.
"""

from scipy.sparse import csr_array

import kecore


def coarse_parts(matrix: csr_array) -> dict[str, tuple[list[int], list[int]]]:
    result = kecore.analyze(matrix, bipartite=True)
    height, width = matrix.shape

    def having(side: str, count: int, in_core: bool, in_corona: bool) -> list[int]:
        names = (f"{side}:{index}" for index in range(count))
        status = [(name in result.core, name in result.corona) for name in names]
        return [index for index in range(count) if status[index] == (in_core, in_corona)]

    return {
        "over-determined": (having("L", height, True, True), having("R", width, False, False)),
        "square": (having("L", height, False, True), having("R", width, False, True)),
        "under-determined": (having("L", height, False, False), having("R", width, True, True)),
    }


if __name__ == "__main__":
    equations = csr_array([[1, 0, 0, 0], [2, 0, 0, 0], [1, 3, 0, 0], [0, 1, 4, 5]])
    for part, (rows, columns) in coarse_parts(equations).items():
        print(f"{part}: rows {rows}, columns {columns}")
