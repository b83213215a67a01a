"""The whole command's time and peak memory, from a tiny graph up to 10^8 edges."""

import argparse
import json
import re
import subprocess
import time
from pathlib import Path
from statistics import median
from typing import Any

import families
import numpy as np
from harness import BUILD, GRAPHS, KECORE, ROOT, family_file, print_header, print_row, run_kecore
from numpy.typing import NDArray


def as_text(edges: NDArray[Any]) -> bytes:
    """Lines of two numbers, without a Python loop."""
    powers = 10 ** np.arange(8, -1, -1, dtype=np.uint32)
    numbers = edges.astype(np.uint32)[:, :, None]
    characters = np.empty((len(edges), 2, len(powers) + 1), dtype=np.uint8)
    characters[:, :, :-1] = numbers // powers % 10 + ord("0")
    characters[:, :, -1] = [ord(" "), ord("\n")]
    shown = np.ones(characters.shape, dtype=bool)
    shown[:, :, :-2] = numbers >= powers[:-1]
    return characters[shown].tobytes()


def edge_list(lines: int) -> Path:
    """planted_dense, with its vertices shuffled."""
    path = GRAPHS / f"planted_dense-{lines}-lines.txt"
    if not path.exists():
        random = np.random.default_rng(1)
        order = lines * 2 // 5
        name = random.permutation(order).astype(np.uint32)
        edges = name[np.column_stack(families.planted_dense(order, random))]
        GRAPHS.mkdir(parents=True, exist_ok=True)
        with path.with_suffix(".draft").open("wb") as file:
            for start in range(0, lines, 1 << 18):
                file.write(as_text(edges[start : start + (1 << 18)]))
        path.with_suffix(".draft").rename(path)
    return path


def run(path: Path, command: str = "core") -> dict[str, float]:
    words = ["/usr/bin/time", "-q", "-f", "peak %M", str(KECORE), command, str(path), "--stats"]
    start = time.perf_counter()
    done = subprocess.run(words, capture_output=True, text=True)
    whole = time.perf_counter() - start
    if done.returncode not in (0, 1):
        raise RuntimeError(done.stderr)
    figures = {
        key: float(value) for key, value in re.findall(r"(read|solve|peak) ([\d.]+)", done.stderr)
    }
    vertices, edges = (
        int(word.replace(",", "")) for word in re.findall(r"\d[\d,]*", done.stdout)[:2]
    )
    return figures | {
        "whole": whole,
        "vertices": vertices,
        "edges": edges,
        "peak": figures["peak"] * 1024 / 1e6,
        "allowed": (24 * edges + 120 * vertices) / 1e6 + 64,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--largest", type=int, default=8, help="the power of ten")
    paths = [ROOT / "examples" / "trees.txt"]
    paths += [edge_list(10**power) for power in range(4, parser.parse_args().largest + 1)]
    print_header(
        ["edges", "vertices", "read, s", "solve, s", "start to exit, s", "peak, MB", "budget, MB"]
    )
    rows = []
    for path in paths:
        runs = [run(path) for _ in range(9 if path.stat().st_size < 1e8 else 1)]
        row = {key: median(figures[key] for figures in runs) for key in runs[0]}
        counts = [f"{row[key]:,.0f}" for key in ("edges", "vertices", "peak", "allowed")]
        print_row(
            [*counts[:2], *(f"{row[key]:.4f}" for key in ("read", "solve", "whole")), *counts[2:]]
        )
        rows.append(row)
    (BUILD / "scale.json").write_text(json.dumps(rows[1:]))

    shares = {}
    for name in families.FAMILIES:
        path = family_file(name, 10**6)
        figures = run(path, "core" if run_kecore("test", path)["konig_egervary"] else "test")
        shares[name] = figures["peak"] / figures["allowed"]
    worst = max(shares, key=shares.__getitem__)
    print(f"\nAt 10^6 vertices {worst} comes nearest to the budget: {shares[worst]:.0%} of it.")


if __name__ == "__main__":
    main()
