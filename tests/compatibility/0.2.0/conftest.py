"""The graphs of both releases, and a judge of weighted answers that rests on enumeration."""

import json
import shutil
from decimal import Decimal
from functools import cache
from pathlib import Path
from runpy import run_path

import networkx as nx
import pytest

HERE = Path(__file__).resolve().parent
EARLIER = HERE.with_name("0.1.0")
JUDGING = run_path(EARLIER / "conftest.py")
RUNNING = run_path(EARLIER / "test_commands.py")


@pytest.fixture(scope="session")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("released")
    for source in (EARLIER / "graphs", HERE / "graphs", HERE / "results"):
        shutil.copytree(source, folder, dirs_exist_ok=True)
    graph = nx.Graph(JUDGING["hopeless_edges"]()[:-2])
    nx.write_edgelist(graph, folder / "hopeless.txt", data=False)
    weights = "".join(f"{vertex},{10 + vertex % 3}\n" for vertex in graph)
    (folder / "hopeless.csv").write_text(f"name,weight\n{weights}")
    return folder


@pytest.fixture(autouse=True)
def among_the_files(files, monkeypatch):
    monkeypatch.chdir(files)


@pytest.fixture
def outputs(launch, tmp_path):
    """Runs a pattern as in 0.1.0/test_commands.py, and gives the output of each command."""

    def run(pattern, status=0):
        commands = RUNNING["expand"](pattern)
        return [RUNNING["run"](launch, words, tmp_path, status).decode() for words in commands]

    return run


@pytest.fixture
def answers(outputs):
    """The same with --json. Each answer must have the given fields, and may have others."""

    def run(pattern, status=0, /, **fields):
        command, redirect, given = pattern.partition(" < ")
        texts = outputs(f"{command} --json{redirect}{given}", status)
        found = [json.loads(text, parse_float=Decimal) for text in texts]
        for index, answer in enumerate(found):
            assert RUNNING["contains"](answer, fields), (pattern, index, answer)
        return found

    return run


class Judge:
    """Accepts every right answer about an edge list, whichever witnesses it has."""

    def __init__(self, arguments):
        name, *options = arguments.split()
        graph = nx.read_edgelist(name)
        graph.remove_nodes_from(list(nx.nodes_with_selfloops(graph)))
        self.graph = nx.complement(graph) if "--complement" in options else graph
        self.weights = dict.fromkeys(graph, 1)
        if "--weights" in options:
            table = Path(options[options.index("--weights") + 1]).read_text()
            rows = [row.split(",") for row in table.splitlines()[1:]]
            self.weights = {row[0]: Decimal(row[1]) for row in rows}
        self.independent = [set(), *map(set, nx.enumerate_all_cliques(nx.complement(self.graph)))]
        self.sets = JUDGING["largest"](self.independent, self.total)
        self.best = self.total(self.sets[0])

    def total(self, vertices):
        return sum(self.weights[vertex] for vertex in vertices)

    def check(self, answer):
        """Takes JSON fields. Those that it has no rule for pass."""
        exact, undecided = answer.get("exact", True), set(answer.get("undecided", ()))
        core, corona = set.intersection(*self.sets), set.union(*self.sets)
        rules = {
            "weight": lambda it: it == self.best or (it is None and not exact),
            "weight_bounds": lambda it: it[0] <= self.best <= it[1],
            "unique": lambda it: it is (len(self.sets) == 1) or (it is None and not exact),
            "core": lambda it: core - undecided <= set(it) <= core,
            "corona": lambda it: corona - undecided <= set(it) <= corona,
            "independent_set": lambda it: set(it) in (self.sets if exact else self.independent),
            "flow": self.is_flow,
            "clique_partition": self.is_partition,
            "with": lambda it: set(it) in self.sets and answer["vertex"] in it,
            "without": lambda it: set(it) in self.sets and answer["vertex"] not in it,
        }
        rules["independence_number"] = rules["weight"]
        rules["independence_bounds"] = rules["weight_bounds"]
        wrong = {key: it for key, it in answer.items() if key in rules and not rules[key](it)}
        assert not wrong, wrong

    def is_flow(self, flow):
        return all(
            self.graph.has_edge(*ends)
            and amount > 0
            and all(sum(it[2] for it in flow if end in it[:2]) <= self.weights[end] for end in ends)
            for *ends, amount in flow
        )

    def is_partition(self, cliques):
        return (
            len(cliques) == self.best
            and sorted(vertex for clique in cliques for vertex in clique) == sorted(self.graph)
            and all(nx.complement(self.graph.subgraph(it)).size() == 0 for it in cliques)
        )


@pytest.fixture(scope="session")
def judge():
    """Takes an edge list and its options, where a loop means `--loops cover`."""
    return cache(Judge)
