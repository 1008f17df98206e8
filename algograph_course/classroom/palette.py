"""The course's colours: Okabe and Ito's set, which colour-blind readers can tell apart.

A colour keeps its meaning from one notebook to the next, and never carries a meaning alone:
width, dashes, shape or a label say the same thing.
"""

__all__ = [
    "BLUE",
    "FAINT",
    "GREEN",
    "GREY",
    "INK",
    "ORANGE",
    "PALE_BLUE",
    "PALE_GREEN",
    "PALE_ORANGE",
    "PAPER",
    "PURPLE",
    "RED",
    "SERIES",
    "SKY",
    "WHITE",
    "YELLOW",
]

BLUE = "#0072B2"  # the answer so far: matched edges, flow
ORANGE = "#E69F00"  # what this step touches
RED = "#D55E00"  # the obstacle: a barrier, a cut, a broken bound
GREEN = "#009E73"  # allowed, admissible, up to date
PURPLE = "#CC79A7"
SKY = "#56B4E9"
YELLOW = "#F0E442"

PALE_BLUE = "#D3E9F7"
PALE_ORANGE = "#FBE7BF"
PALE_GREEN = "#CDEDE3"

INK = "#1F2933"  # text and outlines
GREY = "#8A949E"  # an ordinary edge
FAINT = "#DDE1E5"  # deleted, stale, out of play
PAPER = "#F5F6F8"  # a zero in a matrix
WHITE = "#FFFFFF"

SERIES = (BLUE, RED, GREEN, PURPLE, ORANGE, SKY, INK)
