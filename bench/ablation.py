"""What each technique of the search is worth: instances solved, and time, without it."""

import argparse
import hashlib
import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import asdict, dataclass
from pathlib import Path

from harness import (
    BUILD,
    HARD,
    KECORE,
    NETWORKS,
    ROOT,
    family_file,
    print_header,
    print_row,
    run_kecore,
)
from networks import expected_rows, facts_of_sets
from weighted import MODULI, ORDINARY, weights_file

BENCHMARKS = NETWORKS.parent / "benchmarks"
COUNTS = NETWORKS.parent / "counts"

Instance = tuple[object, ...]


@dataclass
class Run:
    """`answer` is None if the time ran out."""

    answer: str | None
    seconds: float
    counts: dict[str, int]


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
        + [(family_file(*family, weights=ORDINARY), "--weighted") for family in generated + long],
        "weighted": [
            (NETWORKS / name, "--weights", weights_file(name, modulus))
            for name in networks
            for modulus in MODULI
        ],
        "cliques": [
            (BENCHMARKS / row["file"], *(word for word in row["options"].split() if word != "-"))
            for row in expected_rows(BENCHMARKS)
        ],
    }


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
            answer = str(facts_of_sets(result)) if result["exact"] else None
            seconds = result["seconds"]["solve"] if answer else self.limit
            self.known[key] = Run(answer, seconds, result["search"])
            with self.path.open("a") as log:
                log.write(json.dumps([key, asdict(self.known[key])]) + "\n")
        return self.known[key]

    def run_all(self, each: list[Instance]) -> list[Run]:
        with ThreadPoolExecutor(self.jobs) as pool:
            return list(pool.map(self.run, each))

    def has_switch(self, technique: str) -> bool:
        graph = next((ROOT / "examples").glob("*.txt"))
        command = [self.program, "core", graph, "--without", technique]
        return subprocess.run(command, capture_output=True, check=False).returncode == 0


def compare(runner: Runner, solved: dict[Instance, Run], technique: str, faults: list[str]) -> str:
    """A cell of the table. An instance on which the technique did nothing is not run again."""
    used = {words: run for words, run in solved.items() if run.counts.get(technique)}
    if not used:
        return "–"
    runs = runner.run_all([(*words, "--without", technique) for words in used])
    faults += [
        f"{words[0]}: another answer without {technique}"
        for (words, whole), run in zip(used.items(), runs, strict=True)
        if run.answer not in (None, whole.answer)
    ]
    lost = sum(run.answer is None for run in runs)
    added = sum(run.seconds for run in runs) - sum(run.seconds for run in used.values())
    ratio = 1 + added / sum(run.seconds for run in solved.values())
    return f"{ratio:.1f}" + (f", {lost} lost" if lost else "")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("techniques", nargs="*", help="by default all that have a switch")
    parser.add_argument("--time-limit", type=float, default=5)
    parser.add_argument("--jobs", type=int, default=1, help="how many runs at a time")
    parser.add_argument("--program", type=Path, default=KECORE)
    arguments = parser.parse_args()
    if not HARD.is_dir():
        print(f"Skipped: {HARD} is absent.", file=sys.stderr)
        return 0
    runner = Runner(arguments.program, arguments.time_limit, arguments.jobs)
    groups = instances()
    solved = [
        {words: run for words, run in zip(each, runner.run_all(each), strict=True) if run.answer}
        for each in groups.values()
    ]
    print_header(["", *groups])
    sizes = zip(solved, groups.values(), strict=True)
    print_row(["Solved", *(f"{len(runs)} of {len(each)}" for runs, each in sizes)])
    print_row(["Seconds", *(f"{sum(it.seconds for it in runs.values()):.1f}" for runs in solved)])

    counted = {name for runs in solved for run in runs.values() for name in run.counts}
    faults: list[str] = []
    for technique in arguments.techniques or filter(runner.has_switch, sorted(counted)):
        print_row([f"`{technique}`", *(compare(runner, runs, technique, faults) for runs in solved)])
    print("\n" + ("\n".join(faults) or "No technique changed an answer."))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
