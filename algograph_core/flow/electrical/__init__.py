"""Electrical flows, and maximum flow by Mądry's coupling. Start at ``coupling.py``.

``madry.py`` follows the coupling in the paper's short steps, ``boosting.py`` adds its boosts, and
``long_steps.py`` is the method for real use. ``reductions.py`` removes directions for all three.
"""

__all__: list[str] = []
