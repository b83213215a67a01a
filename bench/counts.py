"""Counts and lists on one thread: known counts, and the boards beside Ganak and igraph."""

import argparse
import hashlib
import re
import subprocess
import sys
import time
from math import isclose
from pathlib import Path
from statistics import geometric_mean, median
from typing import Any

from harness import (
    COUNTS,
    KECORE,
    NETWORKS,
    family_file,
    options_of,
    print_header,
    print_row,
    run_kecore,
)
from networks import Row, disagreements, expected_rows

PARTS = ["networks", "lattices", "boards", "streams"]
#: A board with more optima is not listed.
MOST_LISTED = 10**6


def count(command: str, path: Path, limit: float, *options: str) -> tuple[Any, float]:
    result = run_kecore(command, path, *options, "--count", "--threads", 1, "--time-limit", limit)
    return result, result["seconds"]["solve"]


def wrong_count(row: Row, found: object) -> list[str]:
    """A known count with an exponent is good to some 15 digits."""
    if "e" in row["count"] and isclose(int(str(found or 0)), float(row["count"]), rel_tol=1e-13):
        return []
    return disagreements(row, {"count": found})


def count_networks() -> list[str]:
    faults = []
    print_header(["Networks", "Counted in 20 s", "Total of those, s", "Longest, s"])
    for command, table in ("core", "counts.tsv"), ("cliques", "cliques.tsv"):
        known = {row["file"]: row for row in expected_rows(NETWORKS, table)}
        times = []
        for network in expected_rows(NETWORKS):
            result, seconds = count(command, NETWORKS / network["file"], 20, *options_of(network))
            times += [seconds] if result["count"] else []
            row = known.get(network["file"], {})
            if "count" in row:
                faults += wrong_count(row, result["count"])
            elif row.get("digits", "?") != "?":
                digest = hashlib.sha256(str(result["count"]).encode()).hexdigest()[:12]
                squares = sum(share**2 for share in (result["share"] or {}).values())
                faults += disagreements(row, {"count_digest": digest})
                if not isclose(squares, float(row["share_squares"]), abs_tol=1e-5):
                    faults.append(f"{row['file']}: the squared shares add up to {squares}")
        print_row([f"`{command}`", len(times), f"{sum(times):.2f}", f"{max(times):.2f}"])
    return faults


def count_lattices() -> list[str]:
    faults = []
    groups: dict[str, list[tuple[Any, float]]] = {}
    for row in expected_rows(COUNTS):
        if radius := re.search(r"_r([\d.]+)", row["file"]):
            result, seconds = count("core", COUNTS / row["file"], 60)
            faults += wrong_count(row, result["count"])
            groups.setdefault(f"Radius {radius[1]}", []).append((result, seconds))
    paths = [family_file("king_lattice", 2_000, seed=seed) for seed in range(1, 21)]
    groups["`king_lattice`, in 20 s"] = [count("core", path, 20) for path in paths]
    print_header(["Lattices", "Counted", "Median, s", "Longest of those, s"])
    for name, runs in groups.items():
        times = [seconds for result, seconds in runs if result["count"]]
        figures = median(seconds for _, seconds in runs), max(times)
        print_row([name, f"{len(times)} of {len(runs)}", *(f"{it:.2f}" for it in figures)])
    return faults


def run_peer(solver: str, row: Row, limit: float, faults: list[str]) -> float:
    """Its seconds, or the limit."""
    command = [sys.executable, Path(__file__).with_name("count_peers.py"), solver]
    try:
        # It also has to start and to read.
        text = subprocess.check_output(
            [*map(str, command), COUNTS / row["file"]], timeout=limit + 5
        )
    except subprocess.TimeoutExpired:
        return limit
    found, seconds = text.decode().split()[-2:]
    faults += [f"{solver} on {fault}" for fault in wrong_count(row, found)]
    return min(float(seconds), limit)


def time_listing(row: Row, faults: list[str]) -> float:
    """From start to exit, with every line written and read."""
    start = time.perf_counter()
    text = subprocess.check_output([KECORE, "sets", COUNTS / row["file"], "--threads", "1"])
    seconds = time.perf_counter() - start
    faults += wrong_count(row, len(set(text.splitlines())))
    return seconds


def compare_on_boards(limit: float) -> list[str]:
    faults: list[str] = []
    ratios: dict[str, list[float]] = {"ganak": [], "igraph": []}
    print_header(["Seconds", "`--count`", "Ganak", "`sets`", "igraph"])
    for row in expected_rows(COUNTS):
        if row["file"].startswith("L"):
            continue
        result, seconds = count("core", COUNTS / row["file"], 60)
        faults += wrong_count(row, result["count"])
        ours = {"ganak": seconds}
        if int(row["count"]) <= MOST_LISTED:
            ours["igraph"] = time_listing(row, faults)
        cells = []
        for solver, seconds in ours.items():
            theirs = run_peer(solver, row, limit, faults)
            ratios[solver].append(theirs / seconds)
            cells += [f"{seconds:.3f}", f"{theirs:.3f}" if theirs < limit else f"> {limit:g}"]
        print_row([row["file"].split(".")[0], *cells, "–", "–"][:5])
    for solver, own in ratios.items():
        print(f"\n{solver} takes {geometric_mean(own):.1f} times as long, in geometric mean.")
    return faults


def first_line(command: str, path: Path) -> float:
    start = time.perf_counter()
    with subprocess.Popen([KECORE, command, path, "--threads", "1"], stdout=subprocess.PIPE) as run:
        assert run.stdout and run.stdout.readline()
        seconds = time.perf_counter() - start
        run.stdout.close()
    return seconds


def peak_of_listing(path: Path, lines: int) -> float:
    words = "/usr/bin/time", "-f", "%M", KECORE, "sets", path, "--limit", lines, "--time-limit", 0
    done = subprocess.run(
        list(map(str, words)), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True
    )
    return int(done.stderr.split()[-1]) / 1000


def time_streams() -> None:
    print_header(["Graph", "`core`, s", "First line, s", "Lines", "Peak, MB", "100 times as many"])
    for path, lines in [
        (COUNTS / "king16.mis.xz", 100_000),
        (COUNTS / "L35_r1.415_s0.mis.xz", 10_000),
        (NETWORKS / "chess.txt.gz", 1_000),
        (family_file("bipartite_sparse", 10**6), 10),
    ]:
        times = (median(first_line(name, path) for _ in range(5)) for name in ("core", "sets"))
        peaks = (peak_of_listing(path, each) for each in (lines, 100 * lines))
        cells = *(f"{it:.3f}" for it in times), f"{lines:,}", *(f"{it:.0f}" for it in peaks)
        print_row([re.split(r"\.[a-z]", path.name)[0], *cells])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="*", choices=PARTS, default=PARTS)
    parser.add_argument("--time-limit", type=float, default=60, help="seconds, for the peers")
    arguments = parser.parse_args()
    if not COUNTS.is_dir():
        print(f"Skipped: {COUNTS} is absent.", file=sys.stderr)
        return 0
    faults = []
    if "networks" in arguments.only:
        faults += count_networks()
    if "lattices" in arguments.only:
        faults += count_lattices()
    if "boards" in arguments.only:
        faults += compare_on_boards(arguments.time_limit)
    if "streams" in arguments.only:
        time_streams()
    print("\n" + ("\n".join(faults) or "Every answer agrees with what is known."))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
