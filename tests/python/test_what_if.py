"""Forced nodes, losses and preferences."""

import itertools
import random
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest

import kecore


def all_sets(graph, of_cliques):
    joined = graph if of_cliques else nx.complement(graph)
    return [set(), *map(set, nx.enumerate_all_cliques(joined))]


@pytest.mark.parametrize("seed", range(60))
def test_all_options_together_equal_enumeration(seed):
    rng = random.Random(seed)
    graph = nx.gnp_random_graph(12, rng.uniform(0.15, 0.6), seed)
    for _, data in graph.nodes(data=True):
        data.update(w=rng.choice(["-0.5", "0", "0.1", "0.2", "0.3"]), a=rng.randrange(2))
    rates = {node: rng.randrange(-2, 3) for node in graph}
    kept, dropped = rng.sample(list(graph), 2)
    of_cliques, weighted = seed % 2, seed % 3
    sets = [it for it in all_sets(graph, of_cliques) if kept in it and dropped not in it]

    def total(nodes):
        return sum(Fraction(graph.nodes[node]["w"]) if weighted else 1 for node in nodes)

    def rank(nodes):
        cases = sum(graph.nodes[node]["a"] for node in nodes)
        return -total(nodes), -cases, -sum(map(rates.get, nodes)), sorted(map(str, nodes))

    best = min(sets, key=rank)
    losses = {}
    for node in graph:
        others = [total(it) for it in sets if (node in it) != (node in best)]
        if others and max(others) != total(best):
            losses[node] = float(total(best) - max(others))

    options = {"include": [kept], "exclude": {dropped}, "weights": "w" if weighted else None}
    options |= {"prefer": ["a == 1", rates], "canonical": True}
    result = (kecore.cliques if of_cliques else kecore.analyze)(graph, losses=True, **options)
    assert (result.clique if of_cliques else result.independent_set) == best
    assert (result.loss, result.include, result.exclude) == (losses, {kept}, {dropped})
    assert result.format_version == 3
    assert result.verify().complete
    assert {node: result.explain(node).loss for node in losses} == losses
    frame = result.to_frame().set_index("vertex")
    assert frame.loss[frame.loss > 0].to_dict() == losses
    assert set(frame.index[frame.preferred]) == best
    options["complement"] = bool(of_cliques)
    assert kecore.maximum_independent_set(graph, **options) == best
    assert kecore.optimum(graph, **options).independent_set == best
    assert next(kecore.sets(graph, **options)) == best


def test_a_preference_is_whatever_weights_can_be(tmp_path):
    edges, scores = [("a", "b"), ("b", "c"), ("c", "a")], {"a": -1.5, "b": 0.25, "c": 0.2}
    sheet = pd.DataFrame({"id": list(scores), "call rate": list(scores.values())})
    sheet.to_csv(path := tmp_path / "scores.csv", index=False)
    graph = nx.Graph(edges)
    nx.set_node_attributes(graph, scores, "call rate")
    nx.write_graphml(graph, file := tmp_path / "graph.graphml")
    named = igraph.Graph.TupleList(edges)
    named.vs["rate"] = list(scores.values())
    numbers = list(scores.values())
    lone = [scores, pd.Series(scores), np.array(numbers), numbers, path, sheet]
    calls = [(edges, {"prefer": each}) for each in (*lone, *([it] for it in lone))]
    calls += [
        (graph, {"prefer": "call rate"}),
        (graph, {"prefer": ["`call rate` > 0", "`call rate`"], "vertices": ["c", "b", "a"]}),
        (graph, {"prefer": [[0, 1, 1], "rate"], "vertices": sheet.assign(rate=numbers)}),
        (edges, {"prefer": "call rate", "vertices": sheet}),
        (edges, {"prefer": "2 * `call rate`", "vertices": path}),
        (file, {"prefer": ["`call rate`"]}),
        (named, {"prefer": ["rate"]}),
    ]
    for source, options in calls:
        assert kecore.maximum_independent_set(source, **options) == {"b"}, options


def test_a_frame_keeps_the_comment_mark_of_its_first_title():
    pairs = pd.DataFrame([["F", "a", "G", "a"]], columns=["#FID1", "IID1", "FID2", "IID2"])
    assert kecore.core(pairs, columns=("FID1+IID1", "FID2+IID2"), include="F:a") == {"F:a"}
    with pytest.raises(TypeError, match="vertices must be"):
        kecore.core([(0, 1)], vertices=np.zeros((2, 2)))


def test_a_lone_node_needs_no_list():
    grid = nx.grid_2d_graph(2, 2)
    assert kecore.core(grid, include=(0, 1)) == {(0, 1), (1, 0)}
    assert kecore.core(nx.path_graph(4), include=(0, 2)) == {0, 2}
    assert kecore.core(nx.path_graph(4), exclude=0) == {1, 3}
    assert kecore.core([("ab", "cd")], include="cd") == {"cd"}
    assert kecore.core(nx.path_graph(4), include=iter(np.array([1]))) == {1, 3}


def test_explain_gives_the_loss_without_weights():
    why = kecore.explain(nx.star_graph(3), 0, losses=True)
    assert (why.loss, why.alternative) == (2, {0})
    assert "2 less than 3" in kecore.explain(nx.star_graph(3), 0).text


def test_draws_obey_forced_nodes():
    drawn = kecore.sample(nx.cycle_graph(7), 50, seed=1, include=[0], exclude=[2])
    assert set(map(frozenset, drawn)) == {frozenset({0, 3, 5})}


@pytest.mark.parametrize(
    ("options", "error", "cause"),
    [
        ({"include": ["mapel"]}, KeyError, "did you mean 'maple'"),
        ({"include": ["maple", "oak"]}, ValueError, "maple and oak cannot both be included"),
        ({"include": ["elm", "maple"], "complement": True}, ValueError, "no edge joins them"),
        ({"include": ["oak"], "exclude": ["oak"]}, ValueError, "oak is both"),
        ({"include": ["ash"], "loops": "cover"}, ValueError, "has a loop"),
        ({"prefer": ["height"]}, kecore.InputError, 'prefer= asks for "height"'),
        ({"prefer": [{"oak": 1}]}, kecore.InputError, "a preference"),
    ],
)
def test_mistakes_are_named(options, error, cause):
    with pytest.raises(error, match=cause):
        kecore.analyze([("maple", "oak"), ("oak", "elm"), ("ash", "ash")], **options)


def test_other_calls_refuse_the_options():
    for call, options in itertools.product(
        (kecore.maximum_matching, kecore.drivers), ({"include": [0]}, {"canonical": True})
    ):
        with pytest.raises(ValueError, match="not for this call"):
            call([(0, 1)], **options)
    with pytest.raises(ValueError, match="fair draws"):
        kecore.sample([(0, 1)], 1, canonical=True)


def test_open_ties_are_a_partial_answer():
    options = {"canonical": True, "time_limit": 1e-9}
    assert not kecore.optimum(nx.path_graph(4), **options).ties_broken
    with pytest.raises(kecore.PartialAnswerError):
        kecore.maximum_independent_set(nx.path_graph(4), **options)
