"""Every way in which NetworkX, igraph, SciPy, NumPy, pandas and openpyxl write a graph.

A writer saves a graph under a path, and returns the graph that the file then holds.
"""

import csv
import json
from functools import partial

import igraph
import networkx as nx
import numpy as np
import openpyxl
import pandas as pd
import scipy.io
import scipy.sparse

WRITERS = {}


def whole(graph):
    return nx.relabel_nodes(graph, str)


def edges_only(graph):
    return whole(graph.edge_subgraph(graph.edges))


def numbered(graph, pattern="{}", first=0):
    names = {node: pattern.format(place) for place, node in enumerate(graph, first)}
    return nx.relabel_nodes(graph, names)


from_one = partial(numbered, first=1)


def sides(frame):
    graph = nx.Graph()
    graph.add_nodes_from([*map("L:{}".format, frame.index), *map("R:{}".format, frame.columns)])
    cells = zip(*np.nonzero(frame.to_numpy()), strict=True)
    graph.add_edges_from((f"L:{frame.index[i]}", f"R:{frame.columns[j]}") for i, j in cells)
    return graph


def add(name, write, holds=whole, **options):
    def writer(graph, path):
        write(graph, path, **options)
        return holds(graph)

    WRITERS[name] = writer


def as_pydot_means(node):
    """It takes what follows a colon for a port, and angle brackets for quotes."""
    return str(node).split(":")[0].strip("<>")


def as_json(convert):
    return lambda graph, path: path.write_text(json.dumps(convert(graph)))


for label, delimiter in {"blank": " ", "tab": "\t", "comma": ",", "semicolon": ";"}.items():
    for kind, data in {"dict": True, "bare": False, "weight": ["weight"]}.items():
        add(
            f"nx-{kind}-{label}.edgelist",
            nx.write_edgelist,
            edges_only,
            delimiter=delimiter,
            data=data,
        )
    add(f"nx-{label}.adjlist", nx.write_adjlist, delimiter=delimiter)
    add(f"nx-multiline-{label}.adjlist", nx.write_multiline_adjlist, delimiter=delimiter)
add("nx-weighted.edgelist", nx.write_weighted_edgelist, edges_only)
add("nx.gexf", nx.write_gexf)
add("nx.gml", nx.write_gml)
add("nx.graphml", nx.write_graphml)
add("nx.net", lambda graph, path: nx.write_pajek(whole(graph), path))
add("nx.g6", lambda graph, path: nx.write_graph6(numbered(graph), path), numbered)
add(
    "nx.s6",
    lambda graph, path: nx.write_sparse6(nx.convert_node_labels_to_integers(graph), path),
    numbered,
)
add("nx.dot", nx.nx_pydot.write_dot, partial(nx.relabel_nodes, mapping=as_pydot_means))
add("nx.tex", nx.write_latex)
add(
    "nx-network.txt",
    lambda graph, path: path.write_text("\n".join(nx.generate_network_text(graph))),
)
add("nx-edges.json", as_json(partial(nx.node_link_data, edges="edges")))
add("nx-links.json", as_json(partial(nx.node_link_data, edges="links")))
add("nx-cytoscape.json", as_json(nx.cytoscape_data))
add("nx-adjacency.json", as_json(nx.adjacency_data))
add("nx-lists.json", as_json(nx.to_dict_of_lists))


def with_igraph(graph, path, kind):
    other = igraph.Graph(len(graph), nx.convert_node_labels_to_integers(graph).edges)
    other.vs["name"] = list(map(str, graph))
    other.es["weight"] = [weight for *_, weight in graph.edges(data="weight")]
    if kind == "dimacs":
        return other.write_dimacs(str(path), 0, 1, "weight")
    return other.write(str(path), format=kind)


for kind, holds in {
    "adjacency": from_one,
    "dimacs": from_one,
    "dot": numbered,
    "edgelist": lambda graph: edges_only(numbered(graph)),
    "gml": numbered,
    "graphml": partial(numbered, pattern="n{}"),
    "graphmlz": partial(numbered, pattern="n{}"),
    "leda": whole,
    "lgl": whole,
    "ncol": edges_only,
    "pajek": whole,
    "pickle": whole,
}.items():
    add(f"igraph.{kind}", with_igraph, holds, kind=kind)


def sparse(graph):
    return nx.to_scipy_sparse_array(graph, format="coo")


add("scipy.mtx", lambda graph, path: scipy.io.mmwrite(path, sparse(graph)), from_one)
add(
    "scipy-dense.mtx",
    lambda graph, path: scipy.io.mmwrite(path, nx.to_numpy_array(graph)),
    from_one,
)
add("scipy.mat", lambda graph, path: scipy.io.savemat(path, {"A": sparse(graph)}))
add("scipy.npz", lambda graph, path: scipy.sparse.save_npz(path, sparse(graph)))
add("scipy.hb", lambda graph, path: scipy.io.hb_write(path, sparse(graph).tocsc().astype(float)))


