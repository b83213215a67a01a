"""`kecore optimum`, `--complement` and `clique_partition`."""

import json
import resource

import networkx as nx
import pytest

PENTAGON = "a b\nb c\nc d\nd e\ne a\n"
PRISM = "a b\nb c\nc a\nx y\ny z\nz x\na x\nb y\nc z\n"


def dimacs(graph):
    lines = [
        f"p edge {len(graph)} {len(graph.edges)}",
        *(f"e {u + 1} {v + 1}" for u, v in graph.edges),
    ]
    return "\n".join(lines) + "\n"


def largest_cliques(graph):
    cliques = [{str(node + 1) for node in clique} for clique in nx.find_cliques(graph)]
    return [clique for clique in cliques if len(clique) == max(map(len, cliques))]


@pytest.fixture
def file(tmp_path):
    def write(text):
        (tmp_path / "graph").write_text(text)
        return tmp_path / "graph"

    return write


def failure(kecore, path, result, *words):
    return kecore.json("verify", path, "-", *words, stdin=json.dumps(result), status=1)["failure"]


@pytest.mark.parametrize("seed", range(8))
def test_cliques_are_those_of_networkx(kecore, file, seed):
    graph = nx.gnp_random_graph(10 + 5 * seed, 0.2 + 0.08 * seed, seed)
    path, cliques = file(dimacs(graph)), largest_cliques(graph)
    whole, one = (kecore.json(command, path, "--complement") for command in ("core", "optimum"))
    assert (set(whole["core"]), set(whole["corona"])) == (
        set.intersection(*cliques),
        set.union(*cliques),
    )
    assert set(one["independent_set"]) in cliques
    for result in whole, one:
        assert (result["edges"], result["complement"]) == (len(graph.edges), True)
        assert kecore.json("verify", path, "-", "--complement", stdin=json.dumps(result))[
            "complete"
        ]
        assert failure(kecore, path, result).startswith("complement:")
    flipped = kecore.json("optimum", file(dimacs(nx.complement(graph))))
    assert set(flipped["independent_set"]) in cliques


def test_an_answer_about_cliques_says_so(kecore, file):
    path = file("a b\nb c\nc a\nc d\n")
    for words in ["core", path], ["optimum", path], ["explain", path, "a"]:
        text = kecore(*words, "--complement").stdout
        assert "maximum clique" in text
        assert "vertex cover" not in text


def test_a_complement_beyond_memory_is_refused(kecore):
    def confine():
        resource.setrlimit(resource.RLIMIT_RSS, (1 << 30, 1 << 30))

    for order in 10**4, 10**6:
        done = kecore(
            "core",
            "-",
            "--complement",
            stdin=f"p edge {order} 0\n",
            status=2,
            preexec_fn=confine,
        )
        assert f"the complement has {order * (order - 1) // 2} edges" in done.stderr


def test_fields_lists_and_pace(kecore, file):
    path = file(PENTAGON + "f f\n")
    result = kecore.json("optimum", path)
    chosen = result.pop("independent_set")
    assert result == {
        "format_version": 1,
        "vertices": 6,
        "edges": 5,
        "independence_number": 3,
        "exact": True,
    }
    assert kecore("optimum", path, "--list", "independent-set").stdout.split() == chosen
    cover = kecore("optimum", path, "--list", "cover").stdout
    assert sorted(cover.split() + chosen) == list("abcdef")
    assert kecore("optimum", path, "--pace").stdout == "s vc 6 3\n" + cover
    assert kecore("optimum", path, "--pace", "--loops", "cover").stdout == f"s vc 6 4\n{cover}f\n"


def test_it_seeks_no_statuses(kecore):
    graph = dimacs(nx.random_regular_graph(6, 90, 1))
    one, whole = (
        kecore.json(it, "-", "--stats", "--threads", 1, stdin=graph)["search"]
        for it in ("optimum", "core")
    )
    assert one["plateau"] == one["witness_searches"] == 0 < whole["witness_searches"]


def test_a_partial_optimum(kecore, file):
    path = file(dimacs(nx.gnm_random_graph(1000, 15000, 1)))
    result = kecore.json("optimum", path, "--time-limit", 0.05, status=3)
    low, high = result["independence_bounds"]
    assert (result["exact"], result["independence_number"]) == (False, None)
    assert len(result["independent_set"]) == low < high
    assert failure(kecore, path, result | {"exact": True}).startswith("exact:")
    assert "not proved" in kecore("optimum", path, "--pace", "--time-limit", 0.05, status=3).stderr


def test_a_false_optimum_is_refuted(kecore, file):
    path = file(PENTAGON)
    true = kecore.json("optimum", path)
    for change, blamed in [
        ({"independent_set": ["a", "b"]}, "independent_set"),
        ({"independence_number": 3}, "independence_number"),
        ({"independent_set": ["a"], "independence_number": 1}, "independence_number"),
    ]:
        assert failure(kecore, path, true | change).startswith(blamed)


@pytest.mark.parametrize("command", ["core", "optimum"])
def test_a_false_partition_is_refuted(kecore, file, command):
    path = file(PRISM)
    true = kecore.json(command, path)
    assert sorted(map("".join, true["clique_partition"])) == ["abc", "xyz"]
    for cliques in "", "abc", "abc xy", "abc xyzc", "abx cyz", "ax by cz":
        false = true | {"clique_partition": list(map(list, cliques.split()))}
        assert failure(kecore, path, false).startswith("clique_partition:")


def test_a_partition_proves_alpha_beyond_the_search_of_the_verifier(kecore, file):
    graph = nx.disjoint_union_all([nx.complete_graph(5)] * 200)
    others = nx.gnm_random_graph(1000, 1500, 1).edges
    graph.add_edges_from((u, v) for u, v in others if u % 5 or v % 5)
    path = file(dimacs(graph))
    result = kecore.json("optimum", path)
    assert len(result["clique_partition"]) == result["independence_number"] == 200
    assert kecore.json("verify", path, "-", stdin=json.dumps(result))["complete"]
