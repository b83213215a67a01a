"""Times kecore's whole answer beside other libraries' matching alone, and checks the sizes."""

import argparse
import json
import signal
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from statistics import geometric_mean, median

import families
from harness import BUILD, HARD, NETWORKS, family_file, print_header, print_row, run_kecore

PEERS = {"lemon": "LEMON", "igraph": "igraph", "boost": "Boost", "btf": "BTF", "scipy": "SciPy"}
RATIO_CAP = 20
LIMIT = 30
# These peers are not part of the ratio, and mostly far slower.
SHORT_LIMIT, SHORT_PEERS = 3, ("boost", "btf", "scipy")
LARGEST_NETWORKS = ["BioGrid-All", "Cannes2013", "panama", "facebook-links", "countries"]
ROADS = ["road-BAY.gr.xz", "road-NY.gr.xz", "delaunay_n15.graph.xz"]


@dataclass
class Row:
    name: str
    command: str
    threaded: float
    alone: float
    bfs: float
    peers: dict[str, float] = field(default_factory=dict)

    @property
    def ratio(self) -> float:
        return min(self.peers.get(peer, LIMIT) for peer in ("lemon", "igraph")) / self.threaded


def time_peer(peer: str, path: Path, runs: int, expected: int | None = None) -> float | None:
    """The median seconds, the limit if it was stopped, or None if it does not take such graphs."""
    program = [str(BUILD / "time_peer"), peer]
    if peer == "scipy":
        program = [sys.executable, str(Path(__file__).with_name("scipy_peer.py"))]
    limit = SHORT_LIMIT if peer in SHORT_PEERS else LIMIT
    times: list[float] = []
    # A slow peer is run once: its noise does not matter.
    while len(times) < min(runs, 3) and sum(times) < 2:
        done = subprocess.run([*program, path, str(limit)], capture_output=True, text=True)
        if done.returncode == -signal.SIGALRM:
            return limit
        done.check_returncode()
        if not done.stdout:
            return None
        size, seconds = done.stdout.split()
        if expected not in (None, int(size)):
            raise RuntimeError(f"{peer} matches {size} edges of {path}, and kecore {expected}")
        times.append(float(seconds))
    return median(times)


def measure(name: str, path: Path, peers: Sequence[str], runs: int, only_test: bool) -> Row:
    test = run_kecore("test", path)
    command = "core" if test["konig_egervary"] and not only_test else "test"
    pairs = [
        [run_kecore(command, path, "--threads", threads)["seconds"]["solve"] for threads in (0, 1)]
        for _ in range(runs)
    ]
    threaded, alone = map(median, zip(*pairs, strict=True))
    row = Row(name, command, threaded, alone, time_peer("bfs", path, runs) or LIMIT)
    for peer in peers:
        if test["bipartite"] or peer in ("lemon", "boost"):
            row.peers[peer] = time_peer(peer, path, runs, test["matching_number"]) or LIMIT
    return row


def milliseconds(seconds: float | None) -> str:
    if seconds is None:
        return "–"
    return f"> {seconds} s" if seconds in (LIMIT, SHORT_LIMIT) else f"{1000 * seconds:,.0f}"


def run_group(title: str, paths: dict[str, Path], peers: Sequence[str], runs: int) -> list[Row]:
    names = [PEERS[peer] for peer in peers]
    print_header([title, "command", "kecore", "1 thread", "BFS", *names, "ratio"])
    rows = []
    for name, path in paths.items():
        row = measure(name, path, peers, runs, only_test=title == "roads")
        times = [row.threaded, row.alone, row.bfs, *map(row.peers.get, peers)]
        print_row([name, row.command, *map(milliseconds, times), f"{row.ratio:.1f}"])
        rows.append(row)
    ratio = geometric_mean(min(row.ratio, RATIO_CAP) for row in rows)
    gain = geometric_mean(row.alone / row.threaded for row in rows)
    print(f"\nGeometric means: ratio {ratio:.1f}, capped at {RATIO_CAP}; threads gain {gain:.2f}.")
    return rows


def main() -> None:
    generated = {"typical": families.TYPICAL, "hard": families.HARD, "adverse": families.ADVERSE}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vertices", type=int, default=10**6)
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--peers", nargs="+", choices=PEERS, default=list(PEERS))
    parser.add_argument("--groups", nargs="+", default=[*generated, "roads", "networks"])
    options = parser.parse_args()

    print("Milliseconds.")
    results = {}
    for group in options.groups:
        if group in generated:
            names = [family.__name__ for family in generated[group]]
            paths = {name: family_file(name, options.vertices) for name in names}
        elif group == "roads" and HARD.exists():
            paths = {name.split(".")[0]: HARD / name for name in ROADS}
            paths["grid"] = family_file("grid", options.vertices)
        elif NETWORKS.exists():
            paths = {name: NETWORKS / f"{name}.txt.gz" for name in LARGEST_NETWORKS}
        else:
            print(f"\nNo networks at {NETWORKS}: skipped.")
            continue
        # The other peers would mostly run into the limit on the graphs that are built to be hard.
        peers = options.peers if group in ("typical", "networks") else ["lemon", "igraph"]
        results[group] = [asdict(row) for row in run_group(group, paths, peers, options.runs)]
    (BUILD / "solve.json").write_text(json.dumps(results))


if __name__ == "__main__":
    main()
