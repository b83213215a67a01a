"""All maximum matchings, matrices, and the families whose core is polynomial."""

import random
import runpy
from functools import partial
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import kecore

EXAMPLES = Path(__file__).parents[2] / "examples"


def test_matching_structure_has_the_callers_nodes():
    graph = nx.Graph([((0,), "b"), ("b", "c"), ("b", "d"), ("c", "d"), ("x", "y"), ("y", "z")])
    result = kecore.matching_structure(graph)
    assert (result.exact, result.matching_number, result.edges_undecided) == (True, 3, set())
    assert result.gallai_edmonds == {"D": {"x", "z"}, "A": {"y"}, "C": {(0,), "b", "c", "d"}}
    assert result.edges_always == {((0,), "b"), ("c", "d")}
    assert result.edges_never == {("b", "c"), ("b", "d")}
    assert not kecore.matching_structure(nx.complete_graph(4), time_limit=1e-9).exact


def test_links():
    network = nx.DiGraph([("hub", "a"), ("hub", "b"), ("b", "c"), ("c", "d"), ("b", "d")])
    assert kecore.drivers(network).critical is None
    result = kecore.drivers(network, links=True)
    assert (result.critical, result.redundant) == ({("b", "c"), ("c", "d")}, {("b", "d")})
    assert result.ordinary == {("hub", "a"), ("hub", "b")}


@pytest.mark.parametrize("seed", range(40))
def test_matrices_agree_with_scipy(seed):
    chance = np.random.default_rng(seed)
    shape = chance.integers(1, 4 if seed % 4 == 0 else 30, size=2)
    dense = chance.random(shape) * (chance.random(shape) < 3 / shape.sum())
    for matrix in dense, sparse.csr_array(dense), sparse.coo_matrix(dense):
        rank = sparse.csgraph.structural_rank(sparse.csr_array(dense))
        result = kecore.dulmage_mendelsohn(matrix)
        assert kecore.structural_rank(matrix) == result.structural_rank == rank
        assert (result.rows, result.columns, result.entries) == (*shape, np.count_nonzero(dense))
        ordered, top, left = dense[result.row_order][:, result.column_order], 0, 0
        for part in result.under, *result.blocks, result.over:
            assert part.rows == result.row_order[top : top + len(part.rows)].tolist()
            top, left = top + len(part.rows), left + len(part["columns"])
            assert not ordered[top:, :left].any()
        assert all(dense[block.rows, block.columns].all() for block in result.blocks)


@pytest.mark.parametrize("width", [np.int32, np.int64])
def test_arrays_are_taken_as_they_lie(width):
    # Unsorted and repeated indices, an empty row, and room at the end.
    matrix = sparse.csr_array((4, 3))
    matrix.indptr = np.array([0, 3, 3, 4, 5], width)
    matrix.indices = np.array([2, 0, 2, 0, 0, 99], width)
    matrix.data = np.ones(6)
    found = kecore.dulmage_mendelsohn(matrix)
    assert (found.entries, found.structural_rank, found.over.rows) == (4, 2, [1, 2, 3])
    assert (found.under.columns, found.blocks) == ([1], [{"rows": [0], "columns": [2]}])
    matrix.indices[1] = -1
    with pytest.raises(IndexError, match="outside"):
        kecore.structural_rank(matrix)
    for starts in [0, 3, 1, 4, 5], [0, 0, 0, 0]:
        matrix.indptr = np.array(starts, width)
        with pytest.raises(ValueError, match="damaged"):
            kecore.structural_rank(matrix)


def test_a_stored_zero_counts_as_in_scipy():
    matrix = sparse.csr_array(([0.0, 1.0], [0, 1], [0, 1, 2]))
    assert kecore.structural_rank(matrix) == sparse.csgraph.structural_rank(matrix) == 2
    assert kecore.structural_rank(matrix, drop_zeros=True) == 1
    padded = sparse.bsr_array([[1, 1], [0, 0]], blocksize=(2, 2))
    assert kecore.structural_rank(padded) == sparse.csgraph.structural_rank(padded) == 2
    assert kecore.structural_rank(sparse.dok_array(np.eye(3))) == 3


