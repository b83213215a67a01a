"""Work grows about as the graph does. It is counted by the solver, and read from --stats."""

import importlib.util
from itertools import combinations, pairwise
from pathlib import Path

import numpy as np
import pytest

spec = importlib.util.spec_from_file_location(
    "families", Path(__file__).resolve().parents[2] / "bench" / "families.py"
)
families = importlib.util.module_from_spec(spec)
spec.loader.exec_module(families)


def cycle(*vertices):
    return list(pairwise([*vertices, vertices[0]]))


def clique(*vertices):
    return list(combinations(vertices, 2))


# Negative vertices are hubs. The others are copied until the graph has its size.
BLADES = {
    "pentagons": cycle(-1, 0, 1, 2, 3),
    "heptagons": cycle(-1, *range(6)),
    "K4": clique(-1, 0, 1, 2),
    "K5": clique(-1, 0, 1, 2, 3),
    "K7": clique(-1, *range(6)),
    "wheels": cycle(*range(5)) + [(-1, rim) for rim in range(5)],
    "hanging triangles": [(-1, 0), *cycle(0, 1, 2)],
    "prisms": cycle(-1, 0, 1) + cycle(2, 3, 4) + [(-1, 2), (0, 3), (1, 4)],
    "squares with a roof": cycle(0, 1, 2, 3) + [(-1, 0), (-1, 1), (-2, 2), (-2, 3)],
    "book of K4": clique(-1, -2, 0, 1),
    "shared triangles": [(0, 1), *((hub, tip) for hub in (-1, -2, -3) for tip in (0, 1))],
    "pentagons on two hubs": cycle(-1, 0, -2, 1, 2),
    "Petersen": cycle(-1, 0, 1, 2, 3)
    + cycle(4, 6, 8, 5, 7)
    + [(rim - 1, rim + 4) for rim in range(5)],
}


def on_hubs(blade):
    """Two copies, so that each has a tree of its own that must grow to the end."""

    def family(n, r):
        ends = np.array(blade)
        size = ends.max() + 1
        shifts = size * np.arange((n // 2 - 3) // size)[:, None, None]
        half = np.where(ends < 0, n // 2 + ends, ends + shifts).reshape(-1, 2)
        return np.r_[half, half + n // 2].T

    return family


HUBS = ["windmills", *BLADES]
families.FAMILIES |= {name: on_hubs(blade) for name, blade in BLADES.items()}


@pytest.fixture(autouse=True)
def once_is_enough(kecore):
    if kecore.sanitized:
        pytest.skip("the counts are those of the plain build")


def work_per_edge(kecore, graph, counter, *words):
    result = kecore.json(*words, "-", "--stats", "--threads", 1, stdin=graph)
    return result["search"][counter] / (result["vertices"] + result["edges"])


@pytest.mark.parametrize("family", families.FAMILIES)
def test_both_matchers_are_nearly_linear(kecore, family):
    graphs = [families.dimacs(family, order) for order in (10**3, 10**4, 10**5)]
    for matcher in ("auto", "micali-vazirani"):
        words = "matching_steps", "matching", "--matcher", matcher
        small, *large = (work_per_edge(kecore, graph, *words) for graph in graphs)
        # A factor of √n would give 10.
        assert max(large) < 3 * small, matcher


@pytest.mark.parametrize("family", HUBS)
def test_reductions_are_nearly_linear_on_hubs(kecore, family):
    graphs = [families.dimacs(family, order) for order in (4_000, 64_000)]
    small, large = (work_per_edge(kecore, graph, "search_steps", "core") for graph in graphs)
    # A scan of the hub for each blade gives 3 or more.
    assert large < 2 * small + 1


@pytest.mark.parametrize(
    ("family", "odd"), [("path", 0), ("ring", 1), ("wheel", 0), ("wheel", 1), ("strip", 0)]
)
@pytest.mark.parametrize("shuffled", [False, True])
def test_nearly_equal_weights_take_nearly_linear_work(kecore, family, odd, shuffled):
    def steps(order):
        graph = families.dimacs(
            family, order + odd, shuffled=shuffled, weights=families.NEARLY_EQUAL
        )
        counts = kecore.json("-", "--weighted", "--stats", "--threads", 1, stdin=graph)["search"]
        return counts["matching_steps"] + counts["search_steps"]

    assert steps(60_000) < 15 * steps(6_000)
