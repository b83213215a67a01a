from collections.abc import Callable
from enum import Enum
from gzip import GzipFile
from typing import Any

import numpy as np
from numpy.typing import NDArray

_Vertices = NDArray[np.uint32]

version: str
reads_gzip: bool
missing_from_search: str

class InputError(ValueError): ...

class Sets(Enum):
    independent = ...
    cliques = ...

class Matcher(Enum):
    auto = ...
    micali_vazirani = ...

class Algorithm(Enum):
    auto = ...
    a = ...
    b = ...
    c = ...

class Options:
    count: bool
    include: list[int]
    exclude: list[int]
    losses: bool
    prefer: list[list[int]]
    def order_by(self, names: Names | list[str], /) -> None: ...
    def __init__(
        self,
        threads: int,
        matcher: Matcher,
        algorithm: Algorithm,
        critical: bool,
        seconds: float,
        /,
    ) -> None: ...

class Loops(Enum):
    drop = ...
    cover = ...

class ReadOptions:
    format: str
    member: str
    columns: list[str]
    header: bool | None
    loops: Loops
    bipartite: bool
    drop_zeros: bool
    threads: int
    encoding: str
    names: str
    missing: list[str]
    literal: bool
    weight_attribute: str
    weights: str
    vertices: str
    where: str
    prefer: list[str]

class Remarks:
    notes: list[str]
    warnings: list[str]

_Values = NDArray[Any] | list[str]

class FramePlan:
    shape: str
    uses_labels: bool
    labels_on_side: bool
    ends: list[int]
    prefixes: list[list[int]]
    type_column: int | None
    groups: list[int] | None
    def entries(self, column: _Values, count: int, /) -> bytes: ...
    def doubt_zeros(self) -> None: ...
    def review_names(self, names: list[str], /) -> None: ...
    def match_labels(
        self, rows: list[str], columns: list[str], symmetric: bool, /
    ) -> list[int] | None: ...

class Where:
    columns: list[int]
    def __init__(self, text: str, titles: list[str], /) -> None: ...
    def passes(self, columns: list[_Values], tested: NDArray[Any], /) -> bytes: ...

class Source:
    vertices: str | None
    weights: str | None

class Names:
    def __getitem__(self, vertex: int, /) -> str: ...
    def find(self, name: str, /) -> int | None: ...

class Graph:
    vertex_count: int
    edge_count: int
    weights: list[int]

class Decimals:
    def as_weights_of(self, graph: Graph, /) -> tuple[Graph, int, Remarks]: ...
    def as_preference(self) -> tuple[list[int], Remarks]: ...

class NumberedEdges:
    declared: bool
    names: list[str]
    plan: FramePlan | None
    numbers: _Vertices
    def __init__(
        self,
        first: NDArray[Any],
        second: NDArray[Any],
        order: int,
        right_order: int | None,
        has_gaps: bool,
        threads: int,
    ) -> None: ...
    def set_edges(self, mask: NDArray[Any], /) -> None: ...
    def set_undirected(self, mask: NDArray[Any], /) -> None: ...
    def set_groups(self, first: _Values, second: _Values, /) -> None: ...
    def source(self) -> Source: ...

class NamedGraph(Remarks):
    graph: Graph
    names: Names
    looped: dict[str, int]
    looped_edge_count: int
    preferences: list[list[int]]
    weight_exponent: int | None

class Network(Remarks):
    node_count: int
    names: Names

class NamedMatrix(Remarks):
    graph: Graph
    rows: int
    row_names: Names
    column_names: Names

class Matching:
    edges: _Vertices

class CriticalSets:
    ker: _Vertices
    nucleus: _Vertices
    diadem: _Vertices

class WeightedOptimum:
    bounds: tuple[int, int]
    flow: list[tuple[int, int, int]]

class Terms:
    def __init__(self, of_cliques: bool, weight_exponent: int | None, shows_set: bool) -> None: ...

class Optima:
    gave_up: bool
    def __init__(self, graph: Graph, sets: Sets, options: Options, seed: int | None) -> None: ...
    def next(self) -> list[int] | None: ...

class Analysis:
    count: str | None
    share: list[float]
    loss: dict[int, int | None] | None
    ties_broken: bool
    weighted: WeightedOptimum | None
    bipartite: bool
    konig_egervary: bool
    exact: bool
    unique: bool | None
    matching_number: int
    independence_number: int | None
    independence_bounds: tuple[int, int]
    core: _Vertices
    corona: _Vertices
    undecided: _Vertices
    independent_set: _Vertices
    matching: _Vertices
    tutte_berge: _Vertices
    obstruction: list[list[int]]
    clique_partition: list[list[int]]
    critical: CriticalSets | None
    trace: list[tuple[int, int | None, bool | None, bool]]

