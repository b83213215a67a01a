import random
from decimal import Decimal
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
from scipy.optimize import Bounds, LinearConstraint, milp

import kecore

PATH = [(0, 1), (1, 2)]


def by_highs(graph, weights):
    """The best total, the core and the corona, by seeking sets of that total that are new."""
    rows = [LinearConstraint(nx.incidence_matrix(graph).T, ub=1)]

    def maximise(gains):
        options = {"mip_rel_gap": 0}
        found = milp(-gains, constraints=rows, integrality=1, bounds=Bounds(0, 1), options=options)
        return found.x > 0.5

    first = maximise(weights)
    moved = np.zeros_like(first)
    while True:
        other = maximise((len(graph) + 1) * weights + np.where(first, -1, 1) * ~moved)
        assert weights[other].sum() == weights[first].sum()
        if not np.any((other != first) & ~moved):
            sets = first & ~moved, first | moved
            return weights[first].sum(), *(set(np.flatnonzero(it).tolist()) for it in sets)
        moved |= other != first


@pytest.mark.parametrize("seed", range(24))
def test_agrees_with_highs(seed):
    chance = random.Random(seed)
    order = 200 if seed < 4 else chance.randint(30, 120)
    graph = [
        nx.gnm_random_graph(order, 2 * order, seed),
        nx.bipartite.gnmk_random_graph(order // 2, order // 2, 2 * order, seed),
        nx.random_geometric_graph(order, (1.5 / order) ** 0.5, seed=seed),
        nx.powerlaw_cluster_graph(order, 3, 0.5, seed),
    ][seed % 4]
    low, high = [(1, 3), (1, 200), (-1, 4)][seed % 3]
    weights = np.array([chance.randint(low, high) for _ in graph])
    best, core, corona = by_highs(graph, weights)
    result = kecore.analyze(graph, weights=weights / 10)
    assert (result.weight, result.core, result.corona) == (best / 10, core, corona)


@pytest.mark.parametrize(
    "weights",
    [
        {0: 0.1, 1: 0.3, 2: 0.2},
        {2: Decimal("0.2"), 1: Fraction(3, 10), 0: "0.1"},
        pd.Series([0.2, 0.3, 0.1], index=[2, 1, 0], dtype="float32"),
        np.array([0.1, 0.3, 0.2]),
        np.array([0.1, 0.3, 0.2], dtype=np.float32),
        [0.1, 0.3, 0.2],
    ],
)
def test_every_form_gives_exact_ties(weights):
    result = kecore.analyze(PATH, weights=weights)
    assert (result.format_version, result.weight, result.unique) == (2, 0.3, False)
    assert result.independence_number is result.matching_number is result.tutte_berge is None
    assert sorted(result.flow.values()) == [0.1, 0.2]


def test_attributes_and_files(tmp_path):
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: 1, 1: 3, 2: 1}, "pay")
    rust = rustworkx.PyGraph()
    rust.add_nodes_from(dict(graph.nodes(data=True)).values())
    rust.add_edges_from_no_data(PATH)
    for each in graph, igraph.Graph.from_networkx(graph), rust:
        assert kecore.core(each, weights="pay") == {1}
    nx.write_graphml(graph, path := tmp_path / "graph.graphml")
    (tmp_path / "table").write_text("0 1\n1 3\n2 1\n")
    for weights in "pay", tmp_path / "table", {0: 1, "1": 3, 2: 1}, [1, 3, 1]:
        assert kecore.core(path, weights=weights) == {"1"}


def test_an_array_follows_the_numbers_of_edges_and_the_order_of_a_graph():
    edges = [(1, 0), (1, 2)]
    assert kecore.core(edges, weights=[1, 3, 1]) == {1}
    with pytest.warns(kecore.InputWarning, match="order of nodes"):
        assert kecore.core(nx.Graph(edges), weights=[3, 1, 1]) == {1}
    assert kecore.optimum([*edges, (0, 0)], weights=[9, 3, 1], loops="cover").weight == 3


@pytest.mark.parametrize(
    ("weights", "message"),
    [
        ({0: 1, 2: 1}, '"1" has no weight'),
        ({0: 1, 1: None, 2: 1}, '"1" has no weight'),
        ({0: 1, 1: 1, 2: 1, 7: 1}, "7, which is no node"),
        (pd.Series([1, 1, 1, 2], index=[0, 1, 2, 1]), "1 has two weights"),
        (np.array([1, np.inf, 1]), '"1" has the weight "inf"'),
        ([1, "heavy", 1], '"1" has the weight "heavy"'),
        ([1, 1], "3 nodes need as many weights"),
    ],
)
def test_a_bad_weight_is_named(weights, message):
    with pytest.raises(kecore.InputError, match=message):
        kecore.core(PATH, weights=weights)


def test_views_sides_and_fractions():
    star = nx.star_graph(2)
    assert kecore.optimum(star, weights=star.degree).weight == 2
    assert kecore.core(PATH, weights={0: 1, 1: 2, 2: 4}, bipartite=True) == {"R:1", "R:2"}
    with pytest.raises(kecore.InputError, match="no node has the attribute 'pay'"):
        kecore.core(star, weights="pay")
    with pytest.warns(kecore.InputWarning, match="1/3"):
        kecore.core(PATH, weights=[Fraction(1, 3)] * 3)


def test_calls_about_matchings_take_no_weights():
    for call in kecore.maximum_matching, kecore.is_konig_egervary, kecore.drivers:
        with pytest.raises(ValueError, match="takes none"):
            call(PATH, weights=[1, 1, 1])


def test_random_floats_are_rounded_with_a_note():
    weights = np.random.default_rng(1).random(300)
    result = kecore.analyze(nx.cycle_graph(300), weights=weights)
    assert "rounded" in result.notes[0]
    assert result.weight == pytest.approx(weights[list(result.independent_set)].sum(), rel=1e-12)
    assert result.verify().complete


def test_the_presentations_speak_of_weights():
    result = kecore.analyze(PATH, weights=[1, 2.5, 1])
    assert (result.explain(1).loss, result.explain(1).alternative) == (0.5, {0, 2})
    assert result.to_frame()["weight"].tolist() == [1, 2.5, 1]
    assert "heaviest" in result.to_svg()
    assert "weight=2.5" in repr(result)
