"""The assignment problem. Start at ``hungarian.py``, which is the whole method.

``_optimal.py`` is the entry point. ``_table.py`` reads the costs, ``_scaling.py`` feeds them to the
method as 64-bit integers, however long they are, and ``_certificate.py`` checks the prices.
"""

from algograph_core.matching.assignment._optimal import AssignmentResult, optimal_assignment
from algograph_core.matching.assignment.hungarian import InfeasibleAssignmentError

__all__ = ["AssignmentResult", "InfeasibleAssignmentError", "optimal_assignment"]
