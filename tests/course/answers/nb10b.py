from tests.course.answers import Mistake, Right

RECURSIVE = """
def clusters(graph, phi):
    if len(graph) == 1:
        return [set(graph)]
    sides = list(nx.connected_components(graph))
    if len(sides) == 1:
        side = sweep(graph, smoothest(graph))
        if nx.conductance(graph, side) >= phi:
            return [set(graph)]
        sides = [side, set(graph) - side]
    return [part for side in sides for part in clusters(graph.subgraph(side).copy(), phi)]
"""

NESTED = """
def clusters(G, phi):
    done = []

    def split(H):
        pieces = list(nx.connected_components(H))
        if len(pieces) > 1:
            for piece in pieces:
                split(H.subgraph(piece))
        elif len(H) > 1 and nx.conductance(H, S := sweep(H, smoothest(H))) < phi:
            split(H.subgraph(S))
            split(H.subgraph(set(H) - S))
        else:
            done.append(set(H))

    split(G)
    return done
"""

ANSWERS = [
    Mistake("smoothest", "returns y", "y / root", "y", told="They are the eigenvector y"),
    Mistake(
        "smoothest",
        "takes the vertices to be 0 to n − 1",
        "zip(G, y / root, strict=True)",
        "enumerate(y / root)",
        told="but the vertices are",
    ),
    Mistake(
        "clusters",
        "measures the cut in the whole graph",
        "nx.conductance(H,",
        "nx.conductance(G,",
        told="No finished part has a sweep cut under φ",
    ),
    Mistake(
        "clusters",
        "drops one side",
        "[S, part - S]",
        "[S]",
        told="Every vertex is finished or waiting",
    ),
    Mistake(
        "clusters",
        "recurses, and splits at a conductance of exactly φ",
        "",
        RECURSIVE.replace(">= phi", "> phi"),
        told="Every split is at the best sweep cut, and that is under φ",
    ),
    Right("clusters", "recursive", RECURSIVE),
    Right("clusters", "a helper that recurses on views", NESTED),
]
