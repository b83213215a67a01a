import networkx as nx
import pytest

import kecore

KITE = [("a", "b"), ("a", "c"), ("b", "c"), ("b", "d"), ("c", "d"), ("d", "e")]


@pytest.fixture(scope="module")
def network():
    graph = nx.powerlaw_cluster_graph(30_000, 3, 0.7, seed=1)
    cliques = [set(clique) for clique in nx.find_cliques(graph)]
    largest = max(map(len, cliques))
    return graph, [clique for clique in cliques if len(clique) == largest]


def test_fields():
    result = kecore.cliques(KITE)
    assert (result.format_version, result.vertices, result.edges) == (3, 5, 6)
    assert (result.clique_number, result.clique_bounds, result.weight) == (3, (3, 3), None)
    assert (result.exact, result.unique, result.undecided) == (True, False, set())
    assert (result.core, result.corona) == (set("bc"), set("abcd"))
    assert result.clique in (set("abc"), set("bcd"))
    assert repr(result) == "<Cliques of 5 vertices and 6 edges: ω=3, core of 2, corona of 4>"
    assert result.verify().complete
    assert result.explain("e").blocker == "b"
    assert "maximum clique" in str(result.explain("a"))
    assert result.to_frame().to_dict("list") == {
        "vertex": list("abcde"),
        "status": ["sometimes", "always", "always", "sometimes", "never"],
    }


def test_weights():
    result = kecore.cliques(KITE, weights=dict(zip("abcde", [1, 1, 1, 0.5, 3], strict=True)))
    assert (result.weight, result.clique_number, result.clique) == (3.5, None, set("de"))
    assert (result.explain("a").loss, result.explain("a").alternative) == (0.5, set("abc"))


def test_a_partial_answer_is_returned():
    result = kecore.cliques(nx.gnp_random_graph(500, 0.8, seed=1), time_limit=0.01)
    assert (result.exact, result.clique_number) == (False, None)
    assert len(result.clique) == result.clique_bounds[0] < result.clique_bounds[1]


@pytest.mark.parametrize("option", [{"complement": True}, {"critical": True}, {"algorithm": "a"}])
def test_options_about_matchings_are_refused(option):
    with pytest.raises(ValueError, match="not for cliques"):
        kecore.cliques(KITE, **option)


def test_a_large_complement_is_built_only_for_its_matching(network):
    graph, cliques = network
    corona = set.union(*cliques)
    assert kecore.cliques(graph).corona == kecore.corona(graph, complement=True) == corona
    assert kecore.optimum(graph, complement=True).independent_set in cliques
    assert kecore.explain(graph, min(corona), complement=True).set_with in cliques
    weighted = kecore.analyze(graph, complement=True, weights=[2] * len(graph))
    assert (weighted.corona, weighted.edges) == (corona, len(graph.edges))
    assert weighted.verify().complete


def test_a_hub_keeps_its_chain():
    assert kecore.explain(nx.star_graph(300), 0, complement=True).chain == [0]
