"""Draws the last results of solve.py and scale.py as performance.svg, in the build folder."""

import json

from harness import BUILD
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from solve import Row

BLUE, ORANGE = "#0072B2", "#E69F00"


def plot_families(axes: Axes) -> None:
    groups = json.loads((BUILD / "solve.json").read_text())
    rows = [row for group in ("typical", "hard", "adverse") for row in groups.get(group, [])]
    names = [row["name"] for row in rows]
    ours = [row["threaded"] for row in rows]
    theirs = [Row(**row).ratio * row["threaded"] for row in rows]
    axes.hlines(names, ours, theirs, color="#BBBBBB")
    axes.plot(ours, names, "s", color=BLUE, label="kecore: the whole answer, or the test")
    axes.plot(theirs, names, "o", color=ORANGE, label="LEMON or igraph: the matching, or 30 s")
    axes.set(xscale="log", xlabel="seconds, at a million vertices")
    axes.invert_yaxis()


def plot_scale(axes: Axes) -> None:
    rows = json.loads((BUILD / "scale.json").read_text())
    edges = [row["edges"] for row in rows]
    axes.loglog(edges, [row["solve"] for row in rows], "s-", color=BLUE, label="solve")
    axes.loglog(edges, [row["read"] for row in rows], "o--", color=ORANGE, label="read")
    axes.set(xlabel="edges of planted_dense", ylabel="seconds")


def main() -> None:
    figure = Figure(figsize=(10, 4.6), layout="constrained")
    for plot, axes in zip((plot_families, plot_scale), figure.subplots(1, 2), strict=True):
        plot(axes)
        axes.grid(alpha=0.25)
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), frameon=False)
    with rc_context({"svg.fonttype": "none"}):
        figure.savefig(BUILD / "performance.svg", metadata={"Date": None, "Creator": None})


if __name__ == "__main__":
    main()
