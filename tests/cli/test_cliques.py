"""`kecore cliques`, and `--complement` on graphs whose complement is too large to build."""

import csv
import hashlib
import json
import random
import resource

import networkx as nx
import pytest

# Two triangles on the edge b-c, and a tail.
KITE = "a b\na c\nb c\nb d\nc d\nd e\n"


def write(graph, path):
    nx.write_edgelist(graph, path, data=False)
    return path


def heaviest(graph, weight=lambda node: 1):
    cliques = [(sum(map(weight, it)), set(map(str, it))) for it in nx.find_cliques(graph)]
    best = max(total for total, _ in cliques)
    return best, [clique for total, clique in cliques if total == best]


@pytest.fixture(scope="module")
def network(tmp_path_factory):
    """Its complement would need 2 GiB."""
    graph = nx.powerlaw_cluster_graph(6000, 5, 0.7, seed=1)
    folder = tmp_path_factory.mktemp("network")
    (folder / "weights").write_text("".join(f"{node} {1 + node % 3}\n" for node in graph))
    return graph, write(graph, folder / "edges"), folder / "weights"


def confined():
    resource.setrlimit(resource.RLIMIT_RSS, (1 << 29, 1 << 29))


def test_fields_lists_and_table(kecore):
    result = kecore.json("cliques", "-", stdin=KITE)
    assert result.pop("clique") in (["a", "b", "c"], ["b", "c", "d"])
    assert result == {
        **{"format_version": 3, "vertices": 5, "edges": 6, "clique_number": 3, "exact": True},
        **{"unique": False, "core": ["b", "c"], "corona": ["a", "b", "c", "d"], "undecided": []},
    }
    assert kecore("cliques", "-", "--list", "core", stdin=KITE).stdout == "b\nc\n"
    assert len(kecore("cliques", "-", "--list", "clique", stdin=KITE).stdout.split()) == 3
    table = kecore("cliques", "-", "--table", "--loops", "cover", stdin=KITE + "d d\n").stdout
    assert table == "vertex,status\na,always\nb,always\nc,always\nd,never\ne,never\n"
    text = kecore("cliques", "-", stdin=KITE).stdout
    assert "Largest clique (ω): 3" in text
    assert "complement" not in text
    assert "matching" not in text


def test_weights_are_exact_decimals(kecore, tmp_path):
    (weights := tmp_path / "weights").write_text("a 0.1\nb 0.1\nc 0.1\nd -1\ne 0.3\n")
    result = kecore.json("cliques", "-", "--weights", weights, stdin=KITE)
    assert (result["weight"], result["core"], result["corona"]) == (0.3, [], ["a", "b", "c", "e"])
    assert result.keys().isdisjoint({"clique_number", "flow"})
    table = kecore("cliques", "-", "--weights", weights, "--table", stdin=KITE).stdout
    assert table.splitlines()[::4] == ["vertex,status,weight", "d,never,-1"]


@pytest.mark.parametrize("weighted", [False, True])
def test_every_command_answers_on_a_network_in_little_memory(kecore, network, weighted):
    graph, path, table = network
    weights = ["--weights", table] if weighted else []
    best, cliques = heaviest(graph, lambda node: 1 + weighted * (node % 3))
    core, corona = set.intersection(*cliques), set.union(*cliques)

    def answer(*words, **options):
        return kecore.json(*words, *weights, preexec_fn=confined, **options)

    whole = answer("cliques", path)
    assert whole["weight" if weighted else "clique_number"] == best
    assert (set(whole["core"]), set(whole["corona"])) == (core, corona)
    assert answer("verify", path, "-", stdin=json.dumps(whole))["complete"]
    for command in ["optimum", "core"][: 1 + weighted]:
        result = answer(command, path, "--complement")
        assert set(result["independent_set"]) in cliques
        assert (result["format_version"], result["complement"]) == (1 + weighted, True)
        assert answer("verify", path, "-", "--complement", stdin=json.dumps(result))["complete"]
    vertex = min(corona)
    reason = answer("explain", path, vertex, "--complement")
    assert reason["status"] == ("always" if vertex in core else "sometimes")
    assert vertex in core or (set(reason["with"]) in cliques and set(reason["without"]) in cliques)


def test_a_hub_keeps_its_chain(kecore, tmp_path):
    path = write(nx.star_graph(300), tmp_path / "star")
    assert kecore.json("explain", path, 0, "--complement").keys() >= {"chain", "matching"}


def test_core_refuses_a_complement_beyond_memory_and_names_the_way(kecore, network):
    done = kecore("core", network[1], "--complement", status=2, preexec_fn=confined)
    assert "`kecore cliques`" in done.stderr


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"clique": ["a", "b", "d"]}, "clique"),
        ({"clique_number": 4}, "clique_number"),
        ({"core": ["b"]}, "core"),
        ({"corona": ["a", "b", "c", "d", "e"]}, "corona"),
        ({"unique": True}, "unique"),
        ({"exact": False}, "exact"),
        ({"weight": 3}, "weight"),
        ({"flow": []}, "flow"),
    ],
)
def test_verify_names_the_wrong_field(kecore, tmp_path, change, field):
    (path := tmp_path / "kite").write_text(KITE)
    changed = json.dumps(kecore.json("cliques", path) | change)
    assert kecore.json("verify", path, "-", stdin=changed, status=1)["failure"].startswith(field)


@pytest.mark.parametrize("weighted", [False, True])
def test_a_partial_answer_is_bounded_by_a_colouring(kecore, tmp_path, weighted):
    graph = nx.gnp_random_graph(600, 0.8, seed=1)
    path = write(graph, tmp_path / "dense")
    pick = random.Random(1).randint
    (tmp_path / "weights").write_text("".join(f"{node} {pick(1, 3)}\n" for node in graph))
    weights = ["--weights", tmp_path / "weights"] if weighted else []
    result = kecore.json("cliques", path, *weights, "--time-limit", 0.001, status=3)
    low, high = result["clique_bounds"]
    colours = len(set(nx.greedy_color(graph, "largest_first").values()))
    assert 0 < low < high <= 1.1 * colours * (3 if weighted else 1)
    assert (result["unique"], result["corona"]) == (None, [])
    one = kecore.json("optimum", path, "--complement", *weights, "--time-limit", 1e-6, status=3)
    assert one["weight_bounds" if weighted else "independence_bounds"][1] <= 1.1 * high
    assert kecore.json("verify", path, "-", *weights, stdin=json.dumps(result))["holds"]


def test_real_networks(kecore, shared):
    def digest(names):
        return hashlib.sha256(b"\n".join(sorted(name.encode() for name in names))).hexdigest()[:12]

    rows = list(csv.DictReader((shared / "networks" / "cliques.tsv").open(), delimiter="\t"))
    for row in rows[:: 20 if kecore.sanitized else 2]:
        options = row["options"].split() if row["options"] != "-" else []
        result = kecore.json("cliques", shared / "networks" / row["file"], *options)
        found = str(result["clique_number"]), digest(result["core"]), digest(result["corona"])
        assert found == (row["clique_number"], row["core_digest"], row["corona_digest"])
