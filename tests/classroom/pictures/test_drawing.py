import itertools

import networkx as nx
import numpy as np
import pytest
from scipy import sparse

import algograph_core as ag
from algograph_core.graphs.families.generators import grid_network, random_graph, random_network
from algograph_course.classroom import Picture, canvas, draw, draw_graph, lay_out, show, table
from algograph_course.classroom._text import number, outline
from algograph_course.classroom.pictures import drawing as drawing_module
from algograph_course.classroom.tables import Table

AWKWARD = ["<b>x</b>", "$a_$", "50%", r"\frac{", "a & b", "$$"]


@pytest.fixture
def written(monkeypatch):
    """What draw_graph writes, as (axes, spot, text, size)."""
    seen, write = [], drawing_module.write

    def spy(ax, points, texts, size, *rest, **options):
        seen.extend((ax, spot, text, size) for spot, text in zip(points, texts, strict=False))
        write(ax, points, texts, size, *rest, **options)

    monkeypatch.setattr(drawing_module, "write", spy)
    return seen


def test_awkward_labels_are_drawn_as_typed(written):
    G = nx.path_graph(AWKWARD)
    for shown in (draw(G, title="$a_$"), show(ag.maximum_matching(G))):
        assert shown.png.startswith(b"\x89PNG")
    nx.set_edge_attributes(G, 1, "capacity")
    assert show(ag.maximum_flow(G, "$a_$", "$$")).png
    assert all([text for _, _, text, _ in written].count(label) == 3 for label in AWKWARD)
    assert outline("$a$")[1] > 2 * outline("$a$", math=True)[1]


def test_awkward_labels_stay_text_in_a_table():
    html = table(["<i>"], [[label] for label in AWKWARD])._repr_html_()
    assert "<b>" not in html
    assert "<i>" not in html
    assert "&lt;b&gt;x&lt;/b&gt;" in html
    assert "<span>$</span>a_<span>$</span>" in html


@pytest.mark.parametrize(
    "G", [nx.les_miserables_graph(), random_network(12, 40)], ids=["names", "capacities"]
)
def test_labels_never_overlap(written, G):
    draw(G)
    boxes = [
        (
            ax.transData.transform(spot) * 72 / ax.figure.dpi,
            np.array([outline(text)[1], 1]) * size / 2,
        )
        for ax, spot, text, size in written
    ]
    assert len(boxes) > 30
    for (a, half_a), (b, half_b) in itertools.combinations(boxes, 2):
        assert (np.abs(a - b) >= half_a + half_b).any()


def test_no_two_vertices_share_a_place():
    G = nx.disjoint_union_all(
        [nx.complete_bipartite_graph(2, 9), nx.empty_graph(5), nx.path_graph(2)]
    )
    xy = lay_out(G).xy
    assert min(np.linalg.norm(a - b) for a, b in itertools.combinations(xy, 2)) > 0.2


@pytest.mark.parametrize(
    "G",
    [
        nx.Graph(),
        nx.empty_graph(1),
        nx.Graph([(1, 1), (1, "a"), ((2, 3), frozenset())]),
        nx.MultiDiGraph([(0, 1), (0, 1), (1, 0)]),
        sparse.csr_array([[0, 2], [0, 0]]),
        sparse.csr_array([[1, 0, 1], [0, 1, 0]]),
    ],
    ids=["empty", "one vertex", "loop and mixed labels", "parallel", "square", "rectangular"],
)
def test_every_kind_of_graph_draws(G):
    for shown in (draw(G), show(ag.maximum_matching(G)), show(ag.gallai_edmonds(G))):
        assert isinstance(shown, Picture)


def test_a_large_graph_gets_a_summary():
    assert "1,500" in repr(draw(random_graph(1000, 1500)))
    path = nx.path_graph(1001)
    assert "Maximum matching of size 500" in repr(show(ag.maximum_matching(path)))
    nx.set_edge_attributes(path, 7, "capacity")
    path.edges[500, 501]["capacity"] = 3
    assert "1: 500 – 501" in repr(show(ag.maximum_flow(path, 0, 1000)))


def test_an_assignment_shows_its_pairs_and_prices():
    shown = repr(show(ag.optimal_assignment([[4, -1, 3]])))
    assert all(text in shown for text in ("Best total -1", "1: 0 → 1", "1: −1", "3: 0, 0, 0"))


def test_a_result_still_draws_after_its_graph_has_changed():
    G = nx.path_graph(4)
    result = ag.maximum_matching(G)
    before = show(result)
    G.clear()
    assert show(result) == before


def test_bad_looks_and_unknown_vertices_are_refused():
    with pytest.raises(ValueError, match="Expected 3 values"):
        draw_graph(canvas()[1][0], lay_out(nx.path_graph(3)), fill=["red"])
    with pytest.raises(ag.InputError, match="Did you mean 'Medici'"):
        draw(nx.florentine_families_graph(), vertices=["medici"])


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (3.0, "3"),
        (-0.0, "0"),
        (1 / 3, "0.3333"),
        (-2, "−2"),
        (10**20, "1" + "0" * 20),
        (np.inf, "∞"),
        ("a-b", "a-b"),
    ],
)
def test_numbers_are_written_plainly(value, text):
    assert number(value) == text


@pytest.mark.parametrize("side", [3, 21], ids=["picture", "summary"])
@pytest.mark.parametrize(
    "solve",
    [
        lambda G: ag.electrical_flow(G, 0, 8),
        lambda G: ag.approximate_maximum_flow(G, 0, 8, eps=0.5),
        lambda G: ag.route(G, {0: 50}, {8: 50}),
        lambda G: ag.route(G, {0: 1}, {8: 1}),
        lambda G: ag.maximum_b_matching(G, 2),
        lambda G: ag.route_target(G, 0, 8, 1000),
        ag.gallai_edmonds,
    ],
)
def test_every_kind_of_result_shows_itself(solve, side):
    shown = show(solve(grid_network(side, side)))
    assert isinstance(shown, Picture if side == 3 else Table)
