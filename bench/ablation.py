"""What each technique of the search is worth: instances solved, and time, without it."""

import argparse
import hashlib
import json
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass
from pathlib import Path

import families
import networkx as nx
from harness import (
    BENCHMARKS,
    BUILD,
    COUNTS,
    HARD,
    KECORE,
    NETWORKS,
    ROOT,
    family_file,
    options_of,
    print_header,
    print_row,
    run_kecore,
)
from networks import expected_rows, facts_of_sets
from weighted import MODULI, ORDINARY, weights_file

ALL = ""
MATCHINGS = "local_matching", "scattered_matching"
COUNTING = "elimination", "wide_elimination", "least_fill", "fronts", "pruned_tables"
ONLY_COUNTING = "enumeration", "cases"
# what_if.py measures these.
ONLY_LOSSES = ("flow_repair",)
# A formula may be at work without finding any unsatisfiable core.
SIGNS = {"max_sat": "sat_calls"}

Instance = tuple[object, ...]


@dataclass
class Run:
    """`answer` is None if the time ran out."""

    answer: str | None
    seconds: float
    counts: dict[str, int]


def line_graph_file() -> Path:
    path = family_file("cubic", 2_000).with_name("cubic-line-graph.txt")
    root = nx.Graph(zip(*families.edges("cubic", 2_000), strict=True))
    root.remove_edges_from(list(nx.selfloop_edges(root)))
    nx.write_edgelist(nx.convert_node_labels_to_integers(nx.line_graph(root)), path, data=False)
    return path


def instances() -> dict[str, list[Instance]]:
    """The arguments of `kecore core` for each instance, by group."""
    networks = [row["file"] for row in expected_rows(NETWORKS) if row["konig_egervary"] == "no"]
    generated = [("triangular", 2_500), ("triangular", 10_000), ("nearly_bipartite", 20_000)]
    long = [("strip", 100_000), ("triangle_chain", 100_000)]
    return {
        "PACE": [(path,) for path in sorted((HARD / "pace").iterdir())],
        "networks": [(NETWORKS / name,) for name in networks],
        "roads": [(path,) for path in sorted(HARD.glob("*.xz"))],
        "lattices": [(path,) for path in sorted(COUNTS.glob("*.xz"))]
        + [(family_file(*family),) for family in generated + long]
        + [(line_graph_file(),)]
        + [(family_file(*family, weights=ORDINARY), "--weighted") for family in generated + long],
        "weighted": [
            (NETWORKS / name, "--weights", weights_file(name, modulus))
            for name in networks
            for modulus in MODULI
        ],
        "cliques": [
            (BENCHMARKS / row["file"], *options_of(row)) for row in expected_rows(BENCHMARKS)
        ],
    }


def matching_instances() -> dict[str, list[Instance]]:
    """König-Egerváry graphs, whose time is that of the matching."""
    shuffled = ["bipartite_sparse", "bipartite_dense", "planted_sparse", "grid"]
    networks = [row["file"] for row in expected_rows(NETWORKS) if row["konig_egervary"] == "yes"]
    return {
        "shuffled": [(family_file(name, 10**6),) for name in shuffled],
        "in order": [(family_file(name, 10**6, shuffled=False),) for name in ("grid", "ladder")],
        "networks": [(NETWORKS / name,) for name in networks],
    }


def counting_instances() -> dict[str, list[Instance]]:
    groups = {
        "networks": [NETWORKS / row["file"] for row in expected_rows(NETWORKS)],
        "lattices": sorted(COUNTS.glob("L*.xz")),
        "boards": sorted(COUNTS.glob("[a-z]*.xz")),
    }
    return {name: [(path, "--count") for path in paths] for name, paths in groups.items()}


def switches() -> list[str]:
    header = (ROOT / "src" / "support" / "techniques.hpp").read_text()
    return re.findall(r"^    (\w+),", header.split("These have no switch")[0], re.MULTILINE)