def test_a_model_has_its_own_names():
    path = EXAMPLES / "tank.csv"
    frame = pd.read_csv(path)
    crossed = pd.crosstab(frame.equation, frame.variable)
    for model in path, frame, list(frame.itertuples(index=False)), crossed:
        result = kecore.dulmage_mendelsohn(model)
        assert result.over == {"rows": ["thermometer", "thermostat"], "columns": ["temperature"]}
        assert sorted(len(block.rows) for block in result.blocks) == [1, 1, 1, 1, 2]
    assert crossed.index[result.row_order[0]] == "heat balance"


@pytest.mark.filterwarnings("error")
def test_other_ways_to_give_a_matrix():
    dense = [[2.5, 0], [3, 4], [0, 0]]
    graph = nx.Graph([("x", "e"), ("f", "x"), ("f", "y")])
    graph.add_node("g")
    nx.set_node_attributes(graph, {node: int(node in "xy") for node in graph}, "bipartite")
    frame = pd.DataFrame(dense, index=[*"efg"], columns=[*"xy"])
    for matrix in graph, frame, {"e": ["x"], "f": ("x", "y"), "g": []}:
        result = kecore.dulmage_mendelsohn(matrix)
        assert ([block.rows for block in result.blocks], result.over.rows) == (
            [["f"], ["e"]],
            ["g"],
        )
    assert kecore.structural_rank(dense, format="matrix") == 2
    assert kecore.structural_rank([[1, 1, 0], [0, 1, 1]]) == 2
    for matrix, cause in (
        (dense, "ambiguous"),
        (nx.path_graph(2), "biadjacency"),
        ({1: "xy"}, "list"),
    ):
        with pytest.raises(ValueError, match=cause):
            kecore.structural_rank(matrix)
    with pytest.warns(kecore.InputWarning, match="matrix"):
        kecore.structural_rank(pd.DataFrame([[1, 1], [1, 1]]))


def test_the_orders_of_a_frame_are_its_positions():
    frame = pd.DataFrame([[0, 0, 1], [0, 1, 1], [1, 1, 1]], index=[*"abc"], columns=[*"cab"])
    result = kecore.dulmage_mendelsohn(frame)
    assert (frame.iloc[result.row_order, result.column_order] == np.triu(np.ones(3))).all(axis=None)


def test_hereditary_core_passes_errors_on():
    for alpha, error in (lambda nodes: 1 // 0, ZeroDivisionError), (lambda nodes: 1.5, TypeError):
        with pytest.raises(error):
            kecore.hereditary_core(nx.path_graph(3), alpha)
    for alpha in lambda nodes: -1, lambda nodes: 5 - len(nodes):
        with pytest.raises(ValueError):
            kecore.hereditary_core(nx.path_graph(3), alpha)


def check_example(graph, alpha):
    result = kecore.analyze(graph)
    assert alpha(set(graph)) == result.independence_number
    assert result.independence_number == nx.max_weight_clique(nx.complement(graph), None)[1]
    assert kecore.hereditary_core(graph, alpha) == result.core


@pytest.mark.parametrize("seed", range(30))
def test_circular_arcs(seed):
    example, chance = runpy.run_path(EXAMPLES / "circular_arcs.py"), random.Random(seed)
    starts = [chance.randrange(24) for _ in range(chance.randint(1, 14))]
    arcs = sorted({(start, (start + chance.randint(0, 2 + seed // 2)) % 24) for start in starts})
    check_example(example["graph_of"](arcs), example["alpha"])


@pytest.mark.parametrize("seed", range(30))
def test_circle_graphs(seed):
    example, count = runpy.run_path(EXAMPLES / "circle_graph.py"), 2 * (1 + seed // 2)
    points = random.Random(seed).sample(range(count), count)
    chords = [tuple(sorted(points[index : index + 2])) for index in range(0, count, 2)]
    check_example(example["graph_of"](chords), example["alpha"])


@pytest.mark.parametrize("seed", range(9))
def test_perfect_graphs(seed):
    example, places = (
        runpy.run_path(EXAMPLES / "perfect_graph.py"),
        random.Random(seed).sample(range(12), 12),
    )
    permutation = nx.Graph((i, j) for j in range(12) for i in range(j) if places[i] > places[j])
    rooks = nx.line_graph(nx.bipartite.gnmk_random_graph(5, 6, 12, seed))
    graph = [permutation, rooks, nx.complement(rooks)][seed % 3]
    check_example(graph, partial(example["alpha"], graph))
