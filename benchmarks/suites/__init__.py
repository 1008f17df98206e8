"""The suites by name. Each is a module whose ``run(settings)`` yields tables and targets.

To add one, put its module in a folder here and give it a line in ``SUITES``.
"""

from typing import NamedTuple


class Suite(NamedTuple):
    """A module below this package, and whether it runs when no suite is named."""

    module: str
    summary: str
    usual: bool = True


SUITES = {
    "inverse": Suite("algebra.inverse", "the inverse modulo p, beside python-flint"),
    "strassen": Suite("algebra.strassen", "where Strassen's product pays"),
    "pfaffian": Suite("algebra.pfaffian", "a real and a complex Pfaffian, beside pfapack"),
    "blossom": Suite("matching.blossom", "blossom on seven large graphs, beside LEMON"),
    "matching": Suite("matching.dense", "our matching methods on D, beside four libraries"),
    "crossover": Suite("matching.crossover", "where algebra overtakes augmenting paths"),
    "counting": Suite("matching.counting", "counting and sampling tilings, beside python-flint"),
    "assignment": Suite("matching.assignment", "the Hungarian method, beside SciPy"),
    "flow": Suite("flow.dense", "our flow methods on D, from a networkx graph"),
    "matrices": Suite("flow.matrices", "push-relabel beside SciPy, igraph and OR-tools"),
    "cost": Suite("flow.cost", "minimum-cost flow beside networkx, OR-tools and LEMON"),
    "laplacian": Suite("flow.laplacian", "an electrical flow on 10^6 vertices, beside SuperLU"),
    "csv-flow": Suite("flow.csv_flow", "the flow command on a large CSV file, beside igraph"),
    "scaling": Suite("resources.scaling", "reading, solving and rounding ten times the edges"),
    "footprint": Suite("resources.footprint", "dense matching's memory; the first call's wait"),
    "notebooks": Suite("resources.notebooks", "each notebook's time and memory", usual=False),
    "wykpis-matching": Suite("theses.wykpis_matching", "Wykpis's Tables 4.1 and 4.2, and a sweep"),
    "wykpis-flow": Suite("theses.wykpis_flow", "his Table 4.3, a sweep, and preconditioning"),
    "hachisuca": Suite("theses.hachisuca", "Hachisuca's Erdős–Rényi series"),
    "madry": Suite("theses.madry", "Mądry's short steps on D", usual=False),
}
