#!/usr/bin/env python3
"""Writes one benchmark graph in DIMACS form: families.py FAMILY VERTICES [SEED] > FILE."""

import sys
from collections.abc import Callable

import numpy as np
from numpy.random import Generator
from numpy.typing import NDArray

Ends = tuple[NDArray[np.int64], NDArray[np.int64]]


def bipartite_sparse(n: int, r: Generator) -> Ends:
    """Random bipartite, mean degree 3: just past the point where removing leaves suffices."""
    h = n // 2
    return r.integers(0, h, 3 * h), r.integers(h, 2 * h, 3 * h)


def bipartite_dense(n: int, r: Generator) -> Ends:
    """Random bipartite, mean degree 8: a near-perfect matching, long augmenting paths."""
    h = n // 2
    return r.integers(0, h, 8 * h), r.integers(h, 2 * h, 8 * h)


def bipartite_skewed(n: int, r: Generator) -> Ends:
    """Bipartite with heavy-tailed degrees, as in rating and authorship data."""
    h = n // 2
    return (h * r.random(6 * h) ** 3).astype(int), h + (h * r.random(6 * h) ** 3).astype(int)


def _square_lattice(side: int) -> Ends:
    cell = np.arange(side * side).reshape(side, side)
    first = np.r_[cell[:, :-1].ravel(), cell[:-1].ravel()]
    return first, np.r_[cell[:, 1:].ravel(), cell[1:].ravel()]


def grid(n: int, r: Generator) -> Ends:
    """A square grid less a tenth of its edges. Keeps its natural vertex order."""
    u, v = _square_lattice(int(n**0.5))
    keep = r.random(len(u)) < 0.9
    return u[keep], v[keep]


