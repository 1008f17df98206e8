"""The flow methods by name. Each takes a network, s, t and a run, and returns a flow per edge."""

from collections.abc import Callable

from algograph_core._types import IntArray
from algograph_core.flow.combinatorial.augmenting_paths import augmenting_paths
from algograph_core.flow.combinatorial.push_relabel import push_relabel
from algograph_core.flow.combinatorial.push_relabel_basic import push_relabel_basic
from algograph_core.flow.combinatorial.push_relabel_trees import push_relabel_trees
from algograph_core.flow.electrical.boosting import madry_boosted
from algograph_core.flow.electrical.long_steps import electrical
from algograph_core.flow.electrical.madry import madry

METHODS: dict[str, Callable[..., IntArray]] = {
    "augmenting-paths": augmenting_paths,
    "push-relabel": push_relabel,
    "push-relabel-basic": push_relabel_basic,
    "madry": madry,
    "madry-boosted": madry_boosted,
    "electrical": electrical,
    "push-relabel-trees": push_relabel_trees,
}