def ends(graph):
    return np.array(nx.convert_node_labels_to_integers(graph).edges)


def savetxt(convert):
    return lambda graph, path, **options: np.savetxt(path, convert(graph), **options)


def listed(graph, pattern="{}"):
    return edges_only(numbered(graph, pattern))


for label, delimiter in {"txt": " ", "csv": ",", "tsv": "\t"}.items():
    for spelling in "%d", "%g", "%.18e":
        write = savetxt(partial(nx.to_numpy_array, weight=None if spelling == "%d" else "weight"))
        add(
            f"numpy-matrix-{spelling[-1]}.{label}",
            write,
            from_one,
            fmt=spelling,
            delimiter=delimiter,
        )
    add(f"numpy-edges.{label}", savetxt(ends), listed, fmt="%d", delimiter=delimiter)
    add(
        f"numpy-columns.{label}",
        savetxt(lambda graph: ends(graph).T),
        listed,
        fmt="%d",
        delimiter=delimiter,
    )
add("numpy-floats.txt", savetxt(ends), partial(listed, pattern="{:.18e}"))
add("numpy-header.csv", savetxt(ends), listed, fmt="%d", delimiter=",", header="u,v")
add("numpy.npy", lambda graph, path: np.save(path, nx.to_numpy_array(graph)))
add("numpy-flat.txt", lambda graph, path: ends(graph).tofile(path, sep=" "), listed)


def with_lone_rows(graph):
    return pd.DataFrame(
        [*graph.edges, *((node, None) for node in nx.isolates(graph))],
        columns=["from", "to"],
        dtype=object,
    )


def biadjacency(graph):
    half = len(graph) // 2 + 1
    return nx.to_pandas_adjacency(graph).iloc[:half, half:]


FRAMES = {
    "edges": (nx.to_pandas_edgelist, edges_only),
    "unnamed": (lambda graph: pd.DataFrame(list(graph.edges), dtype=object), edges_only),
    "unknown": (
        lambda graph: pd.DataFrame(list(graph.edges), columns=["Teacher", "Pupil"], dtype=object),
        edges_only,
    ),
    "lone": (with_lone_rows, whole),
    "matrix": (nx.to_pandas_adjacency, whole),
    "bits": (partial(nx.to_pandas_adjacency, weight=None, dtype=int), whole),
}


def add_frame(name, method, convert, holds, **options):
    add(name, lambda graph, path: getattr(convert(graph), method)(path, **options), holds)


for kind, (convert, holds) in FRAMES.items():
    for index in False, True:
        name = f"pandas-{kind}{'-index' * index}"
        for suffix, sep in {
            "csv": ",",
            "tsv": "\t",
            "semicolon.csv": ";",
            "blank.txt": " ",
        }.items():
            add_frame(f"{name}.{suffix}", "to_csv", convert, holds, index=index, sep=sep)
        add_frame(
            f"{name}-quoted.csv",
            "to_csv",
            convert,
            holds,
            index=index,
            quoting=csv.QUOTE_NONNUMERIC,
        )
        bare = from_one if kind in ("matrix", "bits") and not index else holds
        add_frame(f"{name}-headless.csv", "to_csv", convert, bare, index=index, header=False)
        add_frame(f"{name}.xlsx", "to_excel", convert, holds, index=index)
        add_frame(f"{name}.txt", "to_string", convert, holds, index=index)
add_frame("pandas-sides.csv", "to_csv", biadjacency, lambda graph: sides(biadjacency(graph)))
add_frame("pandas-sides.xlsx", "to_excel", biadjacency, lambda graph: sides(biadjacency(graph)))
for orient in "records", "columns", "index", "split", "table", "values":
    add_frame(f"pandas-{orient}.json", "to_json", *FRAMES["edges"], orient=orient)
add_frame("pandas.jsonl", "to_json", *FRAMES["edges"], orient="records", lines=True)
add_frame("pandas.html", "to_html", *FRAMES["edges"])
add_frame("pandas.xml", "to_xml", *FRAMES["edges"], parser="etree")
add_frame("pandas.pkl", "to_pickle", *FRAMES["edges"])


def with_openpyxl(graph, path, top, write_only=False):
    book = openpyxl.Workbook(write_only=write_only)
    sheet = book.create_sheet("Sheet")
    for row in [*top, *graph.edges, *([node] for node in nx.isolates(graph))]:
        sheet.append(row)
    book.save(path)


add("openpyxl.xlsx", with_openpyxl, top=[["Source", "Target"]])
add("openpyxl-stream.xlsx", with_openpyxl, top=[["Source", "Target"]], write_only=True)
add("openpyxl-titled.xlsx", with_openpyxl, top=[["Who knows whom"], [], ["From", "To"]])
add("openpyxl-headless.xlsx", with_openpyxl, top=[])
