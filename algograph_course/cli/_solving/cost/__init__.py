"""``algograph cost FILE``. Start at ``command.py``.

``problems.py`` says which problem was brought, with ``margins.py`` for supplies and demands around
a table. ``solvers.py`` hands it to the library, and ``printing.py`` writes the answer out.
"""

from algograph_course.cli._solving.cost.command import add_parser

__all__ = ["add_parser"]
