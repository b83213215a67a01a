"""The files of results/ were written by the released command. Those named plain- are version 1."""

import json
import re
import subprocess
from decimal import Decimal
from pathlib import Path

import pytest

#: The graph of each result, with the options for reading it.
GRAPHS = {
    "cliques": "ring.txt --weights ring.csv --complement",
    "decimals": "tie.txt --weights tie.csv",
    "digits": "long.txt --weights long.csv",
    "flow": "line.txt --weights weights.csv",
    "loops": "loop.txt --weights loop.csv --loops cover",
    "optimum": "ring.txt --weights ring.csv",
    "optimum-partial": "knot.txt --weights knot.csv",
    "partial": "knot.txt --weights knot.csv",
    "plain-cliques": "paw.txt --complement",
    "plain-optimum": "mixed.txt",
    "plain-optimum-cliques": "looped.txt --complement --loops cover",
    "plain-optimum-partial": "knot.txt",
    "plain-partition": "mixed.txt",
    "search": "ring.txt --weights ring.csv",
    "signs": "signs.txt --weights signs.csv",
}
#: They claim nothing about the graph.
UNCHECKED = {"format_version", "seconds", "search"}
#: From a result to a well-formed value of the field that is false. A float would lose the 1e-7.
LIES = {
    "vertices": lambda it: it["vertices"] + 1,
    "edges": lambda it: it["edges"] + 1,
    "looped": lambda it: it["independent_set"][:1],
    "complement": lambda it: False,
    "weight": lambda it: it["weight"] - Decimal("1e-7") if it["exact"] else it["weight_bounds"][1],
    "weight_bounds": lambda it: [bound - 5 for bound in it["weight_bounds"]],
    "independence_number": lambda it: len(it["independent_set"]) - 1,
    "independence_bounds": lambda it: [bound - 2 for bound in it["independence_bounds"]],
    "exact": lambda it: not it["exact"],
    "unique": lambda it: not it["unique"],
    "core": lambda it: it["core"][1:] if it["core"] else it["corona"][:1],
    "corona": lambda it: it["corona"][1:],
    "undecided": lambda it: [] if it["undecided"] else it["corona"][:1],
    "independent_set": lambda it: it["independent_set"][:-1],
    "flow": lambda it: (
        [[*ends, amount * 9] for *ends, amount in it["flow"]] or [[*it["independent_set"][:2], 1]]
    ),
    "clique_partition": lambda it: [clique[:1] for clique in it["clique_partition"]],
    "bipartite": lambda it: not it["bipartite"],
    "konig_egervary": lambda it: not it["konig_egervary"],
    "matching_number": lambda it: it["matching_number"] + 1,
    "matching": lambda it: it["matching"][1:],
    "obstruction": lambda it: [],
    "tutte_berge": lambda it: it["independent_set"],
}


def saved(name):
    return json.loads(Path(f"{name}.json").read_bytes(), parse_float=Decimal)


def verify(launch, name, result, *options):
    text = re.sub('"<(.*?)>"', r"\1", json.dumps(result, default=lambda number: f"<{number:f}>"))
    words = [*launch("kecore"), "verify", *GRAPHS[name].split(), "-", "--json", *options]
    done = subprocess.run(words, input=text, capture_output=True, encoding="utf-8", timeout=120)
    return done.returncode, json.loads(done.stdout or "{}")


def test_every_result_is_listed():
    assert {path.stem for path in Path(__file__).with_name("results").iterdir()} == set(GRAPHS)


@pytest.mark.parametrize("name", GRAPHS)
def test_it_holds(launch, answers, judge, name):
    answers(
        f"kecore verify {GRAPHS[name]} {name}.json --strict", holds=True, complete=True, unproved=[]
    )
    judge(GRAPHS[name]).check(saved(name))
    # Else the lies below could be refuted for the way they are written.
    assert verify(launch, name, saved(name))[0] == 0


@pytest.mark.parametrize("name", GRAPHS)
def test_it_is_read_whole(launch, name):
    """A field that is no longer read could hold anything."""
    result = saved(name)
    for field in result.keys() - UNCHECKED:
        status, report = verify(launch, name, result | {field: LIES[field](result)})
        assert status == 1 and report["holds"] is report["complete"] is False, field


def test_other_ways_to_read_the_same_graph(answers):
    answers("kecore verify line.gml flow.json --weighted --names id --encoding UTF-8")
    answers("kecore verify line.txt flow.json --weights weights.csv {--literal|--missing NA}")
    answers("kecore verify {line.col --weighted|line.gml --weight-attribute weight} flow.json")


def test_it_needs_its_options(answers):
    answers("kecore verify {line.txt flow.json|paw.txt plain-cliques.json}", 1, holds=False)


def test_strict(launch):
    result = saved("flow") | {"a claim that no release knows": 1}
    for options, expected in (([], 0), (["--strict"], 3)):
        status, report = verify(launch, "flow", result, *options)
        assert status == expected and report["unproved"]
        assert report["holds"] is True and report["complete"] is False
