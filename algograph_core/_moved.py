"""Released import paths that lead to where a module is now.

An old path gives the very same module, so patching it, pickling and ``isinstance`` all work. The
private modules listed are those that released notebooks name to ``show_source``. Nothing is
imported until an old path is asked for, so the core does not load the course.
"""

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from importlib.util import find_spec
from types import CodeType, ModuleType
from typing import Any

# These two went to the course with all that is in them.
_COURSE = ("algograph_core.classroom", "algograph_core.cli")
_MOVED = {
    "algebra._laplacian_methods": "algebra.laplacian._methods",
    "algebra._star_mesh": "algebra.laplacian._star_mesh",
    "classroom.drawing": "classroom.pictures.drawing",
    "classroom.explorer": "classroom.widgets.explorer",
    "classroom.figures": "classroom.pictures.figures",
    "classroom.graph_pictures": "classroom.pictures.graph_pictures",
    "classroom.layout": "classroom.pictures.layout",
    "classroom.matchings": "classroom.pictures.matchings",
    "classroom.matrices": "classroom.pictures.matrices",
    "classroom.networks": "classroom.pictures.networks",
    "classroom.stepper": "classroom.widgets.stepper",
    "flow._cycle_cancelling": "flow.rounding._cycle_cancelling",
    "flow._matching_player": "flow.cuts._matching_player",
    "flow.augmenting_paths": "flow.combinatorial.augmenting_paths",
    "flow.boosting": "flow.electrical.boosting",
    "flow.coupling": "flow.electrical.coupling",
    "flow.currents": "flow.electrical.currents",
    "flow.cut_matching": "flow.cuts.cut_matching",
    "flow.long_steps": "flow.electrical.long_steps",
    "flow.madry": "flow.electrical.madry",
    "flow.multiplicative_weights": "flow.approximate.multiplicative_weights",
    "flow.push_relabel": "flow.combinatorial.push_relabel",
    "flow.push_relabel_basic": "flow.combinatorial.push_relabel_basic",
    "flow.push_relabel_trees": "flow.combinatorial.push_relabel_trees",
    "flow.reductions": "flow.electrical.reductions",
    "flow.routing": "flow.combinatorial.routing",
    "flow.sparse_cut": "flow.cuts.sparse_cut",
    "flow.targets": "flow.electrical.targets",
    "graphs.blossom_families": "graphs.families.blossom_families",
    "graphs.examples": "graphs.families.examples",
    "graphs.flow_families": "graphs.families.flow_families",
    "graphs.generators": "graphs.families.generators",
    "graphs.matching_families": "graphs.families.matching_families",
    "graphs.parallel_paths": "graphs.families.parallel_paths",
    "matching._dense": "matching.algebraic._dense",
    "matching.bipartite": "matching.algebraic.elimination.bipartite",
    "matching.blossom": "matching.combinatorial.blossom",
    "matching.elementary": "matching.algebraic.elementary",
    "matching.gallai_edmonds": "matching.algebraic.gallai_edmonds",
    "matching.gaussian": "matching.algebraic.elimination.gaussian",
    "matching.harvey": "matching.algebraic.deletion.harvey",
    "matching.hopcroft_karp": "matching.combinatorial.hopcroft_karp",
    "matching.mucha_sankowski": "matching.algebraic.elimination.mucha_sankowski",
    "matching.naive": "matching.algebraic.deletion.naive",
    "matching.rabin_vazirani": "matching.algebraic.elimination.rabin_vazirani",
    "matching.random_walk": "matching.combinatorial.random_walk",
    "matching.rank_two": "matching.algebraic.deletion.rank_two",
    "matching.reductions": "matching.algebraic.reductions",
    "matching.tutte": "matching.algebraic.tutte",
    "matching.verification": "matching.algebraic.verification",
}
MOVED = {f"algograph_core.{old}": f"algograph_core.{new}" for old, new in _MOVED.items()}


def present_name(name: str) -> str:
    """Where the module with a released name is now.

    >>> present_name("algograph_core.classroom.layout")
    'algograph_course.classroom.pictures.layout'
    """
    name = MOVED.get(name, name)
    if ".".join(name.split(".")[:2]) in _COURSE:
        return name.replace("algograph_core", "algograph_course", 1)
    return name


class _Forwarder(MetaPathFinder, Loader):
    """It must come before Python's own finder, which would load a second copy of a submodule."""

    def find_spec(self, name: str, *_: object, **__: object) -> ModuleSpec | None:
        if present_name(name) == name or not (found := find_spec(present_name(name))):
            return None
        is_package = found.submodule_search_locations is not None
        return ModuleSpec(name, self, origin=found.origin, is_package=is_package)

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(present_name(module.__name__))

    def get_code(self, name: str) -> CodeType:
        """What ``python -m`` runs."""
        found: Any = find_spec(present_name(name))
        return found.loader.get_code(found.name)


def forward(package: str) -> Callable[[str], ModuleType]:
    """A package's ``__getattr__``, so that ``flow.madry`` works with no import of its own."""

    def moved_module(name: str) -> ModuleType:
        if f"{package}.{name}" not in MOVED:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return import_module(present_name(f"{package}.{name}"))

    return moved_module


sys.meta_path.insert(0, _Forwarder())