def lopsided(n: int, r: Generator) -> Ends:
    """A grid in its natural order, with holes of one colour above and of the other below."""
    side = int(n**0.5)
    u, v = _square_lattice(side)
    cell = np.arange(side * side)
    colour = (cell // side + cell % side) % 2
    hole = (colour == (cell < len(cell) // 2)) & (r.random(len(cell)) < 0.001)
    keep = ~hole[u] & ~hole[v]
    return u[keep], v[keep]


def _planted(n: int, r: Generator, cross: int) -> Ends:
    h = n // 2
    pairs = np.arange(h)
    return (
        np.r_[pairs, r.integers(0, h, cross * h), r.integers(0, h, h)],
        np.r_[pairs + h, r.integers(h, 2 * h, cross * h), r.integers(0, h, h)],
    )


def planted_sparse(n: int, r: Generator) -> Ends:
    """Konig-Egervary, not bipartite, with a perfect matching; implications near percolation."""
    return _planted(n, r, 1)


def planted_dense(n: int, r: Generator) -> Ends:
    """The same with three times the cross edges: hard for the matching."""
    return _planted(n, r, 3)


def random_general(n: int, r: Generator) -> Ends:
    """Mean degree 4, not Konig-Egervary: for the matching and the test."""
    return r.integers(0, n, 2 * n), r.integers(0, n, 2 * n)


def cubic(n: int, r: Generator) -> Ends:
    """A cycle plus a random matching, not Konig-Egervary: for the matching and the test."""
    ring, chords = np.arange(n), r.permutation(n)
    return np.r_[ring, chords[: n // 2]], np.r_[(ring + 1) % n, chords[n // 2 : n // 2 * 2]]


def _from_implications(h: int, arcs: Ends, conflicts: Ends) -> Ends:
    """Vertex h+i is matched to i. An arc (a, b) makes h+a force h+b; a conflict joins a and b."""
    pairs = np.arange(h)
    return np.r_[pairs, h + arcs[0], conflicts[0]], np.r_[pairs + h, arcs[1], conflicts[1]]


def funnel(n: int, r: Generator) -> Ends:
    """Two long chains of implications, each above many leaves: quadratic for plain probing."""
    h = n // 2
    k = h // 4
    chain, leaves = np.arange(k - 1), np.arange(2 * k, h)
    both = leaves[r.random(len(leaves)) < 0.1]
    tails = np.r_[
        chain,
        chain + k,
        np.where(leaves % 2, k - 1, 2 * k - 1),
        np.where(both % 2, 2 * k - 1, k - 1),
    ]
    heads = np.r_[chain + 1, chain + k + 1, leaves, both]
    return _from_implications(h, (tails, heads), (np.array([0]), np.array([k])))


def _layered(n: int, r: Generator, depth: int) -> Ends:
    width, reach = n // 2 // (depth + 1), 2**depth
    heads = np.repeat(np.arange(width, (depth + 1) * width), 2)
    tails = (heads // width - 1) * width + r.integers(0, width, len(heads))
    count = max(1, round(width**2 / min(width, reach) ** 2 / 2))
    return _from_implications(
        n // 2, (tails, heads), (r.integers(0, width, count), r.integers(0, width, count))
    )


def layers(n: int, r: Generator) -> Ends:
    """Twelve random layers of implications under few conflicts: wide, overlapping ancestries."""
    return _layered(n, r, 12)


def thicket(n: int, r: Generator) -> Ends:
    """Eight such layers under very many conflicts: hard from the vertices and the conflicts."""
    return _layered(n, r, 8)


def ladder(n: int, r: Generator) -> Ends:
    """Layers of two joined completely: deep, and exponential if dead ends are revisited."""
    v = np.arange(n - 2)
    return np.r_[v, v], np.minimum(np.r_[v // 2 * 2 + 2, v // 2 * 2 + 3], n - 1)


def triangle_chain(n: int, r: Generator) -> Ends:
    """Triangles joined in a row by single edges, not Konig-Egervary: blossom after blossom."""
    first = np.arange(0, n - 2, 3)
    return np.r_[first, first, first + 1, first[:-1] + 2], np.r_[
        first + 1, first + 2, first + 2, first[1:]
    ]


def ring(n: int, r: Generator) -> Ends:
    """One cycle: every step of a search waits for the one before, and greedy guesses clash."""
    v = np.arange(n)
    return v, (v + 1) % n


def path(n: int, r: Generator) -> Ends:
    """One path: with nearly equal weights, quadratic for plain push-relabel."""
    v = np.arange(n - 1)
    return v, v + 1


def wheel(n: int, r: Generator) -> Ends:
    """A cycle and a hub, not Konig-Egervary: the same, and every shortest path has the hub."""
    rim = np.arange(n - 1)
    return np.r_[rim, rim], np.r_[(rim + 1) % (n - 1), np.full(n - 1, n - 1)]


def strip(n: int, r: Generator) -> Ends:
    """A bipartite band eight wide, with gaps: long augmenting paths that block each other."""
    v = np.arange(n - 8)
    u, w = np.r_[v, v[v % 8 != 7]], np.r_[v + 8, v[v % 8 != 7] + 1]
    keep = r.random(len(u)) < 0.95
    return u[keep], w[keep]


def tangle(n: int, r: Generator) -> Ends:
    """Random triangles and a few leaves, not Konig-Egervary: blossoms that one thread shrinks."""
    corners = r.permutation(n // 3 * 3).reshape(3, -1)
    u, v = r.integers(0, n, (2, n // 3))
    return np.r_[corners.ravel(), u], np.r_[np.roll(corners, 1, axis=0).ravel(), v]


def braids(n: int, r: Generator) -> Ends:
    """Many leaves, each under three long chains, and many conflicts of which none matters.

    No leaf's ancestors are mostly those of one parent: the quadratic case of the backbone.
    """
    h = n // 2
    k = h // 8
    links = np.setdiff1d(np.arange(3 * k), [k - 1, 2 * k - 1, 3 * k - 1])
    leaves = np.arange(3 * k, h)
    parents = [chain * k + r.integers(0, k, len(leaves)) for chain in range(3)]
    arcs = np.concatenate([links, *parents]), np.r_[links + 1, np.tile(leaves, 3)]
    return _from_implications(h, arcs, (r.choice(leaves, k), r.choice(leaves, k)))


def windmills(n: int, r: Generator) -> Ends:
    """Two hubs, each on many triangles: quadratic if a hub is scanned once for each triangle."""
    blades = (n // 2 - 1) // 2
    hubs = np.repeat([0, 2 * blades + 1], blades)
    tips = hubs + 1 + 2 * np.tile(np.arange(blades), 2)
    return np.r_[hubs, hubs, tips], np.r_[tips, tips + 1, tips + 1]


def nearly_bipartite(n: int, r: Generator) -> Ends:
    """Random and bipartite, of mean degree 6, with a hundred stray edges."""
    h = n // 2
    first = np.r_[r.integers(0, h, 6 * h), r.integers(0, n, 100)]
    return first, np.r_[r.integers(h, 2 * h, 6 * h), r.integers(0, n, 100)]


def triangular(n: int, r: Generator) -> Ends:
    """A square piece of the triangular lattice."""
    side = int(n**0.5)
    cell = np.arange(side * side).reshape(side, side)
    u, v = _square_lattice(side)
    return np.r_[u, cell[:-1, :-1].ravel()], np.r_[v, cell[1:, 1:].ravel()]


def king_lattice(n: int, r: Generator) -> Ends:
    """The moves of a king on a square board that lacks a fifth of its sites: very many optima."""
    side = round((n / 0.8) ** 0.5 + 0.49)
    cell = np.full(side * side, -1)
    cell[np.sort(r.permutation(side * side)[:n])] = np.arange(n)
    site = np.arange(side * side).reshape(side, side)
    u, v = _square_lattice(side)
    u = cell[np.r_[u, site[:-1, :-1].ravel(), site[1:, :-1].ravel()]]
    v = cell[np.r_[v, site[1:, 1:].ravel(), site[:-1, 1:].ravel()]]
    keep = (u >= 0) & (v >= 0)
    return u[keep], v[keep]


#: Equal weights with a tie-break.
NEARLY_EQUAL = range(10**9, 10**9 + 10)

TYPICAL = [
    bipartite_sparse,
    bipartite_dense,
    bipartite_skewed,
    grid,
    planted_sparse,
    planted_dense,
    random_general,
    cubic,
]
HARD = [funnel, layers, thicket, ladder, triangle_chain]
ADVERSE = [ring, path, wheel, strip, lopsided, tangle, braids, windmills]
SEARCHED = [nearly_bipartite, triangular, king_lattice]
FAMILIES: dict[str, Callable[[int, Generator], Ends]] = {
    family.__name__: family for family in TYPICAL + HARD + ADVERSE + SEARCHED
}


def edges(name: str, n: int, seed: int = 1, shuffled: bool = True) -> Ends:
    """Distinct edges in ascending order, on vertices from 0."""
    r = np.random.default_rng(seed)
    u, v = FAMILIES[name](n, r)
    if shuffled and name not in ("grid", "lopsided"):
        order = r.permutation(n)
        u, v = order[u], order[v]
    keys = np.unique((np.minimum(u, v).astype(np.int64) * n + np.maximum(u, v))[u != v])
    return keys // n, keys % n


def dimacs(
    name: str, n: int, seed: int = 1, *, shuffled: bool = True, weights: range | None = None
) -> str:
    """With `weights`, each vertex gets one of those at random."""
    u, v = edges(name, n, seed, shuffled)
    lines = [f"e {a} {b}\n" for a, b in zip((u + 1).tolist(), (v + 1).tolist(), strict=True)]
    if weights:
        drawn = np.random.default_rng(seed).integers(weights.start, weights.stop, n).tolist()
        lines += (f"n {vertex} {weight}\n" for vertex, weight in enumerate(drawn, 1))
    return f"p edge {n} {len(u)}\n" + "".join(lines)


if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[1] not in FAMILIES:
        sys.exit(f"{__doc__}\nFamilies: {', '.join(FAMILIES)}")
    sys.stdout.write(dimacs(sys.argv[1], *map(int, sys.argv[2:4])))
