"""Losses beside a loop over `explain`, and what it costs to break ties."""

import argparse
import gzip
import lzma
import random
import sys
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np
from harness import BENCHMARKS, GRAPHS, NETWORKS, family_file, print_header, print_row, run_kecore
from networks import expected_rows
from weighted import FAMILIES, ORDINARY, weights_file


def solving(result: Any) -> float:
    return float(result["seconds"]["solve"])


def unproved(result: Any) -> int:
    return sum(loss is None for loss in result["loss"].values())


def weights_of(row: dict[str, str]) -> list[object]:
    modulus = int(row["modulus"])
    return [] if modulus == 1 else ["--weights", weights_file(row["file"], modulus)]


def known_losses(limit: float) -> list[str]:
    faults, slowest = [], 0.0
    for row in expected_rows(NETWORKS, "losses.tsv"):
        words = ["core", NETWORKS / row["file"], *weights_of(row), "--time-limit", limit]
        result = run_kecore(*words, "--losses")
        slowest = max(slowest, solving(result))
        pairs = [pair.split("=") for pair in row["losses"].split()]
        forced = run_kecore(*words, "--include", row["include"], "--exclude", row["exclude"])
        best = forced.get("weight", forced.get("independence_number"))
        if (
            unproved(result)
            or any(result["loss"].get(name, 0) != int(loss) for name, loss in pairs)
            or best != int(row["forced_optimum"])
        ):
            faults.append(f"{row['file']} disagrees with losses.tsv")
    print(f"\nThe slowest network of losses.tsv has all its losses in {slowest:.3f} s.")
    return faults


def beside_explain(limit: float) -> list[str]:
    """Both through Python, so that the loop reads the file and finds the statuses only once."""
    import kecore

    path = GRAPHS / "labels-washington.graph"
    GRAPHS.mkdir(parents=True, exist_ok=True)
    path.write_bytes(lzma.decompress((BENCHMARKS / f"{path.name}.xz").read_bytes()))
    times = []
    for _ in range(5):
        start = time.perf_counter()
        losses = kecore.analyze(path, weights="weight", losses=True, time_limit=limit).loss or {}
        times.append(time.perf_counter() - start)
    at_once = median(times)
    result = kecore.analyze(path, weights="weight", time_limit=limit)
    start = time.perf_counter()
    singly = {node: result.explain(node).loss for node in losses}
    looped = time.perf_counter() - start
    print(
        f"\nThe {len(losses)} losses of the labels of Washington: {at_once:.2f} s at once "
        f"({min(times):.2f} to {max(times):.2f}), and {looped:.1f} s by explain, "
        f"{looped / at_once:.0f} times as long."
    )
    return [] if singly == losses else ["explain gives other losses"]


def weighted_networks(limit: float) -> list[str]:
    print_header(["Weights", "Exact", "All losses", "core, s", "With losses, s", "Slowest"])
    rows = expected_rows(NETWORKS, "weighted.tsv")
    for modulus in sorted({row["modulus"] for row in rows}, key=int):
        runs = []
        for row in [row for row in rows if row["modulus"] == modulus]:
            words = ["core", NETWORKS / row["file"], *weights_of(row), "--time-limit", limit]
            if (plain := run_kecore(*words))["exact"]:
                priced = run_kecore(*words, "--losses")
                runs.append((solving(priced), solving(plain), unproved(priced), row["file"]))
        done = [run for run in runs if run[2] == 0]
        totals = f"{sum(run[1] for run in done):.1f}", f"{sum(run[0] for run in done):.1f}"
        slowest = ", ".join(f"{run[3]} {run[0]:.1f} s" for run in sorted(runs)[:-4:-1])
        print_row([f"1 to {modulus}", len(runs), len(done), *totals, slowest])
    return []


def bipartite_families(limit: float) -> list[str]:
    print_header(["Family", "Vertices", "core, s", "With losses, s", "Unproved"])
    for name in *FAMILIES, "grid":
        for order in 10**4, 10**5:
            words = ["core", family_file(name, order, weights=ORDINARY), "--weighted"]
            plain = run_kecore(*words)
            priced = run_kecore(*words, "--losses", "--time-limit", limit)
            times = [f"{solving(result):.3f}" for result in (plain, priced)]
            print_row([name, order, *times, unproved(priced)])
    return []


def ablation(limit: float) -> list[str]:
    cases: dict[str, list[object]] = {
        "Washington": [BENCHMARKS / "labels-washington.graph.xz", "--weighted"],
        "AS-oregon-2": [NETWORKS / "AS-oregon-2.txt.gz"],
    }
    for name, order in ("bipartite_dense", 10**4), ("wheel", 10**5), ("triangle_chain", 10**5):
        cases[name] = [family_file(name, order, weights=ORDINARY), "--weighted"]
    print_header(["Seconds for all losses", *cases])
    for off in "", "elimination", "flow_repair", "halving", "wide_elimination":
        options = ["--losses", "--time-limit", limit, *(["--without", off] if off else [])]
        results = [run_kecore("core", *words, *options) for words in cases.values()]
        times = [f"> {limit:g}" if unproved(it) else f"{solving(it):.2f}" for it in results]
        print_row([f"Without `{off}`" if off else "With all", *times])
    return []


