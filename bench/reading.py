"""Times the readers: beside igraph's, and for each format at one size and at ten times that."""

import argparse
import gzip
import json
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path

import numpy as np
import openpyxl
from harness import BUILD, KECORE, print_header, print_row
from numpy.typing import NDArray

Ends = NDArray[np.int64]
Writer = Callable[[int, Ends], Iterator[str]]
EDGES_PER_VERTEX = 5
ROWS_OF_A_SHEET = 2**20


def random_edges(size: int) -> tuple[int, Ends]:
    """The order and the edges of a random bipartite graph, each edge with its smaller end first."""
    half = size // EDGES_PER_VERTEX // 2
    edges = np.random.default_rng(1).integers(half, size=(size, 2))
    edges[:, 1] += half
    return 2 * half, edges


def lines(pattern: str, rows: Ends) -> Iterator[str]:
    for block in np.array_split(rows, len(rows) // 100_000 + 1):
        yield pattern * len(block) % tuple(block.ravel().tolist())


def template(step: int, head: str, node: str, middle: str, edge: str, tail: str = "") -> Writer:
    """Writes the ids `step`, 2 `step` and so on into the patterns of a format."""

    def write(order: int, edges: Ends) -> Iterator[str]:
        yield head.format(order=order, size=len(edges))
        if node:
            ids = np.arange(1, order + 1) * step
            yield from lines(node, np.column_stack([ids] * node.count("%d")))
        yield middle
        yield from lines(edge, (edges + 1) * step)
        yield tail

    return write


def neighbor_lines(order: int, edges: Ends) -> Iterator[str]:
    arcs = np.concatenate([edges, edges[:, ::-1]])
    arcs = arcs[np.argsort(arcs[:, 0])]
    for row in np.split(arcs[:, 1] + 1, np.searchsorted(arcs[:, 0], np.arange(1, order))):
        yield " ".join(map(str, row.tolist())) + "\n"


def metis(order: int, edges: Ends) -> Iterator[str]:
    yield f"{order} {len(edges)}\n"
    yield from neighbor_lines(order, edges)


def adjacency_lists(order: int, edges: Ends) -> Iterator[str]:
    for vertex, line in enumerate(neighbor_lines(order, edges), 1):
        yield f"{vertex} {line}"


def dense_matrix(order: int, edges: Ends) -> Iterator[str]:
    """Ten cells for each edge, since the length goes by the order alone."""
    order = int((10 * len(edges)) ** 0.5)
    cells = np.zeros((order, order), np.int64)
    cells[edges[:, 0] % (order // 2), order // 2 + edges[:, 1] % (order // 2)] = 1
    for row in cells:
        yield ",".join(map(str, row.tolist())) + "\n"


def write_workbook(folder: Path, size: int) -> Path:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for first, second in random_edges(size)[1].tolist():
        sheet.append([f"gene {first}", f"gene {second}"])
    book.save(path := folder / "graph.xlsx")
    return path


def six_bit_text(bits: NDArray[np.uint8], padding: int) -> str:
    padded = np.append(bits, np.full(-len(bits) % 6, padding, np.uint8)).reshape(-1, 6)
    return ((np.packbits(padded, axis=1) >> 2) + 63).tobytes().decode()


def bits_of(numbers: Ends, width: int) -> NDArray[np.uint8]:
    return np.column_stack(
        [(numbers >> shift & 1).astype(np.uint8) for shift in range(width)[::-1]]
    ).ravel()


def sparse6(order: int, edges: Ends) -> Iterator[str]:
    """A jump to the larger end, and then the smaller end, for every edge."""
    records = edges[np.argsort(edges[:, 1])][:, ::-1]
    kept = np.ones_like(records, bool)
    kept[1:, 0] = np.diff(records[:, 0]) != 0
    yield ":~~" + six_bit_text(bits_of(np.array([order]), 36), 0)
    yield six_bit_text(bits_of(records[kept], (order - 1).bit_length() + 1), 1) + "\n"


def graph6(order: int, edges: Ends) -> Iterator[str]:
    """As many bytes as there are edges, since the length goes by the order alone."""
    order = int((12 * len(edges)) ** 0.5)
    low, high = edges[:, 0] % (order // 2), order // 2 + edges[:, 1] % (order // 2)
    bits = np.zeros(order * (order - 1) // 2, np.uint8)
    bits[high * (high - 1) // 2 + low] = 1
    yield "~" + six_bit_text(bits_of(np.array([order]), 18), 0) + six_bit_text(bits, 0) + "\n"


def named_formats(step: int) -> dict[str, Writer]:
    """The formats whose ids need not be consecutive."""
    patterns = {
        "edges": ("", "", "", "%d %d\n"),
        "csv": ("source,target,weight\n", "", "", "%d,%d,0.5\n"),
        "tsv": ("source\ttarget\n", "", "", "gene %d\tgene %d\n"),
        "konect": ("% bip unweighted\n", "", "", "%d %d\n"),
        "sif": ("", "", "", "%d pp %d\n"),
        "gml": (
            "graph [\n",
            'node [ id %d label "v%d" ]\n',
            "",
            "edge [ source %d target %d ]\n",
            "]",
        ),
        "graphml": (
            "<graphml><graph>\n",
            '<node id="%d"/>\n',
            "",
            '<edge source="%d" target="%d"/>\n',
            "</graph></graphml>",
        ),
        "gexf": (
            "<gexf><graph><nodes>\n",
            '<node id="%d" label="v%d"/>\n',
            "</nodes><edges>\n",
            '<edge source="%d" target="%d"/>\n',
            "</edges></graph></gexf>",
        ),
        "json": (
            '{{"nodes": [\n',
            '{"id": %d},\n',
            '{"id": "a"}, {"id": "b"}], "links": [\n',
            '{"source": %d, "target": %d},\n',
            '{"source": "a", "target": "b"}]}',
        ),
        "dot": ("graph {{\n", "", "", "%d -- %d;\n", "}"),
    }
    return {name: template(step, *parts) for name, parts in patterns.items()}


NUMBERED_FORMATS: dict[str, Writer] = {
    "dimacs": template(1, "p edge {order} {size}\n", "", "", "e %d %d\n"),
    "mtx": template(
        1,
        "%%MatrixMarket matrix coordinate real general\n{order} {order} {size}\n",
        "",
        "",
        "%d %d 0.5\n",
    ),
    "net": template(1, "*Vertices {order}\n", '%d "v%d"\n', "*Edges\n", "%d %d\n"),
    "graph": metis,
    "adjlist": adjacency_lists,
    "matrix": dense_matrix,
    "s6": sparse6,
    "g6": graph6,
}


@dataclass
class Cost:
    seconds: float
    peak_bytes: int
    vertices: int
    edges: int


def write_file(folder: Path, extension: str, writer: Writer, size: int) -> Path:
    path = folder / f"graph.{extension}"
    with gzip.open(path, "wt", 1) if extension.endswith("gz") else path.open("w") as file:
        file.writelines(writer(*random_edges(size)))
    return path


def measure(path: Path, runs: int, job: str = "core", *options: str) -> Cost:
    """The least time to read, and the peak memory of the whole command, by GNU time."""
    costs = []
    for _ in range(runs):
        command = ["time", "-f", "%M", str(KECORE), job, str(path), "--json", "--stats", *options]
        done = subprocess.run(command, capture_output=True, text=True, check=True)
        result, peak = json.loads(done.stdout), 1024 * int(done.stderr.split()[-1])
        costs.append(Cost(result["seconds"]["read"], peak, result["vertices"], result["edges"]))
    return min(costs, key=lambda cost: cost.seconds)


def beside_igraph(folder: Path, size: int, runs: int) -> None:
    print_header(
        [f"{size:,} edge lines", "kecore, s", "igraph, s", "Ratio", "Peak, MB", "Budget, MB"]
    )
    for name, writer in (
        ("edges", named_formats(1)["edges"]),
        ("dimacs", NUMBERED_FORMATS["dimacs"]),
    ):
        path = write_file(folder, name, writer, size)
        ours, times = measure(path, runs), []
        for _ in range(runs):
            command = [str(BUILD / "time_peer"), f"igraph-{name}", str(path), "600"]
            found, seconds = subprocess.check_output(command, text=True).split()
            if int(found) != size:
                raise RuntimeError(f"igraph read {found} of {size} edges")
            times.append(float(seconds))
        budget = 24 * size + 120 * ours.vertices + 64e6
        cells = [f"{ours.seconds:.3f}", f"{min(times):.3f}", f"{min(times) / ours.seconds:.1f}"]
        print_row([name, *cells, f"{ours.peak_bytes / 1e6:.0f}", f"{budget / 1e6:.0f}"])


def threads(folder: Path, size: int, runs: int) -> None:
    """With KECORE_BEFORE, the path of another build, also the whole command beside that."""
    before = os.environ.get("KECORE_BEFORE")
    print_header([f"{size:,} edge lines", "1 thread, s", "2, s", "Gain", "Whole, over before"])
    writers = named_formats(1) | NUMBERED_FORMATS | {"edges.gz": named_formats(1)["edges"]}
    for name in "edges", "dimacs", "csv", "mtx", "edges.gz":
        path = write_file(folder, name, writers[name], size)
        commands = [(KECORE, 1), (KECORE, 2), (before or KECORE, 2)]
        times = [[time_command(*command, path) for command in commands] for _ in range(runs)]
        (alone, _), (shared, whole), (_, former) = np.median(times, axis=0)
        cells = [f"{alone:.3f}", f"{shared:.3f}", f"{alone / shared:.2f}"]
        print_row([name, *cells, f"{whole / former:.2f}" if before else "–"])


def time_command(program: object, count: int, path: Path) -> tuple[float, float]:
    """The seconds of reading, and from start to exit."""
    start = time.perf_counter()
    command = [str(program), "core", str(path), "--threads", str(count), "--stats"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    return float(done.stderr.split("read ")[-1].split()[0]), time.perf_counter() - start


def where(folder: Path, size: int, runs: int) -> None:
    """Tables of pairs with a score from 0 to 1, read whole and with a threshold."""
    tables = {
        "numbers": ("u,v,score\n", "%d,%d,0.%04d\n"),
        "KING": ("FID1\tID1\tFID2\tID2\tN_SNP\tscore\n", "0\tS%d\t0\tS%d\t51200\t0.%04d\n"),
        "PLINK": (" FID1 IID1 FID2 IID2 RT score PHE\n", "   0  S%-7d   0  S%-7d UN  0.%04d  -1\n"),
    }
    thresholds = "score >= 0", "score > 0.5", "score > 1"
    # Every row passes these, which is the slowest case.
    formulas = "abs(score - 0.5) * 2 <= 1", "score / 3 < 1"
    scores = np.random.default_rng(2).integers(10_000, size=size)
    rows = np.column_stack([random_edges(size)[1] % 100_000 + [0, 100_000], scores])
    print_header([f"{size:,} pairs", "--where", "Read, s", "Over none", "Peak, MB"])
    for name, (header, pattern) in tables.items():
        with (path := folder / "pairs.txt").open("w") as file:
            file.writelines(chain([header], lines(pattern, rows)))
        whole = measure(path, runs, "matching")
        for text in "", *thresholds, *formulas:
            cost = measure(path, runs, "matching", f"--where={text}") if text else whole
            cells = [f"{cost.seconds:.3f}", f"{cost.seconds / whole.seconds:.2f}"]
            print_row([name, text or "none", *cells, f"{cost.peak_bytes / 1e6:.0f}"])


def growth(folder: Path, size: int, runs: int) -> None:
    def compare(title: str, write: Callable[[int], Path], edges: int = size) -> None:
        small, large = measure(write(edges // 10), runs), measure(write(edges), runs)
        cells = [f"{small.seconds:.3f}", f"{large.seconds:.3f}"]
        ratios = large.seconds / small.seconds, large.peak_bytes / small.peak_bytes
        print_row([title, *cells, *(f"{ratio:.1f}" for ratio in ratios)])

    print_header([f"{size:,} edges", "A tenth, s", "All, s", "Time grows", "Memory grows"])
    plain = named_formats(1) | NUMBERED_FORMATS | {"edges.gz": named_formats(1)["edges"]}
    for remark, writers in ("", plain), (", ids times 2^32", named_formats(2**32)):
        for extension, writer in writers.items():
            compare(extension + remark, partial(write_file, folder, extension, writer))
    rows = min(size, ROWS_OF_A_SHEET)
    compare(f"xlsx, {rows:,} edges", partial(write_workbook, folder), rows)


def main() -> None:
    parts = {"igraph": beside_igraph, "threads": threads, "where": where, "growth": growth}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts)
    parser.add_argument("--edges", type=float, default=5e6)
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    if not shutil.which("time"):
        parser.error("GNU time is needed; its Debian package is called time")
    with tempfile.TemporaryDirectory() as folder:
        for name, part in parts.items():
            if arguments.only in (None, name):
                part(Path(folder), int(arguments.edges), arguments.runs)


if __name__ == "__main__":
    main()
