"""Tests a conjecture on a stream of graphs: |core| + |corona| = 2α only in König-Egerváry graphs.

Usage: geng -q 6 | kecore scan --json | python conjecture.py
"""

import json
import sys


def is_counterexample(line: str) -> bool:
    result = json.loads(line)
    equality = len(result["core"]) + len(result["corona"]) == 2 * result["independence_number"]
    return equality and not result["konig_egervary"]


if __name__ == "__main__":
    found = [json.loads(line)["graph6"] for line in sys.stdin if is_counterexample(line)]
    print(f"{len(found)} counterexamples", *found[:3])
