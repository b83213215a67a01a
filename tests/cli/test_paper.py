import json
from pathlib import Path

import pytest

FIGURES = Path(__file__).resolve().parents[1] / "data" / "paper"
EXPECTED = json.loads((FIGURES / "expected.json").read_text())


def in_class(algorithm, facts):
    if algorithm == "b":
        return facts["bipartite"]
    perfect = facts["independence_number"] == facts["matching_number"]
    return facts["konig_egervary"] and (algorithm == "a" or perfect)


@pytest.mark.parametrize("algorithm", "abc")
@pytest.mark.parametrize("figure", EXPECTED)
def test_the_figures(kecore, figure, algorithm):
    facts = EXPECTED[figure]
    graph = FIGURES / f"{figure}.txt"
    command = ("core", graph, "--algorithm", algorithm, "--trace")
    if not in_class(algorithm, facts):
        done = kecore(*command, status=2)
        assert f"Algorithm {algorithm.upper()} needs" in done.stderr
        assert done.stdout == ""
        return

    result = kecore.json(*command)
    for key in facts.keys() - {"without"}:
        assert (sorted(result[key]) if key in ("core", "corona") else result[key]) == facts[key]
    assert {row.pop("vertex"): row for row in map(dict, result["trace"])} == {
        vertex: {
            "mu": None if algorithm == "c" else rest["mu"],
            "ke": None
            if algorithm == "b" or rest["mu"] == facts["matching_number"]
            else rest["ke"],
            "c": vertex in facts["core"],
        }
        for vertex, rest in facts["without"].items()
    }
    kecore("verify", graph, "-", stdin=json.dumps(result))


def test_the_table_of_the_worked_example(kecore):
    text = kecore("core", FIGURES / "fig3-G1.txt", "--trace").stdout
    table = [line.split() for line in text.partition("c(v)")[2].splitlines()[1:]]
    assert "μ(G) = 3" in text
    assert {row[-1]: row[:-1] for row in table} == {
        **{f"v{index}": ["2", "1", "0"] for index in (1, 2, 3, 4)},
        "v5": ["2", "0", "1"],
        **{f"v{index}": ["3", "-", "1"] for index in (6, 7)},
    }


def test_critical_sets_come_with_any_algorithm(kecore):
    command = ("core", FIGURES / "fig3-G1.txt", "--critical")
    fast, slow = kecore.json(*command), kecore.json(*command, "--algorithm", "a")
    assert sorted(slow["ker"]) == ["v6", "v7"]
    assert (slow["nucleus"], slow["diadem"]) == (fast["nucleus"], fast["diadem"])


@pytest.mark.parametrize(("edges", "unique"), [("a b\nb c\n", None), ("a b\n", False)])
def test_a_run_that_was_stopped_with_all_decided_holds_without_a_trace(
    kecore, tmp_path, edges, unique
):
    graph = tmp_path / "graph.txt"
    graph.write_text(edges)
    stopped = kecore.json("core", graph, "--algorithm", "a") | {"exact": False, "unique": unique}
    kecore("verify", graph, "-", "--strict", stdin=json.dumps(stopped))
    for lie in {"core": ["b"]}, {"corona": ["a"]}, {"unique": unique is False}:
        kecore("verify", graph, "-", stdin=json.dumps(stopped | lie), status=1)
