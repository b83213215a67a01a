"""What the benchmarks share: where things are, how kecore is run, and how tables are printed."""

import json
import os
import subprocess
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import families

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("KECORE_BUILD", ROOT / "build" / "bench"))
KECORE = BUILD / "kecore"
GRAPHS = BUILD / "graphs"
NETWORKS = ROOT.parent / "shared" / "networks"
MATRICES = ROOT.parent / "shared" / "matrices"
HARD = ROOT.parent / "shared" / "hard"
BENCHMARKS = ROOT.parent / "shared" / "benchmarks"
COUNTS = ROOT.parent / "shared" / "counts"


@dataclass
class Run:
    solved: bool
    seconds: float
    faults: list[str]


def options_of(row: dict[str, str]) -> list[str]:
    return [word for word in row["options"].split() if word != "-"]


def family_file(
    name: str, order: int, shuffled: bool = True, weights: range | None = None, seed: int = 1
) -> Path:
    """The DIMACS file of a family, written on first use."""
    kind = ("" if shuffled else "-in-order") + (f"-{weights[0]}-{weights[-1]}" if weights else "")
    path = GRAPHS / f"{name}-{order}{kind}{'' if seed == 1 else f'-seed-{seed}'}.dimacs"
    if not path.exists():
        GRAPHS.mkdir(parents=True, exist_ok=True)
        draft = path.with_suffix(".draft")
        draft.write_text(families.dimacs(name, order, seed, shuffled=shuffled, weights=weights))
        draft.rename(path)
    return path


def run_kecore(*words: object, program: Path = KECORE) -> Any:
    """The JSON result of one fresh process, with its `seconds`."""
    command = [str(program), *map(str, words), "--json", "--stats"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode not in (0, 1, 3):
        raise RuntimeError(f"{' '.join(command)} failed: {done.stderr}")
    return json.loads(done.stdout)


def print_row(cells: Iterable[object]) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_header(titles: Sequence[str]) -> None:
    """Starts a Markdown table whose first column is text and whose others are numbers."""
    print()
    print_row(titles)
    print("|---|" + "--:|" * (len(titles) - 1))


def plot_solved(runs: dict[str, list[Run]], limit: float, path: Path) -> None:
    """For each solver, how many instances it has solved by each time."""
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7, 4), layout="constrained")
    axes = figure.subplots()
    for (name, own), style in zip(runs.items(), ("-", "-", "--", "-.", ":"), strict=False):
        times = sorted(run.seconds for run in own if run.solved and run.seconds <= limit)
        counts = [*range(1, len(times) + 1), len(times)]
        axes.step([*times, limit], counts, style, where="post", label=name)
    total = max(map(len, runs.values()))
    axes.set(xscale="log", xlabel="seconds", ylabel=f"solved, of {total}", ylim=(0, total))
    axes.grid(alpha=0.25)
    axes.legend(frameon=False)
    with rc_context({"svg.fonttype": "none"}):
        figure.savefig(path, metadata={"Date": None, "Creator": None})
