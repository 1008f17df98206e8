"""Minimum-cost flow by long electrical steps. Start at ``_minimum.py``, then ``_long_steps.py``.

``_given.py`` reads the graph into ``_arcs.py``, and ``_phases.py`` makes numbers of any size fit
floats. ``_central_path.py`` has one step. ``_shortest_paths.py`` finishes if the steps run out, and
``_certificate.py`` checks the answer or says why there is none.
"""

from algograph_core.flow.cost._certificate import InfeasibleFlowError, UnboundedCostError
from algograph_core.flow.cost._minimum import CostResult, minimum_cost_flow

__all__ = ["CostResult", "InfeasibleFlowError", "UnboundedCostError", "minimum_cost_flow"]