class GallaiEdmonds:
    d: _Vertices
    a: _Vertices
    c: _Vertices

class MatchingStructure:
    matching: _Vertices
    gallai_edmonds: GallaiEdmonds
    always: _Vertices
    never: _Vertices
    undecided: _Vertices

class Pattern:
    def __init__(self, graph: Graph, rows: int, /) -> None: ...
    @staticmethod
    def of_rows(starts: NDArray[Any], indices: NDArray[Any], columns: int, /) -> Pattern: ...
    @staticmethod
    def of_entries(
        row: NDArray[Any], column: NDArray[Any], rows: int, columns: int, /
    ) -> Pattern: ...

class DulmageMendelsohn:
    entries: int
    structural_rank: int
    row_order: _Vertices
    column_order: _Vertices
    row_starts: _Vertices
    column_starts: _Vertices

class LinkClasses:
    critical: _Vertices
    redundant: _Vertices
    ordinary: _Vertices

class Drivers:
    links: LinkClasses | None
    drivers: _Vertices
    always: _Vertices
    sometimes: _Vertices
    never: _Vertices

class Explanation:
    status: str
    chain: _Vertices
    blocker: int | None
    set_with: _Vertices
    set_without: _Vertices
    alternative: _Vertices
    loss: int | None
    def describe(self, result: Analysis, name_of: Callable[[int], str], terms: Terms, /) -> str: ...

def file_source(path: bytes, stream: GzipFile | None) -> Source: ...
def read_graph(source: Source, options: ReadOptions, brief: bool, /) -> NamedGraph: ...
def read_directed(source: Source, options: ReadOptions, brief: bool, /) -> Network: ...
def read_entries(source: Source, options: ReadOptions, brief: bool, /) -> NamedMatrix: ...
def decimals(numbers: _Values, name_of: Callable[[int], str], /) -> Decimals: ...
def names_in_preference(text: str, /) -> list[str]: ...
def evaluate_preference(
    text: str, graph: Graph, columns: dict[str, list[str]], name_of: Callable[[int], str], /
) -> tuple[list[int], Remarks]: ...
def check_forced(
    graph: Graph, sets: Sets, options: Options, name_of: Callable[[int], str], /
) -> None: ...
def verify(
    graph: Graph, sets: Sets, result: Analysis, name_of: Callable[[int], str], /
) -> tuple[str | None, list[str], list[str]]: ...
def plan_frame(
    header: list[str],
    rows: list[list[str]],
    complete: bool,
    labels: list[str],
    levels: int,
    expects_matrix: bool,
    options: ReadOptions,
    /,
) -> FramePlan: ...
def is_undirected_word(cell: str, /) -> bool: ...
def complement(graph: Graph, /) -> Graph: ...
def is_cheap_to_complement(graph: Graph, /) -> bool: ...
def may_have_chain(graph: Graph, vertex: int, /) -> bool: ...
def analyze(graph: Graph, sets: Sets, options: Options, statuses: bool, /) -> Analysis: ...
def maximum_matching(graph: Graph, options: Options, /) -> Matching: ...
def is_konig_egervary(graph: Graph, options: Options, /) -> bool: ...
def hereditary_core(graph: Graph, alpha: Callable[[list[int]], int], /) -> list[int]: ...
def matching_structure(graph: Graph, options: Options, /) -> MatchingStructure: ...
def dulmage_mendelsohn(matrix: Pattern, options: Options, /) -> DulmageMendelsohn: ...
def structural_rank(matrix: Pattern, options: Options, /) -> int: ...
def drivers(network: Network, links: bool, options: Options, /) -> Drivers: ...
def scan(
    path: bytes, stream: Any, fields: list[str], where: str, options: Options
) -> tuple[str, list[bytes], dict[int, str], int]: ...
def likely_meant(name: str, order: int, name_of: Callable[[int], str], /) -> int | None: ...
def explain(
    graph: Graph, sets: Sets, result: Analysis, vertex: int, options: Options, /
) -> Explanation: ...
def draw(
    graph: Graph,
    result: Analysis,
    center: int | None,
    radius: int,
    name_of: Callable[[int], str],
    terms: Terms,
    positions: NDArray[np.float64] | None,
) -> str: ...
