"""Costs in any format: of pairs from two sides, or of the arcs of a network."""

from algograph_core.graphs.reading._detect import parse
from algograph_core.graphs.reading._labels import labels_of
from algograph_core.graphs.reading._records import Records, find_sides
from algograph_core.graphs.reading._source import Source


def read_costs(source: Source) -> Records:
    """Records with costs as ``capacities``, and either ``limits`` or a side for each vertex."""
    records = parse(source)
    if records.capacities is None:
        raise source.error(None, f"read as {source.format}, this file has no costs.")
    if sided := records.limits is None:
        find_sides(records, source)
    written = dict.fromkeys([*records.vertices, *records.tails, *records.heads])
    label = dict(zip(written, labels_of(written, source, sided), strict=True))
    records.tails, records.heads = ([label[v] for v in x] for x in (records.tails, records.heads))
    records.attributes = {label[v]: given for v, given in records.attributes.items()}
    records.vertices = dict.fromkeys(label.values())
    return records