class Runner:
    """Keeps its runs in a file, so that a table can be stopped and continued."""

    def __init__(self, program: Path, limit: float, jobs: int) -> None:
        self.program, self.limit, self.jobs = program, limit, jobs
        digest = hashlib.sha256(program.read_bytes()).hexdigest()[:12]
        self.path = BUILD / f"ablation-{digest}-{limit:g}.jsonl"
        lines = self.path.read_text().splitlines() if self.path.exists() else []
        self.known = {key: Run(**run) for key, run in map(json.loads, lines)}

    def run(self, words: Instance) -> Run:
        key = " ".join(map(str, words))
        if key not in self.known:
            options = "--threads", 1, "--time-limit", self.limit
            result = run_kecore("core", *words, *options, program=self.program)
            count = result.get("count", "")
            answer = (
                f"{facts_of_sets(result)}{count}" if result["exact"] and count is not None else None
            )
            seconds = result["seconds"]["solve"] if answer else self.limit
            self.known[key] = Run(answer, seconds, result["search"])
            with self.path.open("a") as log:
                log.write(json.dumps([key, asdict(self.known[key])]) + "\n")
        return self.known[key]

    def ablate(self, words: Instance, techniques: list[str]) -> dict[str, Run]:
        """One after the other, as a machine's speed drifts. Only those that were at work."""
        runs = {ALL: self.run(words)}
        for technique in techniques:
            if runs[ALL].answer and runs[ALL].counts.get(SIGNS.get(technique, technique)):
                runs[technique] = self.run((*words, "--without", technique))
        return runs


def cell(runs: list[dict[str, Run]], technique: str) -> str:
    """The time of a group without the technique, over that with it, and the instances lost."""
    used = [each for each in runs if technique in each]
    if not used:
        return "–"
    added = sum(each[technique].seconds - each[ALL].seconds for each in used)
    ratio = 1 + added / sum(each[ALL].seconds for each in runs)
    lost = sum(each[technique].answer is None for each in used)
    return f"{ratio:.1f}" + (f" (−{lost})" if lost else "")


def print_table(runner: Runner, groups: dict[str, list[Instance]], techniques: list[str]) -> bool:
    """Returns whether all answers agreed."""
    with ThreadPoolExecutor(runner.jobs) as pool:
        tried = [
            list(pool.map(lambda words: runner.ablate(words, techniques), group))
            for group in groups.values()
        ]
    solved = [[each for each in group if each[ALL].answer] for group in tried]
    print_header(["Without", *groups])
    sizes = zip(solved, tried, strict=True)
    print_row(["(solved with all)", *(f"{len(some)} of {len(every)}" for some, every in sizes)])
    print_row(["(seconds)", *(f"{sum(it[ALL].seconds for it in runs):.1f}" for runs in solved)])
    for technique in techniques:
        if any(technique in each for runs in solved for each in runs):
            print_row([f"`{technique}`", *(cell(runs, technique) for runs in solved)])
    answers = ({run.answer for run in each.values()} - {None} for runs in solved for each in runs)
    return all(len(each) == 1 for each in answers)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("techniques", nargs="*", help="by default all that have a switch")
    parser.add_argument("--time-limit", type=float, default=2.5)
    parser.add_argument("--jobs", type=int, default=1, help="how many runs at a time")
    parser.add_argument("--program", type=Path, default=KECORE)
    arguments = parser.parse_args()
    if not HARD.is_dir():
        print(f"Skipped: {HARD} is absent.", file=sys.stderr)
        return 0
    runner = Runner(arguments.program, arguments.time_limit, arguments.jobs)
    chosen = [name for name in arguments.techniques or switches() if name not in ONLY_LOSSES]
    tables = [
        (instances(), [name for name in chosen if name not in MATCHINGS + ONLY_COUNTING]),
        (counting_instances(), [name for name in chosen if name in COUNTING + ONLY_COUNTING]),
        (matching_instances(), [name for name in chosen if name in MATCHINGS]),
    ]
    agreed = [print_table(runner, groups, names) for groups, names in tables if names]
    print("\nNo technique changed an answer." if all(agreed) else "\nSome answers differ.")
    return 0 if all(agreed) else 1


if __name__ == "__main__":
    sys.exit(main())
