"""Notebook 15b, boosting. Start at ``_networks.py``, which has the cells' form of a pair."""

from ._exercises import BEST_COPIES, PATH_RESISTANCE
from ._game import your_move
from ._greedy import BOOST_GREEDILY
from ._lenses import GREEDY, PATH
from ._networks import coupled, detour, six_paths
from ._pictures import congestion_picture

__all__ = [
    "BEST_COPIES",
    "BOOST_GREEDILY",
    "GREEDY",
    "PATH",
    "PATH_RESISTANCE",
    "congestion_picture",
    "coupled",
    "detour",
    "six_paths",
    "your_move",
]
