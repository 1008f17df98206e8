"""Linear algebra over prime fields, Pfaffians and inverse updates. Start at ``field.py``.

The floating-point solvers of the electrical methods are in ``laplacian/``, and Pfaffians in
``pfaffian/``.
"""

__all__: list[str] = []
