"""Which vertices are in every maximum independent set of a graph (the core), in some, or in none.

Each call takes a NetworkX, igraph or rustworkx graph, a SciPy sparse matrix, a NumPy array, a
pandas frame, records, pairs, or a path, and answers in the caller's own node objects.

>>> import kecore
>>> kecore.core([(0, 1), (1, 2)])
{0, 2}
"""

from ._calls import (
    PartialAnswerError,
    analyze,
    cliques,
    core,
    corona,
    explain,
    has_unique_maximum_independent_set,
    hereditary_core,
    is_konig_egervary,
    maximum_independent_set,
    maximum_matching,
    minimum_vertex_cover,
    optimum,
)
from ._native import InputError
from ._native import version as __version__
from ._optima import sample, sets
from ._remarks import InputWarning
from ._results import Analysis, Cliques, Explanation, Optimum, Verification
from ._scan import scan
from ._structure import (
    Drivers,
    DulmageMendelsohn,
    MatchingStructure,
    drivers,
    dulmage_mendelsohn,
    matching_structure,
    structural_rank,
)

__all__ = [
    "Analysis",
    "Cliques",
    "Drivers",
    "DulmageMendelsohn",
    "Explanation",
    "InputError",
    "InputWarning",
    "MatchingStructure",
    "Optimum",
    "PartialAnswerError",
    "Verification",
    "__version__",
    "analyze",
    "cliques",
    "core",
    "corona",
    "drivers",
    "dulmage_mendelsohn",
    "explain",
    "has_unique_maximum_independent_set",
    "hereditary_core",
    "is_konig_egervary",
    "matching_structure",
    "maximum_independent_set",
    "maximum_matching",
    "minimum_vertex_cover",
    "optimum",
    "sample",
    "scan",
    "sets",
    "structural_rank",
]
