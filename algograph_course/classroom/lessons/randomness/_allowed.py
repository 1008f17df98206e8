"""The allowed edges, beside the pattern of the inverse."""

from typing import Any

import networkx as nx
import numpy as np

from .._shared import kit


def allowed_picture(G: nx.Graph, N: Any) -> kit.Picture:
    """The zero pattern of N = T⁻¹ beside the edges that it allows, for G on 0 to n − 1."""
    place, edge = kit.lay_out(G), nx.to_numpy_array(G) != 0
    figure, (left, right) = kit.canvas(
        "blank", "blank", titles=["G", "Where N is not zero"], height=3.1, keyed=True
    )
    allowed = [N[u, v] != 0 for u, v in place.edges]
    kit.draw_graph(
        left,
        place,
        colour=[kit.GREEN if yes else kit.GREY for yes in allowed],
        width=[4 if yes else 1.4 for yes in allowed],
        style=["-" if yes else "--" for yes in allowed],
    )
    fill = np.where(N != 0, np.where(edge, kit.GREEN, kit.PALE_GREEN), kit.PAPER)
    kit.draw_matrix(right, np.where(N != 0, "∗", np.where(edge, "0", "")), rows=list(G), fill=fill)
    kit.key(
        figure,
        {"allowed": kit.GREEN, "in no perfect matching": (kit.GREY, "--")},
        {"nonzero, but not an edge": (kit.PALE_GREEN, "s")},
    )
    return kit.picture(figure, "<The allowed edges and the pattern of the inverse>")