def shuffled_copy(path: Path) -> Path:
    with gzip.open(path, "rt") as file:
        pairs = [line.split()[:2] for line in file if line[0] not in "#%"]
    random.Random(1).shuffle(pairs)
    copy = GRAPHS / "shuffled.txt"
    GRAPHS.mkdir(parents=True, exist_ok=True)
    # With letters the vertices are numbered as they come. Their order by bytes stays.
    copy.write_text("".join(f"v{second} v{first}\n" for first, second in pairs))
    return copy


def canonical_sets(limit: float) -> list[str]:
    faults, runs = [], []
    for row in expected_rows(NETWORKS):
        path = NETWORKS / row["file"]
        if not (plain := run_kecore("core", path, "--time-limit", limit))["exact"]:
            continue
        options = "--canonical", "--time-limit", 10 * limit
        own = run_kecore("core", path, *options)
        runs.append((solving(own) - solving(plain), solving(own), solving(plain), row["file"]))
        copy = shuffled_copy(path)
        for threads in 1, 2:
            other = run_kecore("core", copy, *options, "--threads", threads)
            names = {name[1:] for name in other["independent_set"]}
            if "ties_broken" in own | other or names != set(own["independent_set"]):
                faults.append(f"{row['file']}: another set on {threads} threads")
    canonical, core = sum(run[1] for run in runs), sum(run[2] for run in runs)
    print(
        f"\nOn the {len(runs)} exact networks core takes {core:.1f} s, and with --canonical "
        f"{canonical:.1f} s, {canonical / core:.2f} times as long. It adds most on "
        + ", ".join(f"{run[3]} ({run[0]:.1f} s)" for run in sorted(runs)[:-4:-1])
    )
    return faults


def unrelated_samples(limit: float) -> list[str]:
    """Families of two to twelve among 20,000 samples, and 200,000 pairs that are not close."""
    rng, count = np.random.default_rng(1), 20_000
    close: list[tuple[int, int]] = []
    for family in np.split(rng.permutation(count), np.cumsum(rng.integers(2, 13, 2_000)))[:-1]:
        close += [(a, b) for a in family for b in family if a < b and rng.random() < 0.6]
    rows = [(a, b, rng.uniform(0.09, 0.3)) for a, b in close]
    rows += [(a, b, rng.uniform(0, 0.08)) for a, b in rng.integers(count, size=(200_000, 2))]
    GRAPHS.mkdir(parents=True, exist_ok=True)
    pairs, sheet = GRAPHS / "pairs.kin0", GRAPHS / "samples.tsv"
    lines = (f"S{a}\tS{b}\t{kinship:.5f}\n" for a, b, kinship in rows)
    pairs.write_text("IID1\tIID2\tKINSHIP\n" + "".join(lines))
    lines = (f"S{i}\t{rng.integers(2)}\t{rng.uniform(0.9, 1):.5f}\n" for i in range(count))
    sheet.write_text("IID\tcase\tcall_rate\n" + "".join(lines))
    keep = ",".join(f"S{close[index][0]}" for index in (0, 5_000, -1))
    start = time.perf_counter()
    result = run_kecore(
        *("optimum", pairs, "--where", "KINSHIP > 0.0884", "--vertices", sheet, "--include", keep),
        *("--prefer", "case", "--prefer", "call_rate", "--canonical", "--time-limit", limit),
    )
    print(f"\nUnrelated samples: the whole command takes {time.perf_counter() - start:.3f} s.")
    return [] if result["exact"] and "ties_broken" not in result else ["no best set of samples"]


PARTS: dict[str, Callable[[float], list[str]]] = {
    "known": known_losses,
    "explain": beside_explain,
    "networks": weighted_networks,
    "bipartite": bipartite_families,
    "ablation": ablation,
    "canonical": canonical_sets,
    "samples": unrelated_samples,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=list(PARTS))
    parser.add_argument("--time-limit", type=float, default=20, help="seconds, for each run")
    arguments = parser.parse_args()
    parts = arguments.only
    if not NETWORKS.is_dir():
        print(f"{NETWORKS} is absent, so only generated graphs are run.", file=sys.stderr)
        parts = [part for part in parts if part in ("bipartite", "samples")]
    faults = [fault for part in parts for fault in PARTS[part](arguments.time_limit)]
    print("\n".join(faults))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
