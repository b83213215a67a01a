"""Solves the real networks, checks the known answers, and times SciPy's HiGHS at the same job."""

import argparse
import csv
import hashlib
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import highs
from harness import NETWORKS, print_header, print_row, run_kecore

Row = dict[str, str]


@dataclass
class Outcome:
    name: str
    exact: bool
    seconds: float
    highs_seconds: float | None


def expected_rows(folder: Path, name: str = "expected.tsv") -> list[Row]:
    with (folder / name).open() as table:
        return list(csv.DictReader(table, delimiter="\t"))


def disagreements(row: Row, found: dict[str, Any]) -> list[str]:
    return [
        f"{row['file']}: {key} is {value}, not {row[key]}"
        for key, value in found.items()
        if row[key] not in ("?", str(value))
    ]


def facts_of(result: Any) -> dict[str, Any]:
    """What a result says under the column names of expected.tsv."""
    facts = {key: result[key] for key in ("vertices", "edges", "matching_number")}
    facts["konig_egervary"] = "yes" if result["konig_egervary"] else "no"
    return facts | {"independence_number": result["independence_number"]} | facts_of_sets(result)


def digest(names: list[str]) -> str:
    return hashlib.sha256(b"\n".join(sorted(name.encode() for name in names))).hexdigest()[:12]


def facts_of_sets(result: Any) -> dict[str, Any]:
    return {
        "core_size": len(result["core"]),
        "corona_size": len(result["corona"]),
        "core_digest": digest(result["core"]),
    }


def compare(row: Row, result: Any, arguments: argparse.Namespace, faults: list[str]) -> Outcome:
    """Runs HiGHS on a network that is not Konig-Egervary, and prints its line of the table."""
    wanted = arguments.highs == "all" or (arguments.highs == "known" and row["core_size"] != "?")
    answer = highs.solve(NETWORKS / row["file"], arguments.time_limit) if wanted else None
    if answer:
        sizes = {key: value for key, value in vars(answer).items() if key != "seconds"}
        faults += [f"HiGHS on {fault}" for fault in disagreements(row, sizes)]
    name = row["file"].removesuffix(".txt.gz")
    highs_seconds = answer.seconds if answer else None
    outcome = Outcome(name, result["exact"], result["seconds"]["solve"], highs_seconds)
    alpha = result["independence_number"] or "{} to {}".format(*result["independence_bounds"])
    peer = f"{answer.seconds:.3f}" if answer else "unfinished" if wanted else "not run"
    sizes_shown = [result["vertices"], result["edges"], alpha, len(result["undecided"])]
    print_row([name, *sizes_shown, f"{outcome.seconds:.3f}", peer])
    return outcome


def summarize(outcomes: list[Outcome], limit: float) -> None:
    partial = [each for each in outcomes if not each.exact]
    print(f"\nExact within {limit:g} s: {len(outcomes) - len(partial)} of {len(outcomes)}.")
    if partial:
        longest = max(each.seconds for each in partial)
        print(f"Partial: {', '.join(each.name for each in partial)}; at most {longest:.2f} s.")
    both = [(each.seconds, each.highs_seconds) for each in outcomes if each.highs_seconds]
    if both:
        ours, theirs = map(sum, zip(*both, strict=True))
        print(
            f"On the {len(both)} that HiGHS finished: kecore {ours:.2f} s, HiGHS {theirs:.2f} s, "
            f"{theirs / ours:.0f} times as long."
        )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="only the networks whose names hold one of these")
    parser.add_argument("--time-limit", type=float, default=20, help="seconds, for each solver")
    parser.add_argument(
        "--highs",
        choices=("known", "all", "none"),
        default="known",
        help="where to run HiGHS; by default only where expected.tsv says that it finishes",
    )
    arguments = parser.parse_args()
    if not NETWORKS.is_dir():
        print(f"Skipped: {NETWORKS} is absent.", file=sys.stderr)
        return 0
    rows = expected_rows(NETWORKS)
    rows = [row for row in rows if any(name in row["file"] for name in arguments.names or [""])]

    faults: list[str] = []
    outcomes = []
    print_header(["Network", "Vertices", "Edges", "α", "Undecided", "kecore, s", "HiGHS, s"])
    for row in rows:
        result = run_kecore("core", NETWORKS / row["file"], "--time-limit", arguments.time_limit)
        faults += disagreements(row, facts_of(result))
        if row["konig_egervary"] == "no":
            outcomes.append(compare(row, result, arguments, faults))
    summarize(outcomes, arguments.time_limit)
    print("\n".join(faults) or f"All that is known of {len(rows)} networks agrees.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
