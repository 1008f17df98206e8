"""A flow within 1 − ε of the maximum. Start at ``multiplicative_weights.py``."""

from algograph_core.flow.approximate._maximum import ApproximateFlow, approximate_maximum_flow

__all__ = ["ApproximateFlow", "approximate_maximum_flow"]
