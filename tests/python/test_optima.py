"""Counts, lists, draws and maps."""

import itertools
import os
import signal
import threading
import xml.etree.ElementTree as ET
from collections import Counter

import igraph
import networkx as nx
import numpy as np
import pytest

import kecore


def uncountable():
    graph = nx.random_regular_graph(5, 1000, seed=1)
    graph.add_edges_from((node, -1 - node) for node in range(1000))
    return graph


@pytest.mark.parametrize("seed", range(8))
def test_counts_shares_and_lists_are_igraphs(seed):
    graph = nx.gnm_random_graph(24, 20 + 15 * seed, seed=seed)
    peer = igraph.Graph(24, list(graph.edges))
    for complement, optima in enumerate(
        [peer.largest_independent_vertex_sets(), peer.largest_cliques()]
    ):
        result = (kecore.cliques if complement else kecore.analyze)(graph, count=True)
        hits = Counter(itertools.chain(*optima))
        assert result.count == len(optima)
        assert result.share == pytest.approx(
            {node: hit / len(optima) for node, hit in hits.items() if hit < len(optima)}
        )
        shares = result.to_frame().set_index("vertex")["share"]
        assert shares.to_dict() == pytest.approx({it: hits[it] / len(optima) for it in graph})
        listed = kecore.sets(graph, complement=bool(complement))
        assert sorted(map(sorted, listed)) == sorted(map(sorted, optima))
        assert result.verify().complete


def test_a_count_is_an_int_of_any_length():
    result = kecore.analyze([(2 * it, 2 * it + 1) for it in range(20_000)], count=True)
    assert result.count == 2**20_000
    assert kecore.analyze([(0, 1)]).count is None


def test_sets_are_lazy_but_bad_input_is_refused_at_once():
    optima = kecore.sets(uncountable())
    assert iter(optima) is optima
    assert len({frozenset(it) for it in itertools.islice(optima, 100)}) == 100
    with pytest.raises(ValueError, match="weights"):
        kecore.sets(nx.path_graph(3), weights=[1, 2])


def test_samples():
    graph = nx.path_graph("abcd")
    draws = kecore.sample(graph, 50, seed=1)
    assert draws == kecore.sample(graph, 50, 1) != kecore.sample(graph, 50)
    assert set(map(frozenset, draws)) == set(map(frozenset, ["ac", "ad", "bd"]))
    assert kecore.sample(graph, 2, weights=[1, 5, 1, 1]) == [{"b", "d"}] * 2
    assert kecore.sample(graph, 0) == []
    for k, seed in (-1, 0), (1, -1):
        with pytest.raises(ValueError):
            kecore.sample(graph, k, seed)


def test_what_the_time_does_not_allow():
    result = kecore.analyze(uncountable(), count=True, time_limit=0.1)
    assert (result.exact, result.count, result.share) == (True, None, None)
    with pytest.raises(kecore.PartialAnswerError):
        kecore.sample(uncountable(), 1, time_limit=0.1)
    with pytest.raises(kecore.PartialAnswerError):
        for _ in kecore.sets(uncountable(), time_limit=0.02):
            pass


def test_ctrl_c_ends_a_count():
    graph = uncountable()
    threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        kecore.sample(graph, 1, time_limit=None)


def left_to_right(svg):
    circles = ET.fromstring(svg).iter("{http://www.w3.org/2000/svg}circle")
    titled = sorted((float(it.get("cx")), it[0].text) for it in circles if len(it))
    return [title.split(":")[0] for _, title in titled]


def test_positions_by_mapping_and_by_array():
    result = kecore.analyze([(3, 1), (1, 0), (0, 2)], count=True)
    by_node = {0: (3, 0), 1: (0, 1), 2: (2, 0), 3: (1, 5)}
    rows = np.array([by_node[node] for node in range(4)])
    # The last has a row for a point that is in no pair.
    for pos in by_node, rows, [*rows.tolist(), [9, 9]]:
        assert left_to_right(result.to_svg(pos=pos)) == ["1", "3", "2", "0"]
    for pos in {0: (0, 0)}, rows[:3], rows * np.nan, rows[:, :1], {**by_node, 2: "far"}:
        with pytest.raises(kecore.InputError):
            result.to_svg(pos=pos)
