"""Times `kecore scan --count` on all graphs of one order beside geng, and checks the totals."""

import argparse
import shlex
import subprocess
import tempfile
import time
from statistics import median

from harness import KECORE, ROOT, print_header, print_row


def timed(command: str, expected: list[str]) -> float:
    start = time.perf_counter()
    output = subprocess.check_output(command, shell=True, text=True)
    seconds = time.perf_counter() - start
    if output.splitlines() != expected:
        raise RuntimeError(f"{command} wrote {output!r}, not {expected}")
    return seconds


def seconds_of(command: str) -> float:
    start = time.perf_counter()
    subprocess.run(command, shell=True, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def fields(runs: int) -> None:
    names = "vertices,edges,alpha,mu,count,core,corona,ker,nucleus,diadem,critical_edges,ke"
    with tempfile.NamedTemporaryFile(suffix=".g6") as graphs:
        subprocess.run([ROOT / "scripts" / "nauty", "geng", "-q", "9", graphs.name], check=True)
        scan = shlex.join([str(KECORE), "scan", graphs.name])
        plain, full = (
            median(seconds_of(command) for _ in range(runs))
            for command in (scan, f"{scan} --fields {names},bipartite,connected,unique")
        )
    print(f"\nOn 9 vertices, scan takes {plain:.3f} s, and with all fields {full:.3f} s.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vertices", type=int, choices=range(1, 11), default=10)
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()

    census = (ROOT / "tests" / "data" / "census.tsv").read_text().splitlines()
    totals = [census[0], census[options.vertices]]
    geng = shlex.join([str(ROOT / "scripts" / "nauty"), "geng", "-q", str(options.vertices)])
    scan = shlex.join([str(KECORE), "scan", "--count"])
    with tempfile.NamedTemporaryFile(suffix=".g6") as graphs:
        file = shlex.quote(graphs.name)
        commands = {
            "geng, into a file": (f"{geng} > {file}", []),
            "scan of that file": (f"{scan} {file}", totals),
            "scan of that file, on one thread": (f"{scan} {file} --threads 1", totals),
            "scan of that file, --where 'ker > core'": (
                f"{shlex.quote(str(KECORE))} scan --where 'ker > core' {file}",
                [],
            ),
            "geng piped into scan": (f"{geng} | {scan}", totals),
        }
        rounds = [[timed(*command) for command in commands.values()] for _ in range(options.runs)]

    times = [median(column) for column in zip(*rounds, strict=True)]
    print(f"All {int(totals[1].split()[1]):,} graphs of {options.vertices} vertices.")
    print_header(["command", "seconds", "times geng's"])
    for name, seconds in zip(commands, times, strict=True):
        print_row([name, f"{seconds:.2f}", f"{seconds / times[0]:.2f}"])
    fields(max(options.runs, 5))


if __name__ == "__main__":
    main()
