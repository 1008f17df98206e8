"""Algebraic and electrical graph algorithms, each answer with its certificate."""

from algograph_core.algebra.field import PrimeField
from algograph_core.algebra.pfaffian import pfaffian
from algograph_core.algebra.woodbury import rank_two_update, submatrix_update, woodbury
from algograph_core.errors import (
    AlgographError,
    CertificateError,
    FileFormatError,
    InputError,
    SingularMatrixError,
    TooLargeError,
    UnboundedFlowError,
    UnluckyError,
)
from algograph_core.flow.approximate import ApproximateFlow, approximate_maximum_flow
from algograph_core.flow.b_matching import BMatchingResult, maximum_b_matching
from algograph_core.flow.combinatorial.routing import RouteResult, route
from algograph_core.flow.cost import (
    CostResult,
    InfeasibleFlowError,
    UnboundedCostError,
    minimum_cost_flow,
)
from algograph_core.flow.cuts._expanders import ExpanderDecomposition, expander_decomposition
from algograph_core.flow.cuts.cut_matching import GameResult, cut_matching_game
from algograph_core.flow.cuts.sparse_cut import CutOrMatching, sparse_cut_or_matching
from algograph_core.flow.decomposition import Decomposition, decompose_flow
from algograph_core.flow.electrical.currents import (
    ElectricalFlow,
    effective_resistance,
    electrical_flow,
)
from algograph_core.flow.electrical.targets import TargetResult, route_target, search_targets
from algograph_core.flow.maximum import FlowResult, maximum_flow
from algograph_core.flow.networkx_adapter import flow_func
from algograph_core.flow.rounding import round_flow
from algograph_core.graphs.reading.read import read_graph
from algograph_core.matching.algebraic.gallai_edmonds import GallaiEdmonds, gallai_edmonds
from algograph_core.matching.algebraic.tutte import random_tutte_matrix, tutte_matrix
from algograph_core.matching.algebraic.verification import Submatching, allowed_submatching
from algograph_core.matching.assignment import (
    AssignmentResult,
    InfeasibleAssignmentError,
    optimal_assignment,
)
from algograph_core.matching.counting._count import (
    RandomMatching,
    count_perfect_matchings,
    random_perfect_matching,
)
from algograph_core.matching.counting._exact import (
    ExactMatching,
    exact_matching,
    perfect_matching_weights,
)
from algograph_core.matching.counting._obstruction import NotPlanarError
from algograph_core.matching.maximum import MatchingResult, maximum_matching
from algograph_core.structures.link_cut import LinkCutForest

__all__ = [
    "AlgographError",
    "ApproximateFlow",
    "AssignmentResult",
    "BMatchingResult",
    "CertificateError",
    "CostResult",
    "CutOrMatching",
    "Decomposition",
    "ElectricalFlow",
    "ExactMatching",
    "ExpanderDecomposition",
    "FileFormatError",
    "FlowResult",
    "GallaiEdmonds",
    "GameResult",
    "InfeasibleAssignmentError",
    "InfeasibleFlowError",
    "InputError",
    "LinkCutForest",
    "MatchingResult",
    "NotPlanarError",
    "PrimeField",
    "RandomMatching",
    "RouteResult",
    "SingularMatrixError",
    "Submatching",
    "TargetResult",
    "TooLargeError",
    "UnboundedCostError",
    "UnboundedFlowError",
    "UnluckyError",
    "allowed_submatching",
    "approximate_maximum_flow",
    "count_perfect_matchings",
    "cut_matching_game",
    "decompose_flow",
    "effective_resistance",
    "electrical_flow",
    "exact_matching",
    "expander_decomposition",
    "flow_func",
    "gallai_edmonds",
    "maximum_b_matching",
    "maximum_flow",
    "maximum_matching",
    "minimum_cost_flow",
    "optimal_assignment",
    "perfect_matching_weights",
    "pfaffian",
    "random_perfect_matching",
    "random_tutte_matrix",
    "rank_two_update",
    "read_graph",
    "round_flow",
    "route",
    "route_target",
    "search_targets",
    "sparse_cut_or_matching",
    "submatrix_update",
    "tutte_matrix",
    "woodbury",
]
