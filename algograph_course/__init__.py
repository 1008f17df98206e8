"""The course that stands on ``algograph_core``.

``classroom`` has what the notebooks draw, play and check with, and ``cli`` is the ``algograph``
command, with the book and the marking.
"""

__all__: list[str] = []
