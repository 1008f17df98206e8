"""Seeded networks of many shapes and capacity ranges, from vertex 0 to the last."""

import random

import networkx as nx

SHAPES = ("random", "path", "grid", "bipartite", "star", "tree")
CAPACITIES = {
    "unit": lambda rng: 1,
    "small": lambda rng: rng.randint(1, 10),
    "large": lambda rng: rng.randint(1, 10**6),
    "mixed": lambda rng: rng.choice([1, 10**6]),
    "near ties": lambda rng: rng.choice([1, 2, 10**6 - 1, 10**6]),
    "zeros": lambda rng: rng.choice([0, 1, 5, 10**6]),
    "unbounded": lambda rng: rng.choice([1, 10**6, None]),
}


def varied_network(seed, n=10):
    """Consecutive seeds run through every shape and range, directed and undirected."""
    rng = random.Random(seed)
    shape = _shape(SHAPES[seed % len(SHAPES)], n, seed)
    draw = list(CAPACITIES.values())[seed % len(CAPACITIES)]
    G = nx.empty_graph(len(shape), nx.DiGraph if rng.random() < 0.6 else nx.Graph)
    for u, v in shape.edges:
        capacity = draw(rng)
        if capacity is None and 0 in (u, v):
            capacity = 10**6
        G.add_edge(u, v, **({} if capacity is None else {"capacity": capacity}))
    return G, 0, len(G) - 1


def network_of(edges, kind=nx.Graph):
    """A graph from text such as "sa3 at2"."""
    G = kind()
    G.add_weighted_edges_from([(e[0], e[1], int(e[2:])) for e in edges.split()], "capacity")
    return G


def six_paths():
    """Six paths of length six from s to t, and one direct edge."""
    G = nx.Graph([("s", "t")])
    for i in range(6):
        nx.add_path(G, ["s", *((i, j) for j in range(5)), "t"])
    nx.set_edge_attributes(G, 1, "capacity")
    return G


def detour(length=200, width=10, supply=4):
    """A unit edge from a to t draws most of the current, though a long wide path could take it."""
    G = network_of(f"at1 sa{supply}")
    nx.add_path(G, ["a", *range(length - 1), "t"], capacity=width)
    return G


def _shape(name, n, seed):
    if name == "random":
        return nx.gnm_random_graph(n, 3 * n, seed, directed=True)
    if name == "path":
        return nx.path_graph(n)
    if name == "grid":
        return nx.convert_node_labels_to_integers(nx.grid_2d_graph(3, n // 3))
    if name == "tree":
        return nx.random_labeled_tree(n, seed=seed)
    G = nx.empty_graph(n, nx.DiGraph)
    half = n // 2
    left, right = (
        (range(1, half), range(half, n - 1)) if name == "bipartite" else [range(1, n - 1)] * 2
    )
    G.add_edges_from([*((0, v) for v in left), *((v, n - 1) for v in right)])
    if name == "bipartite":
        rng = random.Random(seed)
        G.add_edges_from((u, rng.choice(right)) for u in left for _ in range(2))
    return G
