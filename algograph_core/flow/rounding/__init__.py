"""From a fractional flow to a whole one, by cancelling cycles. Start at ``_round.py``."""

from algograph_core.flow.rounding._round import round_edge_flow, round_flow, rounding_trace

__all__ = ["round_edge_flow", "round_flow", "rounding_trace"]
